import { setImmediate } from "node:timers/promises";
import { decode, type Decoded } from "../host/encoding.js";
import { causeOf, FileError } from "../host/file-error.js";
import { createNodeHost } from "../host/node-host.js";
import type { FileKind } from "../host/paths.js";
import { LimitError, type Analysis } from "../model/analysis.js";
import { EnumService } from "../service.js";
import { SettingsResolver, type ResolvedSettings } from "../settings/resolver.js";
import type { Trouble } from "./diagnostic.js";
import { createDocument, type Document } from "./document.js";
import { UsageError } from "./exit.js";
import { findInputs, type InputFlags, type Inputs } from "./inputs.js";
import { ReadAhead } from "./read-ahead.js";
import { areSignalsHeld, releaseSignals } from "./signals.js";
import { clearProgress, showProgress, stderr } from "./terminal.js";

export interface RunFlags extends InputFlags {
  readonly pythonVersion?: string;
  readonly select?: readonly string[];
  readonly ignore?: readonly string[];
}

export interface OpenFile {
  readonly path: string;
  /** As the output calls it. */
  readonly name: string;
  readonly saved: Decoded;
  readonly document: Document;
  readonly resolved: ResolvedSettings;
  /** Of the document's text, or of an edited one. */
  readonly analyze: (text: string) => Analysis;
}

const PROGRESS_DELAY_MS = 500;
const PAUSE_INTERVAL_MS = 80;

/** What `check` and `inspect` share: going through the files so that a fault costs only its own file. */
export class Run {
  private readonly reported = new Map<string, Trouble>();

  private constructor(
    readonly inputs: Inputs,
    private readonly service: EnumService,
    private readonly resolver: SettingsResolver,
    private readonly files: ReadAhead,
  ) {}

  static async start(paths: readonly string[], flags: RunFlags): Promise<Run> {
    requireWorkingDirectory();
    if (flags.pythonVersion === "") throw new UsageError("--python-version: the version is empty");
    const resolver = new SettingsResolver({
      directory: ".",
      values: { "python-version": flags.pythonVersion, select: flags.select, ignore: flags.ignore },
      nameOf: (key) => `--${key}`,
    });
    if (resolver.problems.length > 0)
      throw new UsageError(...resolver.problems.map(({ message }) => message));
    const files = new ReadAhead();
    const [service, inputs] = await Promise.all([
      EnumService.create(createNodeHost(files.readImported)),
      findInputs(paths, flags, resolver),
    ]);
    const run = new Run(inputs, service, resolver, files);
    run.reportDiscovery();
    return run;
  }

  get troubles(): readonly Trouble[] {
    return [...this.reported.values()];
  }

  /** Tells the user at once, and only once. */
  report(trouble: Trouble): void {
    const { file, position, message } = trouble;
    const line = `${file}${position ? `:${position.line}:${position.column}` : ""}: ${message}`;
    if (!this.reported.has(line)) stderr.label("error", line);
    this.reported.set(line, trouble);
  }

  noteWritten(path: string): void {
    // Through links, the same file may have been read under other paths.
    this.files.forgetAll();
    this.service.invalidateText(path);
  }

  /** Returns the number of files that were visited without a fault. */
  async forEachFile(
    verb: string,
    visit: (file: OpenFile) => void,
    shouldStop: () => boolean,
  ): Promise<number> {
    const { found, nameOf } = this.inputs;
    let [visited, nextPause] = [0, 0];
    for (const [index, { kind, path }] of found.entries()) {
      if (kind === "unreadable" || kind === "loop") continue;
      if (areSignalsHeld() || performance.now() > nextPause) {
        await pause();
        if (shouldStop()) break;
        const status = `${verb} ${index + 1} of ${found.length}`;
        if (index > 0 && performance.now() > PROGRESS_DELAY_MS) showProgress(status, nameOf(path));
        nextPause = performance.now() + PAUSE_INTERVAL_MS;
      }
      try {
        visit(this.open(path, kind));
        visited++;
      } catch (error) {
        this.report({ file: nameOf(path), message: describeFault(error) });
      }
    }
    await pause();
    clearProgress();
    return visited;
  }

  private reportDiscovery(): void {
    const { found, nameOf } = this.inputs;
    for (const discovery of found) {
      const file = nameOf(discovery.path);
      if (discovery.kind === "unreadable")
        this.report({ file, message: `cannot be read: ${discovery.cause}` });
      if (discovery.kind === "loop") stderr.label("note", `${file}: not followed: the link forms a loop`);
    }
  }

  private reportProblemsFor(path: string): void {
    for (const { path: file = path, position, message } of this.resolver.resolve(path).problems) {
      this.report({ file: this.inputs.nameOf(file), position, message });
    }
  }

  private open(path: string, kind: FileKind): OpenFile {
    const { stdin, nameOf } = this.inputs;
    const name = nameOf(path);
    this.reportProblemsFor(path);
    const saved = stdin ? decode(stdin, kind === "python") : this.files.take(path, kind);
    const document = createDocument(name, kind, saved.text);
    const { language } = document;
    const resolved = this.resolver.resolve(path, document.text);
    const analyze = (text: string) => this.service.analyze({ path, text, language }, resolved.settings);
    return { path, name, saved, document, resolved, analyze };
  }
}

function requireWorkingDirectory(): void {
  try {
    process.cwd();
  } catch (error) {
    throw new UsageError(`the current directory cannot be used: ${causeOf(error)}`);
  }
}

/** A held signal and a closed pipe are only noticed between turns of the event loop. */
async function pause(): Promise<void> {
  await setImmediate();
  releaseSignals();
}

function describeFault(error: unknown): string {
  if (error instanceof FileError) return `cannot be read: ${error.message}`;
  return error instanceof LimitError ? error.message : `Enumlens failed on this file: ${causeOf(error)}`;
}
