import type { Analysis } from "../model/analysis.js";
import type { CompletionSite } from "../model/cursor.js";
import type { EnumModel, Member } from "../model/enum-model.js";
import type { Span } from "../model/source.js";
import type { Subject } from "../model/subject.js";
import { pairingOf } from "../pairs/pairing.js";
import { completeMember, completeValue } from "./completion-in-body.js";
import { describeOutcome, documentation, qualified } from "./describe.js";
import { shorten } from "./markdown.js";
import type { Completion } from "./results.js";

export const TRIGGER_CHARACTERS: readonly string[] = [".", "(", "[", '"', "'"];

/** Past this many members, reading each one's comment would slow every keystroke. */
const MOST_DOCUMENTED = 200;

export function complete(analysis: Analysis, offset: number): Completion[] {
  const site = analysis.navigator.completionAt(offset);
  switch (site?.kind) {
    case undefined:
      return [];
    case "attribute":
      return afterDot(analysis, site);
    case "name":
      return site.model.members
        .filter(({ name }) => !/["'\\\r\n]/.test(name))
        .map((member) =>
          item(analysis, site.model, member, site.span, site.quote + member.name + site.quote),
        );
    case "value":
      return values(analysis, site);
    case "expected":
      return writable(analysis, site.model, site.handled ?? new Set()).map((member) => ({
        ...item(analysis, site.model, member, site.span, `${site.qualifier}.${member.name}`),
        additionalEdits: site.imports,
      }));
    case "new-member":
      return completeMember(analysis, site);
    case "new-value":
      return completeValue(analysis, site);
  }
}

/** The members that can follow a dot. Given `handled`, it leaves out those and all aliases. */
function writable(analysis: Analysis, model: EnumModel, handled: ReadonlySet<string> | undefined): Member[] {
  return model.members.filter(
    ({ name, aliasOf }) =>
      analysis.navigator.isIdentifier(name) && (!handled || (aliasOf === undefined && !handled.has(name))),
  );
}

function item(analysis: Analysis, model: EnumModel, member: Member, span: Span, text: string): Completion {
  const { value, aliasOf } = member;
  const partner = pairingOf(model, analysis.settings)?.partnerOf(member);
  const details = [
    value?.repr === undefined ? model.name : `= ${shorten(value.repr)}`,
    aliasOf === undefined ? undefined : `alias of ${aliasOf}`,
    partner && `partner of ${partner.name}`,
  ];
  return {
    label: text,
    kind: "member",
    detail: details.filter(Boolean).join(", "),
    documentation:
      model.members.length > MOST_DOCUMENTED ? undefined : documentation(analysis, model, member),
    span,
    text,
  };
}

function afterDot(
  analysis: Analysis,
  { subject, span, handled }: CompletionSite & { kind: "attribute" },
): Completion[] {
  if (subject.kind === "value") return [];
  const { model } = subject;
  const members =
    subject.kind === "enum" || subject.kind === "instance" ? writable(analysis, model, handled) : [];
  return [
    ...(subject.kind === "enum" ? [] : properties(analysis, subject, span)),
    ...members.map((member) => item(analysis, model, member, span, member.name)),
  ];
}

function properties(
  analysis: Analysis,
  subject: Exclude<Subject, { kind: "enum" | "value" }>,
  span: Span,
): Completion[] {
  const { model } = subject;
  const member = subject.kind === "member" ? subject.member : undefined;
  const pairing = pairingOf(model, analysis.settings);
  const known = (name: string, repr: string | undefined) =>
    repr === undefined || model.opaque || model.attributes.has(name)
      ? `The member's ${name}`
      : `= ${shorten(repr)}`;
  const details = new Map<string, string>();
  if (pairing?.accessor)
    details.set(
      pairing.accessor.name,
      describeOutcome(model, member && pairing.follow(member)) ?? "The member's partner",
    );
  details.set("name", known("name", member && `'${member.name}'`));
  details.set("value", known("value", subject.kind === "flags" ? String(subject.bits) : member?.value?.repr));
  return Array.from(details, ([text, detail]) => ({ label: text, kind: "property", detail, span, text }));
}

const LITERAL_TYPES = new Set([
  "int",
  "float",
  "bool",
  "str",
  "bytes",
  "NoneType",
  "tuple",
  "number",
  "string",
]);

function values(
  analysis: Analysis,
  { model, span, quote }: CompletionSite & { kind: "value" },
): Completion[] {
  return model.members.flatMap((member) => {
    const { repr, type = "", text: content } = member.value ?? {};
    if (member.aliasOf !== undefined || repr === undefined || !LITERAL_TYPES.has(type)) return [];
    // Inside quotes, only a string that needs no escape can be completed.
    const text =
      quote === "" ? repr : content === repr.slice(1, -1) && !content.includes(quote) ? content : undefined;
    if (text === undefined) return [];
    const described = item(analysis, model, member, span, text);
    return { ...described, label: shorten(text), kind: "value", detail: qualified(model, member.name) };
  });
}
