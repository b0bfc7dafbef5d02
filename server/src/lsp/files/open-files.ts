import { Emitter, TextDocuments, type Connection } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { childPath, kindOfFile } from "../../host/paths.js";
import type { EditorFile } from "./editor-file.js";
import { OpenNotebook } from "./open-notebook.js";
import { syncNotebooks } from "./notebook-sync.js";
import { TextFile } from "./text-file.js";
import { pathOfUri } from "./uris.js";

/** The file ending for each language id that editors use. */
const ENDINGS = new Map([
  ["python", ".py"],
  ["typescript", ".ts"],
  ["typescriptreact", ".tsx"],
  ["tsx", ".tsx"],
  ["javascript", ".js"],
  ["javascriptreact", ".jsx"],
  ["jsx", ".jsx"],
]);

/** `before` is undefined when the file was opened, `after` when it was closed. */
export interface FileChange {
  readonly path: string;
  readonly before: EditorFile | undefined;
  readonly after: EditorFile | undefined;
}

/** The text documents and notebooks that the editor has open. */
export class OpenFiles {
  private readonly changes = new Emitter<FileChange>();
  private readonly byUri = new Map<string, EditorFile>();
  private readonly byPath = new Map<string, EditorFile>();

  readonly onDidChange = this.changes.event;

  /** An untitled file gets its settings and imports as if it lay in `untitledDirectory()`. */
  constructor(private readonly untitledDirectory: () => string) {}

  listen(connection: Connection): void {
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => {
      this.replace(document.uri, this.textFile(document));
    });
    documents.onDidClose(({ document }) => {
      this.replace(document.uri, undefined);
    });
    documents.listen(connection);
    syncNotebooks(connection, (uri, cells) => {
      this.replace(uri, cells && new OpenNotebook(cells, this.pathOf(uri, ".ipynb")));
    });
  }

  /** By the URI of a document, a notebook or a cell. */
  get(uri: string): EditorFile | undefined {
    return this.byUri.get(uri);
  }

  at(path: string): EditorFile | undefined {
    return this.byPath.get(path);
  }

  all(): EditorFile[] {
    return [...this.byPath.values()];
  }

  private textFile(document: TextDocument): TextFile | undefined {
    const ending = ENDINGS.get(document.languageId);
    const path = this.pathOf(document.uri, ending ?? "");
    const kind = kindOfFile(ending ? `file${ending}` : path);
    return kind && kind !== "notebook" ? new TextFile(document, path, kind) : undefined;
  }

  private pathOf(uri: string, ending: string): string {
    const known = this.byUri.get(uri)?.source.path ?? pathOfUri(uri);
    if (known !== undefined) return known;
    const name = encodeURIComponent(uri);
    return childPath(this.untitledDirectory(), kindOfFile(name) ? name : name + ending);
  }

  private replace(uri: string, after: EditorFile | undefined): void {
    const before = this.byUri.get(uri);
    const path = (after ?? before)?.source.path;
    if (path === undefined) return;
    for (const document of [{ uri }, ...(before?.documents ?? [])]) this.byUri.delete(document.uri);
    if (after) {
      for (const document of [{ uri }, ...after.documents]) this.byUri.set(document.uri, after);
      this.byPath.set(path, after);
    } else this.byPath.delete(path);
    this.changes.fire({ path, before, after });
  }
}
