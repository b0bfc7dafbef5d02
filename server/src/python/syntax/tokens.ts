import { enforceLimit } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import {
  DOT,
  endOfLine,
  endOfWord,
  HASH,
  isAscii,
  isCloser,
  isDigit,
  isLineEnd,
  isOpener,
  isQuote,
  isWordCharacter,
  skipBlanks,
} from "./characters.js";
import { endOfString, prefixBefore, UNCLOSED } from "./string-extent.js";

export const NAME = "x";
export const NUMBER = "0";
export const STRING = '""';

export interface Token extends Span {
  /** All that the grammar needs of it: a keyword, an operator, `NAME`, `NUMBER` or `STRING`. */
  shape: string;
  end: number;
  /**
   * Where an unpacking `*` stands before it. The star is no token of its own, because tree-sitter-python
   * binds it too tightly in `*a.b()` and refuses it in `return *[1], 2`.
   */
  star: number | undefined;
}

/** Thrown inside the parser, and never out of it. One instance serves, since no stack trace is needed. */
export const INVALID = new Error("invalid syntax");

export const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from
   global if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);
const OPERAND_ENDS = new Set([NAME, NUMBER, STRING, ")", "]", "}", "...", "None", "True", "False"]);

export const LEGAL_NAME = /^[_\p{XID_Start}]\p{XID_Continue}*$/u;
const OPERATOR = /\.\.\.|->|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=:])=?|!=|[.,~]/y;
const DIGITS = String.raw`\d(?:_?\d)*`;
const NUMERAL = new RegExp(
  String.raw`0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[-+]?${DIGITS})?j?`,
  "iy",
);

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  if (!pattern.test(text)) throw INVALID;
  return pattern.lastIndex;
}

/** Past blanks, line ends and comments. */
export function skipTrivia(text: string, start: number, end: number): number {
  let index = skipBlanks(text, start);
  while (index < end) {
    const code = text.charCodeAt(index);
    if (code !== HASH && !isLineEnd(code)) break;
    index = skipBlanks(text, code === HASH ? endOfLine(text, index) : index + 1);
  }
  return index;
}

function readToken(text: string, start: number): Token {
  const code = text.charCodeAt(start);
  let shape: string;
  let end = start + 1;
  if (isDigit(code) || (code === DOT && isDigit(text.charCodeAt(end)))) {
    shape = NUMBER;
    end = endOfMatch(NUMERAL, text, start);
  } else if (isWordCharacter(code) || isQuote(code)) {
    end = endOfWord(text, start);
    if (isQuote(text.charCodeAt(end)) && prefixBefore(text, end).length === end - start) {
      shape = STRING;
      end = endOfString(text, end);
      if (end === UNCLOSED) throw INVALID;
    } else {
      const word = text.slice(start, end);
      if (!isAscii(word) && !LEGAL_NAME.test(word)) throw INVALID;
      shape = word.length <= 8 && KEYWORDS.has(word) ? word : NAME;
    }
  } else {
    if (!isOpener(code) && !isCloser(code)) end = endOfMatch(OPERATOR, text, start);
    shape = text.slice(start, end);
  }
  return { start, end, shape, star: undefined };
}

/** The tokens between two offsets. Adjacent strings make one token. */
export function tokenize(text: string, start: number, end: number): Token[] {
  const tokens: Token[] = [];
  let previous: Token | undefined;
  let depth = 0;
  for (let index = skipTrivia(text, start, end); index < end;) {
    const token = readToken(text, index);
    const code = text.charCodeAt(index);
    if (isOpener(code)) enforceLimit("bracketDepth", ++depth);
    else if (isCloser(code) && --depth < 0) throw INVALID;
    index = skipTrivia(text, token.end, end);

    if (token.shape === STRING && previous?.shape === STRING) {
      previous.end = token.end;
      continue;
    }
    if (previous?.shape === "*" && token.shape !== "," && !OPERAND_ENDS.has(tokens.at(-2)?.shape ?? "")) {
      if (previous.star !== undefined) throw INVALID;
      token.star = tokens.pop()?.start;
    }
    previous = token;
    if (tokens.push(token) % 1024 === 0) enforceLimit("statementSize", tokens.length);
  }
  if (depth > 0) throw INVALID;
  return tokens;
}
