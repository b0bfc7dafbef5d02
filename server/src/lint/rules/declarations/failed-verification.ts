import { isSingleBit } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { EnumModel } from "../../../model/enum-model.js";
import { printInteger } from "../../../model/numbers.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code, listed } from "../../wording.js";
import { writtenValue } from "./shared/enums.js";
import { definingFails, faultsOf, otherPlace, placeIn, type FaultOf } from "./shared/faults.js";
import { ownValueFix } from "./shared/free-values.js";

type Failure = FaultOf<"not-unique" | "not-continuous" | "unnamed-bits">;

export const failedVerification: Rule = {
  name: "failed-verification",
  severity: "error",
  summary: "An enum that fails its own `@unique` or `@verify`",
  explanation: `
    \`@unique\` and \`@verify(UNIQUE)\` refuse every alias, also one that is written as \`B = A\`. Django's
    \`TextChoices\` and \`IntegerChoices\` do the same. \`CONTINUOUS\` refuses gaps between the values, and
    \`NAMED_FLAGS\` refuses a combination with a bit that no flag has. Each raises \`ValueError\`.

    The fixes give a repeated member a value of its own, remove an alias, or drop the unnamed bits.`,
  examples: [
    {
      bad: `
        from enum import Enum, unique

        @unique
        class Sail(Enum):
            MAIN = 1
            JIB = 1`,
      good: `
        from enum import Enum, unique

        @unique
        class Sail(Enum):
            MAIN = 1
            JIB = 2`,
    },
  ],
  whenToDisable: "Never: the enum cannot be defined. If the values are right, remove the decorator.",
  *check(view, analysis) {
    for (const [fault, model] of faultsOf(view, "not-unique", "not-continuous", "unnamed-bits"))
      yield report(fault, model, analysis);
  },
};

function report(fault: Failure, model: EnumModel, analysis: Analysis): Report {
  const { violation, span } = fault;
  const { writer } = analysis;
  const fails = definingFails(model, "ValueError");
  if (violation.kind === "not-continuous") {
    const missing = listed(
      violation.missing.map((value) => printInteger(value)),
      Number(violation.count),
    );
    const noun = `${model.isFlag ? "bit" : "value"}${violation.count === 1n ? "" : "s"}`;
    return {
      message: `No member has the ${noun} ${missing}, which \`CONTINUOUS\` demands, so ${fails}.`,
      span,
    };
  }

  const name = code(violation.name);
  const member = model.memberByName.get(violation.name);
  if (violation.kind === "not-unique") {
    const first = code(violation.aliasOf);
    const repr = member?.value?.repr;
    const repeats =
      repr === undefined ? `is an alias of ${first}` : `repeats the value ${code(repr)} of ${first}`;
    const forbidden = violation.by ? `${code(violation.by)} forbids` : "must be unique";
    const fixes = member && [
      member.spelling === "member" ? undefined : ownValueFix(model, member, analysis),
      member.spelling === "member"
        ? unsafeFix(`Remove the alias ${name}`, writer.remove(model, member))
        : undefined,
    ];
    const related = placeIn(
      model,
      model.memberByName.get(violation.aliasOf)?.span,
      `${first} has this value first.`,
    );
    return { message: `${name} ${repeats}, which ${forbidden}, so ${fails}.`, span, related, fixes };
  }

  const bits = code(printInteger(violation.bits, member && writtenValue(model, member)));
  const noun = isSingleBit(violation.bits) ? "bit" : "bits";
  const value = (member?.value?.integer ?? 0n) & ~violation.bits;
  const drop =
    member && value > 0n && !isSingleBit(value)
      ? writer.setValue(model, member, { kind: "integer", value })
      : undefined;
  return {
    message: `${name} has the ${noun} ${bits} that no single flag has, which \`NAMED_FLAGS\` forbids, so ${fails}.`,
    span,
    related: otherPlace(fault, "The check is asked for here."),
    fixes: [unsafeFix(`Drop the unnamed ${noun}`, drop)],
  };
}
