import { bitLength, isSingleBit } from "@enumlens/runtime/rules";

const RADIX: Record<string, number> = { x: 16, o: 8, b: 2 };
/** A longer flag than this is unreadable as digits. */
const WIDEST_LITERAL = 64;

/** Prints an integer in the style of other source text: its base, width, case and groups, or as `1 << n`. */
export function printInteger(value: bigint, like = ""): string {
  if (value < 0n) return `-${printInteger(-value, like.replace(/^-\s*/, ""))}`;
  if (isSingleBit(value)) {
    const exponent = bitLength(value) - 1;
    const lead = /^(?:(?:0[xob]0*)?1n?\s*<<|2n?\s*\*\*)\s*(?=\d+n?$)/i.exec(like)?.[0].replace("n", "");
    if (lead !== undefined || exponent >= WIDEST_LITERAL) return `${lead ?? "1 << "}${exponent}`;
  }
  const [, prefix = "", letter = "", model = ""] = /^(0([xob])_?)([\da-f_]+)n?$/i.exec(like) ?? [];
  const radix = RADIX[letter.toLowerCase()];
  if (radix === undefined) return value.toString();

  const digits = value.toString(radix).padStart(model.replaceAll("_", "").length, "0");
  const cased = /[a-f]/.test(model) ? digits : digits.toUpperCase();
  const group = model.includes("_") ? model.length - 1 - model.lastIndexOf("_") : 0;
  return prefix + (group > 0 ? cased.replace(new RegExp(`\\B(?=(?:.{${group}})+$)`, "g"), "_") : cased);
}
