import type { LineIndex, Position } from "../host/line-index.js";
import type { Span } from "../model/source.js";

/** A span as the user is shown it. */
export interface Location {
  readonly file: string;
  /** In a notebook: the cell, counting from 1, in which `start` and `end` lie. */
  readonly cell?: number;
  readonly start: Position;
  readonly end: Position;
  /** In a notebook: the line of its JSON, for tools that know no cells. */
  readonly savedLine?: number;
  /** The first line of the span, in three parts. */
  readonly excerpt: readonly [before: string, marked: string, after: string];
}

/** More than any terminal shows, and far less than a minified line. */
const EXCERPT_REACH = 400;

export function locate(file: string, lines: LineIndex, span: Span): Location {
  const start = lines.positionAt(span.start);
  const line = lines.spanOfLine(start.line);
  const markedEnd = Math.min(span.end, line.end);
  const from = (offset: number, limit: number) =>
    lines.text.slice(offset, Math.min(limit, offset + EXCERPT_REACH));
  const before = lines.text.slice(Math.max(line.start, span.start - EXCERPT_REACH), span.start);
  const excerpt = [before, from(span.start, markedEnd), from(markedEnd, line.end)] as const;
  return { file, start, end: lines.positionAt(span.end), excerpt };
}

/** `a.py:8:5`, or `a.ipynb:cell 2:8:5`. */
export function describeLocation({ file, cell, start }: Location): string {
  return `${file}:${cell === undefined ? "" : `cell ${cell}:`}${start.line}:${start.column}`;
}
