import { countWhile } from "./count-while.js";

/** A half-open range of UTF-16 offsets into a file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Place {
  readonly path: string;
  readonly span: Span;
}

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export type Language = "python" | "typescript";

export interface SourceFile {
  /** Absolute, with forward slashes. Its ending tells stubs, TSX and JavaScript apart. */
  readonly path: string;
  /** Decoded, without a byte-order mark, with its line ends as they were saved. */
  readonly text: string;
  readonly language: Language;
}

/** The only way in which analysis reaches other files. Paths are absolute, with forward slashes. */
export interface FileReader {
  /** Undefined when the file is missing or cannot be decoded. */
  readText(path: string): string | undefined;
  /** Undefined when there is no such directory. Links are given as what they lead to. */
  listDirectory(path: string): ReadonlyMap<string, "file" | "directory"> | undefined;
}

/** Counts the end as inside, as a cursor just after a word is still on it. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** `spans` are in source order. */
export function countStartingBefore(spans: readonly Span[], offset: number): number {
  return countWhile(spans, ({ start }) => start < offset);
}

/** `spans` are in source order. */
export function startingIn<Item extends Span>(spans: readonly Item[], { start, end }: Span): Item[] {
  return spans.slice(countStartingBefore(spans, start), countStartingBefore(spans, end));
}

export function textOf(text: string, span: Span): string {
  return text.slice(span.start, span.end);
}
