import { dataAttribute } from "../attributes.js";
import { getItem } from "../items.js";
import { reserveText } from "../limits.js";
import { valueError } from "../operands.js";
import { asciiOf, reprOf, strOf } from "../repr.js";
import { pyInt, pyStr, Raised, UNKNOWABLE, type Arguments, type Machine, type PyValue } from "../value.js";
import { formatValue } from "./specification.js";

const PIECE = /\{\{|\}\}|\{(\w*)((?:\.\w+|\[\w+\])*)(?:!([rsa]))?(?::((?:[^{}]|\{\w*\})*))?\}|[{}]/g;
const ACCESS = /\.(\w+)|\[(\w+)\]/g;

/** `template.format(...)`. */
export function formatBraces(template: string, args: Arguments, machine: Machine): string {
  let counted = 0;
  let isNumbered = false;
  let length = template.length;
  reserveText(length, machine);

  const argumentNamed = (name: string): PyValue => {
    if (!/^\d*$/.test(name)) {
      const value = args.keywords?.get(name);
      if (!value) throw new Raised("KeyError", `no argument is named ${name}`);
      return value;
    }
    if (name.length > 6) throw UNKNOWABLE;
    if (name === "" ? isNumbered : counted > 0)
      throw valueError("fields cannot be both numbered and unnumbered");
    isNumbered = name !== "";
    const value = args.positional[isNumbered ? Number(name) : counted++];
    if (!value) throw new Raised("IndexError", "the template has more fields than arguments");
    return value;
  };

  const expand = (text: string): string =>
    text.replace(
      PIECE,
      (piece, name?: string, accesses?: string, conversion?: string, specification?: string) => {
        machine.spend(2);
        if (piece === "{{" || piece === "}}") return piece.charAt(0);
        if (piece === "}") throw valueError("single '}' in format string");
        if (name === undefined) throw UNKNOWABLE;
        let value = follow(argumentNamed(name), accesses ?? "", machine);
        if (conversion)
          value = pyStr((conversion === "s" ? strOf : conversion === "r" ? reprOf : asciiOf)(value, machine));
        const formatted = formatValue(value, expand(specification ?? ""), machine);
        reserveText((length += formatted.length), machine);
        return formatted;
      },
    );
  return expand(template);
}

function follow(start: PyValue, accesses: string, machine: Machine): PyValue {
  let value = start;
  for (const [, attribute, key = ""] of accesses.matchAll(ACCESS)) {
    if (value.kind === "unknown") throw UNKNOWABLE;
    if (attribute === undefined)
      value = getItem(value, /^\d+$/.test(key) ? pyInt(BigInt(key)) : pyStr(key), machine);
    else
      value =
        value.kind === "object"
          ? value.getAttribute(attribute, machine)
          : dataAttribute(value, attribute, machine);
  }
  return value;
}
