import { createAttachment } from "../../model/attachment.js";
import { encloses } from "../../model/source.js";
import { clausesFrom } from "../evaluate/exceptions.js";
import { test } from "../evaluate/expressions.js";
import { importSucceeds } from "../modules/imports.js";
import type { RunningModule } from "../modules/running-module.js";
import type { Statement } from "../syntax/ast.js";

export type Chance = "never" | "maybe" | "always";

export function both(first: Chance, second: Chance): Chance {
  return first === "never" || second === "never" ? "never" : first === "always" ? second : "maybe";
}

const not = (chance: Chance): Chance =>
  chance === "maybe" ? chance : chance === "never" ? "always" : "never";

export function firstClauseOf(clause: Statement): Statement {
  let first = clause;
  while (first.previousClause) first = first.previousClause;
  return first;
}

const conditions = createAttachment<RunningModule, Map<Statement, Chance>>();

/** Whether the test of an `if` or `elif` holds. */
export function chanceOfTest(clause: Statement, module: RunningModule): Chance {
  const known = conditions.get(module) ?? new Map<Statement, Chance>();
  conditions.set(module, known);
  let chance = known.get(clause);
  if (!chance) {
    known.set(clause, "maybe");
    const { syntax } = clause;
    const truth =
      syntax.kind === "if" || syntax.kind === "elif"
        ? module.within(clause, (frame) => test(syntax.test, frame))
        : undefined;
    chance = truth === undefined ? "maybe" : truth ? "always" : "never";
    known.set(clause, chance);
  }
  return chance;
}

/** Whether all of some statements in a `try` run without an exception. */
function chanceOfSuccess(statements: readonly Statement[], module: RunningModule): Chance {
  return statements.reduce<Chance>((chance, statement) => {
    if (statement.keyword !== "import" && statement.keyword !== "from") return both(chance, "maybe");
    const { syntax } = statement;
    return both(
      chance,
      syntax.kind === "import" || syntax.kind === "from" ? importSucceeds(syntax, module) : "maybe",
    );
  }, "always");
}

/** Whether a statement directly inside a clause runs to its end, once the compound statement is reached. */
function chanceInside(clause: Statement, statement: Statement, module: RunningModule): Chance {
  const first = firstClauseOf(clause);
  if (first.keyword === "if") {
    let chance = clause.keyword === "else" ? "always" : chanceOfTest(clause, module);
    for (let earlier = clause.previousClause; earlier; earlier = earlier.previousClause) {
      chance = both(chance, not(chanceOfTest(earlier, module)));
    }
    return chance;
  }
  if (first.keyword === "with")
    return /suppress|[Rr]aises/.test(module.source.headerOf(first)) ? "maybe" : "always";
  if (clause.keyword === "finally" || clause.name !== undefined) return "always";
  if (first.keyword !== "try") return "maybe";
  const handlers = clausesFrom(first).filter((each) => each.keyword === "except");
  if (handlers.length === 0) return "always";
  if (clause === first)
    return chanceOfSuccess(first.body.slice(0, first.body.indexOf(statement) + 1), module);
  const success = chanceOfSuccess(first.body, module);
  return clause.keyword === "else" ? success : both(not(success), handlers.length === 1 ? "always" : "maybe");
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
    const first = firstClauseOf(clause);
    if (at && first.keyword === "if" && clausesFrom(first).some((other) => encloses(other, at)))
      return "never";
    chance = both(chance, chanceInside(clause, inner, module));
  }
  return chance;
}

/** Whether a statement is reached on this version, if the functions around it are called. */
export function chanceOfReaching(statement: Statement, module: RunningModule): Chance {
  let chance: Chance = "always";
  for (let inner = statement, clause = inner.parent; clause; inner = clause, clause = clause.parent) {
    const before = clause.keyword === "try" ? clause.body.slice(0, clause.body.indexOf(inner)) : undefined;
    chance = both(chance, before ? chanceOfSuccess(before, module) : chanceInside(clause, inner, module));
  }
  return chance;
}
