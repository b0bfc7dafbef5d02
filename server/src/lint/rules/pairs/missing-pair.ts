import { isSingleBit, oppositeName } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { Member } from "../../../model/enum-model.js";
import type { Fix } from "../../../model/finding.js";
import { addPartners } from "../../../pairs/add-partners.js";
import { lonelyMembers } from "../../../pairs/gaps.js";
import { pairingOf, type Pairing } from "../../../pairs/pairing.js";
import { planPartners, type PlannedMember } from "../../../pairs/plan-partners.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { describeStep } from "./describe-step.js";

export const missingPair: Rule = {
  name: "missing-pair",
  severity: "warning",
  summary: "A member without its partner, or a partner without its member",
  explanation: `In a paired enum, a property such as \`BIZARRO\` leads from \`MARS\` to \`BIZARRO_MARS\` and back. Where one of the two is missing, the property raises or leads to the wrong member.

An enum is paired when it has members \`X\` and \`P_X\` and either a property \`P\` (or \`p\`) or \`P\` among the \`pair-prefixes\` setting, or when it is a flag with a \`_P\` marker. \`FOUND\` beside \`NOT_FOUND\` alone is no pair. A member that the property returns as itself needs no partner, and neither does an alias.

The fixes add one partner or all of them, with the values that the layout asks for, and change no existing value. They are safe on a flag from Python 3.11 on, where a partner only names a combination that used to raise. Elsewhere they are unsafe, because the enum iterates over one more member. There is no fix when another member has the value that the partner needs.`,
  examples: [
    {
      bad: `
        from enum import Flag, nonmember

        class Particle(Flag):
            _ANTI = nonmember(1)
            PROTON = 2
            NEUTRON = 4
            ANTI_PROTON = PROTON | _ANTI

            @property
            def ANTI(self):
                return Particle(self.value ^ Particle._ANTI)`,
      good: `
        from enum import Flag, nonmember

        class Particle(Flag):
            _ANTI = nonmember(1)
            PROTON = 2
            NEUTRON = 4
            ANTI_PROTON = PROTON | _ANTI
            ANTI_NEUTRON = NEUTRON | _ANTI

            @property
            def ANTI(self):
                return Particle(self.value ^ Particle._ANTI)`,
    },
  ],
  whenToDisable:
    "When only some members are meant to have a partner, and the property is meant to raise on the others.",

  *check(view, analysis) {
    for (const model of view.enums) {
      const pairing = pairingOf(model, analysis.settings);
      if (pairing) yield* reportsOn(pairing, analysis);
    }
  },
};

function* reportsOn(pairing: Pairing, analysis: Analysis): Iterable<Report> {
  const lonely = new Set(lonelyMembers(pairing, analysis.settings));
  for (const member of [...lonely]) {
    const outcome = pairing.follow(member);
    if (pairing.isPartner(member) || outcome?.kind !== "member") continue;
    const other = outcome.member;
    if (!pairing.isPartner(other) || !lonely.has(other) || !pairing.leads(other, member)) continue;
    lonely.delete(member);
    lonely.delete(other);
    yield misnamed(pairing, analysis, member, other);
  }

  const plans = planPartners(analysis, pairing, [...lonely]);
  const possible = [...plans].flatMap(([member, plan]) =>
    "refusal" in plan ? [] : [[member, plan] as const],
  );
  const title = `Add ${possible.length === plans.size ? "all " : ""}${possible.length} missing partners`;
  const addAll = possible.length > 1 ? addFix(title, pairing, analysis, possible) : undefined;
  for (const [member, plan] of plans) {
    const name = oppositeName(pairing.prefix, member.name);
    const step = describeStep(pairing, member);
    yield {
      span: member.span,
      message: `${code(member.name)} has no partner ${code(name)}${step ? `, so ${step}` : ""}.`,
      fixes: "refusal" in plan ? [] : [addFix(`Add ${name}`, pairing, analysis, [[member, plan]]), addAll],
    };
  }
}

/** The values make a pair, and only the names disagree. */
function misnamed(pairing: Pairing, analysis: Analysis, member: Member, partner: Member): Report {
  const { model, prefix } = pairing;
  const name = oppositeName(prefix, member.name);
  return {
    span: partner.span,
    message: `${code(partner.name)} has no partner ${code(oppositeName(prefix, partner.name))}. By its value it belongs to ${code(member.name)}, which has no ${code(name)}.`,
    related: [{ path: model.path, span: member.span, message: `${code(member.name)} is defined here.` }],
    fixes: [unsafeFix(`Rename to ${name}`, analysis.writer.rename(model, partner, name))],
  };
}

function addFix(
  title: string,
  pairing: Pairing,
  analysis: Analysis,
  plans: readonly (readonly [Member, PlannedMember])[],
): Fix | undefined {
  const edits = addPartners(analysis, pairing.model, { members: plans.map(([, plan]) => plan) });
  if ("refusal" in edits) return undefined;
  const hidesCombinations =
    pairing.model.isFlag && analysis.settings.pythonVersions.every((minor) => minor >= 11);
  const safe = plans.every(
    ([member, { plain }]) =>
      hidesCombinations &&
      typeof plain === "bigint" &&
      !isSingleBit(plain) &&
      pairing.follow(member)?.kind === "raises",
  );
  return { title, safe, edits };
}
