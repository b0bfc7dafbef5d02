import type { PythonVersion } from "@enumlens/runtime/rules";
import { Raised, UNKNOWN, type PyValue } from "../data/value.js";
import type { EnumClass } from "../enums/enum-class.js";
import { Evaluation } from "../evaluate/evaluation.js";
import { evaluate } from "../evaluate/expressions.js";
import { Frame } from "../evaluate/frame.js";
import { Variables } from "../evaluate/namespace.js";
import { run } from "../evaluate/statements.js";
import { isFrozen, UNKNOWN_DATA } from "../evaluate/unknown.js";
import { EnumMemory } from "../models/memory.js";
import { StaticScope } from "../scopes/static-scope.js";
import type { Expression, Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";
import { cached, type SourceModule } from "./source-module.js";

/** How many statements may wait on one another, as in a long chain of constants. */
const MAX_NESTING = 48;
let nesting = 0;

/** What running one statement left behind. */
export interface Result {
  readonly bound: ReadonlyMap<string, PyValue>;
  readonly created: readonly EnumClass[];
}

const NO_RESULT: Result = { bound: new Map(), created: [] };

/** A module on one version of Python. Each statement runs at most once, and only when something needs it. */
export class RunningModule {
  private readonly scopes = new Map<Statement | undefined, StaticScope>();
  private readonly results = new Map<Statement, Result>();

  private knownMemory: EnumMemory | undefined;

  constructor(
    readonly source: SourceModule,
    readonly version: PythonVersion,
  ) {}

  get memory(): EnumMemory {
    return (this.knownMemory ??= new EnumMemory(this));
  }

  /** The scope inside a `def` or `class`, or the module's own. */
  scopeOf(owner: Statement | undefined): StaticScope {
    return cached(
      this.scopes,
      owner,
      () => new StaticScope(this, owner, owner && this.scopeOf(ownerOf(owner))),
    );
  }

  resultOf(statement: Statement): Result {
    const stored = this.results.get(statement);
    if (stored) return stored;
    if (nesting >= MAX_NESTING) return NO_RESULT;
    // A statement that needs its own result finds nothing.
    this.results.set(statement, NO_RESULT);
    const variables = new Variables();
    const evaluation = this.within(
      statement,
      (frame) => (run(statement, frame), frame.evaluation),
      variables,
    );
    const result = evaluation
      ? { bound: withoutSharedData(variables.values, evaluation), created: evaluation.created }
      : NO_RESULT;
    this.results.set(statement, result);
    return result;
  }

  /** The value that an expression would have in a statement; unknown if it would raise. */
  valueOf(expression: Expression, at: Statement): PyValue {
    return this.within(at, (frame) => evaluate(expression, frame)) ?? UNKNOWN;
  }

  /** Runs work as an evaluation of its own. Undefined when it raises or cannot be followed. */
  within<Value>(at: Statement, work: (frame: Frame) => Value, variables?: Variables): Value | undefined {
    if (nesting >= MAX_NESTING) return undefined;
    const evaluation = new Evaluation(this, at);
    nesting++;
    try {
      return evaluation.attempt(() => work(Frame.root(evaluation, this.scopeOf(ownerOf(at)), at, variables)));
    } catch (error) {
      if (error instanceof Raised) return undefined;
      this.results.delete(at);
      throw error;
    } finally {
      nesting--;
      evaluation.finished = true;
    }
  }
}

/** Changes to mutable data are tracked by its name, so data that has a second name cannot be trusted. */
function withoutSharedData(bound: Map<string, PyValue>, evaluation: Evaluation): Map<string, PyValue> {
  for (const [name, value] of bound) {
    if (isFrozen(value)) continue;
    const others = new Set([
      ...evaluation.copies.values(),
      ...[...bound].flatMap(([other, each]) => (other === name ? [] : each)),
    ]);
    if (!others.has(value)) continue;
    for (const [each, held] of bound) if (held === value) bound.set(each, UNKNOWN_DATA);
  }
  return bound;
}
