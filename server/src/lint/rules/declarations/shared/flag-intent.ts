import { isSingleBit } from "@enumlens/runtime/rules";
import type { EnumModel, Member } from "../../../../model/enum-model.js";
import { phraseOf, wordsOf, writtenValue } from "./enums.js";
import { remarksOn } from "./remarks.js";

/** A number with several bits, taken apart into the enum's single flags. */
export interface Composition {
  readonly bits: bigint;
  readonly parts: readonly Member[];
  readonly unnamed: bigint;
}

const GROUP_WORDS = new Set(
  "all any both either mask masks full every everything default defaults combined mixed and or bits".split(
    " ",
  ),
);
const SAYS_COMBINED = /\||\bmask\b|\bcombin|\bboth\b|\bunion\b|\bshorthand\b/i;

const initialOf = (word: string): string => (word.startsWith("ex") ? "x" : word.charAt(0));

/** Whether the name is made of its parts' names: `READ_WRITE`, `RW`, `RDWR`, `INOUT`. */
function isNamedAfter(name: string, parts: readonly Member[]): boolean {
  const partWords = parts.map((part) => wordsOf(part.name));
  const isCommon = (word: string) => partWords.every((words) => words.includes(word));
  const own = wordsOf(name)
    .filter((word) => !isCommon(word))
    .join("");
  const others = partWords.map((words) => words.filter((word) => !isCommon(word)).join(""));
  const sorted = (letters: string[]) => letters.sort().join("");
  const isAbbreviation = own.length <= 2 * others.length && !/[aeiou]/.test(own);
  return (
    parts.length > 1 &&
    (others.every(
      (other) => other !== "" && own.includes(other.slice(0, 4)) && own.length >= others.length,
    ) ||
      sorted(Array.from(own)) === sorted(others.map(initialOf)) ||
      (isAbbreviation &&
        others.every((other) => own.includes(other.charAt(0)) || own.includes(initialOf(other)))))
  );
}

/** Whether the value is one more than the last, or continues its neighbours by equal steps, as 6 does in 4, 6, 8. */
function isCounted({ members }: EnumModel, index: number, bits: bigint): boolean {
  const [second, first, next] = [-2, -1, 1].map((step) => members[index + step]?.value?.integer);
  if (first === undefined) return next === bits + 1n;
  return (
    bits - first === 1n ||
    bits - first === (next ?? 0n) - bits ||
    (second !== undefined && bits - first === first - second)
  );
}

/** `0x16` or `0x32` for 16 and 32; `10` or `100` for `0x10` or `0b100`. */
function isBitInWrongBase(written: string): boolean {
  const digits = /^(?:0x)?0*(\d+)$/i.exec(written)?.[1];
  if (digits === undefined) return false;
  return isSingleBit(BigInt(/^0x/i.test(written) ? digits : `0x${digits}`));
}

/** Whether a number with several bits was meant as one flag, as opposed to a mask or a combination. */
export function wasMeantAsOneFlag(
  model: EnumModel,
  index: number,
  { bits, parts, unnamed }: Composition,
): boolean {
  const member = model.members[index];
  if (!member) return false;
  if (member.spelling === "auto") return true;
  const written = writtenValue(model, member);
  const showsBits = /^0b|[|&~]|<<.*[-+]|\*\*.*[-+]/i.test(written);
  const countsBits = /. (?:shift|offset)$/.test(phraseOf(member.name));
  if (showsBits || countsBits || wordsOf(member.name).some((word) => GROUP_WORDS.has(word))) return false;
  if (isNamedAfter(member.name, parts) || SAYS_COMBINED.test(remarksOn(model, member))) return false;
  if (isCounted(model, index, bits) || isBitInWrongBase(written)) return true;
  const isSolidMask = isSingleBit(bits + 1n);
  return unnamed !== 0n && !isSolidMask && !/^0[xo]|<</i.test(written);
}
