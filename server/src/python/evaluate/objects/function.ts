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
import { settled } from "../unknown.js";
import { bindArguments } from "./bind-arguments.js";
import { Method } from "./callable.js";

const CHANGES_STATE =
  /\.(append|extend|add|update|pop|remove|insert|clear|setdefault)\(|\bnext\(|(\]|\.\w+)\s*[-+|]?=[^=]/;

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

  override getAttribute(name: string): PyValue {
    if (name === "__name__" && !this.lambda) return pyStr(this.statement.name ?? "");
    throw UNKNOWABLE;
  }

  override escape(): void {
    if (this.closure.evaluation.finished || this.escaped) return;
    this.escaped = true;
    forgetMentioned(this.lambda ?? this.statement, this.closure);
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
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
    return evaluation.enterCall(() =>
      this.lambda ? evaluate(this.lambda.body, frame) : this.runBody(frame),
    );
  }

  private runBody(frame: Frame): PyValue {
    const { source } = frame.module;
    // A generator is run to its end at once, which is right as long as it ends, and changes and raises nothing.
    if (source.yields(this.statement)) frame.yielded = [];
    try {
      if (
        frame.yielded &&
        CHANGES_STATE.test(source.text.slice(this.statement.headerEnd, this.statement.end))
      )
        throw UNKNOWABLE;
      const exit = runBlock(this.statement.body, frame);
      if (frame.yielded) return pyIterator(frame.yielded.values());
      return exit?.kind === "return" ? exit.value : NONE;
    } catch (error) {
      if (error instanceof Raised && !frame.yielded) throw error;
      for (const statement of this.statement.body) skip(statement, frame);
      throw error instanceof Raised ? UNKNOWABLE : error;
    }
  }
}
