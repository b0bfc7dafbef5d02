import { memoize } from "../../model/attachment.js";
import { Raised, UNKNOWABLE, UNKNOWN, type PyValue } from "../data/value.js";
import type { Statement } from "../syntax/ast.js";
import { evaluate } from "./expressions.js";
import type { Frame } from "./frame.js";
import { exceptionClass } from "./objects/builtin-classes.js";
import { PyClass } from "./objects/class.js";
import { Instance } from "./objects/instance.js";
import { runBlock, type Exit } from "./statements.js";

/** An exception that a `raise` statement raised. */
export class RaisedByUser extends Raised {
  constructor(
    readonly type: PyClass | undefined,
    detail: string,
  ) {
    super(type?.name ?? "Exception", detail);
  }
}

export function raise(value: PyValue | undefined): Raised {
  if (!(value instanceof Instance)) return new RaisedByUser(value instanceof PyClass ? value : undefined, "");
  const args = value.attributes.get("args");
  const message = args?.kind === "tuple" ? args.items[0] : undefined;
  return new RaisedByUser(value.type, message?.kind === "str" ? message.value : "");
}

function catches(handled: PyValue, error: Raised): boolean {
  if (handled.kind === "tuple") return handled.items.some((item) => catches(item, error));
  const type = error instanceof RaisedByUser ? error.type : exceptionClass(error.exception);
  if (!type || !(handled instanceof PyClass) || type.lineage.some((ancestor) => ancestor.isForeign))
    throw UNKNOWABLE;
  return type.inherits(handled);
}

function handlerFor(error: Raised, handlers: readonly Statement[], frame: Frame): Statement | undefined {
  return handlers.find(({ syntax }) => {
    if (syntax.kind !== "except") throw UNKNOWABLE;
    if (syntax.type && !catches(evaluate(syntax.type, frame), error)) return false;
    if (syntax.name) frame.variables.set(frame.mangle(syntax.name.name), UNKNOWN);
    return true;
  });
}

export function clausesFrom(first: Statement): Statement[] {
  const clauses = [];
  for (let clause: Statement | undefined = first; clause; clause = clause.nextClause) clauses.push(clause);
  return clauses;
}

export const handlersOf = memoize((first: Statement): readonly Statement[] =>
  clausesFrom(first).filter((clause) => clause.keyword === "except"),
);

/** A `try` is followed only while it is certain whether its body raises. */
export function runTry(statement: Statement, frame: Frame): Exit {
  const { evaluation } = frame;
  const clauses = clausesFrom(statement);
  if (clauses.some((clause) => clause.keyword === "finally")) throw UNKNOWABLE;
  const doubts = evaluation.doubts;
  let outcome: Exit | Raised;
  evaluation.tryDepth++;
  try {
    outcome = runBlock(statement.body, frame);
  } catch (error) {
    if (!(error instanceof Raised)) throw error;
    outcome = error;
  } finally {
    evaluation.tryDepth--;
  }
  if (evaluation.doubts !== doubts) throw UNKNOWABLE;
  if (!(outcome instanceof Raised)) {
    return outcome ?? runBlock(clauses.find((clause) => clause.keyword === "else")?.body ?? [], frame);
  }
  const handler = handlerFor(outcome, handlersOf(statement), frame);
  if (!handler) throw outcome;
  return runBlock(handler.body, frame);
}
