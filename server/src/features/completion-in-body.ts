import { isSingleBit, nextPairValue, oppositeName } from "@enumlens/runtime/rules";
import type { Analysis } from "../model/analysis.js";
import type { CompletionSite } from "../model/cursor.js";
import type { EnumModel, Member } from "../model/enum-model.js";
import { indentationAt } from "../model/lines.js";
import type { PartnerValue } from "../model/pair-writer.js";
import { AutoForecast, hasConstructor } from "../pairs/auto-forecast.js";
import { lonelyMembers } from "../pairs/gaps.js";
import { pairableMembers } from "../pairs/generate.js";
import { pairingOf, type Pairing } from "../pairs/pairing.js";
import { PartnerValues } from "../pairs/partner-values.js";
import { spellValue } from "../pairs/plan-partners.js";
import type { Completion } from "./results.js";

const MOST_PARTNERS = 50;

/** At the start of a line in the body: the missing partners as whole lines, then the hooks. */
export function completeMember(
  analysis: Analysis,
  { model, span, hooks }: CompletionSite & { kind: "new-member" },
): Completion[] {
  const partners = partnersAt(analysis, model, span.start).flatMap(
    ({ name, member, value }): Completion[] => {
      const text = analysis.writer.pairs.memberText(model, name, value);
      if (text === undefined) return [];
      return [
        {
          label: text,
          kind: "member",
          detail: `The partner of ${member.name}`,
          span,
          text,
          filterText: name,
        },
      ];
    },
  );
  const snippets = hooks.map(({ label, detail, snippet }): Completion => {
    return {
      label,
      kind: "snippet",
      detail,
      span,
      text: asPlainText(snippet, indentationAt(analysis.source.text, span.start)),
      snippet,
    };
  });
  return [...partners, ...snippets];
}

/** Editors indent a snippet themselves, but insert plain text as it is. */
function asPlainText(snippet: string, indentation: string): string {
  return snippet
    .replace(/\$\{\d+:([^}]*)\}|\$\d+/g, "$1")
    .replaceAll("\t", indentation.includes("\t") ? "\t" : "    ")
    .replaceAll("\n", `\n${indentation}`);
}

/** The missing partners that can be written at the offset without changing a later `auto()`. */
function partnersAt(analysis: Analysis, model: EnumModel, offset: number) {
  const pairing = pairingOf(model, analysis.settings);
  if (!pairing || hasConstructor(model)) return [];
  // The half-typed line may be all that keeps the enum from being complete.
  const lonely = model.complete ? lonelyMembers(pairing, analysis.settings) : pairableMembers(pairing);
  const before = model.members.filter(({ span }) => span.start < offset).length;
  const values = new PartnerValues(pairing, pairing.marker);
  const forecast = new AutoForecast(model, analysis.settings.pythonVersions);
  return lonely
    .filter(({ span }) => span.start < offset)
    .slice(-MOST_PARTNERS)
    .flatMap((member) => {
      const chosen = values.choose(member);
      if ("refusal" in chosen || !forecast.allowsInsertion(before, chosen.value)) return [];
      return {
        name: oppositeName(pairing.prefix, member.name),
        member,
        value: spellValue(pairing, member, chosen.value),
      };
    });
}

/** After `NAME =`: the partner's value, or the next free value or bit. */
export function completeValue(
  analysis: Analysis,
  { model, span, name }: CompletionSite & { kind: "new-value" },
): Completion[] {
  if (hasConstructor(model) || name.startsWith("_")) return [];
  const pairing = pairingOf(model, analysis.settings);
  const others = model.members.filter((member) => member.name !== name);
  const offer =
    (pairing && partnerOffer(pairing, name, span.start)) ?? freeOffer(model, pairing, others, name);
  const text = offer && analysis.writer.pairs.valueText(model, offer.value);
  return offer && text !== undefined
    ? [{ label: text, kind: "value", detail: offer.detail, span, text }]
    : [];
}

interface Offer {
  readonly value: PartnerValue;
  readonly detail: string;
}

function partnerOffer(pairing: Pairing, name: string, offset: number): Offer | undefined {
  const member = pairing.model.memberByName.get(oppositeName(pairing.prefix, name));
  if (!member || member.span.start > offset) return undefined;
  const chosen = new PartnerValues(pairing, pairing.marker, name).choose(member);
  if ("refusal" in chosen) return undefined;
  return { value: spellValue(pairing, member, chosen.value), detail: `The partner of ${member.name}` };
}

function freeOffer(
  model: EnumModel,
  pairing: Pairing | undefined,
  others: readonly Member[],
  name: string,
): Offer | undefined {
  const integers = others.flatMap(({ value }) => value?.integer ?? []);
  if (integers.length === others.length && model.dataType !== "str") {
    const first = model.form === "native" && !model.isFlag ? -1n : 0n;
    const highest = integers.reduce((left, right) => (left > right ? left : right), first);
    if (model.isFlag)
      return { value: { kind: "integer", value: nextBit(integers, pairing) }, detail: "The next free bit" };
    const value = pairing?.layout === "adjacent" ? nextPairValue("adjacent", highest) : highest + 1n;
    return { value: { kind: "integer", value }, detail: "The next free value" };
  }
  const text = [name.toLowerCase(), name].find((candidate) =>
    others.every(
      (other) => other.value?.text === (candidate === name ? other.name : other.name.toLowerCase()),
    ),
  );
  return text === undefined ? undefined : { value: { kind: "string", text }, detail: "The member's name" };
}

/** Above the highest single flag, and clear of the marker. A mask such as `0xFF` reserves nothing. */
function nextBit(integers: readonly bigint[], pairing: Pairing | undefined): bigint {
  const marker = pairing?.marker?.bit ?? 0n;
  const singles = integers.filter((bits) => bits !== marker && isSingleBit(bits));
  const highest = singles.reduce((left, right) => (left > right ? left : right), 0n);
  const next = highest === 0n ? 1n : highest << 1n;
  return next === marker ? next << 1n : next;
}
