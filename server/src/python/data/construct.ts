import { floatOf, isNumeric, isReal } from "./arithmetic.js";
import { decode, encode } from "./codecs.js";
import { makeDict, pairsIn, setFrom } from "./collections.js";
import { toInteger } from "./floats.js";
import { itemsOf, iterate } from "./iterate.js";
import { reserveText } from "./limits.js";
import {
  assumeNoSpecial,
  blame,
  integerIn,
  integerOf,
  isText,
  smallIntegerOf,
  stringOf,
  typeError,
  valueError,
} from "./operands.js";
import { parseInteger, parseReal } from "./parse-number.js";
import { callValue, truthOf } from "./protocols.js";
import { pyRange } from "./ranges.js";
import { strOf } from "./repr.js";
import { entryOf, native, type Native } from "./signature.js";
import {
  dataOf,
  NONE,
  pyBool,
  pyBytes,
  pyComplex,
  pyFloat,
  pyInt,
  pyList,
  pyStr,
  pyTuple,
  UNKNOWABLE,
  type Arguments,
  type Machine,
  type PyValue,
} from "./value.js";

/** What an object's own `__int__` or `__float__` gives, else the value itself. */
function converted(value: PyValue, kind: "int" | "float", machine: Machine): PyValue {
  const conversion = value.kind === "object" ? value.special(`__${kind}__`) : undefined;
  if (!conversion) {
    assumeNoSpecial(value, "__index__", "__trunc__", "__buffer__");
    return dataOf(value);
  }
  const result = callValue(conversion, { positional: [value] }, machine);
  if (result.kind !== kind) throw UNKNOWABLE;
  return result;
}

function makeInt(machine: Machine, value?: PyValue, base?: PyValue): PyValue {
  if (!value) {
    if (base) throw typeError("int() has a base but no string");
    return pyInt(0);
  }
  if (base) {
    const radix = Number(integerOf(base));
    if (radix !== 0 && (radix < 2 || radix > 36)) throw valueError("int() base must be >= 2 and <= 36, or 0");
    const text = dataOf(value);
    if (text.kind === "object") assumeNoSpecial(text, "__buffer__");
    if (!isText(text)) throw typeError(`int() cannot convert ${blame(value)} with an explicit base`);
    return pyInt(parseInteger(text, radix, machine));
  }
  const data = converted(value, "int", machine);
  if (isText(data)) return pyInt(parseInteger(data, 10, machine));
  if (!isReal(data)) throw typeError(`int() takes a string or a real number, not ${blame(value)}`);
  return pyInt(data.kind === "float" ? toInteger(Math.trunc(data.value)) : BigInt(data.value));
}

function makeFloat(machine: Machine, value: PyValue = pyInt(0)): PyValue {
  const data = converted(value, "float", machine);
  if (isText(data)) return pyFloat(parseReal(data, machine));
  if (!isReal(data)) throw typeError(`float() takes a string or a real number, not ${blame(value)}`);
  return pyFloat(floatOf(data));
}

