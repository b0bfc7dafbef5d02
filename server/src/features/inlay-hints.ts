import type { Analysis } from "../model/analysis.js";
import type { EnumModel, Member } from "../model/enum-model.js";
import { textOf, touches, type Span } from "../model/source.js";
import { shorten } from "./markdown.js";
import type { InlayHint } from "./results.js";

const LONGEST_VALUE = 40;

/** The values, within the span, that the source does not show. */
export function inlayHints(analysis: Analysis, span: Span): InlayHint[] {
  return (analysis.navigator.enumsNear?.(span) ?? analysis.newest.enums)
    .flatMap((model) =>
      model.members.flatMap((member) => {
        const written = member.source?.value ?? member.source?.statement;
        const hint = written && !member.source?.shared && touches(span, written.end) && hintOf(model, member);
        return hint ? [{ offset: written.end, ...hint }] : [];
      }),
    )
    .sort((left, right) => left.offset - right.offset);
}

function hintOf(model: EnumModel, member: Member): Omit<InlayHint, "offset"> | undefined {
  const { spelling, aliasOf, value, source, form } = member;
  if (form !== "assignment") return undefined;
  const isShown =
    spelling === "literal" ||
    value?.repr === undefined ||
    (source?.value && textOf(model.text, source.value) === value.repr);
  const shown = isShown ? undefined : `= ${shorten(value.repr, LONGEST_VALUE)}`;
  if (aliasOf === undefined)
    return shown === undefined
      ? undefined
      : { label: shown, kind: spelling === "auto" ? "auto" : "combination" };
  const alias = spelling === "member" ? undefined : `alias of ${shorten(aliasOf, LONGEST_VALUE)}`;
  const label = [shown, alias].filter(Boolean).join(", ");
  return label === "" ? undefined : { label, kind: spelling === "auto" ? "auto" : "alias" };
}
