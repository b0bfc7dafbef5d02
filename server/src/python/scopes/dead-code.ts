import { memoize } from "../../model/attachment.js";
import { clausesFrom } from "../evaluate/exceptions.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { chanceOfTest } from "./reachability.js";

const LEAVES =
  /(?:raise|return|continue|break)(?![\w\x80-\uffff])|(?:sys\.exit|pytest\.skip|self\.skipTest)\(|assert (?:False|0)[ \t]*(?![^,;#\r\n])/y;

const exitsOf: (module: RunningModule) => Map<readonly Statement[], Statement | undefined> = memoize(
  () => new Map(),
);

/** The first statement of a block that control never gets past. */
function exitOf(block: readonly Statement[], module: RunningModule): Statement | undefined {
  return cached(exitsOf(module), block, () => block.find((statement) => leaves(statement, module)));
}

function leaves(statement: Statement, module: RunningModule): boolean {
  if (statement.keyword === "if") return alwaysLeaves(clausesFrom(statement), module);
  LEAVES.lastIndex = statement.start;
  return LEAVES.test(module.source.text);
}

function alwaysLeaves(clauses: readonly Statement[], module: RunningModule): boolean {
  if (!clauses.some(({ body }) => exitOf(body, module))) return false;
  for (const clause of clauses) {
    const chance = clause.keyword === "else" ? "always" : chanceOfTest(clause, module);
    if (chance !== "never" && !exitOf(clause.body, module)) return false;
    if (chance === "always") return true;
  }
  return false;
}

/** Whether a `return`, `raise` or other jump always comes before a statement. */
export function followsExit(at: Statement, module: RunningModule): boolean {
  for (let inner: Statement | undefined = at; inner; inner = inner.parent) {
    const exit = exitOf(inner.parent?.body ?? module.source.outline.body, module);
    if (exit && exit.start < inner.firstClause.start) return true;
  }
  return false;
}
