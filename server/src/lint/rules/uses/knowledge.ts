import { dataTypeAttributes } from "@enumlens/runtime/rules";
import type { Analysis, View } from "../../../model/analysis.js";
import { memoize } from "../../../model/attachment.js";
import type { EnumModel, Member, Value } from "../../../model/enum-model.js";
import type { Finding, Fix } from "../../../model/finding.js";
import { textOf, type Span } from "../../../model/source.js";
import type { EnumSubject, Operand, Use } from "../../../model/use.js";
import { replaceWith, unsafeFix } from "../../rule.js";
import { code } from "../../wording.js";

type MemberSubject = Exclude<EnumSubject, { kind: "enum" }>;

const HARMLESS_DECORATORS =
  /^(?:enum\.(?:unique|verify)|functools\.total_ordering|typing(?:_extensions)?\.final)$/;
const SCALARS = new Set(["int", "bool", "float", "complex", "str", "bytes"]);

/** TypeScript's compiler checks the uses of its enums itself. */
export function usesOfKind<Kind extends Use["kind"]>(
  view: View,
  analysis: Analysis,
  ...kinds: Kind[]
): (Use & { kind: Kind })[] {
  if (analysis.source.language !== "python") return [];
  return view.uses().filter((use): use is Use & { kind: Kind } => (kinds as string[]).includes(use.kind));
}

/** All that the enum does is known: it can be built, nothing unknown takes part, and no subclass can stand in for it. */
export const isUnderstood = memoize(
  ({ opaque, restsOnStub, faults, members, decorators, dataType, ancestors, version }: EnumModel) =>
    !opaque &&
    !restsOnStub &&
    faults.length === 0 &&
    members.some((member) => member.canonical !== false) &&
    decorators.every(({ name }) => HARMLESS_DECORATORS.test(name ?? "")) &&
    (dataType === undefined ||
      (ancestors.includes(`builtins.${dataType}`) && !!dataTypeAttributes(dataType, version))),
);

/** The types of the members' values; undefined stands for an unknown one. */
export const valueTypesOf = memoize(
  ({ members }: EnumModel) => new Set(members.map(({ value }) => value?.type)),
);

export const defines = (model: EnumModel, ...names: string[]): boolean =>
  names.some((name) => model.attributes.has(name));

export const metaclassDefines = (model: EnumModel, ...names: string[]): boolean =>
  names.some((name) => model.metaclassAttributes.has(name));

/** One declaration may be read twice: as the file that is checked, and through an import. */
export const isSameEnum = (left: EnumModel, right: EnumModel): boolean =>
  left.path === right.path && (left.nameSpan.start === right.nameSpan.start || left.name === right.name);

/** The member that an operand is, if its enum is understood. */
export function memberIn(operand: Operand | undefined): MemberSubject | undefined {
  const subject = operand?.subject;
  return subject && subject.kind !== "enum" && subject.kind !== "value" && isUnderstood(subject.model)
    ? subject
    : undefined;
}

/** The number or text that an operand is. */
export function scalarIn(operand: Operand | undefined): Value | undefined {
  const subject = operand?.subject;
  return subject?.kind === "value" && SCALARS.has(subject.value.type) ? subject.value : undefined;
}

export function memberWithValue(model: EnumModel, value: Value | undefined): Member | undefined {
  const outcome = value?.key === undefined ? undefined : model.lookup(value);
  return outcome?.kind === "member" && outcome.member.value?.key === value?.key ? outcome.member : undefined;
}

export const quote = (analysis: Analysis, span: Span): string => code(textOf(analysis.source.text, span));

export function declarationOf(model: EnumModel): Finding["related"] {
  return [{ path: model.path, span: model.nameSpan, message: `${code(model.name)} is declared here.` }];
}

/** Appends `.value` or `.name` to a member. */
export function readAttributeFix(
  analysis: Analysis,
  operand: Operand,
  attribute: "value" | "name",
): Fix | undefined {
  const member = memberIn(operand);
  if (!member || defines(member.model, attribute)) return undefined;
  const written = textOf(analysis.source.text, operand.span);
  const text = operand.isPrimary ? `${written}.${attribute}` : `(${written}).${attribute}`;
  return unsafeFix(`Use ${code(text)}`, replaceWith(operand.span, text));
}

/** Turns `Color[x]` into `Color(x)`, or the other way round. */
export function swapBracketsFix(title: string, { start, end }: Span, brackets: "()" | "[]"): Fix | undefined {
  return unsafeFix(title, () => [
    { span: { start, end: start + 1 }, text: brackets.charAt(0) },
    { span: { start: end - 1, end }, text: brackets.charAt(1) },
  ]);
}
