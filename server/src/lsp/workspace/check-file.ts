import type { Diagnostic } from "vscode-languageserver";
import { causeOf } from "../../host/file-error.js";
import type { FileKind } from "../../host/paths.js";
import { kindAt } from "../../host/read-file.js";
import { diagnosticOf, diagnosticsOf, failureDiagnostic } from "../diagnostics/convert.js";
import type { Engine } from "../engine.js";
import { readClosedFile } from "../files/closed-file.js";
import { createFileFinder } from "../files/places.js";
import { TextFile } from "../files/text-file.js";

/** The diagnostics of a file as it is in the editor, or else on disk. It never throws. */
export function checkFile(path: string, kind: FileKind, engine: Engine, withRelated: boolean): Diagnostic[] {
  const text = engine.files.openText(path);
  // The cells of an open notebook show their own.
  if (text !== undefined && kind === "notebook") return [];
  try {
    const isOpen = text !== undefined && kind !== "notebook";
    const file = isOpen ? TextFile.closed({ path, text, language: kind }) : readClosedFile(path, kind);
    const result = engine.check(file.source);
    if (file instanceof TextFile) {
      const findRelated = createFileFinder((other) => (other === path ? file : undefined), engine.files);
      return [...diagnosticsOf(file, result, withRelated ? findRelated : undefined).values()].flat();
    }
    const findings = result.findings.map((finding) => {
      const { words, range } = file.place(finding.span);
      return diagnosticOf({ ...finding, message: `${words}: ${finding.message}` }, range, undefined);
    });
    return [...result.failures.map(failureDiagnostic), ...findings];
  } catch (error) {
    return kindAt(path) === "file" ? [unreadableDiagnostic(causeOf(error))] : [];
  }
}

export function unreadableDiagnostic(cause: string): Diagnostic {
  return failureDiagnostic(`It cannot be read: ${cause}.`);
}
