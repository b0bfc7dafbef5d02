import { makeDict } from "../../data/index.js";
import {
  NONE,
  pyIterator,
  pyStr,
  pyTuple,
  Raised,
  UNKNOWABLE,
  UNKNOWN,
  type Arguments,
  type PyValue,
} from "../../data/value.js";
import type { Expression, ExpressionOf, Parameter, Statement } from "../../syntax/ast.js";
import type { Evaluation } from "../evaluation.js";
import { evaluate } from "../expressions.js";
import { Frame } from "../frame.js";
import { forgetMentioned, skip } from "../skip.js";
import { runBlock } from "../statements.js";
import { isFrozen, isReassigned, settled } from "../unknown.js";
import { bindArguments } from "./bind-arguments.js";
import { Method } from "./callable.js";
import { watchedGenerator } from "./generator.js";

const CHANGES_STATE =
  /\.(append|extend|add|update|pop|remove|insert|clear|setdefault)\(|\bnext\(|(\]|\.\w+)\s*[-+|]?=[^=]/;
const REWIRES = /\.__(?:code|(?:kw)?defaults)__\s*=(?!=)(?<=(\w+)\.\w+\s*=)/g;

/** A `def` or a lambda. A `def` is not parsed until it is called, unless its defaults could change meanwhile. */
export class PyFunction extends Method {
  readonly statement: Statement;
  private escaped = false;
  private defaults: Map<Expression, PyValue> | undefined;

  constructor(
    readonly closure: Frame,
    private readonly lambda?: ExpressionOf<"lambda">,
  ) {
    super();
    this.statement = closure.statement;
    if (lambda || (closure.kind !== "root" && closure.module.source.headerOf(this.statement).includes("="))) {
      this.defaults = this.evaluateDefaults(closure);
    }
  }

  get isLambda(): boolean {
    return this.lambda !== undefined;
  }

  private get parameters(): readonly Parameter[] {
    if (this.lambda) return this.lambda.parameters;
    const { syntax } = this.statement;
    if (syntax.kind !== "def" || syntax.isAsync) throw UNKNOWABLE;
    return syntax.parameters;
  }

  private evaluateDefaults(frame: Frame): Map<Expression, PyValue> {
    const { syntax } = this.statement;
    const parameters = this.lambda?.parameters ?? (syntax.kind === "def" ? syntax.parameters : []);
    return new Map(
      parameters.flatMap(({ default: given }) => (given ? [[given, evaluate(given, frame)]] : [])),
    );
  }

  private defaultOf(given: Expression, evaluation: Evaluation): PyValue {
    const defaults =
      this.defaults ?? this.evaluateDefaults(Frame.root(evaluation, this.closure.scope, this.statement));
    const value = defaults.get(given) ?? UNKNOWN;
    // A mutable default keeps what earlier calls put in it.
    return this.defaults && this.closure.evaluation === evaluation ? value : settled(value);
  }

  override getAttribute(name: string, evaluation: Evaluation): PyValue {
    // A decorator may have renamed it, as `functools.wraps` does.
    const keepsName = !this.lambda && this.statement.decorators.length === 0;
    if (name !== "__name__" || !keepsName || isReassigned(name, this.closure.module, evaluation))
      throw UNKNOWABLE;
    return pyStr(this.statement.name ?? "");
  }

  override escape(): void {
    if (this.closure.evaluation.finished || this.escaped) return;
    this.escaped = true;
    forgetMentioned(this.lambda ?? this.statement, this.closure);
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
    if (this.isRewired || this.closure.module.source.isStub) throw UNKNOWABLE;
    if (this.lambda) {
      const { body } = this.lambda;
      const frame = this.enter(args, evaluation);
      return evaluation.enterCall(() => evaluate(body, frame));
    }
    if (!this.closure.module.source.yields(this.statement)) return this.run(this.enter(args, evaluation));
    const runToEnd = (): readonly PyValue[] => {
      const frame = this.enter(args, evaluation);
      const yielded = (frame.yielded = []);
      this.run(frame);
      return yielded;
    };
    const given = [...args.positional, ...(args.keywords?.values() ?? [])];
    const isSteady = this.closure.kind !== "function" && given.every((value) => isFrozen(value));
    return isSteady ? pyIterator(runToEnd().values()) : watchedGenerator(runToEnd, evaluation);
  }

  /** Its file gives it other defaults or other code. */
  private get isRewired(): boolean {
    const { name } = this.statement;
    return (
      name !== undefined && this.closure.module.source.matchesOf(REWIRES).some((match) => match[1] === name)
    );
  }

  private enter(args: Arguments, evaluation: Evaluation): Frame {
    const frame = this.closure.enter("function", evaluation);
    frame.statement = this.statement;
    frame.receiver = args.positional[0];
    const bound = bindArguments(
      this.parameters.map(({ name, kind, default: given }) => ({
        name: frame.mangle(name.name),
        kind,
        fallback: given && (() => this.defaultOf(given, evaluation)),
      })),
      args,
      { rest: pyTuple, keywords: (pairs) => makeDict(pairs, evaluation) },
    );
    for (const [name, value] of bound) frame.variables.set(name, value);
    return frame;
  }

  private run(frame: Frame): PyValue {
    return frame.evaluation.enterCall(() => this.runBody(frame));
  }

  /** A generator is run to its end at once, which is right as long as it ends, and changes and raises nothing. */
  private runBody(frame: Frame): PyValue {
    const { source } = frame.module;
    try {
      if (
        frame.yielded &&
        CHANGES_STATE.test(source.text.slice(this.statement.headerEnd, this.statement.end))
      )
        throw UNKNOWABLE;
      const exit = runBlock(this.statement.body, frame);
      return exit?.kind === "return" ? exit.value : NONE;
    } catch (error) {
      if (error instanceof Raised && !frame.yielded) throw error;
      for (const statement of this.statement.body) skip(statement, frame);
      throw error instanceof Raised ? UNKNOWABLE : error;
    }
  }
}
