import { isSingleBit, overflowOf } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { EnumModel, Member } from "../../../model/enum-model.js";
import { replaceWith, unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { enumsToWarnOf, writtenValue } from "./shared/enums.js";
import { placeIn } from "./shared/faults.js";
import { freeValueFix } from "./shared/free-values.js";

export const overflowingFlag: Rule = {
  name: "overflowing-flag",
  severity: "warning",
  summary: "TypeScript bits that wrap or change sign under 32-bit operators",
  explanation: `
    JavaScript's \`|\`, \`&\` and \`<<\` work on 32 bits, of which the last is the sign. So \`1 << 32\` is 1 again, a
    flag of \`2 ** 32\` is lost by every operator, and for a flag of \`0x80000000\` the usual test
    \`(flags & Flag) === Flag\` is never true.

    In a native enum, \`1 << 31\` is only a hint: it is negative, but the operators keep it as it is. So is a mask
    such as \`0xFFFFFFFF\`. \`| 0\` says that 32 signed bits are meant, and is not reported. Large numbers are
    left alone in a native enum that is no set of flags, and in the flags of \`@enumlens/runtime\`, which have no
    such limit.

    The fixes take a free bit, write the number that was meant, or write it as the operators give it. All
    change a value, so all are unsafe.`,
  examples: [
    {
      language: "typescript",
      bad: `
        enum Rigging {
          Main = 1 << 0,
          Jib = 1 << 1,
          Spinnaker = 1 << 32,
        }`,
      good: `
        enum Rigging {
          Main = 1 << 0,
          Jib = 1 << 1,
          Spinnaker = 1 << 2,
        }`,
    },
  ],
  whenToDisable:
    "For flags that mirror an unsigned field and are only tested with `>>> 0`, `!== 0` or bigints.",
  *check(view, analysis) {
    if (analysis.source.language !== "typescript") return;
    for (const model of enumsToWarnOf(view)) {
      const overflowing = new Set<string>();
      for (const member of model.members) {
        const report = reportWrapped(model, member, analysis) ?? reportTooWide(model, member, analysis);
        if (!report) continue;
        // What is built from such a member is mended with it.
        if (!member.references.some((name) => overflowing.has(name))) yield report;
        overflowing.add(member.name);
      }
    }
  },
};

/** The operators in the member's own value have already lost or turned a bit. */
function reportWrapped(model: EnumModel, member: Member, analysis: Analysis): Report | undefined {
  const { name, unwrapped, assigned, aliasOf } = member;
  if (unwrapped === undefined || assigned?.repr === undefined) return undefined;
  const span = member.source?.value ?? member.span;
  const outcome = `${code(name)} is ${code(assigned.repr)}, not ${code(String(unwrapped))}`;
  const isNative = model.form === "native";
  const isSignOnly = overflowOf(unwrapped) === "sign" && assigned.integer === BigInt.asIntN(32, unwrapped);
  if (isSignOnly && isNative) {
    const message = `${outcome}: bit 31 is the sign, so a test such as ${code(`(flags & ${name}) > 0`)} is never true.`;
    return { message, span, severity: "hint", fixes: [freeBitFix(model, member, analysis)] };
  }
  const first = aliasOf === undefined ? undefined : model.memberByName.get(aliasOf);
  const meant = analysis.writer.setValue(model, member, { kind: "integer", value: unwrapped });
  return {
    message: `${outcome}: JavaScript's operators keep only 32 signed bits.${first ? ` That is the value of ${code(first.name)}.` : ""}`,
    span,
    related: first && placeIn(model, first.span, `${code(first.name)} has this value first.`),
    fixes: [
      isNative && model.isFlag
        ? freeBitFix(model, member, analysis)
        : unsafeFix(`Make it ${code(String(unwrapped))}`, meant),
    ],
  };
}

/** The value is as written, but will not survive the operators that a native flag is used with. */
function reportTooWide(model: EnumModel, member: Member, analysis: Analysis): Report | undefined {
  const bits = member.value?.integer;
  const overflow =
    bits !== undefined && model.isFlag && model.form === "native" ? overflowOf(bits) : undefined;
  if (bits === undefined || !overflow) return undefined;
  const written = writtenValue(model, member);
  const span = member.source?.value ?? member.span;
  const kept = code(String(BigInt.asIntN(32, bits)));
  const test = code(`(flags & ${member.name}) === ${member.name}`);
  const cause = overflow === "sign" ? "has bit 31, the sign" : "does not fit in 32 bits";
  const signed = `${/^\w+$/.test(written) ? written : `(${written})`} | 0`;
  const canBeSigned = overflow === "sign" && member.source?.value !== undefined;
  return {
    message: `${code(member.name)} ${cause}: the bitwise operators make it ${kept}, so ${test} is never true.`,
    span,
    severity: isSingleBit(bits) && !written.includes(">>>") ? undefined : "hint",
    fixes: [
      canBeSigned
        ? unsafeFix(`Write it as the operators give it, ${code(signed)}`, replaceWith(span, signed))
        : undefined,
      freeBitFix(model, member, analysis),
    ],
  };
}

function freeBitFix(model: EnumModel, member: Member, analysis: Analysis) {
  const isOneFlag = model.isFlag && isSingleBit(member.unwrapped ?? member.value?.integer ?? 0n);
  return isOneFlag ? freeValueFix(model, member, "integer", analysis) : undefined;
}
