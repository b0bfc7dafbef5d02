import type { Place, Span, TextEdit } from "./source.js";

export type Severity = "error" | "warning" | "hint";

export interface Fix {
  readonly title: string;
  /** It keeps behaviour, values and comments. */
  readonly safe: boolean;
  /** Computed on demand: most fixes are never applied. */
  edits(): readonly TextEdit[];
}

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
  readonly related: readonly (Place & { readonly message: string })[];
  /** The preferred one first. */
  readonly fixes: readonly Fix[];
  /** The editor's own language support reports this too, so only the command line shows it. */
  readonly shownByCompiler?: boolean;
}

export interface CheckResult {
  /** In source order. */
  readonly findings: readonly Finding[];
  /** What could not be checked and why: a limit was passed, or a rule failed. */
  readonly failures: readonly string[];
}
