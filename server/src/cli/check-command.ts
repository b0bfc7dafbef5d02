import { encode } from "../host/encoding.js";
import { FileError } from "../host/file-error.js";
import { replaceFile } from "../host/write-file.js";
import { Diagnoser, type Outcome } from "./diagnoser.js";
import type { Diagnostic } from "./diagnostic.js";
import { stderr, stdout } from "./terminal.js";
import { EXIT, UsageError } from "./exit.js";
import { encodeFixed, fixFile, type FixedFile } from "./fix-file.js";
import { createFormat, type FormatName } from "./formats/index.js";
import { writePatch } from "./formats/patch.js";
import type { OpenFile } from "./opener.js";
import { Run, type RunFlags } from "./run.js";
import { holdSignals } from "./signals.js";
import { Summary } from "./summary.js";
import { SharedCheck, threadsFor } from "./threads/shared-check.js";

export interface CheckFlags extends RunFlags {
  readonly fix?: boolean;
  readonly unsafeFixes?: boolean;
  readonly diff?: boolean;
  readonly jobs?: number;
  readonly outputFormat: FormatName;
}

/** A fix in one file can change the findings of those that import it. Real projects settle in two rounds. */
const MOST_FIX_ROUNDS = 5;

class Check {
  private readonly summary = new Summary();
  private readonly unfixable = new Set<string>();
  private readonly diagnoser: Diagnoser;

  constructor(
    private readonly run: Run,
    private readonly flags: CheckFlags,
  ) {
    this.diagnoser = new Diagnoser(run.opener, run.inputs.nameOf);
  }

  async execute(): Promise<number> {
    if (this.flags.diff) await this.printPatches();
    else await this.printFindings();
    if (this.run.troubles.length > 0) return EXIT.trouble;
    return this.summary.hasProblems ? EXIT.findings : EXIT.clean;
  }

  private async printFindings(): Promise<void> {
    const { run, flags, summary } = this;
    // With --fix, standard output is for the fixed text of standard input.
    const output = flags.fix && run.inputs.stdin ? stderr : stdout;
    const format = createFormat(flags.outputFormat, output);
    const print = (diagnostics: readonly Diagnostic[]) => {
      summary.addFindings(diagnostics);
      if (diagnostics.length > 0) format.add(diagnostics);
    };
    if (flags.fix) for (const diagnostics of await this.fixFiles()) print(diagnostics);
    else {
      const take = ({ diagnostics, troubles, isChecked }: Outcome) => {
        troubles.forEach(run.report);
        print(diagnostics);
        if (isChecked) summary.files++;
      };
      await new SharedCheck(run, this.diagnoser, take).execute(flags, () => output.isClosed);
    }
    format.finish?.(run.troubles);
    if (output.isClosed) return;
    const summaryOutput = { text: output, concise: stderr }[flags.outputFormat as string];
    if (summaryOutput) summary.printFindings(summaryOutput, run.troubles.length, flags);
  }

  private async printPatches(): Promise<void> {
    const visit = (file: OpenFile) => {
      this.summary.addFindings(this.diagnoser.check(file));
      this.fix(file, (bytes, fixed) => {
        writePatch(stdout, file, fixed, bytes);
      });
    };
    this.summary.files = await this.run.forEachFile("Checking", visit, () => stdout.isClosed);
    if (!stdout.isClosed) this.summary.printPatches(stderr, this.flags);
  }

  /** Returns what remains in each file. */
  private async fixFiles(): Promise<Diagnostic[][]> {
    const { run, summary, diagnoser } = this;
    const { stdin, files } = run.inputs;
    let fixedStdin = stdin;
    for (let round = 1; ; round++) {
      const remaining: Diagnostic[][] = [];
      const appliedBefore = summary.applied;
      const visit = (file: OpenFile) => {
        const fixed = this.fix(file, (bytes) => {
          holdSignals();
          if (stdin) fixedStdin = bytes;
          else replaceFile(file.path, encode(file.saved.text, file.saved.encoding), bytes);
          run.opener.noteWritten(file.path);
          diagnoser.forgetTexts();
        });
        const diagnostics = fixed
          ? diagnoser.diagnose(file, fixed.document, fixed.result)
          : diagnoser.check(file);
        if (diagnostics.length > 0) remaining.push(diagnostics);
      };
      summary.files = await run.forEachFile("Fixing", visit, () => false);
      if (fixedStdin) stdout.write(fixedStdin);
      if (summary.applied === appliedBefore || files.length === 1 || round === MOST_FIX_ROUNDS)
        return remaining;
    }
  }

  /** Undefined when the file has to stay as it is. `save` is called only if there is something to save. */
  private fix(file: OpenFile, save: (bytes: Buffer, fixed: FixedFile) => void): FixedFile | undefined {
    if (this.unfixable.has(file.path)) return undefined;
    // A broken setting may have been meant to keep a rule away from this file.
    if (file.resolved.problems.length > 0) {
      this.summary.isHeldBack = true;
      return undefined;
    }
    try {
      const fixed = fixFile(file, this.flags.unsafeFixes ?? false);
      if (fixed.applied > 0) {
        save(encodeFixed(file, fixed), fixed);
        this.summary.addFixes(file.path, fixed.applied);
      }
      return fixed;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.unfixable.add(file.path);
      file.report(`cannot be fixed: ${error.message}`);
      return undefined;
    }
  }
}

/** Returns the exit code. */
export async function runCheck(paths: readonly string[], flags: CheckFlags): Promise<number> {
  if (flags.diff && flags.outputFormat !== "text" && flags.outputFormat !== "concise") {
    throw new UsageError(`--diff prints a patch, so it cannot go with --output-format ${flags.outputFormat}`);
  }
  // A fix in one file bears on the next, so they must come in turn.
  const jobs = flags.fix || flags.diff ? 1 : flags.jobs;
  return new Check(await Run.start(paths, flags, (files) => threadsFor(files, jobs)), flags).execute();
}
