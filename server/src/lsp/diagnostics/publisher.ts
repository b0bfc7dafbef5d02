import {
  DocumentDiagnosticReportKind,
  type Diagnostic,
  type DocumentDiagnosticReport,
} from "vscode-languageserver";
import { createAttachment } from "../../model/attachment.js";
import type { CheckResult } from "../../model/finding.js";
import type { DocumentId, EditorFile } from "../files/editor-file.js";
import type { FileChange } from "../files/open-files.js";
import { uriOfPath } from "../files/uris.js";
import type { Session } from "../session.js";
import { diagnosticsOf } from "./convert.js";

/**
 * Gets diagnostics to the editor. An open file's are pulled where the editor can, and else pushed with the
 * version that they were computed from. The workspace check's are pushed for all other files.
 */
export class DiagnosticPublisher {
  /** The paths of open files that await a push, the most urgent first. */
  private queue = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  /** An editor that pulls does so only for the open files that it shows. */
  private readonly pulled = new Set<string>();
  private readonly fromWorkspace = new Set<string>();
  private readonly converted = createAttachment<EditorFile, [CheckResult, Map<string, Diagnostic[]>]>();

  constructor(private readonly session: Session) {}

  async pull(uri: string): Promise<DocumentDiagnosticReport> {
    await this.session.configuration.known;
    const file = this.session.files.get(uri);
    if (file) {
      this.pulled.add(file.source.path);
      this.withdraw(file.source.path);
    }
    return { kind: DocumentDiagnosticReportKind.Full, items: (file && this.compute(file).get(uri)) ?? [] };
  }

  fileChanged({ path, before, after }: FileChange): void {
    if (!after) this.pulled.delete(path);
    else if (this.speaksForItself(path)) this.withdraw(path);
    if (this.session.abilities.pullsDiagnostics) return;

    const remaining = new Set(after?.documents.map(({ uri }) => uri));
    for (const { uri } of before?.documents ?? []) {
      if (!remaining.has(uri)) this.push({ uri, version: null }, []);
    }
    this.queue = new Set([path, ...this.queue]);
    this.schedule();
  }

  /** Takes open files whose findings may have changed although the editor knows of no edit to them. */
  recheck(paths: readonly string[]): void {
    const { abilities, connection } = this.session;
    if (!abilities.pullsDiagnostics) {
      for (const path of paths) this.queue.add(path);
      this.schedule();
    } else if (abilities.refreshesDiagnostics) void connection.languages.diagnostics.refresh();
  }

  showFromWorkspace(path: string, diagnostics: Diagnostic[]): void {
    if (diagnostics.length === 0 || this.speaksForItself(path)) {
      this.withdraw(path);
      return;
    }
    this.fromWorkspace.add(path);
    this.push({ uri: uriOfPath(path), version: null }, diagnostics);
  }

  clearWorkspace(): void {
    for (const path of this.fromWorkspace) this.withdraw(path);
  }

  private speaksForItself(path: string): boolean {
    const { files, abilities } = this.session;
    return files.at(path) !== undefined && (!abilities.pullsDiagnostics || this.pulled.has(path));
  }

  private withdraw(path: string): void {
    if (this.fromWorkspace.delete(path)) this.push({ uri: uriOfPath(path), version: null }, []);
  }

  /** No debounce, only a turn of the event loop: edits that have already arrived are applied first. */
  private schedule(): void {
    clearTimeout(this.timer);
    if (this.queue.size > 0) this.timer = setTimeout(() => void this.pushNext());
  }

  private async pushNext(): Promise<void> {
    await this.session.configuration.known;
    const [path] = this.queue;
    if (path === undefined) return;
    this.queue.delete(path);
    this.schedule();
    const file = this.session.files.at(path);
    if (!file) return;
    const diagnostics = this.compute(file);
    for (const document of file.documents) this.push(document, diagnostics.get(document.uri) ?? []);
  }

  /** Kept, because a notebook is pulled once for each cell. */
  private compute(file: EditorFile): Map<string, Diagnostic[]> {
    const result = this.session.engine.check(file.source);
    const [known, kept] = this.converted.get(file) ?? [];
    if (kept && known === result) return kept;
    for (const failure of result.failures)
      this.session.connection.console.warn(`${file.source.path}: ${failure}`);
    const diagnostics = diagnosticsOf(file, result, this.session.relatedFinder());
    this.converted.set(file, [result, diagnostics]);
    return diagnostics;
  }

  private push({ uri, version }: DocumentId, diagnostics: Diagnostic[]): void {
    void this.session.connection.sendDiagnostics({ uri, version: version ?? undefined, diagnostics });
  }
}
