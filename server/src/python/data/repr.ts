import { shortestFloat } from "./format/float-text.js";
import { digitsOf } from "./integers.js";
import { descend, joinText, reserveText } from "./limits.js";
import { itemsInOrder } from "./set-order.js";
import { isPrintable } from "./unicode.js";
import { UNKNOWABLE, type DataOf, type Machine, type PyValue } from "./value.js";

export function strOf(value: PyValue, machine: Machine): string {
  if (value.kind === "object") return value.str(machine);
  return value.kind === "str" ? value.value : reprOf(value, machine);
}

export function asciiOf(value: PyValue, machine: Machine): string {
  return reprOf(value, machine).replace(/[^\0-\x7f]/gu, escapeCharacter);
}

export function reprOf(value: PyValue, machine: Machine): string {
  switch (value.kind) {
    case "unknown":
    case "iterator":
      throw UNKNOWABLE;
    case "object":
      return value.repr(machine);
    case "none":
      return "None";
    case "ellipsis":
      return "Ellipsis";
    case "bool":
      return value.value ? "True" : "False";
    case "int":
      return (value.value < 0n ? "-" : "") + digitsOf(value.value, 10, machine);
    case "float":
      return shortestFloat(value.value);
    case "complex":
      return reprOfComplex(value);
    case "str":
      return quote(value.value, isPrintable, machine);
    case "bytes":
      return `b${quote(value.value, () => false, machine)}`;
    case "tuple":
      return `(${listing(value.items, machine)}${value.items.length === 1 ? "," : ""})`;
    case "list":
      return `[${listing(value.items, machine)}]`;
    case "set":
    case "frozenset": {
      if (value.items.size === 0) return `${value.kind}()`;
      const display = `{${listing(itemsInOrder(value), machine)}}`;
      return value.kind === "set" ? display : `frozenset(${display})`;
    }
    case "dict": {
      const entries = [...value.entries.values()];
      machine.spend(entries.length);
      const pairs = descend(machine, () =>
        entries.map(([key, item]) => `${reprOf(key, machine)}: ${reprOf(item, machine)}`),
      );
      return `{${joinText(pairs, ", ", machine)}}`;
    }
    case "range": {
      const bounds = [value.start, value.stop, ...(value.step === 1n ? [] : [value.step])];
      return `range(${listing(
        bounds.map((bound) => ({ kind: "int", value: bound })),
        machine,
      )})`;
    }
    case "slice":
      return `slice(${listing([value.lower, value.upper, value.step], machine)})`;
  }
}

function listing(items: readonly PyValue[], machine: Machine): string {
  machine.spend(items.length);
  return joinText(
    descend(machine, () => items.map((item) => reprOf(item, machine))),
    ", ",
    machine,
  );
}

function reprOfComplex({ real, imaginary }: DataOf<"complex">): string {
  const part = (float: number) => shortestFloat(float).replace(/\.0$/, "");
  const second = `${part(imaginary)}j`;
  if (Object.is(real, 0)) return second;
  return `(${part(real)}${second.startsWith("-") ? "" : "+"}${second})`;
}

const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\\": "\\\\",
};

function quote(text: string, isShown: (character: string) => boolean, machine: Machine): string {
  reserveText(text.length, machine);
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[^ -&(-[\]-~]/gu, (character) => {
    machine.spend(1);
    if (character === "'") return mark === "'" ? "\\'" : character;
    return NAMED_ESCAPES[character] ?? (isShown(character) ? character : escapeCharacter(character));
  });
  return mark + escaped + mark;
}

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(width, "0")}`;
}
