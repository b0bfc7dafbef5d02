import type { BinaryOperator } from "../syntax/ast.js";
import { arithmetic, isNumeric, unaryArithmetic } from "./arithmetic.js";
import { combineSets, isSet, makeDict, pairsIn, storeEntry } from "./collections.js";
import { formatPercent } from "./format/percent.js";
import { itemsOf } from "./iterate.js";
import { reserveItems, reserveText } from "./limits.js";
import type { Operator } from "./object.js";
import { assumeNoSpecial, blame, isText, smallIntegerOf, typeError } from "./operands.js";
import { noteChange, type AnySet } from "./set-order.js";
import {
  changing,
  dataOf,
  forget,
  pyStr,
  UNKNOWABLE,
  type DataOf,
  type Machine,
  type PyValue,
} from "./value.js";

/**
 * Asks the operands in Python's order: the left one first, unless the right one is of a subclass.
 * `builtIn` is the answer of the left one's data. Undefined when none of them has an answer.
 */
export function dispatch(
  operator: Operator,
  a: PyValue,
  b: PyValue,
  builtIn: () => PyValue | undefined,
  machine: Machine,
): PyValue | undefined {
  if (a.kind === "unknown" || b.kind === "unknown") throw UNKNOWABLE;
  const direct = () =>
    (a.kind === "object" ? a.operate(operator, b, false, machine) : undefined) ?? builtIn();
  if (b.kind !== "object") return direct();
  const isRightFirst = a.kind === "object" ? b.outranks(a) : b.data?.kind === a.kind;
  return isRightFirst
    ? (b.operate(operator, a, true, machine) ?? direct())
    : (direct() ?? b.operate(operator, a, true, machine));
}

export function binaryOperation(operator: BinaryOperator, a: PyValue, b: PyValue, machine: Machine): PyValue {
  const [left, right] = [dataOf(a), dataOf(b)];
  const result =
    dispatch(operator, a, b, () => dataOperation(operator, left, b, machine), machine) ??
    sequenceOperation(operator, left, right, machine);
  if (result) return result;
  throw typeError(`unsupported operand types for ${operator}: ${blame(a)} and ${blame(b)}`);
}

function dataOperation(
  operator: BinaryOperator,
  left: PyValue,
  b: PyValue,
  machine: Machine,
): PyValue | undefined {
  const right = dataOf(b);
  if (isNumeric(left) && isNumeric(right)) return arithmetic(operator, left, right, machine);
  if (operator === "%" && left.kind === "str") return pyStr(formatPercent(left.value, b, machine));
  if (operator === "%" && left.kind === "bytes") throw UNKNOWABLE;
  if (operator === "|" && left.kind === "dict" && right.kind === "dict") {
    return makeDict([...left.entries.values(), ...right.entries.values()], machine);
  }
  if (
    isSet(left) &&
    isSet(right) &&
    (operator === "|" || operator === "&" || operator === "-" || operator === "^")
  ) {
    return combineSets(operator, left, right, machine);
  }
  return undefined;
}

type Sequence = DataOf<"str" | "bytes" | "tuple" | "list">;

function isSequence(value: PyValue): value is Sequence {
  return value.kind === "str" || value.kind === "bytes" || value.kind === "tuple" || value.kind === "list";
}

/** Python concatenates and repeats only after both operands have declined. */
function sequenceOperation(
  operator: BinaryOperator,
  a: PyValue,
  b: PyValue,
  machine: Machine,
): PyValue | undefined {
  if (operator === "*" && isSequence(a)) return repeat(a, b, machine);
  if (operator === "*" && isSequence(b)) return repeat(b, a, machine);
  if (operator !== "+" || !isSequence(a)) return undefined;
  if (a.kind === "bytes") assumeNoSpecial(b, "__buffer__");
  if (!isSequence(b) || a.kind !== b.kind) return undefined;
  if (isText(a) && isText(b)) {
    reserveText(a.value.length + b.value.length, machine);
    return { kind: a.kind, value: a.value + b.value };
  }
  if (isText(a) || isText(b)) return undefined;
  reserveItems(a.items.length + b.items.length, machine);
  return { kind: a.kind, items: [...a.items, ...b.items] };
}

function repeat(sequence: Sequence, count: PyValue, machine: Machine): Sequence {
  const times = Math.max(smallIntegerOf(count), 0);
  if (isText(sequence)) {
    reserveText(sequence.value.length * times, machine);
    return { kind: sequence.kind, value: sequence.value.repeat(times) };
  }
  const { kind, items } = sequence;
  reserveItems(items.length * times, machine);
  return { kind, items: items.length === 0 ? [] : new Array<readonly PyValue[]>(times).fill(items).flat() };
}

const IN_PLACE_METHODS: Readonly<Record<BinaryOperator, string>> = {
  "+": "__iadd__",
  "-": "__isub__",
  "*": "__imul__",
  "/": "__itruediv__",
  "//": "__ifloordiv__",
  "%": "__imod__",
  "**": "__ipow__",
  "<<": "__ilshift__",
  ">>": "__irshift__",
  "&": "__iand__",
  "|": "__ior__",
  "^": "__ixor__",
  "@": "__imatmul__",
};

export function inPlaceOperation(
  operator: BinaryOperator,
  a: PyValue,
  b: PyValue,
  machine: Machine,
): PyValue {
  if (a.kind === "unknown") forget(b);
  const target = dataOf(a);
  if (a.kind === "object" && a.special(IN_PLACE_METHODS[operator])) {
    forget(a);
    throw UNKNOWABLE;
  }
  if (target.kind !== "list" && target.kind !== "dict" && target.kind !== "set") {
    return binaryOperation(operator, a, b, machine);
  }
  return changing(target, () => {
    if (b.kind === "object" && b.data) assumeNoSpecial(b, "__radd__");
    if (target.kind === "list" && operator === "+") extendList(target, itemsOf(b, machine), machine);
    else if (target.kind === "dict" && operator === "|") {
      for (const [key, value] of pairsIn(b, undefined, machine)) storeEntry(target, key, value, machine);
    } else {
      const result = binaryOperation(operator, target, b, machine);
      if (target.kind === "set" && isSet(result)) replaceSet(target, result);
      else if (target.kind === "list" && result.kind === "list") {
        target.items.length = 0;
        extendList(target, result.items, machine);
      } else throw UNKNOWABLE;
    }
    return a;
  });
}

export function extendList(list: DataOf<"list">, items: readonly PyValue[], machine: Machine): void {
  reserveItems(items.length, machine);
  for (const item of items) list.items.push(item);
}

export function replaceSet(set: DataOf<"set">, content: AnySet): void {
  noteChange(set);
  set.items.clear();
  for (const [key, item] of content.items) set.items.set(key, item);
}

export function unaryOperation(operator: "+" | "-" | "~", operand: PyValue, machine: Machine): PyValue {
  const own = operand.kind === "object" ? operand.operateUnary(operator, machine) : undefined;
  const data = dataOf(operand);
  const result = own ?? (isNumeric(data) ? unaryArithmetic(operator, data) : undefined);
  if (!result) throw typeError(`bad operand type for unary ${operator}: ${blame(operand)}`);
  return result;
}
