import type { Location, Position } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { JoinedCells } from "../../host/joined-cells.js";
import type { SourceFile, Span, TextEdit } from "../../model/source.js";
import type { DocumentEdits, DocumentId, EditorFile } from "./editor-file.js";
import { TextFile } from "./text-file.js";

/** The Python cells of an open notebook as one module, so that each cell sees the earlier ones. */
export class OpenNotebook implements EditorFile {
  readonly source: SourceFile;
  readonly documents: readonly DocumentId[];
  private readonly cells: readonly TextFile[];
  private readonly joined: JoinedCells;

  constructor(cells: readonly TextDocument[], path: string) {
    this.cells = cells.map((cell) => new TextFile(cell, path, "python"));
    this.joined = new JoinedCells(this.cells.map(({ source }) => source.text));
    this.source = { path, text: this.joined.text, language: "python" };
    this.documents = this.cells.flatMap((cell) => cell.documents);
  }

  offsetAt(uri: string, position: Position): number {
    const index = this.documents.findIndex((document) => document.uri === uri);
    return this.joined.startOf(index) + this.cell(index).offsetAt(uri, position);
  }

  locate(joinedSpan: Span): Location {
    const { cell, span } = this.joined.locate(joinedSpan);
    return this.cell(cell).locate(span);
  }

  convertEdits(edits: readonly TextEdit[]): DocumentEdits[] | undefined {
    const split = this.joined.splitEdits(edits);
    if (!split) return undefined;
    const touched = new Set(split.map(({ cell }) => cell));
    return [...touched].flatMap((index) =>
      this.cell(index).convertEdits(split.filter(({ cell }) => cell === index)),
    );
  }

  private cell(index: number): TextFile {
    const cell = this.cells[index];
    if (!cell) throw new Error(`${this.source.path} has no cell ${index}.`);
    return cell;
  }
}
