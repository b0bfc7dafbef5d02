import { mayBeUnhashable } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import { memoize } from "../../../model/attachment.js";
import type { EnumModel, Value } from "../../../model/enum-model.js";
import { textOf } from "../../../model/source.js";
import type { ValueLookup } from "../../../model/use.js";
import type { Report, Rule } from "../../rule.js";
import { code, listed } from "../../wording.js";
import {
  declarationOf,
  defines,
  isSameEnum,
  isUnderstood,
  memberIn,
  memberWithValue,
  metaclassDefines,
  quote,
  readAttributeFix,
  scalarIn,
  swapBracketsFix,
  usesOfKind,
} from "./knowledge.js";

export const invalidLookup: Rule = {
  name: "invalid-lookup",
  severity: "error",
  summary: "A lookup of a value that no member has",
  explanation: `
    Calling an enum looks a member up by its value, and raises ValueError if there is none. A strict flag does
    the same for bits that none of its members has. Brackets look up names, so \`Color[1]\` raises KeyError.

    The rule is silent where the enum has a \`_missing_\` hook, where a metaclass takes over the lookup, where a
    value is unknown, where the code first asks whether the enum has it, and where the exception is expected.

    Where a name was given for a value, or a value for a name, an unsafe fix switches to the other kind of lookup.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Color(Enum):
            RED = 1
            GREEN = 2

        print(Color("RED"))`,
      good: `
        from enum import Enum

        class Color(Enum):
            RED = 1
            GREEN = 2

        print(Color["RED"])`,
    },
  ],
  whenToDisable:
    "Where a module that the file does not import, such as a plug-in, adds members to your enums.",
  *check(view, analysis) {
    for (const use of usesOfKind(view, analysis, "value-lookup")) {
      const { model } = use;
      if (!model.complete || !isUnderstood(model)) continue;
      const report = use.inBrackets ? checkBrackets(use, analysis) : checkCall(use, analysis);
      if (report) yield { ...report, span: use.argument.span, related: declarationOf(model) };
    }
  },
};

type Problem = Pick<Report, "message" | "fixes"> | undefined;

function checkBrackets(use: ValueLookup, analysis: Analysis): Problem {
  const { model, argument } = use;
  const value = scalarIn(argument);
  const member = memberIn(argument);
  const isNoName = member
    ? member.model.dataType !== "str" &&
      !mayBeUnhashable(member.model.dataType) &&
      !defines(member.model, "__eq__")
    : value && value.type !== "str";
  if (!isNoName || metaclassDefines(model, "__getitem__") || use.excuses?.("KeyError")) return undefined;
  return {
    message: `Brackets look up a member of ${code(model.name)} by its name, so ${quote(analysis, argument.span)} raises KeyError here.`,
    fixes: [memberWithValue(model, value) && swapBracketsFix("Look up by value", use.argumentsSpan, "()")],
  };
}

function checkCall(use: ValueLookup, analysis: Analysis): Problem {
  const { model, argument } = use;
  if (defines(model, "_missing_") || metaclassDefines(model, "__call__")) return undefined;
  if (argument.subject?.kind !== "value") return checkForeignMember(use, analysis);
  const { value } = argument.subject;
  const outcome = value.repr === undefined ? undefined : model.lookup(value);
  if (outcome?.kind !== "raises" || use.excuses?.(outcome.exception)) return undefined;

  const lacks = model.isFlag && value.integer !== undefined ? "no combination of flags" : "no member";
  const message = `${code(model.name)} has ${lacks} with the value ${code(value.repr ?? "")}, so this raises ${outcome.exception}.`;
  if (value.text === undefined || !model.memberByName.has(value.text))
    return { message: `${message} ${advice(model, value)}`.trimEnd() };
  const hasKeyword = textOf(analysis.source.text, {
    start: use.argumentsSpan.start,
    end: argument.span.start,
  }).includes("=");
  const hasComma = textOf(analysis.source.text, {
    start: argument.span.end,
    end: use.argumentsSpan.end,
  }).includes(",");
  return {
    message: `${message} That is a member's name; a call looks up values, and brackets look up names.`,
    fixes: hasKeyword || hasComma ? [] : [swapBracketsFix("Look up by name", use.argumentsSpan, "[]")],
  };
}

/** The members whose value is a tuple of one item, by the key of that item. */
const wrappedValuesOf = memoize(
  ({ members }: EnumModel) =>
    new Map(
      members
        .filter(({ value }) => value?.items?.length === 1)
        .map((member) => [member.value?.items?.[0]?.key, member]),
    ),
);

const describeValues = memoize(({ members }: EnumModel) => {
  const values = members.filter((member) => member.aliasOf === undefined).map(({ value }) => value?.repr);
  if (values.includes(undefined)) return "";
  const shown = listed(
    values.slice(0, 10).map((repr) => code(repr ?? "")),
    values.length,
  );
  return values.length === 1 ? `Its only value is ${shown}.` : `Its values are ${shown}.`;
});

function advice(model: EnumModel, { key }: Value): string {
  const wrapped = key === undefined ? undefined : wrappedValuesOf(model).get(key);
  return wrapped
    ? `The value of ${code(wrapped.name)} is the tuple ${code(wrapped.value?.repr ?? "")}.`
    : describeValues(model);
}

/** `Color(Shape.ROUND)`: a member without a data type equals no number or text. */
function checkForeignMember(use: ValueLookup, analysis: Analysis): Problem {
  const { model, argument } = use;
  const other = memberIn(argument)?.model;
  if (
    !other ||
    isSameEnum(other, model) ||
    other.dataType !== undefined ||
    defines(other, "__eq__") ||
    model.isFlag
  )
    return undefined;
  if (
    !model.members.every(({ value }) => (value?.integer ?? value?.text) !== undefined) ||
    use.excuses?.("ValueError")
  )
    return undefined;
  return {
    message: `${quote(analysis, argument.span)} is a member of ${code(other.name)} and no value of ${code(model.name)}, so this raises ValueError.`,
    fixes: [readAttributeFix(analysis, argument, "value")],
  };
}
