import { DiagnosticSeverity, Range, type Diagnostic } from "vscode-languageserver";
import type { CheckResult, Finding, Severity } from "../../model/finding.js";
import type { EditorFile } from "../files/editor-file.js";
import type { FileFinder } from "../files/places.js";

export const SOURCE = "enumlens";

/** For what concerns a whole file. */
const FILE_START = Range.create(0, 0, 0, 0);

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

/** Without `findRelated`, the other lines involved are left out. */
export function diagnosticOf(
  finding: Finding,
  range: Range,
  findRelated: FileFinder | undefined,
): Diagnostic {
  const { rule, severity, message, related } = finding;
  const relatedInformation = related.flatMap((place) => {
    const location = findRelated?.(place.path)?.locate(place.span);
    return location ? [{ location, message: place.message }] : [];
  });
  return {
    range,
    severity: SEVERITIES[severity],
    source: SOURCE,
    code: rule,
    message,
    ...(relatedInformation.length > 0 && { relatedInformation }),
  };
}

/** Silence would pass for a clean file. */
export function failureDiagnostic(failure: string): Diagnostic {
  const message = `This file was not fully checked. ${failure}`;
  return { range: FILE_START, severity: DiagnosticSeverity.Information, source: SOURCE, message };
}

/** The diagnostics of each of the file's documents, by URI. */
export function diagnosticsOf(
  file: EditorFile,
  { findings, failures }: CheckResult,
  findRelated: FileFinder | undefined,
): Map<string, Diagnostic[]> {
  const byUri = new Map(
    file.documents.map(({ uri }, index) => [uri, index === 0 ? failures.map(failureDiagnostic) : []]),
  );
  if (byUri.size === 0) return byUri;
  for (const finding of findings) {
    const { uri, range } = file.locate(finding.span);
    byUri.get(uri)?.push(diagnosticOf(finding, range, findRelated));
  }
  return byUri;
}
