import type { Location, Position, TextEdit as ProtocolEdit } from "vscode-languageserver";
import type { SourceFile, Span, TextEdit } from "../../model/source.js";

/** A text document or a notebook cell. The version is null for a file that is not open. */
export interface DocumentId {
  readonly uri: string;
  readonly version: number | null;
}

export interface DocumentEdits {
  readonly textDocument: DocumentId;
  readonly edits: ProtocolEdit[];
}

/**
 * One text as analysis sees it, and the way between its offsets and the editor's positions.
 * A notebook is one file of many documents. An edit of any of them makes a new `EditorFile`.
 */
export interface EditorFile {
  readonly source: SourceFile;
  readonly documents: readonly DocumentId[];
  offsetAt(uri: string, position: Position): number;
  locate(span: Span): Location;
  /** Undefined when the edits cannot be made in the editor's documents. */
  convertEdits(edits: readonly TextEdit[]): DocumentEdits[] | undefined;
}
