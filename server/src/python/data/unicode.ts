import { reserveText } from "./limits.js";
import { UNKNOWABLE, type Machine } from "./value.js";

const SURROGATE = /[\ud800-\udfff]/;

/** Python counts code points, where JavaScript counts halves of them. */
export function charactersOf(text: string, machine: Machine): ArrayLike<string> {
  machine.spend(text.length >> 8);
  if (!SURROGATE.test(text)) return text;
  reserveText(text.length * 4, machine);
  return Array.from(text);
}

/** Refuses a lone surrogate, which could match or join half of another character. */
export function wholeCharacters(text: string): string {
  if (/\p{Cs}/u.test(text)) throw UNKNOWABLE;
  return text;
}

export function characterWithCode(code: bigint): string {
  if (code < 0n || code > 0x10ffffn) throw UNKNOWABLE;
  return wholeCharacters(String.fromCodePoint(Number(code)));
}

/** Negative, zero or positive, in the order of code points. */
export function compareText(a: string, b: string, machine: Machine): number {
  const length = Math.min(a.length, b.length);
  reserveText(length, machine);
  let index = 0;
  while (index < length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** Spans all characters that came after Unicode 13, which is what Python 3.9 knows, up to Unicode 17. */
const RECENT =
  // eslint-disable-next-line no-misleading-character-class -- its combining marks stand for themselves
  /[\u061d\u0870-\u08d2\u0c3c\u0c5c\u0c5d\u0cdc\u0cdd\u0cf3\u0ece\u170d-\u171f\u180f\u1ac1-\u1aeb\u1b4c-\u1b7f\u1c89\u1c8a\u1dfa\u20c0\u20c1\u2427-\u2429\u2b96\u2c2f\u2c5f\u2e53-\u2e5d\u2ffc-\u2fff\u31e4-\u31ef\u9ffd-\u9fff\ua7c0-\ua7f4\ufbc2-\ufbd2\ufd40-\ufdff\u{10570}-\u{1e7fe}\u{1f6d8}-\u{1f6df}\u{1f774}-\u{1f77f}\u{1f7d9}\u{1f7f0}\u{1f8b2}-\u{1f8d8}\u{1f979}\u{1f9cc}\u{1fa54}-\u{1fa57}\u{1fa75}-\u{1fa77}\u{1fa7b}\u{1fa7c}\u{1fa87}-\u{1fa8f}\u{1faa9}-\u{1faaf}\u{1fab7}-\u{1fabf}\u{1fac3}-\u{1facf}\u{1fad7}-\u{1faf8}\u{1fbcb}-\u{1fbfa}\u{2a6de}-\u{33479}]/u;

/** Refuses characters on whose properties the Unicode tables of Python and JavaScript may disagree. */
export function assumeSettled(text: string): string {
  if (RECENT.test(text) || /\p{Cn}/u.test(text)) throw UNKNOWABLE;
  return text;
}

/** Whether `repr` shows a character as it is. */
export function isPrintable(character: string): boolean {
  return !/[\p{C}\p{Z}]/u.test(assumeSettled(character));
}
