import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Diagnoser, Outcome } from "../diagnoser.js";
import type { SettingFlags } from "../opener.js";
import type { Run } from "../run.js";
import { claim, createClaims, type Claims } from "./claims.js";
import type { Assignment, Delivery } from "./helper.js";

/** Each thread starts cold and reads the common imports for itself. With fewer files, that outweighs its help. */
const FILES_WORTH_A_THREAD = 1500;
/** A third would take the largest trees past 500 MB. */
const MOST_THREADS = 2;
/** What Node 20 gives a thread. With the 96 of later ones, the largest trees pass 500 MB. */
const resourceLimits = { maxYoungGenerationSizeMb: 48 };

/** `jobs` is what the user asks for. */
export function threadsFor(files: number, jobs: number | undefined): number {
  const wanted = jobs ?? Math.min(availableParallelism(), MOST_THREADS, files / FILES_WORTH_A_THREAD);
  return Math.max(1, Math.floor(Math.min(wanted, files)));
}

/** Checks the files of a run in all of its threads, and hands on the outcomes in the order of the files. */
export class SharedCheck {
  private readonly claims: Claims;
  private readonly helpers = new Set<Worker>();
  private readonly waiting = new Map<number, Outcome>();
  private handedOn = 0;
  private wake: (() => void) | undefined;

  constructor(
    private readonly run: Run,
    private readonly diagnoser: Diagnoser,
    private readonly take: (outcome: Outcome) => void,
  ) {
    this.claims = createClaims(run.inputs.files.length);
  }

  async execute(flags: SettingFlags, shouldStop: () => boolean): Promise<void> {
    const { run, claims, helpers } = this;
    const { files, staysAbsolute } = run.inputs;
    const { threads } = run;
    for (let thread = 1; thread < threads; thread++) {
      const first = Math.floor((files.length * thread) / threads);
      this.startHelper({ files, staysAbsolute, flags, threads, claims, first });
    }
    try {
      await this.checkEach(claim(claims, 0), shouldStop);
      while (this.handedOn < files.length && helpers.size > 0 && !shouldStop()) {
        await new Promise<void>((resolve) => (this.wake = resolve));
        this.handOn();
      }
      await this.checkEach(this.abandoned(), shouldStop);
    } finally {
      for (const helper of helpers) void helper.removeAllListeners("message").terminate();
    }
    await run.finish();
  }

  /** A helper that fails or cannot start costs only time: this thread then checks what it has left. */
  private startHelper(workerData: Assignment): void {
    try {
      const helper = new Worker(new URL("enumlens.cjs", import.meta.url), { workerData, resourceLimits });
      this.helpers.add(helper);
      helper.on("message", ([position, outcome]: Delivery) => {
        this.waiting.set(position, outcome);
        this.wake?.();
      });
      helper.on("error", () => undefined);
      helper.on("exit", () => {
        this.helpers.delete(helper);
        this.wake?.();
      });
    } catch {
      // Node's permission model, for one, forbids threads.
    }
  }

  private async checkEach(positions: Iterable<number>, shouldStop: () => boolean): Promise<void> {
    const { run } = this;
    for (const position of positions) {
      const input = run.inputs.files[position];
      if (input && run.isPauseDue) await run.pause("Checking", this.handedOn + this.waiting.size, input.path);
      if (!input || shouldStop()) return;
      this.waiting.set(position, this.diagnoser.outcomeOf(input));
      this.handOn();
    }
  }

  private *abandoned(): Generator<number> {
    while (this.handedOn < this.claims.length) yield this.handedOn;
  }

  private handOn(): void {
    const { waiting } = this;
    for (let next; (next = waiting.get(this.handedOn)); waiting.delete(this.handedOn++)) this.take(next);
  }
}
