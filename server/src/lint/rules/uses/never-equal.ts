import { findsValuesWithIn, mayBeUnhashable } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { EnumModel, Value } from "../../../model/enum-model.js";
import type { Fix } from "../../../model/finding.js";
import { textOf } from "../../../model/source.js";
import type { Operand, Operation } from "../../../model/use.js";
import type { Report, Rule } from "../../rule.js";
import { code } from "../../wording.js";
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
  usesOfKind,
  valueTypesOf,
} from "./knowledge.js";

export const neverEqual: Rule = {
  name: "never-equal",
  severity: "warning",
  summary: "A comparison that a member can never pass",
  explanation: `
    A member of a plain \`Enum\` or \`Flag\` equals only itself: not its value, not its name, and no member of
    another enum. The comparison raises nothing, and its branch is never taken. The rule checks \`==\`, \`!=\`,
    \`is\`, \`in\` and \`case\`. A member with a data type equals its value, so it is reported only beside a value
    of another type, beside its own name, or with \`is\`.

    It is silent where the enum defines \`__eq__\`, where the function checks the type of the variable or converts
    it, where the member is tested for beside the value, and in assertions that show the difference.

    An unsafe fix compares the member's \`value\` or \`name\` instead.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Status(Enum):
            OPEN = "open"
            CLOSED = "closed"

        def is_open(status: Status):
            return status == "open"`,
      good: `
        from enum import Enum

        class Status(Enum):
            OPEN = "open"
            CLOSED = "closed"

        def is_open(status: Status):
            return status is Status.OPEN`,
    },
  ],
  whenToDisable: "Where parameters that are annotated with an enum are also given plain values.",
  *check(view, analysis) {
    for (const use of usesOfKind(view, analysis, "operation")) {
      const report = use.isDeliberate ? undefined : checkComparison(use, analysis);
      if (report && !use.excuses?.()) yield report;
    }
  },
};

interface Mismatch {
  readonly model: EnumModel;
  readonly reason: string;
  readonly fix?: Fix | undefined;
}

const OUTCOMES = new Map([
  ["==", "is always false"],
  ["is", "is always false"],
  ["in", "is always false"],
  ["!=", "is always true"],
  ["is not", "is always true"],
  ["not in", "is always true"],
  ["case", "never matches"],
]);

const familyOf = (type: string): string => (["bool", "float", "complex"].includes(type) ? "int" : type);

function checkComparison(use: Operation, analysis: Analysis): Report | undefined {
  const { operator, left, right, items, span } = use;
  const outcome = OUTCOMES.get(operator);
  if (!left || !outcome) return undefined;
  const compare = (other: Operand): Mismatch | undefined =>
    mismatchOf(left, other, operator, analysis) ?? mismatchOf(other, left, operator, analysis);
  const mismatches = items?.map(compare) ?? [
    operator.endsWith("in") ? nameAmongValues(left, right) : compare(right),
  ];
  const [first] = mismatches;
  if (!first || mismatches.includes(undefined)) return undefined;
  const isFixable =
    operator !== "case" &&
    !operator.startsWith("is") &&
    mismatches.every((each) => each?.fix?.title === first.fix?.title);
  return {
    span,
    message: `${operator === "case" ? "This case" : quote(analysis, span)} ${outcome}${provisoOf(use, analysis)}: ${first.reason}.`,
    related: declarationOf(first.model),
    fixes: isFixable ? [first.fix] : [],
  };
}

/** Whoever writes `mode == Mode.FAST.value` knows a member from its value, so the annotation may be what is wrong. */
function provisoOf({ left, right, items }: Operation, analysis: Analysis): string {
  const operands = [left ?? [], items ?? right].flat();
  const annotated = operands.find(({ subject }) => subject?.kind === "instance" && subject.byAnnotation);
  const isUnwrapped = ({ span }: Operand) => /\.(?:name|value)$/.test(textOf(analysis.source.text, span));
  return annotated && operands.some(isUnwrapped)
    ? ` if ${quote(analysis, annotated.span)} is a member, as annotated`
    : "";
}

function mismatchOf(
  operand: Operand,
  other: Operand,
  operator: string,
  analysis: Analysis,
): Mismatch | undefined {
  const model = memberIn(operand)?.model;
  const byIdentity = operator.startsWith("is");
  const comparesAsUsual = (each: EnumModel): boolean => byIdentity || !defines(each, "__eq__", "__ne__");
  if (!model || !comparesAsUsual(model)) return undefined;
  const name = code(model.name);

  const foreign = memberIn(other)?.model;
  if (foreign) {
    if (
      isSameEnum(foreign, model) ||
      !comparesAsUsual(foreign) ||
      (!byIdentity && model.dataType !== undefined)
    )
      return undefined;
    return { model, reason: `a member of ${name} is never a member of ${code(foreign.name)}` };
  }

  const value = scalarIn(other);
  if (!value) return undefined;
  const isName = isNameOnly(model, value);
  const fits = valueTypesOf(model).has(value.type);
  const fix = isName || fits ? readAttributeFix(analysis, operand, isName ? "name" : "value") : undefined;
  if (byIdentity && model.dataType !== undefined)
    return { model, reason: `a member of ${name} may equal a plain value, but is never the same object` };
  if (model.dataType === undefined)
    return {
      model,
      fix,
      reason: `a member of ${name} equals only itself, not ${isName ? "its name" : fits ? "its value" : "a plain value"}`,
    };
  if (isName) return { model, fix, reason: `a member of ${name} equals its value, not its name` };
  if (mayBeUnhashable(model.dataType) && operator.endsWith("in")) return undefined;
  if (familyOf(value.type) === familyOf(model.dataType)) return undefined;
  return { model, reason: `a member of ${name} is of type ${code(model.dataType)}, not ${code(value.type)}` };
}

/** The text is the name of a member, and certainly the value of none. */
function isNameOnly(model: EnumModel, value: Value): boolean {
  if (value.text === undefined || !model.memberByName.has(value.text) || memberWithValue(model, value))
    return false;
  return (
    model.dataType !== "str" ||
    (!defines(model, "__new__", "__init__") && model.lookup(value)?.kind === "raises")
  );
}

/** `"RED" in Color`. */
function nameAmongValues(left: Operand, { subject }: Operand): Mismatch | undefined {
  const value = scalarIn(left);
  if (!value || subject?.kind !== "enum") return undefined;
  const { model } = subject;
  if (!findsValuesWithIn(model.version) || !isUnderstood(model) || metaclassDefines(model, "__contains__"))
    return undefined;
  if (!isNameOnly(model, value) || model.lookup(value)?.kind !== "raises") return undefined;
  return {
    model,
    reason: `${code("in")} looks among the values, and the names are in ${code(`${model.name}.__members__`)}`,
  };
}
