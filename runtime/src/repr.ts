import { isPlainObject } from "./rules/index.js";

const ESCAPES: Partial<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\\": "\\\\",
  " ": " ",
};
const DEEPEST = 50;
const BRIEF_LENGTH = 120;

function escape(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  const [letter, width] = hex.length > 4 ? ["U", 8] : hex.length > 2 ? ["u", 4] : ["x", 2];
  return ESCAPES[character] ?? `\\${letter}${hex.padStart(width, "0")}`;
}

function reprString(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  return quote + text.replace(/[\\\p{C}\p{Z}]/gu, escape).replaceAll(quote, `\\${quote}`) + quote;
}

/** A safe integer is Python's `int`; any other number is its `float`. */
function reprNumber(number: number): string {
  const size = Math.abs(number);
  if (Number.isSafeInteger(number)) return String(number);
  if (!Number.isFinite(number))
    return String(number)
      .slice(0, number < 0 ? 4 : 3)
      .toLowerCase();
  if (size < 1e-4 || size >= 1e16) return number.toExponential().replace(/(e.)(\d)$/, "$10$2");
  return String(number) + (Number.isInteger(number) ? ".0" : "");
}

/** A value as Python would print it, taking arrays for tuples and plain objects for dicts. */
export function repr(value: unknown, outer: readonly unknown[] = []): string {
  if (value === null) return "None";
  if (typeof value === "string") return reprString(value);
  if (typeof value === "number") return reprNumber(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "function") return `<function ${value.name}>`;
  if (typeof value !== "object") return (value as bigint | symbol | undefined)?.toString() ?? "undefined";
  if (outer.includes(value) || outer.length > DEEPEST) return "...";

  const inner = (item: unknown) => repr(item, [...outer, value]);
  if (Array.isArray(value)) return `(${value.map(inner).join(", ")}${value.length === 1 ? "," : ""})`;
  if (isPlainObject(value)) {
    const fields = Object.entries(value).map(([key, item]) => `${inner(key)}: ${inner(item)}`);
    return `{${fields.join(", ")}}`;
  }
  if (value instanceof Date) return `Date(${inner(value.toJSON())})`;
  const object = value as { repr?: unknown; constructor?: { name?: string } };
  return typeof object.repr === "function"
    ? (value as { repr(): string }).repr()
    : `<${object.constructor?.name ?? "Object"} object>`;
}

/** For messages, which must stay short whatever came in. */
export function brief(value: unknown): string {
  const text = typeof value === "boolean" || value === null ? String(value) : repr(value);
  return text.length > BRIEF_LENGTH ? `${text.slice(0, BRIEF_LENGTH)}...` : text;
}
