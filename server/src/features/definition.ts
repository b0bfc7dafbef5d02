import type { Analysis } from "../model/analysis.js";
import type { Definition } from "./results.js";

/** Where the member at the offset is declared, or the text that it is generated from. */
export function definition(analysis: Analysis, offset: number): Definition[] {
  // TypeScript's own support finds every member.
  const reference =
    analysis.source.language === "python" ? analysis.navigator.referenceAt(offset) : undefined;
  if (reference?.subject.kind !== "member" || !reference.named) return [];
  const { model } = reference.subject;
  return [{ path: model.path, span: reference.named.span, text: model.text }];
}
