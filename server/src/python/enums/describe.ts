import type { Value } from "../../model/enum-model.js";
import { keyOf, reprOf, typeNameOf } from "../data/index.js";
import {
  dataOf,
  NONE,
  pyBool,
  pyFloat,
  pyInt,
  pyStr,
  pyTuple,
  Raised,
  UNKNOWN,
  type PyValue,
} from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";

const MAX_ITEM_DEPTH = 3;
const MAX_ITEMS = 64;

/** Looks at a value without leaving a trace: what fails is just unknown. */
export function quietly<Result>(evaluation: Evaluation, work: () => Result): Result | undefined {
  const { doubts } = evaluation;
  try {
    return evaluation.attempt(work);
  } catch (error) {
    if (error instanceof Raised) return undefined;
    throw error;
  } finally {
    evaluation.doubts = doubts;
  }
}

export function integerOf(value: PyValue): bigint | undefined {
  const data = dataOf(value);
  return data.kind === "int" ? data.value : data.kind === "bool" ? BigInt(data.value) : undefined;
}

/** A value as rules and editor features see it. */
export function describe(value: PyValue, evaluation: Evaluation, depth = 0): Value | undefined {
  const type = typeNameOf(value);
  if (type === undefined) return undefined;
  const data = dataOf(value);
  const hasItems =
    (data.kind === "tuple" || data.kind === "list") &&
    depth < MAX_ITEM_DEPTH &&
    data.items.length <= MAX_ITEMS;
  return {
    type,
    repr: quietly(evaluation, () => reprOf(value, evaluation)),
    key: quietly(evaluation, () => keyOf(value, evaluation)),
    integer: integerOf(value),
    text: data.kind === "str" ? data.value : undefined,
    items: hasItems ? data.items.map((item) => describe(item, evaluation, depth + 1)) : undefined,
  };
}

/** The way back, for the simple values that a lookup may go on with. */
export function recreate(value: Value | undefined): PyValue {
  if (value?.type === "bool") return pyBool(value.integer === 1n);
  if (value?.type === "int" && value.integer !== undefined) return pyInt(value.integer);
  if (value?.type === "str" && value.text !== undefined) return pyStr(value.text);
  if (value?.type === "float" && Number.isFinite(Number(value.repr))) return pyFloat(Number(value.repr));
  if (value?.type === "tuple" && value.items) return pyTuple(value.items.map(recreate));
  return value?.type === "NoneType" ? NONE : UNKNOWN;
}
