import type { Analysis } from "../../../model/analysis.js";
import { memoize } from "../../../model/attachment.js";
import type { Entry, EnumModel } from "../../../model/enum-model.js";
import type { Fix } from "../../../model/finding.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { hasConstructor, versionsOf } from "./shared/enums.js";
import { definingFails, faultsOf, otherPlace, type FaultOf } from "./shared/faults.js";
import { freeValueFix } from "./shared/free-values.js";
import { strayMembersOf } from "./shared/stray-members.js";

export const invalidValue: Rule = {
  name: "invalid-value",
  severity: "error",
  summary: "A value that the enum's data type or constructor rejects, or an `auto()` that cannot continue",
  explanation: `
    Each value is passed to the data type, to \`__new__\` and to \`__init__\`, with a tuple as several arguments. If
    one of them raises, the enum cannot be defined. \`auto()\` raises when it cannot count on from the earlier
    values: after a string it gives 1 up to Python 3.12, and \`TypeError\` from 3.13.

    A constructor is followed as far as its result can be computed. Nothing is reported beyond that.

    The fixes quote a number in a \`StrEnum\`, mark a table or setting as a \`nonmember\`, and write out the value
    of an \`auto()\` that cannot continue.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 24, "dacron"
            JIB = 11

            def __init__(self, area, cloth):
                self.area = area`,
      good: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 24, "dacron"
            JIB = 11, "nylon"

            def __init__(self, area, cloth):
                self.area = area`,
    },
  ],
  whenToDisable: "Never: the enum cannot be defined. A test that expects the exception is not reported.",
  *check(view, analysis) {
    for (const [fault, model] of faultsOf(view, "rejected-value"))
      yield reportRejected(fault, model, analysis);
    for (const [fault, model] of faultsOf(view, "auto-cannot-continue")) {
      const cause = `\`auto()\` cannot count on to ${code(fault.violation.name)} from a value that is no ${model.isFlag ? "integer" : "number"}`;
      yield {
        message: `${cause}, so ${definingFails(model, "TypeError")}.`,
        span: fault.span,
        related: otherPlace(fault, "It cannot count on from this."),
        fixes: fault.entry && [writeOutAuto(model, fault.entry, analysis)],
      };
    }
    for (const [{ violation, span }, model] of faultsOf(view, "refused")) {
      if (violation.part === "value")
        yield {
          message: `${code(violation.name)} ${violation.detail}, so ${definingFails(model, "")}.`,
          span,
        };
    }
  },
};

function reportRejected(fault: FaultOf<"rejected-value">, model: EnumModel, { writer }: Analysis): Report {
  const { violation, span, entry } = fault;
  const { name, by, exception, detail } = violation;
  const repr = entry?.assigned?.repr;
  const cause = describeRejection(by, name, repr, model);
  const reason = detail === "" ? "" : `: ${detail.replace(/\s+/g, " ").replace(/\.$/, "").slice(0, 200)}`;

  const wantsText =
    model.ancestors.includes("enum.StrEnum") && !hasConstructor(model) && entry?.spelling === "literal";
  const quote =
    wantsText && repr !== undefined && /^(?:int|float)$/.test(entry.assigned?.type ?? "")
      ? unsafeFix("Make it a string", writer.setValue(model, entry, { kind: "string", text: repr }))
      : undefined;
  const member = model.memberByName.get(name);
  const exempt =
    member && by !== "" && strayMembersOf(model).has(member)
      ? unsafeFix("Mark it as a `nonmember`", writer.classes?.wrap(model, member, "nonmember"))
      : undefined;
  const message = `${cause}, so ${definingFails(model, exception)}${reason}.`;
  return { message, span, related: otherPlace(fault, "It is rejected here."), fixes: [exempt, quote] };
}

function describeRejection(by: string, name: string, repr: string | undefined, model: EnumModel): string {
  if (by === "del") return `This deletes ${code(name)}`;
  if (by === "")
    return name === model.name ? "This cannot be run" : `The value of ${code(name)} cannot be computed`;
  return `${code(by)} rejects the value ${repr === undefined ? "" : `${code(repr)} `}of ${code(name)}`;
}

const isTextual = memoize((model: EnumModel) => model.members.some(({ value }) => value?.text !== undefined));

/** An older targeted version may have given it a value, which people may have stored. */
function writeOutAuto(model: EnumModel, entry: Entry, analysis: Analysis): Fix | undefined {
  if (entry.spelling !== "auto") return undefined;
  const value = versionsOf(model, analysis)
    .map((other) => other.memberByName.get(entry.name)?.assigned?.integer)
    .findLast((integer) => integer !== undefined);
  if (value === undefined)
    return freeValueFix(model, entry, isTextual(model) && !model.isFlag ? "string" : "integer", analysis);
  const title = `Write the value that older versions give, ${code(value.toString())}`;
  return unsafeFix(title, analysis.writer.setValue(model, entry, { kind: "integer", value }));
}
