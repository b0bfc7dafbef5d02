import { blame, typeError } from "./operands.js";
import { rangeLength } from "./ranges.js";
import { charactersOf } from "./unicode.js";
import { forget, UNKNOWABLE, type Arguments, type Machine, type PyValue } from "./value.js";

export function truthOf(value: PyValue, machine: Machine): boolean {
  switch (value.kind) {
    case "unknown":
      throw UNKNOWABLE;
    case "object":
      return value.truth(machine);
    case "none":
      return false;
    case "bool":
      return value.value;
    case "int":
      return value.value !== 0n;
    case "float":
      return value.value !== 0;
    case "complex":
      return value.real !== 0 || value.imaginary !== 0;
    case "str":
      return value.value !== "";
    case "range":
      return rangeLength(value) > 0n;
    case "ellipsis":
    case "slice":
    case "iterator":
      return true;
    default:
      return lengthOf(value, machine) > 0;
  }
}

export function lengthOf(value: PyValue, machine: Machine): number {
  switch (value.kind) {
    case "object":
      return value.length(machine);
    case "str":
      return charactersOf(value.value, machine).length;
    case "bytes":
      return value.value.length;
    case "tuple":
    case "list":
      return value.items.length;
    case "set":
    case "frozenset":
      return value.items.size;
    case "dict":
      return value.entries.size;
    case "range":
      if (rangeLength(value) >= 2n ** 31n) throw UNKNOWABLE;
      return Number(rangeLength(value));
    default:
      throw typeError(`an object of type ${blame(value)} has no len()`);
  }
}

export function callValue(callee: PyValue, args: Arguments, machine: Machine): PyValue {
  machine.spend(1);
  if (callee.kind === "object") return callee.call(args, machine);
  if (callee.kind === "unknown") {
    for (const argument of [...args.positional, ...(args.keywords?.values() ?? [])]) forget(argument);
  }
  throw typeError(`${blame(callee)} object is not callable`);
}
