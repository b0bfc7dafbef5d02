import type { ComparisonOperator } from "../syntax/ast.js";
import { isReal } from "./arithmetic.js";
import { isSet, isSubset, memberKey } from "./collections.js";
import { hashKey, keyOf } from "./equality.js";
import { iterate } from "./iterate.js";
import { chargeForReading, descend } from "./limits.js";
import { blame, integerIn, isText, stringOf, typeError, valueError } from "./operands.js";
import { dispatch } from "./operators.js";
import { truthOf } from "./protocols.js";
import { rangeContains } from "./ranges.js";
import { compareText, wholeCharacters } from "./unicode.js";
import { dataOf, pyBool, UNKNOWABLE, type Machine, type PyValue } from "./value.js";

type Ordering = "<" | "<=" | ">" | ">=";

export function compare(operator: ComparisonOperator, a: PyValue, b: PyValue, machine: Machine): PyValue {
  switch (operator) {
    case "is":
    case "is not":
      return pyBool(isIdentical(a, b, machine) === (operator === "is"));
    case "in":
    case "not in":
      return pyBool(contains(b, a, machine) === (operator === "in"));
    case "==":
    case "!=": {
      const byKeys = () => pyBool((keyOf(a, machine) === keyOf(b, machine)) === (operator === "=="));
      const [left, right] = [dataOf(a), dataOf(b)];
      // Data knows only its own family, and leaves the rest to an object's `__eq__`.
      const isAlike = left.kind !== "object" && (left.kind === right.kind || (isReal(left) && isReal(right)));
      if (a.kind !== "object" && b.kind !== "object" && (a.kind === "none" || b.kind === "none")) {
        return pyBool(isIdentical(a, b, machine) === (operator === "=="));
      }
      return dispatch(operator, a, b, () => (isAlike ? byKeys() : undefined), machine) ?? byKeys();
    }
    default: {
      const result = dispatch(operator, a, b, () => order(operator, dataOf(a), dataOf(b), machine), machine);
      if (!result) throw typeError(`'${operator}' is not supported between ${blame(a)} and ${blame(b)}`);
      return result;
    }
  }
}

/** Equality as containers test it: an object is equal to itself. */
export function isSameItem(a: PyValue, b: PyValue, machine: Machine): boolean {
  return (a === b && a.kind === "object") || truthOf(compare("==", a, b, machine), machine);
}

function order(operator: Ordering, a: PyValue, b: PyValue, machine: Machine): PyValue | undefined {
  const holds = (left: number | bigint, right: number | bigint) =>
    pyBool(
      operator === "<"
        ? left < right
        : operator === "<="
          ? left <= right
          : operator === ">"
            ? left > right
            : left >= right,
    );
  if (isReal(a) && isReal(b)) {
    return holds(
      a.kind === "bool" ? Number(a.value) : a.value,
      b.kind === "bool" ? Number(b.value) : b.value,
    );
  }
  if (isSet(a) && isSet(b)) {
    const isInside = operator.startsWith("<") ? isSubset(a, b, machine) : isSubset(b, a, machine);
    return isInside ? holds(a.items.size, b.items.size) : pyBool(false);
  }
  if (a.kind !== b.kind) return undefined;
  if (isText(a) && isText(b)) return holds(compareText(a.value, b.value, machine), 0);
  if (a.kind === "slice") throw UNKNOWABLE;
  if ((a.kind !== "tuple" && a.kind !== "list") || (b.kind !== "tuple" && b.kind !== "list"))
    return undefined;
  return descend(machine, () => {
    for (const [position, left] of a.items.entries()) {
      const right = b.items[position];
      if (!right) break;
      machine.spend(1);
      if (!isSameItem(left, right, machine)) return compare(operator, left, right, machine);
    }
    return holds(a.items.length, b.items.length);
  });
}

function isIdentical(a: PyValue, b: PyValue, machine: Machine): boolean {
  if (a.kind === "unknown" || b.kind === "unknown") throw UNKNOWABLE;
  if (a.kind !== b.kind) return false;
  if (a.kind === "object") return a === b;
  if (a === b && (a.kind === "list" || a.kind === "dict" || a.kind === "set" || a.kind === "iterator"))
    return true;
  if (keyOf(a, machine) !== keyOf(b, machine)) return false;
  // Whether any other equal values are one object is up to the compiler.
  const isCached = a.kind === "int" && a.value >= -5n && a.value <= 256n;
  if (isCached || a.kind === "none" || a.kind === "bool" || a.kind === "ellipsis") return true;
  throw UNKNOWABLE;
}

function contains(container: PyValue, item: PyValue, machine: Machine): boolean {
  if (container.kind === "object") return container.contains(item, machine);
  if (container.kind === "dict") return container.entries.has(hashKey(item, machine));
  if (isSet(container)) return container.items.has(memberKey(item, machine));
  if (isText(container)) {
    for (const text of [container, item]) chargeForReading(text, machine);
    const part = container.kind === "str" ? wholeCharacters(stringOf(item)) : bytesToFind(item);
    return container.value.includes(part);
  }
  if (container.kind === "range" && item.kind === "int") return rangeContains(container, item.value);
  for (const candidate of iterate(container, machine)) if (isSameItem(item, candidate, machine)) return true;
  return false;
}

function bytesToFind(item: PyValue): string {
  const data = dataOf(item);
  if (data.kind === "bytes") return data.value;
  if (item.kind === "object") throw UNKNOWABLE;
  const byte = integerIn(item);
  if (byte === undefined) throw typeError(`a bytes-like object is required, not ${blame(item)}`);
  if (byte < 0n || byte > 255n) throw valueError("byte must be in range(0, 256)");
  return String.fromCharCode(Number(byte));
}
