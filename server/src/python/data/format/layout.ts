import { isNegative } from "../floats.js";
import { digitsOf } from "../integers.js";
import { reserveText } from "../limits.js";
import { charactersOf } from "../unicode.js";
import type { Machine } from "../value.js";
import { floatDigits } from "./float-text.js";

/** How one value is laid out, whether `format` or `%` asked for it. */
export interface Layout {
  readonly fill: string;
  /** `<`, `>`, `^`, or `=` for padding between the sign and the digits. */
  readonly align: string;
  /** What a number that is not negative starts with. */
  readonly plus: string;
  readonly isAlternate: boolean;
  readonly width: number;
  readonly separator: string;
  readonly precision: number | undefined;
  readonly type: string;
}

function pad(head: string, body: string, layout: Layout, machine: Machine): string {
  reserveText(layout.width, machine);
  const missing = Math.max(layout.width - head.length - charactersOf(body, machine).length, 0);
  const fill = (count: number) => layout.fill.repeat(count);
  if (layout.align === "=") return head + fill(missing) + body;
  const before = layout.align === "<" ? 0 : layout.align === ">" ? missing : missing >> 1;
  return fill(before) + head + body + fill(missing - before);
}

export function layOutText(text: string, layout: Layout, machine: Machine): string {
  const shown = layout.precision === undefined ? text : Array.from(text).slice(0, layout.precision).join("");
  return pad("", shown, layout, machine);
}

/** Zeros that pad a number are grouped like its digits. */
function group(digits: string, size: number, width: number, layout: Layout, machine: Machine): string {
  if (layout.separator === "" || digits === "") return digits;
  reserveText(32 * layout.width, machine);
  const wanted =
    layout.fill === "0" && layout.align === "=" ? width - Math.floor((width - 1) / (size + 1)) : 0;
  const padded = digits.padStart(wanted, "0");
  const groups: string[] = [];
  for (let end = padded.length; end > 0; end -= size) groups.push(padded.slice(Math.max(end - size, 0), end));
  return groups.reverse().join(layout.separator);
}

const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

/** A precision is the least number of digits. */
export function layOutInteger(integer: bigint, layout: Layout, machine: Machine): string {
  const radix = RADIXES[layout.type] ?? 10;
  const head =
    (integer < 0n ? "-" : layout.plus) + (layout.isAlternate && radix !== 10 ? `0${layout.type}` : "");
  reserveText(layout.precision ?? 0, machine);
  const digits = digitsOf(integer, radix, machine).padStart(layout.precision ?? 0, "0");
  const grouped = group(digits, radix === 10 ? 3 : 4, layout.width - head.length, layout, machine);
  return pad(head, layout.type === "X" ? grouped.toUpperCase() : grouped, layout, machine);
}

export function layOutFloat(float: number, layout: Layout, machine: Machine): string {
  const { type, precision, isAlternate } = layout;
  machine.spend(16 + Math.min(precision ?? 0, 1000));
  const text =
    type === "%"
      ? `${floatDigits(Math.abs(float) * 100, "f", precision, isAlternate)}%`
      : floatDigits(Math.abs(float), type.toLowerCase(), precision, isAlternate);
  const head = isNegative(float) ? "-" : layout.plus;
  const whole = /^\d*/.exec(text)?.[0] ?? "";
  const rest = text.slice(whole.length);
  const body = group(whole, 3, layout.width - head.length - rest.length, layout, machine) + rest;
  return pad(head, /[EFG]/.test(type) ? body.toUpperCase() : body, layout, machine);
}
