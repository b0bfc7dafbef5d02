import type { Expression, StringPart } from "./ast.js";
import { afterEscape, endOfWord } from "./characters.js";
import { endOfFieldExpression, endOfString, hasFields, quoteLength, UNCLOSED } from "./string-extent.js";
import { INVALID, skipTrivia } from "./tokens.js";
import { fieldsOf } from "./walk.js";

export function decodeNumber(written: string, start: number, end: number): Expression {
  const digits = written.includes("_") ? written.replaceAll("_", "") : written;
  if (/^(?:[1-9]\d*$|0+$|0[xob])/i.test(digits)) return { kind: "int", start, end, value: BigInt(digits) };
  if (/^\d+$/.test(digits)) throw INVALID;
  return { kind: /j$/i.test(digits) ? "imaginary" : "float", start, end, value: parseFloat(digits) };
}

const ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[^}]+\}|[^])/g;
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** Reads a run of adjacent string literals. */
class StringReader {
  /** False once it holds what has no value here: a template, a named character, or surrogates that would fuse. */
  isKnown = true;
  prefix = "";
  private index = 0;

  constructor(
    private readonly text: string,
    private readonly parseField: (start: number, end: number) => Expression,
  ) {}

  /** Adds the literal whose quotes lie between the offsets. */
  read(quote: number, end: number, parts: StringPart[]): void {
    const length = quoteLength(this.text, quote);
    this.index = quote + length;
    if (this.prefix.includes("t")) this.isKnown = false;
    if (hasFields(this.prefix)) this.readTemplate(end - length, parts, false);
    else this.readText(end - length, parts);
  }

  private readText(end: number, parts: StringPart[]): void {
    let text = this.text.slice(this.index, end);
    this.index = end;
    const isBytes = this.prefix.includes("b");
    if (isBytes && /[^\0-\x7f]/.test(text)) throw INVALID;
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    if (text.includes("\\") && !this.prefix.includes("r"))
      text = text.replace(ESCAPE, (escape) => this.unescape(escape, isBytes));
    append(parts, text);
  }

  private unescape(escape: string, isBytes: boolean): string {
    const letter = escape.charAt(1);
    if (letter >= "0" && letter <= "7")
      return String.fromCharCode(parseInt(escape.slice(1), 8) & (isBytes ? 0xff : 0x1ff));
    if (!(isBytes ? "x" : "xuUN").includes(letter)) {
      if (escape.length === 2) return SIMPLE_ESCAPES[letter] ?? escape;
      return escape.slice(0, 2) + escape.slice(2).replace(ESCAPE, (inner) => this.unescape(inner, isBytes));
    }
    if (escape.length === 2) throw INVALID;
    const code = letter === "N" ? undefined : parseInt(escape.slice(2), 16);
    if (code !== undefined && code > 0x10ffff) throw INVALID;
    // Two surrogates are two characters to Python, and would be one here.
    if (code === undefined || (code >= 0xdc00 && code <= 0xdfff)) this.isKnown = false;
    return String.fromCodePoint(code ?? 0);
  }

  private readTemplate(end: number, parts: StringPart[], isFormat: boolean): void {
    const { text } = this;
    for (;;) {
      const brace = this.nextBrace(end);
      this.readText(brace, parts);
      if (brace === end) return;
      const mark = text.charAt(brace);
      if (!isFormat && text.charAt(brace + 1) === mark) {
        append(parts, mark);
        this.index += 2;
      } else if (mark === "{") this.readField(end, parts);
      else if (isFormat) return;
      else throw INVALID;
    }
  }

  private nextBrace(end: number): number {
    const { text } = this;
    for (let index = this.index; index < end;) {
      const character = text.charAt(index);
      if (character === "{" || character === "}") return index;
      if (character !== "\\" || "{}".includes(text.charAt(index + 1))) index++;
      else if (!text.startsWith("N{", index + 1) || this.prefix.includes("r"))
        index = afterEscape(text, index);
      else index = text.indexOf("}", index) + 1 || end;
    }
    return end;
  }

  private readField(limit: number, parts: StringPart[]): void {
    const { text } = this;
    const start = this.index + 1;
    const end = endOfFieldExpression(text, start);
    if (end === UNCLOSED || end >= limit) throw INVALID;
    const written = text.slice(start, end);
    const echo = written.search(/=\s*(?:#.*\s+)*$/);
    if (echo >= 0) append(parts, written.replace(/\r\n?/g, "\n"));
    // Whether Python echoes a comment depends on its version.
    if (echo >= 0 && written.includes("#")) this.isKnown = false;
    const value = this.parseField(start, echo >= 0 ? start + echo : end);

    this.index = end;
    let conversion: "r" | "s" | "a" | undefined;
    if (text.charAt(end) === "!") {
      const letter = text.charAt(end + 1);
      if (letter !== "r" && letter !== "s" && letter !== "a") throw INVALID;
      conversion = letter;
      this.index = skipTrivia(text, end + 2, limit);
    }
    const format: StringPart[] | undefined = text.charAt(this.index) === ":" ? [] : undefined;
    if (format) {
      this.index++;
      this.readTemplate(limit, format, true);
    } else if (echo >= 0) conversion ??= "r";
    if (text.charAt(this.index++) !== "}") throw INVALID;
    parts.push({ value, conversion, format });
  }
}

function append(parts: StringPart[], text: string): void {
  if (text === "") return;
  const last = parts.at(-1);
  if (typeof last === "string") parts[parts.length - 1] = last + text;
  else parts.push(text);
}

/** The value of the adjacent strings between two offsets of a text that stands at `offset` in its file. */
export function decodeStrings(
  text: string,
  from: number,
  to: number,
  offset: number,
  parseField: (start: number, end: number) => Expression,
): Expression {
  const reader = new StringReader(text, parseField);
  const parts: StringPart[] = [];
  let kind: "str" | "bytes" | "fstring" | undefined;
  for (let index = from; index < to;) {
    const quote = endOfWord(text, index);
    const end = endOfString(text, quote);
    const prefix = text.slice(index, quote).toLowerCase();
    const own = prefix.includes("b") ? "bytes" : hasFields(prefix) ? "fstring" : "str";
    if (
      kind &&
      ((kind === "bytes") !== (own === "bytes") || prefix.includes("t") !== reader.prefix.includes("t"))
    )
      throw INVALID;
    if (kind !== "fstring") kind = own;
    reader.prefix = prefix;
    reader.read(quote, end, parts);
    index = skipTrivia(text, end, to);
  }
  const [start, end] = [from + offset, to + offset];
  if (!reader.isKnown) return { kind: "opaque", start, end, children: fieldsOf(parts) };
  if (kind === "fstring") return { kind, start, end, parts };
  return { kind: kind ?? "str", start, end, value: typeof parts[0] === "string" ? parts[0] : "" };
}
