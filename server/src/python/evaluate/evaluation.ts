import type { PythonVersion } from "@enumlens/runtime/rules";
import { LimitError } from "../../model/analysis.js";
import { Exhausted, Unknowable, type Machine, type PyValue } from "../data/value.js";
import type { EnumClass } from "../enums/enum-class.js";
import type { RunningModule } from "../modules/running-module.js";
import type { ExpressionOf, Statement } from "../syntax/ast.js";

/** Steps for one statement or one member. Enough to build 10,000 members in a loop. */
const STEPS_PER_ATTEMPT = 250_000;
/** Code that ran out once is likely to do so again. */
const STEPS_AFTER_EXHAUSTION = 2_000;
const STEPS_IN_ALL = 3_000_000;
const MAX_CALL_DEPTH = 32;

const EXHAUSTED = new Exhausted();

/** The outermost call that is running: all that happens inside is reported there. */
export interface CallSite {
  readonly statement: Statement;
  readonly call: ExpressionOf<"call">;
}

/**
 * The run of one statement of a module, with all that it calls. Statements run on demand and in any order,
 * so what a finished evaluation made is read-only to the others.
 */
export class Evaluation implements Machine {
  readonly version: PythonVersion;
  readonly created: EnumClass[] = [];
  /** Private copies of the mutable constants that it has read, by their originals. */
  readonly copies = new Map<PyValue, PyValue>();
  /** Attributes that it assigned to on read-only objects. */
  readonly staleAttributes = new Set<string>();
  /** The names that it read from static scopes. */
  readonly reads = new Map<string, PyValue>();
  /** Its result rests on more of the file than `reads`, as it ran a function or made a class of the user's. */
  dependsOnModule = false;
  /** It only tells what an expression names, and no enum is built from its result. */
  isNaming = false;
  finished = false;
  /** Counts the operations that were not followed. Any of them may have raised. */
  doubts = 0;
  callDepth = 0;
  /** How many running `try` statements could catch an exception. */
  tryDepth = 0;
  site: CallSite | undefined;
  private allowance = STEPS_PER_ATTEMPT;
  private steps = STEPS_PER_ATTEMPT;
  private stepsInAll = STEPS_IN_ALL;

  constructor(
    readonly module: RunningModule,
    readonly statement: Statement,
    /** It runs at some time after the module has, not where the statement stands. */
    readonly isDetached = false,
  ) {
    this.version = module.version;
  }

  spend(steps: number): void {
    this.steps -= steps;
    this.stepsInAll -= steps;
    if (this.steps >= 0 && this.stepsInAll >= 0) return;
    this.allowance = STEPS_AFTER_EXHAUSTION;
    throw EXHAUSTED;
  }

  /** Runs work on a budget of its own. Undefined when it is unknowable or runs out. */
  attempt<Result>(work: () => Result): Result | undefined {
    const outerSteps = this.steps;
    this.steps = this.allowance;
    try {
      return work();
    } catch (error) {
      if (!this.leavesUnknown(error)) throw error;
      this.doubts++;
      return undefined;
    } finally {
      this.steps = Math.min(outerSteps, this.allowance) - 1;
    }
  }

  private leavesUnknown(error: unknown): boolean {
    // Only the file that holds a statement past a limit is refused for it.
    if (error instanceof LimitError) return error.text !== this.module.source.text || this.isDetached;
    // A RangeError is JavaScript's own limit on the stack or on the size of a value.
    return error instanceof Unknowable || error instanceof Exhausted || error instanceof RangeError;
  }

  /** `attempt` for work without a result. */
  completes(work: () => void): boolean {
    const done = this.attempt(() => {
      work();
      return true;
    });
    return done ?? false;
  }

  enterCall<Result>(work: () => Result): Result {
    this.spend(this.callDepth < MAX_CALL_DEPTH ? 4 : STEPS_PER_ATTEMPT + 1);
    this.callDepth++;
    this.dependsOnModule = true;
    try {
      return work();
    } finally {
      this.callDepth--;
    }
  }
}
