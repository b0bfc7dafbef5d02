import type { Value } from "../model/enum-model.js";
import { integerOf, type Primitive } from "./fold.js";

/** A JavaScript primitive in the terms of the model. Values are equal as `===` finds them. */
export function primitiveValue(value: Primitive): Value {
  if (typeof value === "string")
    return { type: "string", repr: JSON.stringify(value), key: `string:${value}`, text: value };
  const type = value === null ? "null" : typeof value;
  const repr = typeof value === "bigint" ? `${String(value)}n` : String(value);
  return { type, repr, key: Number.isNaN(value) ? undefined : `${type}:${repr}`, integer: integerOf(value) };
}
