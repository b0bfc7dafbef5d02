import { bitLength, isSingleBit, splitBits } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { EnumModel, Member } from "../../../model/enum-model.js";
import { printInteger } from "../../../model/numbers.js";
import { pairingOf } from "../../../pairs/pairing.js";
import { safeFix, unsafeFix, type Report, type Rule } from "../../rule.js";
import { code, listed } from "../../wording.js";
import { enumsToWarnOf, writtenValue } from "./shared/enums.js";
import { placeIn } from "./shared/faults.js";
import { wasMeantAsOneFlag, type Composition } from "./shared/flag-intent.js";
import { ownValueFix } from "./shared/free-values.js";
import { canBeNamed, keepsEverything } from "./shared/rewriting.js";
import { strayMembersOf } from "./shared/stray-members.js";

export const nonPowerOfTwoFlag: Rule = {
  name: "non-power-of-two-flag",
  severity: "warning",
  summary: "A number with several bits where one flag was meant",
  explanation: `
    Each flag needs a bit of its own. A flag numbered 3 is the flags 1 and 2 together: it contains both, and
    setting both sets it. From Python 3.11, iteration skips it too.

    It is a warning where the numbers count up (1, 2, 3, 4) or look like a bit in the wrong base (\`0x16\`). It is
    only a hint for an evident mask or combination, such as \`RWX = 7\` or \`ALL = 0xFF\`. Zero, negative numbers,
    \`A | B\`, named constants and the partners of a paired enum are not reported.

    One fix gives the member the next free bit, which is unsafe, as people store values. The other spells out
    the combination, which is safe.`,
  examples: [
    {
      bad: `
        from enum import Flag

        class Sail(Flag):
            MAIN = 1
            JIB = 2
            MIZZEN = 3`,
      good: `
        from enum import Flag

        class Sail(Flag):
            MAIN = 1
            JIB = 2
            MIZZEN = 4
            SLOOP = MAIN | JIB`,
    },
  ],
  whenToDisable: "For a flag that mirrors a register or protocol in which some bits form a numbered field.",
  *check(view, analysis) {
    for (const model of enumsToWarnOf(view)) {
      if (!model.isFlag || !model.members.some((member) => isBareMultiple(model, member))) continue;
      const pairing = pairingOf(model, analysis.settings);
      const singles = singlesOf(model);
      for (const [index, member] of model.members.entries()) {
        if (!isBareMultiple(model, member) || pairing?.isPartner(member) || strayMembersOf(model).has(member))
          continue;
        if (pairing?.layout && pairing.partnerOf(member)) continue;
        yield report(model, member, index, compose(member.value?.integer ?? 0n, singles), analysis);
      }
    }
  },
};

/** Several bits, written as a number or counted by TypeScript. A repeated value is `unintended-alias`'s to report. */
function isBareMultiple({ form }: EnumModel, { spelling, value, aliasOf, unwrapped }: Member): boolean {
  const counts = form === "native" && spelling === "auto";
  const isNumber = (spelling === "literal" || spelling === "expression" || counts) && unwrapped === undefined;
  return (
    isNumber && aliasOf === undefined && (value?.integer ?? 0n) > 0n && !isSingleBit(value?.integer ?? 0n)
  );
}

/** By the length of their bit, as big integers hash badly. */
function singlesOf({ members }: EnumModel): Map<number, Member> {
  const singles = members.filter(
    ({ value, aliasOf }) => aliasOf === undefined && isSingleBit(value?.integer ?? 0n),
  );
  return new Map(singles.map((member) => [bitLength(member.value?.integer ?? 0n), member]));
}

function compose(bits: bigint, singles: ReadonlyMap<number, Member>): Composition {
  const parts = splitBits(bits).flatMap((bit) => singles.get(bitLength(bit)) ?? []);
  return { bits, parts, unnamed: parts.reduce((rest, { value }) => rest ^ (value?.integer ?? 0n), bits) };
}

function report(
  model: EnumModel,
  member: Member,
  index: number,
  composition: Composition,
  analysis: Analysis,
): Report {
  const { bits, parts, unnamed } = composition;
  const written = writtenValue(model, member);
  const names = parts.map(({ name }) => code(name));
  const rest = `the unnamed ${isSingleBit(unnamed) ? "bit" : "bits"} ${code(printInteger(unnamed, written))}`;
  const subject = `${code(member.name)} is ${code(printInteger(bits, written))}`;
  const content =
    parts.length === 0 ? "has several bits" : `combines ${listed(unnamed === 0n ? names : [...names, rest])}`;
  const spellOut = spellOutFix(model, member, composition, analysis);
  const span = (member.source?.shared ? undefined : member.source?.value) ?? member.span;
  const related = parts
    .slice(0, 4)
    .flatMap((part) => placeIn(model, part.span, `${code(part.name)} has one of its bits.`));
  if (!wasMeantAsOneFlag(model, index, composition))
    return { message: `${subject}, which ${content}.`, span, related, fixes: [spellOut], severity: "hint" };

  const message = `${subject}, which ${content}, so it is no flag of its own.`;
  return { message, span, related, fixes: [ownValueFix(model, member, analysis), spellOut] };
}

function spellOutFix(
  model: EnumModel,
  member: Member,
  { bits, parts, unnamed }: Composition,
  { writer }: Analysis,
) {
  const canBeUsed = (part: Member) =>
    canBeNamed(model, part) &&
    part.span.start < member.span.start &&
    part.assigned?.integer === part.value?.integer;
  if (unnamed !== 0n || member.assigned?.integer !== bits || !parts.every(canBeUsed)) return undefined;
  const names = parts.map(({ name }) => name);
  const fix = keepsEverything(model, member, member.assigned.repr) ? safeFix : unsafeFix;
  return fix(
    `Spell it out as ${code(names.join(" | "))}`,
    writer.setValue(model, member, { kind: "members", names }),
  );
}
