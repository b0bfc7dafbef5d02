import { ENUM_ATTRIBUTES, findsValuesWithIn, hasOperator, testsBitsWithIn } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { EnumModel } from "../../../model/enum-model.js";
import { encloses } from "../../../model/source.js";
import { ORDERING_METHODS } from "../../../model/names.js";
import type { AttributeUse, Operand, Operation } from "../../../model/use.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import {
  declarationOf,
  defines,
  isSameEnum,
  isUnderstood,
  memberIn,
  metaclassDefines,
  quote,
  readAttributeFix,
  scalarIn,
  usesOfKind,
  valueTypesOf,
} from "./knowledge.js";

export const invalidOperation: Rule = {
  name: "invalid-operation",
  severity: "error",
  summary: "An operation that members do not support",
  explanation: `
    A member of a plain \`Enum\` has no order and no arithmetic, whatever its value is. A member of a \`Flag\`
    combines only with members of the same flag, not with numbers or other flags. Before Python 3.12,
    \`1 in Color\` raises TypeError too. Members cannot be replaced or deleted, nor can their \`name\` and \`value\`.

    The rule is silent where either side defines a method for the operator, where the other side is unknown, and
    where the exception is expected.

    Where the values support the operation, an unsafe fix applies it to them.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Level(Enum):
            LOW = 1
            HIGH = 2

        print(Level.LOW < Level.HIGH)`,
      good: `
        from enum import IntEnum

        class Level(IntEnum):
            LOW = 1
            HIGH = 2

        print(Level.LOW < Level.HIGH)`,
    },
  ],
  whenToDisable: "Where operators are added to your enums at run time.",
  *check(view, analysis) {
    for (const use of usesOfKind(view, analysis, "attribute", "operation")) {
      const report = use.kind === "attribute" ? checkChange(use, analysis) : checkOperation(use, analysis);
      if (report && !use.excuses?.(use.kind === "attribute" ? "AttributeError" : "TypeError")) yield report;
    }
  },
};

const ARITHMETIC = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "truediv",
  "//": "floordiv",
  "%": "mod",
  "**": "pow",
  "@": "matmul",
  "<<": "lshift",
  ">>": "rshift",
  "&": "and",
  "|": "or",
  "^": "xor",
};

/** The methods through which a class on either side can give meaning to an operator. */
const BINARY_METHODS = new Map<string, string[]>([
  ...["<", "<=", ">", ">="].map((operator): [string, string[]] => [operator, ORDERING_METHODS]),
  ...Object.entries(ARITHMETIC).map(([operator, name]): [string, string[]] => [
    operator,
    [`__${name}__`, `__r${name}__`, `__i${name}__`, "__index__"],
  ]),
]);
const UNARY_METHODS = new Map([
  ["-", ["__neg__"]],
  ["+", ["__pos__"]],
  ["~", ["__invert__"]],
]);

function checkChange(use: AttributeUse, analysis: Analysis): Report | undefined {
  const { owner, name, span } = use;
  const { model } = owner;
  if (use.access === "read" || !isUnderstood(model)) return undefined;
  const [verb, hook] = use.access === "write" ? ["assigned", "__setattr__"] : ["deleted", "__delattr__"];
  const related = declarationOf(model);
  if (owner.kind === "enum") {
    // While the enum is being built, the name may not be a member yet.
    const isInside = model.path === analysis.source.path && encloses(model.span, span);
    if (
      !model.memberByName.has(name) ||
      metaclassDefines(model, hook) ||
      (isInside && defines(model, "__new__", "__init__"))
    )
      return undefined;
    return {
      span,
      related,
      message: `${quote(analysis, span)} is a member and cannot be ${verb}, so this raises AttributeError.`,
    };
  }
  if (!ENUM_ATTRIBUTES.member.some((fixed) => fixed === name) || defines(model, name, hook)) return undefined;
  return {
    span,
    related,
    message: `The ${code(name)} of a member of ${code(model.name)} cannot be ${verb}, so this raises AttributeError.`,
  };
}

