import { memoize } from "../../model/attachment.js";
import { countStartingBefore, encloses } from "../../model/source.js";
import { handlersOf } from "../evaluate/exceptions.js";
import { test } from "../evaluate/expressions.js";
import { importSucceeds } from "../modules/imports.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached } from "../modules/source-module.js";
import type { Expression, Statement } from "../syntax/ast.js";

export type Chance = "never" | "maybe" | "always";

const LETS_EXCEPTIONS_PASS = /^with\s+(?:open|(?:warnings\.)?catch_warnings)\([^()]*\)(?:\s+as\s+\w+)?\s*:/;

export function both(first: Chance, second: Chance): Chance {
  return first === "never" || second === "never" ? "never" : first === "always" ? second : "maybe";
}

export const not = (chance: Chance): Chance =>
  chance === "maybe" ? chance : chance === "never" ? "always" : "never";

/** Kept for each clause, so that a long chain or block is gone through once. */
class KnownChances {
  readonly tests = new Map<Statement, Chance>();
  readonly misses = new Map<Statement, Chance>();
  readonly successes = new Map<Statement, readonly Chance[]>();
}

const knownOf: (module: RunningModule) => KnownChances = memoize(() => new KnownChances());

/** Whether an expression in a statement is true. */
export function chanceOfTruth(expression: Expression, at: Statement, module: RunningModule): Chance {
  const truth = module.within(at, (frame) => test(expression, frame));
  return truth === undefined ? "maybe" : truth ? "always" : "never";
}

/** Whether the test of an `if` or `elif` holds. */
export function chanceOfTest(clause: Statement, module: RunningModule): Chance {
  const known = knownOf(module).tests;
  let chance = known.get(clause);
  if (!chance) {
    known.set(clause, "maybe");
    const { syntax } = clause;
    chance =
      syntax.kind === "if" || syntax.kind === "elif" ? chanceOfTruth(syntax.test, clause, module) : "maybe";
    known.set(clause, chance);
  }
  return chance;
}

/** Whether the tests before a clause of an `if` all fail. */
function chanceOfMisses(clause: Statement, module: RunningModule): Chance {
  const known = knownOf(module).misses;
  const open: Statement[] = [];
  let earlier = clause.previousClause;
  for (; earlier && !known.has(earlier); earlier = earlier.previousClause) open.push(earlier);
  let chance = (earlier && known.get(earlier)) ?? "always";
  for (const each of open.reverse())
    known.set(each, (chance = both(chance, not(chanceOfTest(each, module)))));
  return chance;
}

function chanceOfFinishing(statement: Statement, module: RunningModule): Chance {
  if (statement.keyword !== "import" && statement.keyword !== "from") return "maybe";
  const { syntax } = statement;
  return syntax.kind === "import" || syntax.kind === "from" ? importSucceeds(syntax, module) : "maybe";
}

/** Whether the statements in a `try` that start before an offset all run without an exception. */
function chanceOfSuccess(clause: Statement, until: number, module: RunningModule): Chance {
  const chances = cached(knownOf(module).successes, clause, () => {
    let chance: Chance = "always";
    return clause.body.map((statement) => (chance = both(chance, chanceOfFinishing(statement, module))));
  });
  return chances[countStartingBefore(clause.body, until) - 1] ?? "always";
}

/** Whether a statement directly inside a clause runs to its end, once the compound statement is reached. */
function chanceInside(clause: Statement, statement: Statement, module: RunningModule): Chance {
  const first = clause.firstClause;
  if (first.keyword === "if")
    return both(
      clause.keyword === "else" ? "always" : chanceOfTest(clause, module),
      chanceOfMisses(clause, module),
    );
  // Any other context manager may swallow an exception, and with it the rest of the block.
  if (first.keyword === "with")
    return LETS_EXCEPTIONS_PASS.test(module.source.headerOf(first)) ? "always" : "maybe";
  if (clause.keyword === "finally" || clause.name !== undefined) return "always";
  if (first.keyword !== "try") return "maybe";
  const handlers = handlersOf(first);
  if (handlers.length === 0) return "always";
  if (clause === first) return chanceOfSuccess(first, statement.start + 1, module);
  const success = chanceOfSuccess(first, first.end, module);
  return clause.keyword === "else" ? success : both(not(success), handlers.length === 1 ? "always" : "maybe");
}

/** The one among the clauses that start with `first` which `at` is, or lies in. */
function clauseAround(at: Statement | undefined, first: Statement): Statement | undefined {
  return !at || at.firstClause === first ? at : clauseAround(at.parent, first);
}

/** Whether `statement` has run by the time that `at`, a later one of the same scope, is reached. Without `at`: by the scope's end. */
export function chanceBefore(statement: Statement, at: Statement | undefined, module: RunningModule): Chance {
  let chance: Chance = "always";
  for (
    let inner = statement, clause = inner.parent;
    clause && clause.name === undefined;
    inner = clause, clause = clause.parent
  ) {
    if (at && encloses(clause, at)) break;
    const sibling = clauseAround(at, clause.firstClause);
    if (sibling?.firstClause.keyword === "if") return "never";
    // It runs however early the others have stopped.
    if (sibling?.keyword === "finally") chance = both(chance, "maybe");
    chance = both(chance, chanceInside(clause, inner, module));
  }
  return chance;
}

/** Whether a statement is reached on this version, if the functions around it are called. */
export function chanceOfReaching(statement: Statement, module: RunningModule): Chance {
  let chance: Chance = "always";
  for (let inner = statement, clause = inner.parent; clause; inner = clause, clause = clause.parent) {
    const isTried = clause.keyword === "try";
    chance = both(
      chance,
      isTried ? chanceOfSuccess(clause, inner.start, module) : chanceInside(clause, inner, module),
    );
  }
  return chance;
}
