import type { Analysis } from "../model/analysis.js";
import type { Refusal } from "../model/refusal.js";
import type { Place, Span, TextEdit } from "../model/source.js";
import type { Change } from "../model/writer.js";

export type { Refusal };

/** Completions come best first. */
export interface Completion {
  readonly label: string;
  readonly kind: "member" | "property" | "value" | "snippet";
  /** One line of plain text. */
  readonly detail: string;
  /** Markdown. */
  readonly documentation?: string | undefined;
  /** The text to replace. It is on one line and holds the cursor. */
  readonly span: Span;
  readonly text: string;
  /** In place of `text`, for editors that have snippets. */
  readonly snippet?: string | undefined;
  /** An import that the text needs, elsewhere in the file. */
  readonly additionalEdits?: readonly TextEdit[] | undefined;
  /** What the typed word is matched against, if not the label. */
  readonly filterText?: string | undefined;
}

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

/** `combination` is any value that is computed from other members or by arithmetic. */
export type InlayHintKind = "auto" | "combination" | "alias";

export interface InlayHint {
  readonly offset: number;
  /** Without padding: `= 4`. */
  readonly label: string;
  readonly kind: InlayHintKind;
}

export interface Definition extends Place {
  /** The text that the span refers to, if it is at hand. */
  readonly text: string | undefined;
}

export interface RenameTarget {
  readonly span: Span;
  readonly placeholder: string;
}

export interface FileEdits {
  readonly path: string;
  /** The text that the edits refer to. */
  readonly text: string;
  readonly edits: readonly TextEdit[];
}

/** How a rename reaches other files. */
export interface RenameWorkspace {
  /** The workspace's Python files, open ones as they are in the editor, whose text holds any of the words. */
  analysesMentioning(words: readonly string[]): Iterable<Analysis> | AsyncIterable<Analysis>;
}

/** An edit of the file in hand. */
export interface Action {
  readonly title: string;
  readonly edits: Change;
}

/** One with a refusal is shown greyed out by editors that can, and left out by the others. */
export type Refactoring = Action | (Refusal & { readonly title: string });
