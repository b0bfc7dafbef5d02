import { nextPairValue, partnerValue } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { Member } from "../../../model/enum-model.js";
import type { Fix } from "../../../model/finding.js";
import { sitsOnMarker } from "../../../pairs/gaps.js";
import { optsOut, pairingOf, type Pairing } from "../../../pairs/pairing.js";
import { soughtValue } from "../../../pairs/partner-values.js";
import { spellValue } from "../../../pairs/plan-partners.js";
import { replaceWith, unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { describeStep } from "./describe-step.js";

export const mismatchedPair: Rule = {
  name: "mismatched-pair",
  severity: "warning",
  summary: "A partner that the accessor does not reach, or a member on the marker bit",
  explanation: `Two members are named as a pair, but their values do not make one: the property that should lead from one to the other raises, or ends at a third member. Typical causes are a copied line, a member inserted among \`auto()\` values, and a first flag that takes the marker's bit.

Enumlens works out what the property returns for each member, so any layout is checked. It is silent where it cannot tell, and on a property that deliberately goes one way and returns every partner as itself.

The fixes give the partner the value that the layout asks for, or move a member off the marker bit. They are unsafe, because they change a value.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Turn(Enum):
            LEFT = 2
            INVERSE_LEFT = 3
            FRONT = 4
            INVERSE_FRONT = 6

            @property
            def inverse(self):
                return Turn(self.value ^ 1)`,
      good: `
        from enum import Enum

        class Turn(Enum):
            LEFT = 2
            INVERSE_LEFT = 3
            FRONT = 4
            INVERSE_FRONT = 5

            @property
            def inverse(self):
                return Turn(self.value ^ 1)`,
    },
  ],
  whenToDisable:
    "When the property shares its name with a prefix by chance, and is not meant to lead to partners.",

  *check(view, analysis) {
    for (const model of view.enums) {
      const pairing = model.opaque ? undefined : pairingOf(model, analysis.settings);
      if (pairing) yield* reportsOn(pairing, analysis);
    }
  },
};

function* reportsOn(pairing: Pairing, analysis: Analysis): Iterable<Report> {
  const { model, pairs } = pairing;
  const values = new Set(model.members.flatMap(({ value }) => value?.integer ?? []));
  const onMarker = new Set(model.members.filter((member) => sitsOnMarker(pairing, member)));
  for (const member of onMarker) yield onMarkerBit(pairing, analysis, member);

  const goesOneWay = pairs.every(
    ([, partner]) => optsOut(pairing.follow(partner)) || pairing.leads(partner, partner),
  );
  for (const [member, partner] of pairs) {
    if (onMarker.has(member)) continue;
    const message =
      strayStep(pairing, member, partner) ??
      (goesOneWay && pairing.accessor ? undefined : strayStep(pairing, partner, member));
    if (message === undefined) continue;
    yield {
      span: partner.span,
      message,
      related: [{ path: model.path, span: member.span, message: `${code(member.name)} is defined here.` }],
      fixes: [revalue(pairing, analysis, member, partner, values)],
    };
  }
}

function strayStep(pairing: Pairing, from: Member, to: Member): string | undefined {
  const { accessor, marker, model } = pairing;
  if (accessor) {
    // A name that is not known may be the one that a failed lookup was after.
    if (pairing.leads(from, to) || (!model.complete && pairing.follow(from)?.kind !== "member"))
      return undefined;
    const step = describeStep(pairing, from);
    const isWrongMember = pairing.follow(from)?.kind === "member";
    return step && `${step}${isWrongMember ? ", not" : " instead of leading to"} ${code(to.name)}.`;
  }
  const [own, other] = [from.value?.integer, to.value?.integer];
  if (marker?.name === undefined || own === undefined || other === undefined) return undefined;
  const expected = partnerValue(own, marker.bit);
  if (other === expected) return undefined;
  return `${code(to.name)} is ${other}, but ${code(`${from.name} | ${marker.name}`)} is ${expected}.`;
}

function revalue(
  pairing: Pairing,
  analysis: Analysis,
  member: Member,
  partner: Member,
  values: ReadonlySet<bigint>,
): Fix | undefined {
  const { model, marker } = pairing;
  const [own, outcome] = [member.value?.integer, pairing.follow(member)];
  const laidOut = marker && own !== undefined ? partnerValue(own, marker.bit) : undefined;
  const sought = soughtValue(outcome);
  const wanted = typeof sought === "bigint" ? sought : outcome?.kind === "member" ? undefined : laidOut;
  if (wanted === undefined || values.has(wanted)) return undefined;

  const value = spellValue(pairing, member, wanted);
  const { value: written, shared } = partner.source ?? {};
  const canRefer = value.kind === "marked" && written && !shared && member.span.start < partner.span.start;
  const text = canRefer ? analysis.writer.pairs.valueText(model, value) : undefined;
  return written && text !== undefined
    ? unsafeFix(`Change the value to ${text}`, replaceWith(written, text))
    : unsafeFix(
        `Change the value to ${wanted}`,
        analysis.writer.setValue(model, partner, { kind: "integer", value: wanted }),
      );
}

function onMarkerBit(pairing: Pairing, analysis: Analysis, member: Member): Report {
  const { model, marker } = pairing;
  const place = model.attributes.get(marker?.name ?? "")?.place;
  // Later members that are `auto()` or combinations move along with it.
  const highest = model.members
    .filter(
      ({ span, spelling }) =>
        span.start < member.span.start || (spelling !== "auto" && spelling !== "combination"),
    )
    .reduce(
      (most, { value }) => (value?.integer !== undefined && value.integer > most ? value.integer : most),
      0n,
    );
  const value = nextPairValue("marker-bit", highest, marker?.bit);
  const name = code(marker?.name ?? "");
  return {
    span: member.span,
    message: `${code(member.name)} uses the bit that ${name} keeps for partners, so it cannot have one of its own.`,
    related: place ? [{ ...place, message: `${name} is defined here.` }] : [],
    fixes: [
      unsafeFix(
        `Change the value to ${value}`,
        analysis.writer.setValue(model, member, { kind: "integer", value }),
      ),
    ],
  };
}
