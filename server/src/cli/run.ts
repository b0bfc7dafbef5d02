import { setImmediate } from "node:timers/promises";
import { causeOf } from "../host/file-error.js";
import type { Trouble } from "./diagnostic.js";
import { UsageError } from "./exit.js";
import { findInputs, type InputFlags, type Inputs } from "./inputs.js";
import { Opener, resolverFor, type OpenFile, type SettingFlags } from "./opener.js";
import { areSignalsHeld, releaseSignals } from "./signals.js";
import { clearProgress, showProgress, stderr } from "./terminal.js";

export type RunFlags = InputFlags & SettingFlags;

const PROGRESS_DELAY_MS = 500;
const PAUSE_INTERVAL_MS = 80;

/** What `check` and `inspect` share: going through the files, and telling of progress and of troubles. */
export class Run {
  private readonly reported = new Map<string, Trouble>();
  private nextPause = 0;

  private constructor(
    readonly inputs: Inputs,
    readonly opener: Opener,
    readonly threads: number,
  ) {}

  static async start(
    paths: readonly string[],
    flags: RunFlags,
    threadsFor: (files: number) => number = () => 1,
  ): Promise<Run> {
    requireWorkingDirectory();
    const resolver = resolverFor(flags);
    const inputs = await findInputs(paths, flags, resolver);
    const threads = threadsFor(inputs.files.length);
    const run = new Run(inputs, await Opener.create(inputs, resolver, threads), threads);
    run.reportSkipped();
    return run;
  }

  get troubles(): readonly Trouble[] {
    return [...this.reported.values()];
  }

  /** Tells the user at once, and only once. */
  readonly report = (trouble: Trouble): void => {
    const { file, position, message } = trouble;
    const line = `${file}${position ? `:${position.line}:${position.column}` : ""}: ${message}`;
    if (!this.reported.has(line)) stderr.label("error", line);
    this.reported.set(line, trouble);
  };

  /** Returns the number of files that were visited without a fault. */
  async forEachFile(
    verb: string,
    visit: (file: OpenFile) => void,
    shouldStop: () => boolean,
  ): Promise<number> {
    let visited = 0;
    for (const [index, input] of this.inputs.files.entries()) {
      if (this.isPauseDue) await this.pause(verb, index, input.path);
      if (shouldStop()) break;
      if (this.opener.withFile(input, visit, this.report)) visited++;
    }
    await this.finish();
    return visited;
  }

  get isPauseDue(): boolean {
    return areSignalsHeld() || performance.now() > this.nextPause;
  }

  /** Before the file at `path`, when `done` others are. */
  async pause(verb: string, done: number, path: string): Promise<void> {
    await giveTurn();
    const { files, nameOf } = this.inputs;
    if (done > 0 && performance.now() > PROGRESS_DELAY_MS)
      showProgress(`${verb} ${done + 1} of ${files.length}`, nameOf(path));
    this.nextPause = performance.now() + PAUSE_INTERVAL_MS;
  }

  async finish(): Promise<void> {
    await giveTurn();
    clearProgress();
  }

  private reportSkipped(): void {
    const { skipped, nameOf } = this.inputs;
    for (const each of skipped) {
      const file = nameOf(each.path);
      if (each.kind === "unreadable") this.report({ file, message: `cannot be read: ${each.cause}` });
      else stderr.label("note", `${file}: not followed: the link forms a loop`);
    }
  }
}

function requireWorkingDirectory(): void {
  try {
    process.cwd();
  } catch (error) {
    throw new UsageError(`the current directory cannot be used: ${causeOf(error)}`);
  }
}

/** A held signal, a closed pipe and another thread's message are only noticed between turns of the event loop. */
async function giveTurn(): Promise<void> {
  await setImmediate();
  releaseSignals();
}
