import { markerName } from "@enumlens/runtime/rules";
import type { Analysis } from "../model/analysis.js";
import type { Reference } from "../model/cursor.js";
import type { EnumModel, Member } from "../model/enum-model.js";
import { textOf } from "../model/source.js";
import { pairingOf } from "../pairs/pairing.js";
import {
  binaryOf,
  describeOutcome,
  documentation,
  hexOf,
  listCode,
  qualified,
  singleFlags,
} from "./describe.js";
import { describeEnum } from "./hover-enum.js";
import { codeSpan } from "./markdown.js";
import type { Hover } from "./results.js";
import { targetAt } from "./target.js";

type Paragraphs = (string | undefined)[];

export function hover(analysis: Analysis, offset: number): Hover | undefined {
  const target = targetAt(analysis, offset);
  if (!target) return undefined;
  const sections = [target, target.within]
    .map((reference) => (reference ? describe(analysis, reference) : []).filter(Boolean).join("\n\n"))
    .filter(Boolean);
  return sections.length > 0 ? { span: target.span, markdown: sections.join("\n\n---\n\n") } : undefined;
}

function describe(analysis: Analysis, { subject, named, span, through }: Reference): Paragraphs {
  const written = codeSpan(textOf(analysis.source.text, span));
  switch (subject.kind) {
    case "enum":
      return describeEnum(analysis, subject.model);
    case "flags":
      return [written, ...describeBits(analysis, subject.model, subject.bits)];
    case "member": {
      const [title, ...rest] = describeMember(analysis, subject.model, named ?? subject.member);
      if (named) return rest.some(Boolean) || addsValue(subject.model, named) ? [title, ...rest] : [];
      return [`${written} ${through ? "leads to" : "is"} ${title ?? ""}`, ...rest];
    }
    default:
      return [];
  }
}

/** TypeScript's own hover shows a native member's value. */
const addsValue = (model: EnumModel, member: Member): boolean =>
  model.form !== "native" && member.value?.repr !== undefined;

function describeMember(analysis: Analysis, model: EnumModel, member: Member): Paragraphs {
  const { name, value, aliasOf } = member;
  const aliases = model.members.filter((other) => other.aliasOf === name).map((other) => other.name);
  const bits = model.isFlag ? value?.integer : undefined;
  return [
    codeSpan(qualified(model, name) + (value?.repr === undefined ? "" : ` = ${value.repr}`)),
    ...(bits === undefined ? [] : describeBits(analysis, model, bits, aliasOf ?? name)),
    aliasOf === undefined ? undefined : `Alias of ${codeSpan(qualified(model, aliasOf))}`,
    aliases.length > 0 ? `Also named ${listCode(aliases)}` : undefined,
    describePartner(analysis, model, member),
    documentation(analysis, model, member),
  ];
}

function describePartner(analysis: Analysis, model: EnumModel, member: Member): string | undefined {
  const pairing = pairingOf(model, analysis.settings);
  if (!pairing || member.name === markerName(pairing.prefix)) return undefined;
  const outcome = pairing.follow(member);
  const partner = pairing.partnerOf(member);
  if (!partner && pairing.leads(member, member)) return "Unpaired: it is its own partner";
  const reached = partner ?? (outcome?.kind === "member" ? outcome.member : undefined);
  const title = reached ? `Partner: ${codeSpan(qualified(model, reached.name))}` : "No partner";
  const stray = reached && pairing.leads(member, reached) ? undefined : describeOutcome(model, outcome);
  if (stray === undefined) return reached && title;
  const accessor = `.${pairing.accessor?.name ?? ""}`;
  const said =
    outcome?.kind === "raises" ? `${codeSpan(accessor)} ${stray}` : codeSpan(`${accessor} ${stray}`);
  return `${title}, and ${said}`;
}

/** Decimal, hex and binary, and then the names of the bits, unless that is just the member's `own`. */
function describeBits(analysis: Analysis, model: EnumModel, bits: bigint, own?: string): Paragraphs {
  const singles = singleFlags(model);
  const marker = pairingOf(model, analysis.settings)?.marker;
  if (marker?.name !== undefined && !singles.some(({ bit }) => bit === marker.bit))
    singles.push({ name: marker.name, bit: marker.bit });
  const mask = singles.reduce((all, { bit }) => all | bit, 0n);
  const names = singles.filter(({ bit }) => (bits & bit) !== 0n).map(({ name }) => name);
  const unnamed = bits < 0n ? 0n : bits & ~mask;
  const parts = [
    names.length > 0 ? listCode(names, " | ") : undefined,
    unnamed === 0n
      ? undefined
      : `${codeSpan(hexOf(unnamed))} (${model.complete ? "unnamed" : "no known name"})`,
  ].filter(Boolean);
  const isOwn = names.length === 1 && names[0] === own && unnamed === 0n;
  return [
    [bits.toString(), hexOf(bits), binaryOf(bits, mask)].map(codeSpan).join(" · "),
    isOwn ? undefined : `Bits: ${parts.join(" | ") || "none"}`,
  ];
}
