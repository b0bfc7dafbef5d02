import { iterate } from "../data/index.js";
import { NONE, Raised, UNKNOWABLE, type PyValue } from "../data/value.js";
import { bindImports } from "../modules/imports.js";
import type { Statement, SyntaxOf } from "../syntax/ast.js";
import { assign, augment } from "./assignment.js";
import { runBranches } from "./branches.js";
import { define } from "./definitions.js";
import { raise, runTry } from "./exceptions.js";
import { evaluate, test } from "./expressions.js";
import type { Frame } from "./frame.js";
import { skip, skipClauses } from "./skip.js";
import { known } from "./unknown.js";

/** How a block was left, if not at its end. */
export type Exit =
  { readonly kind: "return"; readonly value: PyValue } | { readonly kind: "break" | "continue" } | undefined;

export function runBlock(statements: readonly Statement[], frame: Frame): Exit {
  for (const statement of statements) {
    const exit = statement.previousClause ? undefined : run(statement, frame);
    if (exit) return exit;
  }
  return undefined;
}

/** Runs a class body, where a statement that fails or cannot be followed costs only itself. */
export function runClassBody(statements: readonly Statement[], frame: Frame): void {
  for (const statement of statements) {
    if (statement.previousClause || statement.keyword === "string") continue;
    let finished: boolean | undefined;
    try {
      finished = frame.evaluation.attempt(() => !run(statement, frame, runClassBody));
    } catch (error) {
      if (!(error instanceof Raised) || !frame.variables.recover) throw error;
      frame.variables.recover(error, frame.origin(undefined));
    }
    if (finished) continue;
    for (let clause: Statement | undefined = statement; clause; clause = clause.nextClause)
      skip(clause, frame);
  }
}

type BlockRunner = typeof runBlock | typeof runClassBody;

/** Runs a statement with all its clauses. */
export function run(statement: Statement, frame: Frame, runBranch: BlockRunner = runBlock): Exit {
  frame.statement = statement;
  frame.evaluation.spend(1);
  if (statement.keyword === "string") return undefined;
  if (statement.name !== undefined) {
    define(statement, statement.name, frame);
    return undefined;
  }
  const { syntax } = statement;
  switch (syntax.kind) {
    case "expression":
      evaluate(syntax.value, frame);
      break;
    case "assign": {
      const value = evaluate(syntax.value, frame);
      const written = { value: syntax.value, shared: syntax.targets.length > 1 };
      for (const target of syntax.targets) assign(target, value, frame, written);
      break;
    }
    case "annotate":
      annotate(syntax, frame);
      break;
    case "augment":
      augment(syntax, frame);
      break;
    case "delete":
      for (const target of syntax.targets) assign(target, undefined, frame);
      break;
    case "import":
    case "from":
      bindImports(syntax, frame);
      break;
    case "return":
      return { kind: "return", value: syntax.value ? evaluate(syntax.value, frame) : NONE };
    case "break":
    case "continue":
      return { kind: syntax.kind };
    case "raise":
      throw raise(syntax.value && evaluate(syntax.value, frame));
    case "assert":
      if (test(syntax.test, frame) === false) throw new Raised("AssertionError", "an assertion fails");
      break;
    case "pass":
      break;
    case "if":
      return runIf(statement, frame, runBranch);
    case "for":
    case "while":
      return runLoop(statement, syntax, frame);
    case "try":
      if (frame.kind !== "class") return runTry(statement, frame);
      runBranches(statement, frame);
      break;
    case "global":
    case "nonlocal":
    case "error":
      throw UNKNOWABLE;
    default:
      skipClauses(statement, frame);
  }
  return undefined;
}

function annotate({ target, annotation, value }: SyntaxOf<"annotate">, frame: Frame): void {
  if (value) assign(target, evaluate(value, frame), frame, { value, annotation });
  else if (target.kind === "name")
    frame.variables.declare?.(frame.mangle(target.name), { annotation, ...frame.origin(target) });
}

function runIf(first: Statement, frame: Frame, runBranch: BlockRunner): Exit {
  for (let clause: Statement | undefined = first; clause; clause = clause.nextClause) {
    const { syntax } = clause;
    frame.statement = clause;
    if (syntax.kind === "error") throw UNKNOWABLE;
    const truth = syntax.kind === "if" || syntax.kind === "elif" ? test(syntax.test, frame) : true;
    if (truth) return runBranch(clause.body, frame) ?? undefined;
    if (truth === false) continue;
    if (frame.kind === "class") runBranches(clause, frame);
    else skipClauses(clause, frame);
    break;
  }
  return undefined;
}

function runLoop(loop: Statement, syntax: SyntaxOf<"for" | "while" | "if" | "elif">, frame: Frame): Exit {
  const items =
    syntax.kind === "for"
      ? known(() => iterate(evaluate(syntax.iterable, frame), frame.evaluation)[Symbol.iterator]())
      : undefined;
  const advance = (): boolean | undefined => {
    if (syntax.kind !== "for") return test(syntax.test, frame);
    const next = items && known(() => items.next());
    if (next && !next.done) assign(syntax.target, next.value, frame, { shared: true });
    return next && !next.done;
  };
  for (;;) {
    frame.statement = loop;
    const goesOn = advance();
    if (goesOn === false) return runBlock(loop.nextClause?.body ?? [], frame);
    if (goesOn === undefined) {
      skipClauses(loop, frame);
      return undefined;
    }
    const exit = runBlock(loop.body, frame);
    if (exit?.kind === "return") return exit;
    if (exit?.kind === "break") return undefined;
  }
}
