import { enforceLimit } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import {
  afterEscape,
  BACKSLASH,
  COLON,
  endOfLine,
  endOfWord,
  EQUALS,
  FORM_FEED,
  HASH,
  isBlank,
  isCloser,
  isLineEnd,
  isOpener,
  isQuote,
  isWordCharacter,
  SEMICOLON,
  skipBlanks,
  SPACE,
  TAB,
} from "./characters.js";
import { endOfPlainString, endOfString, quoteLength, UNCLOSED } from "./string-extent.js";

function stopsAt(characters: string): Uint8Array {
  const table = new Uint8Array(128);
  for (const character of characters) table[character.charCodeAt(0)] = 1;
  return table;
}

const STATEMENT_STOPS = stopsAt("\n\r#\\'\"()[]{};=");
/** The `l` may start a `lambda`, whose colon does not end the header. */
const HEADER_STOPS = stopsAt("\n\r#\\'\"()[]{};:l");

/** Triple quotes that more likely open a string than close one: after `:`, `=` or `(`, or before a word. */
const LIKELY_OPENER = /(?<=(?::[ \t]*[\r\n]\s*|= ?|\()[a-zA-Z]{0,2})(?:"""|''')|(?:"""|''')\w/y;

/** Finds where statements start and end. It allocates nothing but comments, so its results are its fields. */
export class Scanner {
  readonly comments: Span[] = [];
  position = 0;
  /** The column at which the current logical line starts. */
  indent = 0;
  /** Past the last token of what was scanned last. */
  end = 0;
  /** In what was scanned last, unless that is a header: as `Statement.lastEquals`. */
  lastEquals = 0;
  /** What was scanned last holds an unclosed bracket or string. */
  broken = false;
  unclosedStrings = 0;

  /** With `doubtsLongStrings`, the first triple-quoted string that seems to end at another's start is unclosed. */
  constructor(
    private readonly text: string,
    public doubtsLongStrings: boolean,
  ) {}

  /** Moves past blank lines and comments to the next token. False at the end of the text. */
  nextLine(): boolean {
    const { text } = this;
    let column = 0;
    for (let index = this.position; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === SPACE) column++;
      else if (isLineEnd(code) || code === FORM_FEED) column = 0;
      else if (code === TAB) column += 8 - (column % 8);
      else if (code === HASH) index = this.skipComment(index) - 1;
      else {
        this.position = index;
        if (code === BACKSLASH && !this.continuesLine()) {
          index = this.position - 1;
          continue;
        }
        this.indent = column;
        return true;
      }
    }
    this.position = text.length;
    return false;
  }

  /** Moves to the next token and tells whether it is on the same logical line. */
  continuesLine(): boolean {
    this.position = skipBlanks(this.text, this.position);
    if (this.position >= this.text.length) return false;
    const code = this.text.charCodeAt(this.position);
    return code !== HASH && !isLineEnd(code);
  }

  /** Moves past one simple statement with its semicolon, or one header with its colon. */
  scan(isHeader: boolean): void {
    const { position, unclosedStrings, doubtsLongStrings } = this;
    const commentCount = this.comments.length;
    this.broken = false;
    if (this.advance(isHeader, false)) return;
    this.position = position;
    this.unclosedStrings = unclosedStrings;
    this.doubtsLongStrings = doubtsLongStrings;
    this.comments.length = commentCount;
    this.advance(isHeader, true);
    this.broken = true;
  }

  /** False when a bracket is never closed. When `recovering` from that, indentation tells where to stop. */
  private advance(isHeader: boolean, recovering: boolean): boolean {
    const { text } = this;
    const stops = isHeader ? HEADER_STOPS : STATEMENT_STOPS;
    let index = this.position;
    let depth = 0;
    let lambdas = 0;
    this.lastEquals = index;
    while (index < text.length) {
      const code = text.charCodeAt(index);
      if (code > 127 || stops[code] === 0) index++;
      else if (isOpener(code)) {
        if (++depth > 8) enforceLimit("bracketDepth", depth);
        index++;
      } else if (isCloser(code)) {
        if (depth > 0) depth--;
        index++;
      } else if (isLineEnd(code) || code === HASH) {
        if (depth === 0 || (recovering && this.endsBrokenStatement(index, isHeader))) break;
        index = code === HASH ? this.skipComment(index) : index + 1;
      } else if (isQuote(code)) index = this.skipString(index);
      else if (code === BACKSLASH) index = Math.min(afterEscape(text, index), text.length);
      else if (depth > 0) index++;
      else if (code === EQUALS) this.lastEquals = index++;
      else if (code === SEMICOLON) {
        this.stopAt(index);
        this.position++;
        return true;
      } else if (code === COLON) {
        if (text.charCodeAt(++index) !== EQUALS && lambdas-- === 0) break;
      } else {
        const end = endOfWord(text, index);
        if (
          end === index + 6 &&
          text.startsWith("lambda", index) &&
          !isWordCharacter(text.charCodeAt(index - 1))
        )
          lambdas++;
        index = end;
      }
    }
    this.stopAt(index);
    return depth === 0;
  }

  private stopAt(index: number): void {
    const { text } = this;
    let end = this.trimmed(index);
    // A backslash may continue the statement onto an empty line.
    while (end > this.position && isLineEnd(text.charCodeAt(end - 1))) {
      const backslash = end - (text.endsWith("\r\n", end) ? 3 : 2);
      if (text.charCodeAt(backslash) !== BACKSLASH) break;
      end = this.trimmed(backslash);
    }
    this.end = end;
    this.position = index;
  }

  private trimmed(index: number): number {
    let end = index;
    while (end > this.position && isBlank(this.text.charCodeAt(end - 1))) end--;
    return end;
  }

  private endsBrokenStatement(lineEnd: number, isHeader: boolean): boolean {
    const end = this.trimmed(lineEnd);
    const last = this.text.charCodeAt(end - 1);
    // A line without code was already looked past, from the line before it.
    if (isLineEnd(last) || lineEnd === this.comments.at(-1)?.end) return false;
    if (isHeader && last === COLON) return true;
    const ahead = new Scanner(this.text, false);
    ahead.position = lineEnd;
    if (!ahead.nextLine()) return true;
    return ahead.indent <= this.indent && !isCloser(this.text.charCodeAt(ahead.position));
  }

  private skipComment(start: number): number {
    const end = endOfLine(this.text, start);
    this.comments.push({ start, end });
    return end;
  }

  private skipString(quote: number): number {
    const { text } = this;
    let end = endOfString(text, quote);
    if (end === UNCLOSED) {
      this.broken = true;
      end = endOfPlainString(text, quote);
    }
    if (this.doubtsLongStrings && end > endOfLine(text, quote) && quoteLength(text, quote) === 3) {
      LIKELY_OPENER.lastIndex = end - 3;
      if (LIKELY_OPENER.test(text)) {
        this.doubtsLongStrings = false;
        end = UNCLOSED;
      }
    }
    if (end !== UNCLOSED) return end;
    this.broken = true;
    this.unclosedStrings++;
    return endOfLine(text, quote);
  }
}
