import {
  NotebookCellKind,
  type Connection,
  type NotebookCell,
  type NotebookDocumentChangeEvent,
  type TextDocumentItem,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

class Notebook {
  private readonly documents = new Map<string, TextDocument>();

  constructor(
    private cells: readonly NotebookCell[],
    items: readonly TextDocumentItem[],
  ) {
    this.open(items);
  }

  apply({ structure, data = [], textContent = [] }: NonNullable<NotebookDocumentChangeEvent["cells"]>): void {
    if (structure) {
      const { start, deleteCount, cells = [] } = structure.array;
      this.cells = this.cells.toSpliced(start, deleteCount, ...cells);
      for (const { uri } of structure.didClose ?? []) this.documents.delete(uri);
      this.open(structure.didOpen ?? []);
    }
    this.cells = this.cells.map((cell) => data.find(({ document }) => document === cell.document) ?? cell);
    for (const { document, changes } of textContent) {
      const known = this.documents.get(document.uri);
      if (known) TextDocument.update(known, changes, document.version);
    }
  }

  pythonCells(): TextDocument[] {
    return this.cells
      .filter(({ kind }) => kind === NotebookCellKind.Code)
      .flatMap(({ document }) => this.documents.get(document) ?? [])
      .filter(({ languageId }) => languageId === "python");
  }

  private open(items: readonly TextDocumentItem[]): void {
    for (const { uri, languageId, version, text } of items) {
      this.documents.set(uri, TextDocument.create(uri, languageId, version, text));
    }
  }
}

/**
 * Reports a notebook's Python cells after each change, and undefined when it is closed.
 * The library's `NotebookDocuments` is not used because it stays silent when cells only change places.
 */
export function syncNotebooks(
  connection: Connection,
  report: (uri: string, cells: readonly TextDocument[] | undefined) => void,
): void {
  const notebooks = new Map<string, Notebook>();
  const { synchronization } = connection.notebooks;
  synchronization.onDidOpenNotebookDocument(({ notebookDocument: { uri, cells }, cellTextDocuments }) => {
    const notebook = new Notebook(cells, cellTextDocuments);
    notebooks.set(uri, notebook);
    report(uri, notebook.pythonCells());
  });
  synchronization.onDidChangeNotebookDocument(({ notebookDocument: { uri }, change: { cells } }) => {
    const notebook = notebooks.get(uri);
    if (!notebook || !cells) return;
    const before = notebook.pythonCells();
    notebook.apply(cells);
    const after = notebook.pythonCells();
    // Running a cell is a change too, of nothing that matters here.
    if (cells.structure ?? cells.textContent ?? before.length !== after.length) report(uri, after);
  });
  synchronization.onDidCloseNotebookDocument(({ notebookDocument: { uri } }) => {
    if (notebooks.delete(uri)) report(uri, undefined);
  });
}