function checkOperation(use: Operation, analysis: Analysis): Report | undefined {
  const { operator, left, right, span } = use;
  if (operator.endsWith("in")) return checkContainment(use, analysis);
  const methods = (left ? BINARY_METHODS : UNARY_METHODS).get(operator);
  const sides = left ? [left, right] : [right];
  const models = sides.flatMap((side) => memberIn(side)?.model ?? []);
  const model = models.find(({ dataType }) => dataType === undefined);
  if (!methods || !model || !sides.every((side) => memberIn(side) ?? scalarIn(side))) return undefined;
  if (models.some((each) => defines(each, ...methods)) || (operator === "%" && isText(left)))
    return undefined;

  const other = models.find((each) => !isSameEnum(each, model));
  const isAlone = !other && models.length === sides.length;
  if (isAlone && hasOperator(operator, model.isFlag)) return undefined;
  const name = code(model.name);
  const reason = hasOperator(operator, model.isFlag)
    ? `Flags of ${name} combine only with each other, not with ${other ? `members of ${code(other.name)}` : "plain values"}`
    : methods === ORDERING_METHODS
      ? `Members of ${name} have no order`
      : `Members of ${name} do not support ${code(operator)}`;
  const advice =
    model.isFlag || !isAlone
      ? ""
      : methods === ORDERING_METHODS
        ? " An `IntEnum` has one."
        : "&|^~".includes(operator)
          ? " Those of a `Flag` do."
          : "";
  return {
    span,
    message: `${reason}, so ${quote(analysis, span)} raises TypeError.${advice}`,
    related: declarationOf(model),
    fixes: other || use.isAssignment ? [] : [useValuesFix(model, sides, analysis)],
  };
}

function isText(operand: Operand | undefined): boolean {
  const type = scalarIn(operand)?.type ?? memberIn(operand)?.model.dataType;
  return type === "str" || type === "bytes";
}

function useValuesFix(model: EnumModel, sides: readonly Operand[], analysis: Analysis) {
  const types = valueTypesOf(model);
  if (types.size > 1 || !types.has("int")) return undefined;
  if (!sides.every((side) => memberIn(side) ?? scalarIn(side)?.type === "int")) return undefined;
  const fixes = sides.flatMap((side) => readAttributeFix(analysis, side, "value") ?? []);
  return unsafeFix(
    "Use the values",
    fixes.length > 0 ? () => fixes.flatMap((fix) => fix.edits()) : undefined,
  );
}

function checkContainment(use: Operation, analysis: Analysis): Report | undefined {
  const reason = whyNotContained(use);
  if (!reason) return undefined;
  const [model, text] = reason;
  return {
    span: use.span,
    related: declarationOf(model),
    message: `${text}, so ${quote(analysis, use.span)} raises TypeError.`,
  };
}

function whyNotContained({ left, right, operator }: Operation): [EnumModel, string] | undefined {
  const sought = memberIn(left)?.model;
  if (right.subject?.kind === "enum") {
    const { model } = right.subject;
    if (
      findsValuesWithIn(model.version) ||
      !scalarIn(left) ||
      !isUnderstood(model) ||
      metaclassDefines(model, "__contains__")
    )
      return undefined;
    return [model, `Only a member can be looked for in ${code(model.name)}`];
  }
  const model = memberIn(right)?.model;
  if (!model) {
    const isPlain = sought && sought.dataType === undefined && scalarIn(right)?.type === "str";
    return isPlain ? [sought, `A member of ${code(sought.name)} is no string`] : undefined;
  }
  if (defines(model, "__contains__", "__iter__", "__getitem__")) return undefined;
  if (!hasOperator(operator, model.isFlag))
    return model.dataType === undefined
      ? [model, `A member of ${code(model.name)} is no collection`]
      : undefined;
  if (!testsBitsWithIn(model.dataType)) return undefined;
  const isForeign = sought ? !isSameEnum(sought, model) : scalarIn(left);
  return isForeign ? [model, `Flags of ${code(model.name)} can hold only each other`] : undefined;
}
