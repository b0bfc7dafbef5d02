import { lineStart } from "../model/lines.js";
import type { Span, TextEdit } from "../model/source.js";
import { indexOfStart } from "./line-index.js";
import { maskMagics, startOfPython } from "./magics.js";

/** A statement, so that an indented cell cannot continue the class that ends the cell before it. */
const SEPARATOR = "\npass\n";

export interface CellSpan {
  /** An index into the joined cells. */
  readonly cell: number;
  readonly span: Span;
}

/** A notebook's Python cells as one module, in which each cell sees the earlier ones. */
export class JoinedCells {
  /** What to analyse. Each cell keeps its length, so an offset in it is `startOf(cell)` plus its own. */
  readonly text: string;
  private readonly starts: number[] = [];

  constructor(readonly cells: readonly string[]) {
    let text = "";
    for (const cell of cells) {
      this.starts.push(text.length);
      text += maskMagics(cell) + SEPARATOR;
    }
    this.text = text;
  }

  startOf(cell: number): number {
    return this.starts[cell] ?? this.text.length;
  }

  /** The cell in which a span of `text` starts, and the part of the span that lies in it. */
  locate({ start, end }: Span): CellSpan {
    const cell = indexOfStart(this.starts, start);
    const within = (offset: number) => Math.min(offset - this.startOf(cell), this.cells[cell]?.length ?? 0);
    return { cell, span: { start: within(start), end: within(end) } };
  }

  /** Edits of `text` as edits of its cells. Undefined when one would cross cells or overwrite a magic. */
  splitEdits(edits: readonly TextEdit[]): (CellSpan & TextEdit)[] | undefined {
    const split: (CellSpan & TextEdit)[] = [];
    for (const edit of edits) {
      const { cell, span } = this.locate(edit.span);
      const source = this.cells[cell] ?? "";
      const [start, end] = [this.startOf(cell), this.startOf(cell) + source.length];
      // The code after `%time` must stay on its line.
      const from = edit.text.includes("\n") ? lineStart(source, span.start) : span.start;
      const isAsWritten = this.text.slice(start + from, start + span.end) === source.slice(from, span.end);
      const touchesMagic = span.start < startOfPython(source) || (!isAsWritten && edit.span.start <= end);
      if (touchesMagic || edit.span.end > end + 1) return undefined;
      // The line break that ends a cell's last line belongs to the separator.
      let { text } = edit;
      if (edit.span.start > end) text = `\n${text}`;
      if (edit.span.end > end) text = text.replace(/\r?\n$/, "");
      split.push({ cell, span, text });
    }
    return split;
  }
}
