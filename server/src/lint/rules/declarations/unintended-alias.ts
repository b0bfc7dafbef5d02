import { makesIntegersBig } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { EnumModel, Member } from "../../../model/enum-model.js";
import { pairingOf } from "../../../pairs/pairing.js";
import { safeFix, unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import {
  isChained,
  isDeliberateAlias,
  isTableWithRepeats,
  laterOfManyRepeats,
} from "./shared/alias-intent.js";
import { enumsToWarnOf, writtenName, writtenValue } from "./shared/enums.js";
import { placeIn } from "./shared/faults.js";
import { ownValueFix } from "./shared/free-values.js";
import { canBeNamed, keepsEverything } from "./shared/rewriting.js";
import { strayMembersOf } from "./shared/stray-members.js";
import { callAutoFix, isUncalledAuto } from "./shared/uncalled-auto.js";

export const unintendedAlias: Rule = {
  name: "unintended-alias",
  severity: "warning",
  summary: "A member that repeats a value, and so becomes another name for an earlier one",
  explanation: `
    A second name with an equal value makes no new member. It is the first member again: it has the first one's
    \`name\`, and iteration skips it. Values are compared after conversion to the data type, so \`1\`, \`True\` and
    \`1.0\` collide, and so can arithmetic, \`auto()\`, and an \`auto\` that lacks its parentheses.

    \`B = A\` and \`A = B = 1\` say what they mean and are not reported; neither are stubs. It is only a hint where
    the source shows the intent:

    - a comment or heading that calls it an alias, or two commented neighbours where the next number is taken too
    - a name that differs only in case, picks a member (\`DEFAULT\`, \`LAST\`) or joins two others (\`NICK_OR_REASON\`)
    - the value of an earlier \`DEFAULT\`, or of a distant \`BATCH_ITEM\` for \`REQUEST_BATCH_ITEM\`
    - several numbered lists in one enum, or one name in two of them (\`STATUS_TIMEOUT\`, \`WAIT_TIMEOUT\`)
    - the value \`...\`, as in a stub that is saved as \`.py\`
    - a table in which three or more values repeat four times in all
    - an \`IntEnum\` or TypeScript enum that is a bag of constants, such as \`Sizes\` or \`Limits\`

    Of ten or more repeats of one value, the first is a warning and the others are hints.

    One fix gives the member a value of its own, which is unsafe, as people store values. The other writes the
    alias out, which is safe when it changes no value, also none that a later \`auto()\` gives.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 1
            JIB = 2
            GENOA = 2`,
      good: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 1
            JIB = 2
            GENOA = 3
            FORESAIL = JIB`,
    },
  ],
  whenToDisable: `
    For an enum that mirrors a table in which values repeat, put \`# enumlens: ignore[unintended-alias]\` on its
    first line. \`# noqa: PIE796\` silences this rule too.`,
  *check(view, analysis) {
    for (const model of enumsToWarnOf(view)) {
      if (model.members.every(({ aliasOf }) => aliasOf === undefined)) continue;
      const refused = new Set(
        model.faults.flatMap(({ violation }) => (violation.kind === "not-unique" ? violation.name : [])),
      );
      for (const member of model.members) {
        const first = member.aliasOf === undefined ? undefined : model.memberByName.get(member.aliasOf);
        if (
          !first ||
          member.spelling === "member" ||
          refused.has(member.name) ||
          isChained(model, member, first)
        )
          continue;
        if (
          member.unwrapped !== undefined ||
          first.unwrapped !== undefined ||
          strayMembersOf(model).has(member)
        )
          continue;
        if (!isBrokenPartner(model, member, analysis)) yield report(model, member, first, analysis);
      }
    }
  },
};

/** `mismatched-pair` says what is wrong with it; writing the alias out would only cement that. */
function isBrokenPartner(model: EnumModel, member: Member, { settings }: Analysis): boolean {
  const pairing = pairingOf(model, settings);
  if (!pairing?.isPartner(member) || !pairing.partnerOf(member)) return false;
  return pairing.accessor !== undefined || pairing.marker?.name !== undefined;
}

function report(model: EnumModel, member: Member, first: Member, analysis: Analysis): Report {
  const [name, firstName] = [code(writtenName(model, member)), code(writtenName(model, first))];
  const isDeliberate = isDeliberateAlias(model, member, first);
  const isInTable = member.spelling !== "auto" && isTableWithRepeats(model);
  const explicit = explicitAliasFix(model, member, first, analysis);
  const ownValue = isDeliberate ? undefined : ownValueFix(model, member, analysis);
  const usual = isInTable ? [explicit, ownValue] : [ownValue, explicit];
  const fixes = isUncalledAuto(member) ? [callAutoFix(model)] : usual;
  const isReversed = member.value?.type === "number";
  const effect =
    model.form === "native"
      ? `the two are equal${isReversed ? ` and the reverse lookup loses ${firstName}` : ""}`
      : "it is only an alias and iteration skips it";
  return {
    message: `${name} ${describeRepeat(model, member, first)}, so ${effect}.`,
    span: member.span,
    related: placeIn(model, first.span, `${firstName} has this value first.`),
    // Beside a setting that became a member, the fault is in the setting.
    fixes: strayMembersOf(model).has(first) ? [] : fixes,
    severity: isDeliberate || isInTable || laterOfManyRepeats(model).has(member) ? "hint" : undefined,
  };
}

function describeRepeat(model: EnumModel, member: Member, first: Member): string {
  const other = code(writtenName(model, first));
  const [own, shared] = [member.assigned?.repr, first.value?.repr];
  if (isUncalledAuto(member)) return `lacks the parentheses of \`auto()\`, like ${other}`;
  if (shared === undefined) return `has the same value as ${other}`;
  if (member.spelling === "auto") return `is given ${code(shared)}, the value of ${other}`;
  if (own === undefined || own === shared) {
    const written = writtenValue(model, member);
    return `repeats the value ${code(/^0[xob]\w+$/i.test(written) ? written : shared)} of ${other}`;
  }
  return member.assigned?.key === first.value?.key
    ? `is ${code(own)}, which equals the ${code(shared)} of ${other}`
    : `turns ${code(own)} into ${code(shared)}, the value of ${other}`;
}

function explicitAliasFix(model: EnumModel, member: Member, first: Member, { writer }: Analysis) {
  if (!canBeNamed(model, first)) return undefined;
  const dropsBigint =
    makesIntegersBig(member.assigned?.type) &&
    (first.spelling === "auto" || !makesIntegersBig(first.assigned?.type));
  const fix = !dropsBigint && keepsEverything(model, member, first.assigned?.repr) ? safeFix : unsafeFix;
  const change = writer.setValue(model, member, { kind: "members", names: [first.name] });
  return fix(`Write it as an alias of ${code(first.name)}`, change);
}
