import { tryReadText } from "../host/read-file.js";
import { check } from "../lint/check.js";
import type { CheckResult } from "../model/finding.js";
import { recentFiles, ROOM } from "../model/recent-files.js";
import type { Place } from "../model/source.js";
import { toDiagnostic, type Diagnostic, type Trouble } from "./diagnostic.js";
import { createDocument, type Document } from "./document.js";
import type { Input } from "./inputs.js";
import type { Opener, OpenFile } from "./opener.js";

/** All that a check has to say of one file, as plain data. */
export interface Outcome {
  readonly diagnostics: readonly Diagnostic[];
  readonly troubles: readonly Trouble[];
  readonly isChecked: boolean;
}

/** Gives the findings of files their lines and columns. */
export class Diagnoser {
  /** The findings of many files may point into one large module. */
  private readonly related = recentFiles<Document>(({ text }) => text, ROOM.texts);

  constructor(
    private readonly opener: Opener,
    private readonly nameOf: (path: string) => string,
  ) {}

  outcomeOf(input: Input): Outcome {
    let diagnostics: Diagnostic[] = [];
    const troubles: Trouble[] = [];
    const isChecked = this.opener.withFile(
      input,
      (file) => (diagnostics = this.check(file)),
      (trouble) => troubles.push(trouble),
    );
    return { diagnostics, troubles, isChecked };
  }

  check(file: OpenFile): Diagnostic[] {
    return this.diagnose(file, file.document, check(file.analyze(file.document.text)));
  }

  diagnose(file: OpenFile, document: Document, { findings, failures }: CheckResult): Diagnostic[] {
    for (const message of failures) file.report(message);
    if (findings.length === 0) return [];
    const locatePlace = ({ path, span }: Place) =>
      (path === file.path ? document : this.openRelated(path, document))?.locate(span);
    // A copy, because they may wait to be printed, and a slice of a string keeps the whole file in memory.
    return structuredClone(
      findings.map((finding) => toDiagnostic(finding, document.locate(finding.span), locatePlace)),
    );
  }

  forgetTexts(): void {
    this.related.clear();
  }

  private openRelated(path: string, { language }: Document): Document | undefined {
    const text = this.related.has(path) ? undefined : tryReadText(path);
    if (text !== undefined) this.related.set(path, createDocument(this.nameOf(path), language, text));
    return this.related.get(path);
  }
}
