import type { PythonVersion } from "@enumlens/runtime/rules";
import type { Analysis, View } from "../model/analysis.js";
import type { Finding, Fix, Severity } from "../model/finding.js";
import type { Language, Span } from "../model/source.js";
import type { Change } from "../model/writer.js";

/** What a rule found on one version. Reports with the same span and message are one finding. */
export interface Report {
  /** Whole sentences, with code in backticks. The engine adds the versions, if it holds on only some. */
  readonly message: string;
  readonly span: Span;
  readonly related?: Finding["related"];
  /** The preferred one first. The engine leaves out the undefined ones. */
  readonly fixes?: readonly (Fix | undefined)[];
  /** Lowers this report below the rule's own severity. */
  readonly severity?: Exclude<Severity, "error">;
  readonly shownByCompiler?: boolean;
}

/** Two whole programs, which a test runs: `bad` gets this rule's finding, and `good` gets no finding at all. */
export interface Example {
  /** Python, unless it is given. */
  readonly language?: Language;
  /** The targeted versions, where the example depends on them. */
  readonly versions?: readonly PythonVersion[];
  /** Leading indentation is removed from both. */
  readonly bad: string;
  readonly good: string;
}

export interface Rule {
  readonly name: string;
  readonly severity: Severity;
  /** What it finds, as a phrase with a capital and no full stop. */
  readonly summary: string;
  /** Markdown, without headings: what goes wrong, what the rule leaves alone, and what its fixes do. */
  readonly explanation: string;
  readonly examples: readonly Example[];
  /** Markdown: when to switch it off. */
  readonly whenToDisable: string;
  /** Called once for each targeted version. */
  check(view: View, analysis: Analysis): Iterable<Report>;
}

/** A fix that keeps behaviour, every value and every comment. Undefined if the writer cannot print it. */
export function safeFix(title: string, edits: Change | undefined): Fix | undefined {
  return edits && { title, safe: true, edits };
}

export function unsafeFix(title: string, edits: Change | undefined): Fix | undefined {
  return edits && { title, safe: false, edits };
}

export function replaceWith(span: Span, text: string): Change {
  return () => [{ span, text }];
}
