import type { BinaryOperator, ComparisonOperator } from "../syntax/ast.js";
import { floatOf, isReal } from "./arithmetic.js";
import { compare } from "./compare.js";
import { toInteger } from "./floats.js";
import { bitLength } from "./integers.js";
import { getItem } from "./items.js";
import { iterate } from "./iterate.js";
import { ITERTOOLS } from "./iterators.js";
import { NativeClass, NativeFunction } from "./object.js";
import { assumeNoSpecial, blame, typeError, valueError } from "./operands.js";
import { binaryOperation, unaryOperation } from "./operators.js";
import { callValue, truthOf } from "./protocols.js";
import { entryOf, native, type Native } from "./signature.js";
import { dataOf, pyBool, pyFloat, pyInt, pyStr, UNKNOWABLE, type PyValue } from "./value.js";

type Module = Readonly<Record<string, PyValue>>;

function mapValues<From>(
  table: Readonly<Record<string, From>>,
  make: (entry: From, name: string) => PyValue,
): Module {
  return Object.fromEntries(Object.entries(table).map(([name, entry]) => [name, make(entry, name)]));
}

const functions = (module: string, table: Readonly<Record<string, Native>>) =>
  mapValues(table, (run, name) => new NativeFunction(`${module}.${name}`, run));

function realArgument(value: PyValue) {
  assumeNoSpecial(value, "__float__", "__index__", "__floor__", "__ceil__", "__trunc__");
  const data = dataOf(value);
  if (!isReal(data)) throw typeError(`a real number is needed, not ${blame(value)}`);
  return data;
}

function rounding(round: (float: number) => number): Native {
  return native("x /", (_machine, value) => {
    const real = realArgument(value);
    return pyInt(real.kind === "float" ? toInteger(round(real.value)) : BigInt(real.value));
  });
}

function onFloat(run: (float: number) => number): Native {
  return native("x /", (_machine, value) => pyFloat(run(floatOf(realArgument(value)))));
}

/** Only what IEEE 754 fixes to the last bit: C libraries differ on `sin`, `exp` and the like. */
function math(): Module {
  return {
    ...mapValues({ pi: Math.PI, e: Math.E, tau: 2 * Math.PI, inf: Infinity, nan: NaN }, pyFloat),
    ...functions("math", {
      floor: rounding(Math.floor),
      ceil: rounding(Math.ceil),
      trunc: rounding(Math.trunc),
      fabs: onFloat(Math.abs),
      radians: onFloat((degrees) => degrees * (Math.PI / 180)),
      degrees: onFloat((radians) => radians * (180 / Math.PI)),
      sqrt: onFloat((float) => {
        if (float < 0) throw valueError("a negative number has no square root");
        return Math.sqrt(float);
      }),
      log2: onFloat((float) => {
        const exponent = Number.isSafeInteger(float) ? bitLength(BigInt(float)) - 1 : -1;
        if (exponent < 0 || Number(1n << BigInt(exponent)) !== float) throw UNKNOWABLE;
        return exponent;
      }),
    }),
  };
}

function operator(): Module {
  const binary = (symbol: BinaryOperator) =>
    native("a b /", (machine, a, b) => binaryOperation(symbol, a, b, machine));
  const comparing = (symbol: ComparisonOperator) =>
    native("a b /", (machine, a, b) => compare(symbol, a, b, machine));
  const unary = (symbol: "+" | "-" | "~") =>
    native("a /", (machine, a) => unaryOperation(symbol, a, machine));
  return functions("operator", {
    add: binary("+"),
    sub: binary("-"),
    mul: binary("*"),
    truediv: binary("/"),
    floordiv: binary("//"),
    mod: binary("%"),
    pow: binary("**"),
    lshift: binary("<<"),
    rshift: binary(">>"),
    and_: binary("&"),
    or_: binary("|"),
    xor: binary("^"),
    eq: comparing("=="),
    ne: comparing("!="),
    lt: comparing("<"),
    le: comparing("<="),
    gt: comparing(">"),
    ge: comparing(">="),
    is_: comparing("is"),
    is_not: comparing("is not"),
    pos: unary("+"),
    neg: unary("-"),
    invert: unary("~"),
    not_: native("a /", (machine, a) => pyBool(!truthOf(a, machine))),
    contains: native("a b /", (machine, a, b) => compare("in", b, a, machine)),
    getitem: native("a b /", (machine, a, b) => getItem(a, b, machine)),
  });
}

const reduce = native("function iterable initial? /", (machine, combine, iterable, initial?: PyValue) => {
  let result = initial;
  for (const item of iterate(iterable, machine)) {
    result = result ? callValue(combine, { positional: [result, item] }, machine) : item;
  }
  if (!result) throw typeError("reduce() of an empty iterable with no initial value");
  return result;
});

function string(): Module {
  const lower = "abcdefghijklmnopqrstuvwxyz";
  const upper = lower.toUpperCase();
  const digits = "0123456789";
  const punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
  const whitespace = " \t\n\r\v\f";
  return mapValues(
    {
      ascii_lowercase: lower,
      ascii_uppercase: upper,
      ascii_letters: lower + upper,
      digits,
      hexdigits: `${digits}abcdefABCDEF`,
      octdigits: "01234567",
      punctuation,
      whitespace,
      printable: digits + lower + upper + punctuation + whitespace,
    },
    pyStr,
  );
}

const LOG_LEVELS = {
  NOTSET: 0,
  DEBUG: 10,
  INFO: 20,
  WARN: 30,
  WARNING: 30,
  ERROR: 40,
  CRITICAL: 50,
  FATAL: 50,
};
const SEEK_MODES = { SEEK_SET: 0, SEEK_CUR: 1, SEEK_END: 2 };

const MODULES: Readonly<Record<string, () => Module>> = {
  math,
  operator,
  string,
  functools: () => functions("functools", { reduce }),
  itertools: () => mapValues(ITERTOOLS, (run, name) => new NativeClass(`itertools.${name}`, run)),
  logging: () => mapValues(LOG_LEVELS, pyInt),
  io: () => mapValues(SEEK_MODES, pyInt),
  os: () => mapValues(SEEK_MODES, pyInt),
};

const loaded = new Map<string, Module>();

/** A name of the standard library that is the same on every platform and version. Undefined when it is not modelled. */
export function libraryValue(moduleName: string, name: string): PyValue | undefined {
  const module = loaded.get(moduleName) ?? entryOf(MODULES, moduleName)?.();
  if (!module) return undefined;
  loaded.set(moduleName, module);
  return entryOf(module, name);
}
