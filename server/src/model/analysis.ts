import type { PythonVersion } from "@enumlens/runtime/rules";
import type { Navigator } from "./cursor.js";
import type { EnumModel, Fault } from "./enum-model.js";
import type { Finding } from "./finding.js";
import type { Settings } from "./settings.js";
import type { SourceFile, Span } from "./source.js";
import type { Use } from "./use.js";
import type { Writer } from "./writer.js";

/** A file as one version of its language runs it. */
export interface View {
  readonly version: PythonVersion;
  /** The enums that the file declares, in source order, member-less bases included. */
  readonly enums: readonly EnumModel[];
  /** Faults that belong to no enum's model, such as the import of a name that this version lacks. */
  readonly faults: readonly Fault[];
  uses(): readonly Use[];
}

/** All that rules and editor features know of a file. Its parts are computed on demand. */
export interface Analysis {
  readonly source: SourceFile;
  readonly settings: Settings;
  /** One for each targeted version, oldest first. TypeScript has one. */
  readonly views: readonly View[];
  /** The last of `views`, which editor features show. */
  readonly newest: View;
  readonly writer: Writer;
  readonly navigator: Navigator;
  /** With their `#` or `//`, in source order. */
  comments(): readonly Span[];
  /** Parses the whole file. */
  syntaxErrors(): number;
  /** For a check after an edit. Absent where the whole file is always checked. */
  narrow?(): Narrowed;
}

export type Reported = Pick<Finding, "rule" | "span">;

export interface Narrowed {
  /** Its views lack the parts that were clean at the file's last check, and that no edit since can have affected. */
  readonly analysis: Analysis;
  /** It may also lack those in which only other rules found something. */
  analysisFor(rule: string): Analysis;
  /** Takes all that a complete check found, suppressed or not. Else the next check is whole. */
  settle(reported: readonly Reported[]): void;
}

export interface FrontEnd {
  analyze(source: SourceFile, settings: Settings): Analysis;
}

/** Thrown for input past a stated limit of size or nesting. The message is written for the user. */
export class LimitError extends Error {
  /** All of the file, where one statement is to blame. */
  text: string | undefined;
}
