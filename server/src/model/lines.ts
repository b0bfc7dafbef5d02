import type { Span, TextEdit } from "./source.js";

const isLineBreak = (code: number): boolean => code === 10 || code === 13;

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

/** Just before the line break. */
export function lineEnd(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

/** Just after the line break, or the end of the text. */
export function nextLineStart(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith("\r\n", end) ? 2 : 1));
}

/** The line break that the text uses first. */
export function lineBreakOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
}

/** The white space that the line holding the offset starts with. */
export function indentationAt(text: string, offset: number): string {
  const indentation = /[ \t\f]*/y;
  indentation.lastIndex = lineStart(text, offset);
  return indentation.exec(text)?.[0] ?? "";
}

/** Where the spaces and tabs just before the offset start. */
export function skipBlanksBack(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && " \t\f".includes(text.charAt(start - 1))) start--;
  return start;
}

export function skipBlanks(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && " \t\f".includes(text.charAt(end))) end++;
  return end;
}

/** Whether only white space stands before the offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  const start = skipBlanksBack(text, offset);
  return start === 0 || isLineBreak(text.charCodeAt(start - 1));
}

/** Whether only white space stands after the offset on its line. */
export function endsLine(text: string, offset: number): boolean {
  const end = skipBlanks(text, offset);
  return end === text.length || isLineBreak(text.charCodeAt(end));
}

export function insertAt(offset: number, text: string): TextEdit {
  return { span: { start: offset, end: offset }, text };
}

/** Deletes the span with the white space that set it apart, or its lines if nothing else is on them. */
export function deleteTidily(text: string, span: Span): TextEdit {
  if (!endsLine(text, span.end))
    return { span: { start: span.start, end: skipBlanks(text, span.end) }, text: "" };
  const end = startsLine(text, span.start) ? nextLineStart(text, span.end) : skipBlanks(text, span.end);
  return { span: { start: skipBlanksBack(text, span.start), end }, text: "" };
}
