import type { EnumModel } from "../../model/enum-model.js";
import {
  endsLine,
  indentationAt,
  insertAt,
  lineBreakOf,
  lineEnd,
  lineStart,
  nextLineStart,
  skipBlanks,
  startsLine,
} from "../../model/lines.js";
import { startingIn, type Span, type TextEdit } from "../../model/source.js";
import type { Outline, Statement } from "../syntax/ast.js";

/** The comments that start inside the span. */
export function commentsIn({ comments }: Outline, span: Span): readonly Span[] {
  return startingIn(comments, span);
}

export const holdsComment = (outline: Outline, span: Span): boolean => commentsIn(outline, span).length > 0;

/** The `class` statement that declares the enum, if this file has one. */
export function classOf(outline: Outline, model: EnumModel): Statement | undefined {
  const statement = model.form === "class" && outline.statementAt(model.nameSpan.start);
  return statement && statement.keyword === "class" ? statement : undefined;
}

/** Where a statement starts, with its decorators. */
export const startOf = (statement: Statement): number => (statement.decorators[0] ?? statement).start;

/** Whether nothing but a comment shares the statement's lines. */
export function standsAlone(text: string, statement: Span): boolean {
  const isLast = endsLine(text, statement.end) || text[skipBlanks(text, statement.end)] === "#";
  return isLast && startsLine(text, statement.start);
}

/** The whole lines of a statement, with its decorators, the comment lines just above it and its last line break. */
export function linesOf(outline: Outline, statement: Statement): Span {
  const { text } = outline;
  let start = lineStart(text, startOf(statement));
  while (start > 0) {
    const above = lineStart(text, start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
    const [comment] = commentsIn(outline, { start: above, end: start });
    if (!comment || !startsLine(text, comment.start)) break;
    start = above;
  }
  return { start, end: nextLineStart(text, statement.end) };
}

/** What the file adds for each level of indentation. */
export function indentationUnit({ text, statements }: Outline): string {
  const nested = statements.find(({ parent, start }) => parent && !parent.parent && startsLine(text, start));
  return nested ? indentationAt(text, nested.start) : "    ";
}

/** Joins lines at an indentation. Leading tabs in a line stand for further levels, and an empty line stays empty. */
export function printLines(outline: Outline, lines: readonly string[], indentation: string): string {
  const indent = (line: string) =>
    indentation + line.replace(/^\t+/, (tabs) => indentationUnit(outline).repeat(tabs.length));
  return lines.map((line) => line && indent(line)).join(lineBreakOf(outline.text));
}

/** Inserts lines below a statement and its comment, at its indentation unless another is given. */
export function insertLinesAfter(
  outline: Outline,
  statement: Span,
  lines: readonly string[],
  indentation = indentationAt(outline.text, statement.start),
): TextEdit {
  const { text } = outline;
  return insertAt(lineEnd(text, statement.end), lineBreakOf(text) + printLines(outline, lines, indentation));
}

/** Inserts one line above the statement that starts its line at the offset. */
export function insertLineBefore(text: string, offset: number, line: string): TextEdit {
  return insertAt(lineStart(text, offset), indentationAt(text, offset) + line + lineBreakOf(text));
}
