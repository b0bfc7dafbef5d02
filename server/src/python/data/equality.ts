import { bitLength } from "./integers.js";
import { descend, joinText, reserveBits, reserveText } from "./limits.js";
import { blame, typeError } from "./operands.js";
import { rangeLength } from "./ranges.js";
import { UNKNOWABLE, type Machine, type PyValue } from "./value.js";

/** Two values have the same key exactly when `==` holds between them. */
export function keyOf(value: PyValue, machine: Machine): string {
  switch (value.kind) {
    case "unknown":
    case "iterator":
      throw UNKNOWABLE;
    case "object":
      return value.key(machine);
    case "none":
      return "N";
    case "ellipsis":
      return "E";
    case "bool":
      return value.value ? "n1" : "n0";
    case "int":
      reserveBits(bitLength(value.value), machine);
      return `n${value.value.toString()}`;
    case "float":
      return keyOfFloat(value.value);
    case "complex":
      return (value.imaginary === 0 ? "" : `j${keyOfFloat(value.imaginary)},`) + keyOfFloat(value.real);
    case "str":
    case "bytes":
      reserveText(value.value.length, machine);
      return (value.kind === "str" ? "s" : "b") + value.value;
    case "tuple":
    case "list":
      return joinKeys(value.kind === "tuple" ? "(" : "[", keysOf(value.items, machine), machine);
    case "slice":
      return joinKeys(":", keysOf([value.lower, value.upper, value.step], machine), machine);
    case "set":
    case "frozenset":
      return joinKeys("{", [...value.items.keys()].sort(), machine);
    case "dict": {
      const entries = [...value.entries].sort(([a], [b]) => (a < b ? -1 : 1));
      const keys = descend(machine, () => entries.flatMap(([key, [, item]]) => [key, keyOf(item, machine)]));
      return joinKeys("d", keys, machine);
    }
    case "range": {
      const length = rangeLength(value);
      return `r${[length, length > 0n ? value.start : 0n, length > 1n ? value.step : 0n].join()}`;
    }
  }
}

export function keyOfFloat(float: number): string {
  // Whether a NaN is found again depends on its identity.
  if (Number.isNaN(float)) throw UNKNOWABLE;
  return Number.isInteger(float) ? `n${BigInt(float).toString()}` : `f${float}`;
}

function keysOf(items: readonly PyValue[], machine: Machine): string[] {
  return descend(machine, () => items.map((item) => keyOf(item, machine)));
}

/** Each key is preceded by its length, so that no text in one can be mistaken for the next. */
function joinKeys(opening: string, keys: readonly string[], machine: Machine): string {
  machine.spend(keys.length);
  return (
    opening +
    joinText(
      keys.map((key) => `${key.length}:${key}`),
      "",
      machine,
    )
  );
}

export function isHashable(value: PyValue, machine: Machine): boolean {
  const areHashable = (items: readonly PyValue[]) => {
    machine.spend(items.length);
    return descend(machine, () => items.every((item) => isHashable(item, machine)));
  };
  switch (value.kind) {
    case "unknown":
      throw UNKNOWABLE;
    case "object":
      return value.isHashable(machine);
    case "tuple":
      return areHashable(value.items);
    case "slice":
      return machine.version >= 12 && areHashable([value.lower, value.upper, value.step]);
    default:
      return value.kind !== "list" && value.kind !== "set" && value.kind !== "dict";
  }
}

/** The key under which a dict or a set holds a value. */
export function hashKey(value: PyValue, machine: Machine): string {
  if (!isHashable(value, machine)) throw typeError(`unhashable type: ${blame(value)}`);
  return keyOf(value, machine);
}
