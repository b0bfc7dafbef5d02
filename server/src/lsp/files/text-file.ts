import type { Location, Position } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Language, SourceFile, Span, TextEdit } from "../../model/source.js";
import type { DocumentEdits, DocumentId, EditorFile } from "./editor-file.js";
import { uriOfPath } from "./uris.js";

export class TextFile implements EditorFile {
  readonly source: SourceFile;
  readonly documents: readonly [DocumentId];
  /** Some editors send the byte-order mark, which analysis does not see. */
  private readonly skipped: number;

  constructor(
    private readonly document: TextDocument,
    path: string,
    language: Language,
    version: number | null = document.version,
  ) {
    const text = document.getText();
    this.skipped = text.startsWith("\uFEFF") ? 1 : 0;
    this.source = { path, language, text: text.slice(this.skipped) };
    this.documents = [{ uri: document.uri, version }];
  }

  static closed({ path, text, language }: SourceFile): TextFile {
    return new TextFile(TextDocument.create(uriOfPath(path), language, 0, text), path, language, null);
  }

  offsetAt(_uri: string, position: Position): number {
    return Math.max(0, this.document.offsetAt(position) - this.skipped);
  }

  locate({ start, end }: Span): Location {
    const at = (offset: number) => this.document.positionAt(offset + this.skipped);
    return { uri: this.document.uri, range: { start: at(start), end: at(end) } };
  }

  convertEdits(edits: readonly TextEdit[]): DocumentEdits[] {
    const converted = edits.map(({ span, text }) => ({ range: this.locate(span).range, newText: text }));
    return [{ textDocument: this.documents[0], edits: converted }];
  }
}
