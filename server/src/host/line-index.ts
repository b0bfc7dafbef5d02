import { countWhile } from "../model/count-while.js";
import type { Span } from "../model/source.js";

/** Both start at 1. A column counts characters (code points), so an emoji or a tab is one. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The index of the last of the ascending `starts` that is not past `offset`. */
export function indexOfStart(starts: readonly number[], offset: number): number {
  return Math.max(0, countWhile(starts, (start) => start <= offset) - 1);
}

/** Lines as Python and editors count them: LF, CRLF and CR end one, and a form feed does not. */
export class LineIndex {
  private readonly starts = [0];
  private readonly ends: number[] = [];
  /** The offsets of the characters that take two UTF-16 units, after a sentinel. */
  private readonly wide = [-Infinity];

  constructor(readonly text: string) {
    for (const { 0: match, index } of text.matchAll(/\r\n?|\n|[\ud800-\udbff][\udc00-\udfff]/g)) {
      if (match > "\r\n") this.wide.push(index);
      else {
        this.ends.push(index);
        this.starts.push(index + match.length);
      }
    }
  }

  positionAt(offset: number): Position {
    const index = indexOfStart(this.starts, offset);
    const start = this.starts[index] ?? 0;
    const wide = indexOfStart(this.wide, offset - 1) - indexOfStart(this.wide, start - 1);
    return { line: index + 1, column: offset - start - wide + 1 };
  }

  /** Without its line end. */
  spanOfLine(line: number): Span {
    return { start: this.starts[line - 1] ?? this.text.length, end: this.ends[line - 1] ?? this.text.length };
  }
}
