import type { Diagnostic } from "vscode-languageserver";
import { discoverFiles } from "../../host/discover.js";
import { parentPath, pathBelow, type FileKind } from "../../host/paths.js";
import type { SettingsProblem } from "../../settings/settings-file.js";
import type { Affected, Engine } from "../engine.js";
import { checkFile, unreadableDiagnostic } from "./check-file.js";
import type { FromWorker, ToWorker, WorkerSetup } from "./messages.js";

/** How long the worker checks before it reports progress and reads its messages. */
const SLICE_MS = 50;

/** Checks the files of the workspace folders once, and each of them again when a change bears on it. */
export class BackgroundChecker {
  private readonly kinds = new Map<string, FileKind>();
  /** Those that hold a known file, at any depth. */
  private readonly directories = new Set<string>();
  private readonly unchecked = new Set<string>();
  private readonly outdated = new Set<string>();
  private readonly withFindings = new Set<string>();
  private readonly knownProblems = new WeakSet<SettingsProblem>();
  private findings = 0;
  private received = 0;
  private isScheduled = false;
  private isFirstPass = true;

  constructor(
    private readonly engine: Engine,
    private readonly setup: WorkerSetup,
    private readonly post: (message: FromWorker) => void,
  ) {
    const roots = setup.configuration.folders.map(({ path }) => path);
    for (const found of discoverFiles(roots, engine)) {
      if (found.kind === "unreadable") this.report(found.path, [unreadableDiagnostic(found.cause)]);
      else if (found.kind !== "loop") this.add(found.path, found.kind);
    }
    this.schedule();
  }

  receive(message: ToWorker): void {
    this.received++;
    switch (message.kind) {
      case "edit":
        this.outdate([message.path, ...this.engine.edit(message.path, message.text)]);
        break;
      case "disk":
        this.outdate(this.engine.changeOnDisk(message.paths));
        this.outdate(
          message.paths.flatMap((path) => (this.directories.has(path) ? this.filesBelow(path) : path)),
        );
        break;
      case "configure":
        this.engine.configure(message.configuration);
        this.outdate("all");
        break;
      case "cancel":
        for (const path of this.unchecked) this.kinds.delete(path);
        this.unchecked.clear();
        this.isFirstPass = false;
    }
    this.schedule();
  }

  private add(path: string, kind: FileKind): void {
    this.kinds.set(path, kind);
    this.unchecked.add(path);
    for (let above = parentPath(path); above && !this.directories.has(above); above = parentPath(above)) {
      this.directories.add(above);
    }
  }

  private filesBelow(directory: string): string[] {
    return [...this.kinds.keys()].filter((path) => pathBelow(directory, path) !== undefined);
  }

  private outdate(affected: Affected): void {
    for (const path of affected === "all" ? this.kinds.keys() : affected) {
      if (this.kinds.has(path) && !this.unchecked.has(path)) this.outdated.add(path);
    }
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      this.work();
    });
  }

  private work(): void {
    const deadline = performance.now() + SLICE_MS;
    for (const queue of [this.outdated, this.unchecked]) {
      for (const path of queue) {
        if (performance.now() > deadline) break;
        queue.delete(path);
        const diagnostics = this.check(path);
        if (queue === this.unchecked) this.findings += diagnostics.filter(({ code }) => code).length;
        this.report(path, diagnostics);
      }
    }
    if (this.isFirstPass) {
      const total = this.kinds.size;
      this.post({ kind: "progress", done: total - this.unchecked.size, total, findings: this.findings });
      this.isFirstPass = this.unchecked.size > 0;
    }
    if (this.outdated.size + this.unchecked.size > 0) this.schedule();
  }

  private check(path: string): Diagnostic[] {
    const { settings } = this.engine;
    const kind = this.kinds.get(path);
    if (!kind || !settings.isInFolder(path) || this.engine.isExcluded(path)) return [];
    const { problems } = settings.of(path).resolver.resolve(path);
    if (problems.some((problem) => !this.knownProblems.has(problem)))
      this.post({ kind: "settings-problem", path });
    for (const problem of problems) this.knownProblems.add(problem);
    return checkFile(path, kind, this.engine, this.setup.relatedInformation);
  }

  /** Most files are clean, and the server need not hear of one that always was. */
  private report(path: string, diagnostics: Diagnostic[]): void {
    if (diagnostics.length > 0) this.withFindings.add(path);
    if (this.withFindings.has(path))
      this.post({ kind: "result", path, diagnostics, received: this.received });
  }
}
