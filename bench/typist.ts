import { CodeActionTriggerKind, Range, type Diagnostic } from "vscode-languageserver";
import type { Editor } from "./editor.js";
import { time } from "./measure.js";
import type { EnumFile } from "./sources.js";

const STRIDE = 37;
/** A tall screen, and a margin on either side. */
const HINTED_LINES = 120;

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
    return time(() => this.editAndCheck());
  }

  /** The same, until the server has also answered what else an editor asks after each edit. */
  timeEditOnScreen(): Promise<number> {
    return time(async () => {
      const { line, diagnostics } = await this.editAndCheck();
      const screen = Range.create(Math.max(0, line - HINTED_LINES / 2), 0, line + HINTED_LINES / 2, 0);
      const [hints, actions] = await Promise.all([
        this.editor.ask<unknown[]>("inlayHint", { range: screen }),
        this.editor.ask<unknown[]>("codeAction", {
          range: Range.create(line, 4, line, 4),
          context: { diagnostics, triggerKind: CodeActionTriggerKind.Automatic },
        }),
      ]);
      if (hints.length === 0 || actions.length === 0)
        throw new Error(`line ${line + 1} got ${hints.length} hints and ${actions.length} actions`);
    });
  }

  private async editAndCheck(): Promise<{ line: number; diagnostics: Diagnostic[] }> {
    const { line, isFaulty } = this.edit();
    const onLine = (found: Diagnostic[]) => found.filter(({ range }) => range.start.line === line);
    const found = await this.editor.diagnostics((all) => onLine(all).length > 0 === isFaulty);
    return { line, diagnostics: onLine(found) };
  }
}
