import { floatOf, isReal } from "../arithmetic.js";
import { blame, typeError, valueError } from "../operands.js";
import { strOf } from "../repr.js";
import { characterWithCode } from "../unicode.js";
import { UNKNOWABLE, type Machine, type PyValue } from "../value.js";
import { layOutFloat, layOutInteger, layOutText, type Layout } from "./layout.js";

const SPECIFICATION = /^(?:(.)?([<>=^]))?([-+ ])?(#)?(0)?(\d*)([,_])?(?:\.(\d+))?([a-yA-Z%])?$/su;

/** What `format(value, specification)` gives. */
export function formatValue(value: PyValue, specification: string, machine: Machine): string {
  if (value.kind === "object") return value.format(specification, machine);
  if (specification === "") return strOf(value, machine);
  if (value.kind === "complex") throw UNKNOWABLE;
  if (value.kind !== "str" && !isReal(value))
    throw typeError(`${blame(value)} takes no format specification`);
  const match = SPECIFICATION.exec(specification);
  if (!match) throw UNKNOWABLE;
  const [, fill, align, sign, alternate, zero, width, separator = "", precision, type = ""] = match;
  const isString = value.kind === "str";
  const layout: Layout = {
    fill: fill ?? (zero ? "0" : " "),
    align: align ?? (zero && (!isString || machine.version < 10) ? "=" : isString ? "<" : ">"),
    plus: sign === "-" ? "" : (sign ?? ""),
    isAlternate: alternate !== undefined,
    width: Number(width),
    separator,
    precision: precision === undefined ? undefined : Number(precision),
    type,
  };
  const invalid = () => valueError(`invalid format specification '${specification}' for ${blame(value)}`);
  if (isString) {
    if (sign || alternate || separator || layout.align === "=" || !"s".includes(type)) throw invalid();
    return layOutText(value.value, layout, machine);
  }
  // It follows the locale.
  if (type === "n") throw UNKNOWABLE;
  if (value.kind === "float" || /[eEfFgG%]/.test(type)) {
    if (!"eEfFgG%".includes(type)) throw invalid();
    return layOutFloat(floatOf(value), layout, machine);
  }
  if (precision || !"bcdoxX".includes(type) || (separator === "," && !"d".includes(type))) throw invalid();
  if (type !== "c") return layOutInteger(BigInt(value.value), layout, machine);
  if (sign || alternate || separator) throw invalid();
  return layOutText(characterWithCode(BigInt(value.value)), layout, machine);
}
