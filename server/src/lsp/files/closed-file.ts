import type { Range } from "vscode-languageserver";
import { JoinedCells } from "../../host/joined-cells.js";
import { LineIndex } from "../../host/line-index.js";
import { NotebookFile } from "../../host/notebook-file.js";
import type { FileKind } from "../../host/paths.js";
import { readFile } from "../../host/read-file.js";
import type { SourceFile, Span } from "../../model/source.js";
import { TextFile } from "./text-file.js";

/** The cells of a closed notebook have no URIs, so a place in it is told in words and shown in its JSON. */
interface ClosedNotebook {
  readonly source: SourceFile;
  place(span: Span): { readonly words: string; readonly range: Range };
}

/** Throws a `FileError` that names the cause. */
export function readClosedFile(path: string, kind: FileKind): TextFile | ClosedNotebook {
  const { text } = readFile(path, kind);
  if (kind !== "notebook") return TextFile.closed({ path, text, language: kind });

  const notebook = new NotebookFile(text);
  const joined = new JoinedCells(notebook.cells.map(({ source }) => source));
  const json = TextFile.closed({ path, text, language: "python" });
  return {
    source: { path, text: joined.text, language: "python" },
    place(joinedSpan) {
      const located = joined.locate(joinedSpan);
      const cell = notebook.cells[located.cell] ?? { index: 0, source: "" };
      const { line } = new LineIndex(cell.source).positionAt(located.span.start);
      const offset = notebook.offsetOfLine(cell, line);
      return {
        words: `Cell ${cell.index + 1}, line ${line}`,
        range: json.locate({ start: offset, end: offset }).range,
      };
    },
  };
}
