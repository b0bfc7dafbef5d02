import { lineEnd } from "../../model/lines.js";
import type { Span } from "../../model/source.js";
import { endOfWord, HASH, isCloser, isOpener, isQuote, isWordCharacter } from "../syntax/characters.js";
import { endOfString, hasFields, prefixBefore, UNCLOSED } from "../syntax/string-extent.js";
import { isPlainName } from "../writer/literals.js";

/** A keyword, an operator, or an operand with all its dots and closed brackets: `a.b(c)[d]`. */
interface Piece extends Span {
  readonly isOperand: boolean;
}

/** The code of one level of brackets, from its last comma to the cursor. */
export interface Level {
  /** The opening bracket; empty at the level of the statement. */
  readonly bracket: string;
  readonly start: number;
  readonly outer: Level | undefined;
  /** The operand that is called or subscripted. */
  readonly callee: Span | undefined;
  commas: number;
  pieces: Piece[];
}

interface TypedCode {
  readonly level: Level;
  /** Where the string opens that the cursor is in. */
  readonly quote: number | undefined;
}

/** Reads code that may be unfinished, from a statement's start up to `end`. Undefined inside a comment. */
export function readTypedCode(text: string, start: number, end: number): TypedCode | undefined {
  let level = openLevel("", start, undefined, undefined);
  for (let index = start; index < end;) {
    const code = text.charCodeAt(index);
    const last = level.pieces.at(-1);
    let next = index + 1;
    if (code === HASH) {
      next = lineEnd(text, index);
      if (next >= end) return undefined;
    } else if (isQuote(code)) {
      next = endOfString(text, index);
      if (next === UNCLOSED || next > end) return insideString(text, level, index, end);
      const isPrefixed = last?.end === index && prefixBefore(text, index) !== "";
      addOperand(level, index, next, isPrefixed);
    } else if (isWordCharacter(code)) {
      next = Math.min(endOfWord(text, index), end);
      const followsDot = last?.isOperand === true && text[last.end - 1] === ".";
      const word = text.slice(index, next);
      if (followsDot || !/^[a-z]+$/.test(word) || isPlainName(word))
        addOperand(level, index, next, followsDot);
      else level.pieces.push({ start: index, end: next, isOperand: false });
    } else if (isOpener(code)) {
      const isTrailer =
        last?.isOperand === true &&
        !(last.start === start && /^(?:case|match)$/.test(text.slice(start, last.end)) && last.end < index);
      level = openLevel(text.charAt(index), index, level, isTrailer ? last : undefined);
    } else if (isCloser(code) && level.outer) {
      addOperand(level.outer, level.start, next, level.callee !== undefined);
      level = level.outer;
    } else if (text[index] === ",") {
      level.commas++;
      level.pieces = [];
    } else if (text[index] === "." && last?.isOperand) addOperand(level, index, next, true);
    else if (!/[\s\\]/.test(text.charAt(index))) {
      if (text[next] === "=" && next < end) next++;
      level.pieces.push({ start: index, end: next, isOperand: false });
    }
    index = next;
  }
  return { level, quote: undefined };
}

function openLevel(
  bracket: string,
  start: number,
  outer: Level | undefined,
  callee: Span | undefined,
): Level {
  return { bracket, start, outer, callee, commas: 0, pieces: [] };
}

function addOperand({ pieces }: Level, start: number, end: number, continuesLast: boolean): void {
  const first = continuesLast ? pieces.pop() : undefined;
  pieces.push({ start: first?.start ?? start, end, isOperand: true });
}

/** An open field of an f-string holds code again. */
function insideString(text: string, level: Level, quote: number, end: number): TypedCode | undefined {
  const fields: number[] = [];
  if (hasFields(prefixBefore(text, quote))) {
    for (let index = quote; index < end; index++) {
      if (fields.length === 0 && text.startsWith("{{", index)) index++;
      else if (text[index] === "{") fields.push(index + 1);
      else if (text[index] === "}") fields.pop();
    }
  }
  const [field] = fields;
  return field === undefined ? { level, quote } : readTypedCode(text, field, end);
}
