import type { Analysis } from "../model/analysis.js";
import type { Reference } from "../model/cursor.js";
import type { EnumModel } from "../model/enum-model.js";
import { touches } from "../model/source.js";
import { canonicalOf } from "../pairs/pairing.js";

export interface Target extends Reference {
  readonly isDeclaration?: boolean;
}

/** The innermost enum whose declaration or decorators hold the offset. */
export function enumAt(analysis: Analysis, offset: number): EnumModel | undefined {
  return (analysis.navigator.enumsAround?.(offset) ?? analysis.newest.enums).findLast(
    ({ span, parts = [span], decorators }) =>
      parts.some((part) => touches(part, offset)) || decorators.some((each) => touches(each.span, offset)),
  );
}

/** What the cursor is on: a name in a declaration, or a use. */
export function targetAt(analysis: Analysis, offset: number): Target | undefined {
  const model = enumAt(analysis, offset);
  if (model && touches(model.nameSpan, offset))
    return { span: model.nameSpan, subject: { kind: "enum", model }, isDeclaration: true };
  // A name in a factory's list makes a member and its partner, and stands for the first.
  const named = model?.members.find(({ span }) => touches(span, offset));
  if (!model || !named) return analysis.navigator.referenceAt(offset);
  const subject = { kind: "member", model, member: canonicalOf(model, named) } as const;
  return { span: named.span, subject, named, isDeclaration: true };
}
