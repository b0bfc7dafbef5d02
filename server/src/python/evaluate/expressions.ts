import * as data from "../data/index.js";
import { joinText } from "../data/limits.js";
import {
  ELLIPSIS,
  forget,
  NONE,
  pyBool,
  pyFloat,
  pyList,
  pyStr,
  pyTuple,
  UNKNOWABLE,
  UNKNOWN,
  Unknowable,
  type PyValue,
} from "../data/value.js";
import type { Expression, ExpressionOf, StringPart } from "../syntax/ast.js";
import { childrenOf } from "../syntax/walk.js";
import { getAttribute } from "./attributes.js";
import { evaluateCall } from "./calls.js";
import { evaluateComprehension } from "./comprehensions.js";
import type { Frame } from "./frame.js";
import { eitherOf } from "./nature.js";
import { PyFunction } from "./objects/function.js";
import { doubtWalruses, forgetMentioned, skipExpression } from "./skip.js";
import { hintsOf, known, unknown, UNKNOWN_DATA } from "./unknown.js";

const CONSTANTS = { None: NONE, True: pyBool(true), False: pyBool(false), "...": ELLIPSIS };

/** The value of an expression, or unknown. Throws `Raised` where Python certainly raises. */
export function evaluate(expression: Expression, frame: Frame): PyValue {
  frame.evaluation.spend(1);
  let value: PyValue;
  try {
    value = compute(expression, frame);
  } catch (error) {
    if (!(error instanceof Unknowable) || expression.kind === "yield") throw error;
    value = unknownResultOf(expression, frame);
  }
  if (value.kind === "unknown") frame.evaluation.doubts++;
  return value;
}

/** Undefined when the truth is unknown. */
export function test(expression: Expression, frame: Frame): boolean | undefined {
  return truthIfKnown(evaluate(expression, frame), frame);
}

function truthIfKnown(value: PyValue, frame: Frame): boolean | undefined {
  return value.kind === "unknown" ? undefined : known(() => data.truthOf(value, frame.evaluation));
}

/** These may be given up halfway, with parts that have not run. */
const OF_MANY_PARTS = new Set<Expression["kind"]>(["tuple", "list", "set", "dict", "fstring", "comparison"]);

function unknownResultOf(expression: Expression, frame: Frame): PyValue {
  const { kind } = expression;
  if (kind === "attribute" || kind === "subscript") return UNKNOWN;
  if (kind === "call" || kind === "comprehension") {
    forgetMentioned(expression, frame, "containers");
    doubtWalruses(expression, frame);
  } else if (OF_MANY_PARTS.has(kind)) {
    // Both sides of a plain comparison have run, as has the first part of the others.
    for (const part of childrenOf(expression).slice(kind === "comparison" ? 2 : 1)) {
      skipExpression(part, false, frame);
      doubtWalruses(part, frame);
    }
  }
  return kind === "call" ? UNKNOWN : UNKNOWN_DATA;
}

