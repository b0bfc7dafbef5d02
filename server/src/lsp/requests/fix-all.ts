import { diffLines } from "diff";
import { CodeActionKind } from "vscode-languageserver";
import { fixSource } from "../../lint/apply-fixes.js";
import type { SourceFile, TextEdit } from "../../model/source.js";
import type { Engine } from "../engine.js";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.enumlens`;

/** Comparing texts takes the square of this many changed lines. */
const MOST_CHANGED_LINES = 1000;

/** Every safe fix, as edits of just the lines that change, which keeps cursors, folds and notebook cells in place. */
export function fixAllEdits(source: SourceFile, engine: Engine): TextEdit[] {
  const { text } = fixSource((text) => engine.analyze({ ...source, text }), source.text, { unsafe: false });
  const changes = diffLines(source.text, text, { maxEditLength: MOST_CHANGED_LINES });
  if (!changes) return [{ span: { start: 0, end: source.text.length }, text }];

  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of changes) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const joined = edits.at(-1)?.span.end === offset ? edits.pop() : undefined;
      const span = { start: joined?.span.start ?? offset, end };
      edits.push({ span, text: (joined?.text ?? "") + (added ? value : "") });
    }
    offset = end;
  }
  return edits;
}
