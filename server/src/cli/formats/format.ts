import type { Diagnostic, Trouble } from "../diagnostic.js";

/** Writes findings as they come, so that a huge tree costs no memory. */
export interface Format {
  /** The findings of one file. */
  add(diagnostics: readonly Diagnostic[]): void;
  finish?(troubles: readonly Trouble[]): void;
}
