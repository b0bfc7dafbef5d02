import {
  nextAutoValue,
  NO_HISTORY,
  rememberValue,
  type AutoHistory,
  type AutoOperand,
  type AutoStyle,
} from "@enumlens/runtime/rules";
import { callValue, iterate } from "../data/index.js";
import {
  dataOf,
  pyFloat,
  pyInt,
  pyList,
  pyStr,
  UNKNOWABLE,
  type Arguments,
  type PyValue,
} from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { argument, Intrinsic, knownText } from "../evaluate/objects/callable.js";
import { PyClass } from "../evaluate/objects/class.js";
import { FieldEquality, Instance } from "../evaluate/objects/instance.js";
import { integerOf } from "./describe.js";
import { Violated } from "./markers.js";

/** All that the built-in generators ask of an earlier value. */
const COUNTING_METHODS = ["__add__", "__lt__", "__gt__", "__eq__", "bit_length"];

function countsItsOwnWay(value: PyValue): boolean {
  if (value instanceof PyClass)
    return (
      COUNTING_METHODS.some((name) => value.metaclass?.definer(name)?.declaration) ||
      value.definer("bit_length") !== undefined
    );
  if (!(value instanceof Instance)) return value.kind === "object" && value.isNumber;
  return (
    value.attributes.has("bit_length") ||
    COUNTING_METHODS.map((name) => value.special(name)).some(
      (method) => method && !(method instanceof FieldEquality),
    )
  );
}

function operandOf(value: PyValue): AutoOperand {
  if (countsItsOwnWay(value)) return undefined;
  const data = dataOf(value);
  if (data.kind === "unknown" || data.kind === "complex") return undefined;
  if (data.kind === "float") return Number.isNaN(data.value) ? undefined : data.value;
  return integerOf(data) ?? "other";
}

/** The values that `auto()` continues from. */
export class EarlierValues {
  readonly all: PyValue[] = [];
  history: AutoHistory = NO_HISTORY;
  /** Some may be missing. */
  isPartial = false;

  add(value: PyValue): void {
    this.all.push(value);
    this.history = rememberValue(this.history, operandOf(value));
  }

  blur(): void {
    this.isPartial = true;
    this.history = rememberValue(this.history, undefined);
  }
}

/** The `_generate_next_value_` of `Enum`, `Flag` or `StrEnum`. */
export class BuiltinGenerator extends Intrinsic {
  constructor(private readonly style: AutoStyle) {
    super("enum._generate_next_value_", (args: Arguments, evaluation) => {
      const earlier = new EarlierValues();
      for (const value of iterate(argument(args, 3), evaluation)) earlier.add(value);
      const count = integerOf(argument(args, 2));
      if (count === undefined) throw UNKNOWABLE;
      return this.next(knownText(argument(args, 0)), argument(args, 1), Number(count), earlier, evaluation);
    });
  }

  next(name: string, start: PyValue, count: number, earlier: EarlierValues, evaluation: Evaluation): PyValue {
    if (start.kind !== "int" && start.kind !== "float") throw UNKNOWABLE;
    if (earlier.isPartial && this.style === "bit" && count === 0) throw UNKNOWABLE;
    const next = nextAutoValue(this.style, name, start.value, count, earlier.history, evaluation.version);
    if (next === undefined) throw UNKNOWABLE;
    if (typeof next === "object") throw new Violated("TypeError", next);
    return typeof next === "bigint" ? pyInt(next) : typeof next === "number" ? pyFloat(next) : pyStr(next);
  }
}

/** What a `_generate_next_value_` gives for the next name. */
export function generateValue(
  generator: PyValue,
  name: string,
  start: PyValue,
  count: number,
  earlier: EarlierValues,
  evaluation: Evaluation,
): PyValue {
  if (generator instanceof BuiltinGenerator) return generator.next(name, start, count, earlier, evaluation);
  evaluation.spend(earlier.all.length >> 8);
  const history: PyValue[] = earlier.isPartial
    ? [{ kind: "unknown" }, { kind: "unknown" }]
    : [pyInt(count), pyList([...earlier.all])];
  return callValue(generator, { positional: [pyStr(name), start, ...history] }, evaluation);
}