function compute(expression: Expression, frame: Frame): PyValue {
  const { evaluation } = frame;
  switch (expression.kind) {
    case "name":
      return frame.lookup(expression.name);
    case "int":
      return { kind: "int", value: expression.value };
    case "float":
      return pyFloat(expression.value);
    case "imaginary":
      return { kind: "complex", real: 0, imaginary: expression.value };
    case "str":
    case "bytes":
      return { kind: expression.kind, value: expression.value };
    case "fstring":
      return pyStr(interpolate(expression.parts, frame));
    case "constant":
      return expression.value === "..." && frame.module.source.isStub
        ? UNKNOWN_DATA
        : CONSTANTS[expression.value];
    case "group":
      return evaluate(expression.inner, frame);
    case "tuple":
      return pyTuple(evaluateItems(expression.items, frame));
    case "list":
      return pyList(evaluateItems(expression.items, frame));
    case "set":
      return data.makeSet(evaluateItems(expression.items, frame), evaluation);
    case "dict":
      return evaluateDict(expression, frame);
    case "attribute":
      return getAttribute(evaluate(expression.object, frame), frame.mangle(expression.name.name), evaluation);
    case "subscript": {
      const object = evaluate(expression.object, frame);
      // `Generic[T]`, `Optional[X]`: what is inside does not matter.
      if (hintsOf(object).name?.startsWith("typing.")) return object;
      return data.getItem(object, evaluate(expression.index, frame), evaluation);
    }
    case "slice": {
      const part = (given?: Expression): PyValue => (given ? evaluate(given, frame) : NONE);
      return {
        kind: "slice",
        lower: part(expression.lower),
        upper: part(expression.upper),
        step: part(expression.step),
      };
    }
    case "call":
      return evaluateCall(expression, frame);
    case "unary": {
      const operand = evaluate(expression.operand, frame);
      if (expression.operator === "not") return pyBool(!data.truthOf(operand, evaluation));
      return data.unaryOperation(expression.operator, operand, evaluation);
    }
    case "binary": {
      const left = evaluate(expression.left, frame);
      return data.binaryOperation(expression.operator, left, evaluate(expression.right, frame), evaluation);
    }
    case "logical": {
      const left = evaluate(expression.left, frame);
      const truth = truthIfKnown(left, frame);
      if (truth === undefined) return unknownChoice([expression.right], frame, left);
      return truth === (expression.operator === "or") ? left : evaluate(expression.right, frame);
    }
    case "comparison":
      return evaluateComparison(expression, frame);
    case "conditional": {
      const truth = test(expression.test, frame);
      if (truth === undefined) return unknownChoice([expression.then, expression.otherwise], frame);
      return evaluate(truth ? expression.then : expression.otherwise, frame);
    }
    case "lambda":
      return new PyFunction(frame, expression);
    case "walrus": {
      const value = evaluate(expression.value, frame);
      frame.outsideComprehensions.variables.set(
        frame.mangle(expression.target.name),
        value,
        frame.origin(expression.target, expression.value),
      );
      return value;
    }
    case "comprehension":
      return evaluateComprehension(expression, frame);
    case "yield": {
      if (!frame.yielded) throw UNKNOWABLE;
      const value = expression.value ? evaluate(expression.value, frame) : NONE;
      for (const item of expression.from ? data.iterate(value, evaluation) : [value])
        frame.yielded.push(item);
      return NONE;
    }
    case "starred":
    case "opaque":
      return UNKNOWN;
  }
}

const HARMLESS = new Set<Expression["kind"]>(["int", "float", "str", "bytes", "constant", "name"]);

/** One of several expressions is evaluated, and nobody knows which: only those without effects are looked at. */
function unknownChoice(options: readonly Expression[], frame: Frame, other?: PyValue): PyValue {
  const values = options.map((option) => {
    if (HARMLESS.has(option.kind)) return evaluate(option, frame);
    skipExpression(option, true, frame);
    doubtWalruses(option, frame);
    return ["unary", "binary", "comparison", "tuple", "fstring"].includes(option.kind)
      ? UNKNOWN_DATA
      : UNKNOWN;
  });
  for (const value of values) forget(value);
  return other
    ? unknown({ nature: hintsOf(eitherOf([other, ...values], frame.evaluation)).nature })
    : eitherOf(values, frame.evaluation);
}

function evaluateItems(items: readonly Expression[], frame: Frame): PyValue[] {
  const values: PyValue[] = [];
  for (const item of items) {
    if (item.kind !== "starred") values.push(evaluate(item, frame));
    else for (const value of data.iterate(evaluate(item.inner, frame), frame.evaluation)) values.push(value);
  }
  return values;
}

function evaluateDict({ pairs }: ExpressionOf<"dict">, frame: Frame): PyValue {
  const entries = pairs.flatMap(({ key, value }): (readonly [PyValue, PyValue])[] => {
    if (key) return [[evaluate(key, frame), evaluate(value, frame)]];
    const spread = data.mappingItemsOf(evaluate(value, frame), frame.evaluation);
    if (!spread) throw UNKNOWABLE;
    return [...spread];
  });
  return data.makeDict(entries, frame.evaluation);
}

function evaluateComparison({ left, links }: ExpressionOf<"comparison">, frame: Frame): PyValue {
  let operand = evaluate(left, frame);
  let result: PyValue = UNKNOWN;
  for (const [index, { operator, right }] of links.entries()) {
    if (index > 0 && !data.truthOf(result, frame.evaluation)) break;
    const next = evaluate(right, frame);
    result = data.compare(operator, operand, next, frame.evaluation);
    operand = next;
  }
  return result;
}

const CONVERSIONS = { r: data.reprOf, s: data.strOf, a: data.asciiOf };

function interpolate(parts: readonly StringPart[], frame: Frame): string {
  const { evaluation } = frame;
  const pieces = parts.map((part) => {
    if (typeof part === "string") return part;
    const value = evaluate(part.value, frame);
    const converted = part.conversion ? pyStr(CONVERSIONS[part.conversion](value, evaluation)) : value;
    return data.formatValue(converted, interpolate(part.format ?? [], frame), evaluation);
  });
  return joinText(pieces, "", evaluation);
}