function makeComplex(machine: Machine, real: PyValue = pyInt(0), imaginary?: PyValue): PyValue {
  if (real.kind === "str" && !imaginary && !/[j(]/i.test(real.value))
    return pyComplex(parseReal(real, machine), 0);
  if (real.kind === "complex" && !imaginary) return real;
  const partOf = (part: PyValue) => {
    if (part.kind === "object" || part.kind === "complex" || (part.kind === "str" && !imaginary))
      throw UNKNOWABLE;
    if (!isNumeric(part)) throw typeError(`complex() takes numbers, not ${blame(part)}`);
    return floatOf(part);
  };
  return pyComplex(partOf(real), imaginary ? partOf(imaginary) : 0);
}

function makeStr(machine: Machine, value?: PyValue, encoding?: PyValue, errors?: PyValue): PyValue {
  for (const option of [encoding, errors]) if (option) stringOf(option);
  if (!value) return pyStr("");
  if (!encoding && !errors) return pyStr(strOf(value, machine));
  const data = dataOf(value);
  if (data.kind === "bytes") return pyStr(decode(data.value, encoding, errors, machine));
  assumeNoSpecial(value, "__buffer__");
  throw typeError(`str() takes further arguments as an encoding, and cannot decode ${blame(value)}`);
}

function makeBytes(machine: Machine, source?: PyValue, encoding?: PyValue, errors?: PyValue): PyValue {
  for (const option of [encoding, errors]) if (option) stringOf(option);
  const data = source ? dataOf(source) : pyBytes("");
  if (encoding && data.kind === "str") return pyBytes(encode(data.value, encoding, errors, machine));
  if (encoding ?? errors) throw typeError(`bytes() cannot encode ${blame(data)} with these arguments`);
  if (source) assumeNoSpecial(source, "__bytes__", "__index__", "__buffer__");
  if (data.kind === "str") throw typeError("string argument without an encoding");
  if (integerIn(data) === undefined)
    return pyBytes(bytesIn(data.kind === "bytes" ? data : (source ?? data), machine));
  const count = smallIntegerOf(data);
  if (count < 0) throw valueError("negative count");
  reserveText(count, machine);
  return pyBytes("\0".repeat(count));
}

/** The content of bytes, or of an iterable of integers. */
export function bytesIn(source: PyValue, machine: Machine): string {
  if (source.kind === "bytes") return source.value;
  if (source.kind === "str") throw typeError("cannot convert 'str' object to bytes");
  let bytes = "";
  for (const item of iterate(source, machine)) {
    const byte = integerOf(item);
    if (byte < 0n || byte > 255n) throw valueError("bytes must be in range(0, 256)");
    bytes += String.fromCharCode(Number(byte));
  }
  return bytes;
}

function makeRange(_machine: Machine, first: PyValue, second?: PyValue, third?: PyValue): PyValue {
  if (!second) return pyRange(0n, integerOf(first), 1n);
  const range = pyRange(integerOf(first), integerOf(second), third ? integerOf(third) : 1n);
  if (range.step === 0n) throw valueError("the step of a range must not be zero");
  return range;
}

const CONSTRUCTORS: Readonly<Record<string, Native>> = {
  int: native("x? / base?", makeInt),
  float: native("x? /", makeFloat),
  complex: native("real? imag?", makeComplex),
  bool: native("x? /", (machine, value: PyValue = NONE) => pyBool(truthOf(value, machine))),
  str: native("object? encoding? errors?", makeStr),
  bytes: native("source? encoding? errors?", makeBytes),
  tuple: native("items? /", (machine, items?: PyValue) => pyTuple(items ? itemsOf(items, machine) : [])),
  list: native("items? /", (machine, items?: PyValue) => pyList(items ? itemsOf(items, machine) : [])),
  set: native("items? /", (machine, items?: PyValue) => setFrom("set", items, machine)),
  frozenset: native("items? /", (machine, items?: PyValue) => setFrom("frozenset", items, machine)),
  dict: ({ positional, keywords }, machine) => {
    if (positional.length > 1) throw typeError(`it takes at most 1 argument, not ${positional.length}`);
    return makeDict(pairsIn(positional[0], keywords, machine), machine);
  },
  range: native("start stop? step? /", makeRange),
  slice: native("start stop? step? /", (_machine, first, second?: PyValue, step: PyValue = NONE) =>
    second
      ? { kind: "slice", lower: first, upper: second, step }
      : { kind: "slice", lower: NONE, upper: first, step },
  ),
};

/** What calling a built-in type gives. */
export function construct(typeName: string, args: Arguments, machine: Machine): PyValue {
  const constructor = entryOf(CONSTRUCTORS, typeName);
  if (!constructor) throw UNKNOWABLE;
  return constructor(args, machine);
}
