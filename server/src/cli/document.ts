import { JoinedCells } from "../host/joined-cells.js";
import { LineIndex } from "../host/line-index.js";
import { NotebookFile } from "../host/notebook-file.js";
import type { FileKind } from "../host/paths.js";
import { applyEdits } from "../lint/apply-fixes.js";
import type { Language, Span, TextEdit } from "../model/source.js";
import { locate, type Location } from "./location.js";

/** A file's content, between the form in which it is saved and the form in which it is analysed. */
export interface Document {
  readonly language: Language;
  /** What is analysed, and what spans refer to. */
  readonly text: string;
  savedText(): string;
  locate(span: Span): Location;
  /** Undefined when the edits cannot be saved. */
  edit(edits: readonly TextEdit[]): Document | undefined;
}

class PlainDocument implements Document {
  private lines: LineIndex | undefined;

  constructor(
    private readonly file: string,
    readonly language: Language,
    readonly text: string,
  ) {}

  savedText(): string {
    return this.text;
  }

  locate(span: Span): Location {
    return locate(this.file, (this.lines ??= new LineIndex(this.text)), span);
  }

  edit(edits: readonly TextEdit[]): Document {
    return new PlainDocument(this.file, this.language, applyEdits(this.text, edits));
  }
}

class NotebookDocument implements Document {
  readonly language = "python";
  readonly text: string;
  private readonly notebook: NotebookFile;
  private readonly joined: JoinedCells;
  private readonly cellLines: LineIndex[] = [];
  private jsonLines: LineIndex | undefined;

  constructor(
    private readonly file: string,
    private readonly json: string,
  ) {
    this.notebook = new NotebookFile(json);
    this.joined = new JoinedCells(this.notebook.cells.map(({ source }) => source));
    this.text = this.joined.text;
  }

  savedText(): string {
    return this.json;
  }

  locate(joinedSpan: Span): Location {
    const { cell: position, span } = this.joined.locate(joinedSpan);
    const cell = this.notebook.cells[position] ?? { index: 0, source: "" };
    const location = locate(this.file, (this.cellLines[position] ??= new LineIndex(cell.source)), span);
    this.jsonLines ??= new LineIndex(this.json);
    const saved = this.jsonLines.positionAt(this.notebook.offsetOfLine(cell, location.start.line));
    return { ...location, cell: cell.index + 1, savedLine: saved.line };
  }

  edit(edits: readonly TextEdit[]): Document | undefined {
    const cellEdits = this.joined.splitEdits(edits);
    if (!cellEdits) return undefined;
    const jsonEdits = this.notebook.cells.flatMap((cell, position) => {
      const own = cellEdits.filter((edit) => edit.cell === position);
      return own.length > 0 ? this.notebook.replaceSource(cell, applyEdits(cell.source, own)) : [];
    });
    return new NotebookDocument(this.file, applyEdits(this.json, jsonEdits));
  }
}

/** `file` is the name to show. Throws a `FileError` for a notebook that is none. */
export function createDocument(file: string, kind: FileKind, savedText: string): Document {
  return kind === "notebook"
    ? new NotebookDocument(file, savedText)
    : new PlainDocument(file, kind, savedText);
}
