import { enforceLimit } from "../../model/limits.js";
import {
  afterEscape,
  BACKSLASH,
  BANG,
  CLOSE_BRACE,
  COLON,
  endOfLine,
  EQUALS,
  HASH,
  isCloser,
  isLineEnd,
  isOpener,
  isQuote,
  isWordCharacter,
  OPEN_BRACE,
} from "./characters.js";

/** In place of an offset, for a string or field that is never closed. */
export const UNCLOSED = -1;

const PREFIX = /^(?:[rubft]|r[bft]|[bft]r)$/;

/** The prefix before an opening quote, in lower case. */
export function prefixBefore(text: string, quote: number): string {
  let start = quote;
  while (start > 0 && quote - start < 3 && isWordCharacter(text.charCodeAt(start - 1))) start--;
  if (start === quote) return "";
  const word = text.slice(start, quote).toLowerCase();
  return PREFIX.test(word) ? word : "";
}

export const hasFields = (prefix: string): boolean => prefix.includes("f") || prefix.includes("t");

export function quoteLength(text: string, quote: number): 1 | 3 {
  const code = text.charCodeAt(quote);
  return text.charCodeAt(quote + 1) === code && text.charCodeAt(quote + 2) === code ? 3 : 1;
}

/** Just past the string that opens at `quote`. */
export function endOfString(text: string, quote: number, depth = 0): number {
  const prefix = prefixBefore(text, quote);
  return prefix !== "" && hasFields(prefix)
    ? endOfTemplate(text, quote, depth)
    : endOfPlainString(text, quote);
}

export function endOfPlainString(text: string, quote: number): number {
  if (quoteLength(text, quote) === 3) return endOfLongString(text, quote);
  const closer = text.charCodeAt(quote);
  for (let index = quote + 1; index < text.length;) {
    const code = text.charCodeAt(index);
    if (code === closer) return index + 1;
    if (isLineEnd(code)) break;
    index = code === BACKSLASH ? afterEscape(text, index) : index + 1;
  }
  return UNCLOSED;
}

function endOfLongString(text: string, quote: number): number {
  const mark = text.charAt(quote);
  for (let index = text.indexOf(mark, quote + 3); index >= 0; index = text.indexOf(mark, index + 1)) {
    if (quoteLength(text, index) === 1) continue;
    let backslashes = 0;
    while (text.charCodeAt(index - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return index + 3;
  }
  return UNCLOSED;
}

/** The braces of `\N{...}` are read as a field, which ends at the same place. */
function endOfTemplate(text: string, quote: number, depth: number): number {
  const closer = text.charCodeAt(quote);
  const length = quoteLength(text, quote);
  let openFields = 0;
  for (let index = quote + length; index < text.length;) {
    const code = text.charCodeAt(index);
    const next = text.charCodeAt(index + 1);
    if (code === closer && quoteLength(text, index) >= length)
      return openFields === 0 ? index + length : UNCLOSED;
    if (isLineEnd(code) && length === 1 && openFields === 0) break;
    if (code === BACKSLASH && next !== OPEN_BRACE && next !== CLOSE_BRACE) index = afterEscape(text, index);
    else if (code === OPEN_BRACE && next === OPEN_BRACE && openFields === 0) index += 2;
    else if (code === OPEN_BRACE) {
      enforceLimit("bracketDepth", depth + ++openFields);
      index = endOfFieldExpression(text, index + 1, depth + openFields);
      if (index === UNCLOSED) break;
    } else {
      if (code === CLOSE_BRACE && openFields > 0) openFields--;
      index++;
    }
  }
  return UNCLOSED;
}

/** Where the `!`, `:` or `}` stands that follows the expression of a replacement field. */
export function endOfFieldExpression(text: string, start: number, depth = 0): number {
  let brackets = 0;
  for (let index = start; index < text.length && index !== UNCLOSED;) {
    const code = text.charCodeAt(index);
    if (brackets === 0) {
      if (code === CLOSE_BRACE || code === COLON) return index;
      if (code === BANG && text.charCodeAt(index + 1) !== EQUALS) return index;
    }
    if (isOpener(code)) enforceLimit("bracketDepth", depth + ++brackets);
    else if (isCloser(code) && --brackets < 0) break;
    if (isQuote(code)) index = endOfString(text, index, depth + brackets);
    else index = code === HASH ? endOfLine(text, index) : index + 1;
  }
  return UNCLOSED;
}
