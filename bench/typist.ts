import type { Editor } from "./editor.js";
import { time } from "./measure.js";
import type { EnumFile } from "./sources.js";

const STRIDE = 37;

/** Takes items from all over a list, in a fixed order. */
export function spread<Item>(items: readonly Item[], turn: number): Item {
  const item = items[(turn * STRIDE) % items.length];
  if (item === undefined) throw new Error("the list is empty");
  return item;
}

/**
 * Edits by turns repeat a member's name, which every checker reports, and mend it. No text comes twice,
 * so that no cache of whole results can answer.
 */
export class Typist {
  private count = 0;

  constructor(
    private readonly editor: Editor,
    private readonly file: EnumFile,
  ) {}

  edit(): { line: number; isFaulty: boolean } {
    const turn = this.count++;
    const { line, value } = spread(this.file.slots, Math.floor(turn / 2));
    const isFaulty = turn % 2 === 0;
    this.editor.replaceLine(
      line,
      `    ${isFaulty ? "FIRST" : `SPARE_${turn}`} = ${value(100 + turn)}  # ${turn}`,
    );
    return { line, isFaulty };
  }

  /** Milliseconds from an edit to the diagnostics that show it. */
  timeEdit(): Promise<number> {
    return time(() => {
      const { line, isFaulty } = this.edit();
      return this.editor.diagnostics(
        (found) => found.some(({ range }) => range.start.line === line) === isFaulty,
      );
    });
  }
}
