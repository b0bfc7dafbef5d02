import { MAX_DECIMAL_DIGITS } from "./limits.js";
import { valueError, type Text } from "./operands.js";
import { reprOf } from "./repr.js";
import { UNKNOWABLE, type Machine } from "./value.js";

/** Python also reads the digits and spaces of other scripts, and at times takes separators for spaces. */
// eslint-disable-next-line no-control-regex
const FOREIGN = /(?![\0-\x7f])[\p{Nd}\p{Z}\p{C}]|[\x1c-\x1f]/u;

function trimmed(text: Text): string {
  if (text.value.length > MAX_DECIMAL_DIGITS || FOREIGN.test(text.value)) throw UNKNOWABLE;
  return text.value.trim();
}

const PREFIXES: Readonly<Record<string, number>> = { "0b": 2, "0o": 8, "0x": 16 };

/** A base of 0 takes it from the prefix, as in source code. */
export function parseInteger(text: Text, base: number, machine: Machine): bigint {
  const invalid = () => valueError(`invalid literal for int() with base ${base}: ${reprOf(text, machine)}`);
  const signed = trimmed(text);
  const unsigned = signed.replace(/^[-+]/, "");
  const marked = PREFIXES[unsigned.slice(0, 2).toLowerCase()];
  const radix = base === 0 ? (marked ?? 10) : base;
  const written = marked === radix ? unsigned.slice(2).replace(/^_/, "") : unsigned;
  if (!/^[\da-z]+(?:_[\da-z]+)*$/i.test(written)) throw invalid();
  machine.spend(written.length);
  let integer = 0n;
  for (const character of written.replaceAll("_", "")) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) throw invalid();
    integer = integer * BigInt(radix) + BigInt(digit);
  }
  if (base === 0 && !marked && written.startsWith("0") && integer !== 0n) throw invalid();
  return signed.startsWith("-") ? -integer : integer;
}

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

export function parseReal(text: Text, machine: Machine): number {
  const written = trimmed(text).replace(/(?<=\d)_(?=\d)/g, "");
  if (DECIMAL.test(written)) return Number(written);
  if (/^[-+]?inf(?:inity)?$/i.test(written)) return written.startsWith("-") ? -Infinity : Infinity;
  if (/^[-+]?nan$/i.test(written)) return NaN;
  throw valueError(`could not convert string to float: ${reprOf(text, machine)}`);
}
