import { isNumeric, isReal } from "./arithmetic.js";
import { formatValue } from "./format/specification.js";
import { roundFloat, toInteger } from "./floats.js";
import { bitLength, digitsOf, magnitude, roundedQuotient } from "./integers.js";
import { iterate } from "./iterate.js";
import { iter, ITERATOR_CLASSES, next } from "./iterators.js";
import { reserveBits } from "./limits.js";
import { NativeClass, NativeFunction } from "./object.js";
import {
  assumeNoSpecial,
  blame,
  given,
  integerOf,
  isText,
  smallIntegerOf,
  stringOf,
  typeError,
  valueError,
} from "./operands.js";
import { binaryOperation } from "./operators.js";
import { lengthOf, truthOf } from "./protocols.js";
import { asciiOf, reprOf } from "./repr.js";
import { native, type Native } from "./signature.js";
import { extreme, sortedItems } from "./sorting.js";
import { characterWithCode } from "./unicode.js";
import {
  dataOf,
  NONE,
  pyBool,
  pyFloat,
  pyInt,
  pyList,
  pyStr,
  pyTuple,
  UNKNOWABLE,
  type Machine,
  type PyValue,
} from "./value.js";

function inRadix(prefix: string, radix: number): Native {
  return native("number /", (machine, number) => {
    const integer = integerOf(number);
    return pyStr((integer < 0n ? "-" : "") + prefix + digitsOf(integer, radix, machine));
  });
}

/** `any` stops at the first true item, `all` at the first false one. */
function stoppingAt(truth: boolean): Native {
  return native("iterable /", (machine, iterable) => {
    for (const item of iterate(iterable, machine)) if (truthOf(item, machine) === truth) return pyBool(truth);
    return pyBool(!truth);
  });
}

function abs(_machine: Machine, number: PyValue): PyValue {
  assumeNoSpecial(number, "__abs__");
  const data = dataOf(number);
  if (data.kind === "complex") throw UNKNOWABLE;
  if (!isReal(data)) throw typeError(`bad operand type for abs(): ${blame(number)}`);
  return data.kind === "float" ? pyFloat(Math.abs(data.value)) : pyInt(magnitude(BigInt(data.value)));
}

function round(machine: Machine, number: PyValue, ndigits: PyValue = NONE): PyValue {
  assumeNoSpecial(number, "__round__");
  const data = dataOf(number);
  if (!isReal(data)) throw typeError(`${blame(number)} cannot be rounded`);
  const places = given(ndigits) && smallIntegerOf(ndigits);
  if (data.kind === "float") {
    machine.spend(16 + Math.min(Math.abs(places ?? 0), 1000));
    return places === undefined
      ? pyInt(toInteger(roundFloat(data.value, 0)))
      : pyFloat(roundFloat(data.value, places));
  }
  const integer = BigInt(data.value);
  if (places === undefined || places >= 0) return pyInt(integer);
  reserveBits(bitLength(integer) - 4 * places, machine);
  const unit = 10n ** BigInt(-places);
  return pyInt(roundedQuotient(integer, unit) * unit);
}

function sum(machine: Machine, iterable: PyValue, start: PyValue = pyInt(0)): PyValue {
  const items = iterate(iterable, machine);
  if (isText(dataOf(start))) throw typeError("sum() cannot sum strings");
  let total = start;
  for (const item of items) {
    machine.spend(8);
    const before = total;
    total = binaryOperation("+", before, item, machine);
    if (total.kind === "complex") throw UNKNOWABLE;
    // From 3.12 Python makes up for the rounding of each step.
    if (total.kind === "float" && machine.version >= 12 && !isExactSum(before, item, total.value))
      throw UNKNOWABLE;
  }
  return total;
}

function isExactSum(a: PyValue, b: PyValue, total: number): boolean {
  return (
    isReal(a) &&
    isReal(b) &&
    total - Number(a.value) === Number(b.value) &&
    total - Number(b.value) === Number(a.value)
  );
}

const FUNCTIONS: Readonly<Record<string, Native>> = {
  abs: native("x /", abs),
  round: native("number ndigits?", round),
  sum: native("iterable / start?", sum),
  min: extreme("<"),
  max: extreme(">"),
  any: stoppingAt(true),
  all: stoppingAt(false),
  iter,
  next,
  hex: inRadix("0x", 16),
  oct: inRadix("0o", 8),
  bin: inRadix("0b", 2),
  len: native("value /", (machine, value) => pyInt(lengthOf(value, machine))),
  repr: native("value /", (machine, value) => pyStr(reprOf(value, machine))),
  ascii: native("value /", (machine, value) => pyStr(asciiOf(value, machine))),
  format: native("value specification? /", (machine, value, specification: PyValue = pyStr("")) =>
    pyStr(formatValue(value, stringOf(specification), machine)),
  ),
  sorted: native("iterable / * key? reverse?", (machine, iterable, key?: PyValue, reverse?: PyValue) =>
    pyList(sortedItems(iterable, key, reverse, machine)),
  ),
  chr: native("code /", (_machine, argument) => {
    const code = smallIntegerOf(argument);
    if (code < 0 || code > 0x10ffff) throw valueError("chr() arg not in range(0x110000)");
    return pyStr(characterWithCode(BigInt(code)));
  }),
  ord: native("character /", (machine, character) => {
    const data = dataOf(character);
    if (data.kind === "object") throw UNKNOWABLE;
    if (!isText(data)) throw typeError(`ord() expected a character, not ${blame(character)}`);
    if (lengthOf(data, machine) !== 1) throw typeError("ord() expected a single character");
    return pyInt(data.value.codePointAt(0) ?? 0);
  }),
  pow: native("base exp mod?", (machine, base, exponent, modulus: PyValue = NONE) => {
    if (!given(modulus)) return binaryOperation("**", base, exponent, machine);
    const areNatural = [base, exponent, modulus].every(
      (number) => number.kind === "int" && number.value > 0n,
    );
    if (!areNatural) throw UNKNOWABLE;
    return binaryOperation("%", binaryOperation("**", base, exponent, machine), modulus, machine);
  }),
  divmod: native("a b /", (machine, a, b) => {
    for (const operand of [a, b]) assumeNoSpecial(operand, "__divmod__", "__rdivmod__");
    const [left, right] = [dataOf(a), dataOf(b)];
    if (!isNumeric(left) || !isNumeric(right))
      throw typeError(`divmod() cannot divide ${blame(a)} by ${blame(b)}`);
    return pyTuple([binaryOperation("//", left, right, machine), binaryOperation("%", left, right, machine)]);
  }),
};

const BUILTINS = new Map<string, PyValue>([
  ...Object.entries(FUNCTIONS).map(
    ([name, run]) => [name, new NativeFunction(`builtins.${name}`, run)] as const,
  ),
  ...Object.entries(ITERATOR_CLASSES).map(
    ([name, run]) => [name, new NativeClass(`builtins.${name}`, run)] as const,
  ),
]);

/** A built-in function that works on data alone. */
export function builtinFunction(name: string): PyValue | undefined {
  return BUILTINS.get(name);
}
