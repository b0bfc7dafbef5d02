import { floatOf, isReal } from "../arithmetic.js";
import { toInteger } from "../floats.js";
import { getItem } from "../items.js";
import { reserveText } from "../limits.js";
import { assumeNoSpecial, blame, integerIn, typeError, valueError } from "../operands.js";
import { asciiOf, reprOf, strOf } from "../repr.js";
import { characterWithCode } from "../unicode.js";
import { dataOf, pyStr, UNKNOWABLE, type Machine, type PyValue } from "../value.js";
import { layOutFloat, layOutInteger, layOutText, type Layout } from "./layout.js";

const FIELD = /%(?:\(([^()]*)\))?([-+ #0]*)(\d*)(?:\.(\d*))?[hlL]?(.?)/gsu;

/** `template % operand`. */
export function formatPercent(template: string, operand: PyValue, machine: Machine): string {
  const data = dataOf(operand);
  if (data.kind === "unknown") throw UNKNOWABLE;
  const values = data.kind === "tuple" ? data.items : [operand];
  let used = 0;
  let length = template.length;
  reserveText(length, machine);
  const take = (name: string | undefined) => {
    if (name !== undefined && data.kind !== "dict") throw UNKNOWABLE;
    const value = name === undefined ? values[used] : getItem(operand, pyStr(name), machine);
    if (!value) throw typeError("not enough arguments for format string");
    used++;
    return value;
  };
  const text = template.replace(
    FIELD,
    (
      field,
      name: string | undefined,
      flags: string,
      width: string,
      precision: string | undefined,
      type: string,
    ) => {
      machine.spend(2);
      if (field === "%%") return "%";
      if (type === "") throw name === undefined ? valueError("incomplete format") : UNKNOWABLE;
      if ("*(%".includes(type)) throw UNKNOWABLE;
      const isZeroPadded = flags.includes("0") && !flags.includes("-") && !"srac".includes(type);
      const layout: Layout = {
        fill: isZeroPadded ? "0" : " ",
        align: isZeroPadded ? "=" : flags.includes("-") ? "<" : ">",
        plus: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
        isAlternate: flags.includes("#"),
        width: Number(width),
        separator: "",
        precision: precision === undefined ? undefined : Number(precision),
        type,
      };
      const converted = convert(take(name), layout, machine);
      reserveText((length += converted.length), machine);
      return converted;
    },
  );
  if (used >= values.length) return text;
  // What can be subscripted counts as a mapping, whose items need not be used.
  if (data.kind === "object") throw UNKNOWABLE;
  if (["dict", "list", "bytes", "range"].includes(data.kind)) return text;
  if (data.kind !== "tuple" && data.kind !== "str") assumeNoSpecial(operand, "__getitem__");
  throw typeError("not all arguments converted during string formatting");
}

function convert(value: PyValue, layout: Layout, machine: Machine): string {
  const { type } = layout;
  if ("sra".includes(type))
    return layOutText(
      (type === "s" ? strOf : type === "r" ? reprOf : asciiOf)(value, machine),
      layout,
      machine,
    );
  if (!"cdiuoxXeEfFgG".includes(type)) throw valueError(`unsupported format character '${type}'`);
  assumeNoSpecial(value, "__index__", "__int__", "__float__");
  const data = dataOf(value);
  if (type === "c") {
    const code = integerIn(data);
    if (code === undefined || layout.precision !== undefined) throw UNKNOWABLE;
    return layOutText(characterWithCode(code), layout, machine);
  }
  if (!isReal(data) || (data.kind === "float" && "oxX".includes(type))) {
    throw typeError(`%${type} cannot format ${blame(value)}`);
  }
  if ("eEfFgG".includes(type)) return layOutFloat(floatOf(data), layout, machine);
  return layOutInteger(
    data.kind === "float" ? toInteger(Math.trunc(data.value)) : BigInt(data.value),
    layout,
    machine,
  );
}
