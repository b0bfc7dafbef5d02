import { findNodeAtLocation, parseTree, type Node } from "jsonc-parser";
import type { TextEdit } from "../model/source.js";
import { causeOf, FileError } from "./file-error.js";

/** The parts of nbformat 4 that matter here, before they are checked. */
interface NotebookJson {
  readonly cells?: unknown;
  readonly nbformat?: unknown;
  readonly metadata?: {
    readonly kernelspec?: { readonly language?: unknown } | null;
    readonly language_info?: { readonly name?: unknown } | null;
  } | null;
}

interface CellJson {
  readonly cell_type?: unknown;
  readonly source?: unknown;
  readonly metadata?: { readonly vscode?: { readonly languageId?: unknown } | null } | null;
}

export interface CodeCell {
  /** Among all the notebook's cells, Markdown included. */
  readonly index: number;
  readonly source: string;
}

function isPython(language: unknown): boolean {
  return typeof language !== "string" || /^i?python/i.test(language);
}

function parseNotebook(text: string): NotebookJson | null {
  try {
    // Editors make a new notebook as an empty file.
    return text.trim() === "" ? { cells: [] } : (JSON.parse(text) as NotebookJson | null);
  } catch (error) {
    throw new FileError(`it is not a notebook: its JSON is invalid (${causeOf(error)})`);
  }
}

function pythonCells(notebook: NotebookJson | null): CodeCell[] {
  if (!Array.isArray(notebook?.cells)) {
    const isOld = typeof notebook?.nbformat === "number" && notebook.nbformat < 4;
    throw new FileError(
      isOld ? "its notebook format is older than version 4" : "it is not a notebook: it has no cells",
    );
  }
  const { metadata } = notebook;
  if (!isPython(metadata?.language_info?.name ?? metadata?.kernelspec?.language)) return [];
  return notebook.cells.flatMap((cell: CellJson | null, index) => {
    if (cell?.cell_type !== "code" || !isPython(cell.metadata?.vscode?.languageId)) return [];
    const lines: unknown[] = [cell.source].flat();
    if (lines.every((line) => typeof line === "string")) return { index, source: lines.join("") };
    throw new FileError(`it is not a notebook: the source of cell ${index + 1} is not text`);
  });
}

/** The JSON of a Jupyter notebook. The constructor throws a `FileError` for anything else. */
export class NotebookFile {
  /** Those in Python. */
  readonly cells: readonly CodeCell[];
  private tree: Node | undefined;

  constructor(private readonly json: string) {
    this.cells = pythonCells(parseNotebook(json));
  }

  /** Where a line of a cell is saved in the JSON. */
  offsetOfLine(cell: CodeCell, line: number): number {
    const node = this.sourceNode(cell);
    return (node.children?.[line - 1] ?? node).offset;
  }

  /** Gives a cell a new source in the layout of the old one. The rest of the JSON stays as it is. */
  replaceSource(cell: CodeCell, source: string): TextEdit {
    const node = this.sourceNode(cell);
    const span = { start: node.offset, end: endOf(node) };
    const items = node.children ?? [];
    const [first, second, last] = [items[0], items[1], items.at(-1)];
    if (!first || !last) return { span, text: JSON.stringify(source) };

    const opening = this.json.slice(span.start, first.offset);
    const comma = second ? this.json.slice(endOf(first), second.offset) : `,${opening.slice(1)}`;
    // Writers differ in what they escape, so an unchanged line keeps its spelling.
    const spellings = new Map(items.map((item) => [item.value, this.json.slice(item.offset, endOf(item))]));
    const lines = source.split(/(?<=\n)/).map((line) => spellings.get(line) ?? JSON.stringify(line));
    return { span, text: opening + lines.join(comma) + this.json.slice(endOf(last), span.end) };
  }

  private sourceNode({ index }: CodeCell): Node {
    this.tree ??= parseTree(this.json);
    const node = this.tree && findNodeAtLocation(this.tree, ["cells", index, "source"]);
    if (!node) throw new FileError(`it is not a notebook: cell ${index + 1} has no source`);
    return node;
  }
}

function endOf(node: Node): number {
  return node.offset + node.length;
}
