import { createAttachment } from "../../model/attachment.js";
import { exceptionClass } from "../evaluate/objects/builtin-classes.js";
import { clausesFrom } from "../evaluate/exceptions.js";
import type { RunningModule } from "../modules/running-module.js";
import { wordsIn } from "../modules/words.js";
import type { Statement } from "../syntax/ast.js";
import { chanceOfReaching, chanceOfTest } from "./reachability.js";

const EXPECTS_EXCEPTION = /rais|suppress|expect|error|exception|fail|throw|swallow|^with\s+(?:\w+\.)*ignor/i;
const CALL_THAT_EXPECTS =
  /[Rr]aises\w*\s*\(|(?:[Ee]xpect|[Ff]ail|[Tt]hrow)\w{0,40}\(\s*(?:[\w.]+,\s*)?lambda\b/;
const MAY_SKIP = /skip|xfail|expectedFailure|requires?_|only_if/i;
const VERSION_WORDS = /version|\b_?(is_|has_|have_)?py(thon)?_?(\d|[gl][et])|\bhasattr\(enum\b/i;
const LEAVES = /^(raise|return|continue|break)\b|exit\(|skip/i;

function handles(handler: Statement, exception: string | undefined, module: RunningModule): boolean {
  const type = exception === undefined ? undefined : exceptionClass(exception);
  const named = wordsIn(module.source.headerOf(handler).replace(/\bas\b.*/s, "")).slice(1);
  if (!type || named.length === 0) return true;
  return named.some((name) => {
    const handled = exceptionClass(name);
    return handled
      ? type.inherits(handled)
      : !/^(OS|IO|Timeout|FileNotFound)Error$|^KeyboardInterrupt$/.test(name);
  });
}

function isExpectedAround(
  at: Statement,
  exception: string | undefined,
  module: RunningModule,
  followCalls: boolean,
): boolean {
  const { source } = module;
  if (at.keyword === "simple" && CALL_THAT_EXPECTS.test(source.headerOf(at))) return true;
  for (let outer = at.parent; outer; outer = outer.parent) {
    if (outer.keyword === "with" && EXPECTS_EXCEPTION.test(source.headerOf(outer))) return true;
    if (
      outer.keyword === "try" &&
      clausesFrom(outer).some((clause) => clause.keyword === "except" && handles(clause, exception, module))
    )
      return true;
    if (
      outer.decorators.some(
        (decorator) =>
          MAY_SKIP.test(source.headerOf(decorator)) || /[Rr]aises/.test(source.headerOf(decorator)),
      )
    )
      return true;
    if (outer.keyword !== "def" || outer.name === undefined || !followCalls) continue;
    // A function that exists to be handed to `assertRaises`, or to be called under it.
    const calls = source
      .statementsMentioning(outer.name)
      .filter((statement) => statement.name === undefined && statement.start >= outer.end);
    if (
      calls.length > 0 &&
      calls.some(
        (call) => isExpectedAround(call, exception, module, false) && !isOnlyGuarded(call, outer, module),
      )
    )
      return true;
  }
  return false;
}

/** A `try` around one of the calls of a top-level function does not show that the function is meant to raise. */
function isOnlyGuarded(call: Statement, definition: Statement, module: RunningModule): boolean {
  if (definition.parent?.keyword === "def") return false;
  for (let outer: Statement | undefined = call; outer; outer = outer.parent) {
    if (/[Rr]aises/.test(module.source.headerOf(outer))) return false;
  }
  return call.parent?.keyword !== "try" || call.parent.body.length > 1;
}

const guards = createAttachment<readonly Statement[], readonly Statement[]>();

/** The `if` statements of a block that leave it on some versions of Python. */
function versionExitsIn(block: readonly Statement[], { source }: RunningModule): readonly Statement[] {
  let exits = guards.get(block);
  if (!exits) {
    exits = block.filter((statement) => {
      const last = statement.body.at(-1);
      return (
        statement.keyword === "if" &&
        last &&
        LEAVES.test(source.headerOf(last)) &&
        VERSION_WORDS.test(source.headerOf(statement))
      );
    });
    guards.set(block, exits);
  }
  return exits;
}

/** Whether a statement may well never run on this version. */
function isGuardedByVersion(at: Statement, module: RunningModule): boolean {
  const { source } = module;
  for (let inner: Statement | undefined = at; inner; inner = inner.parent) {
    const { start } = inner;
    const exits = versionExitsIn(inner.parent?.body ?? source.outline.body, module);
    if (exits.some((exit) => exit.end <= start && chanceOfTest(exit, module) !== "never")) return true;
    for (let clause = inner.parent; clause; clause = clause.previousClause) {
      const isTest = clause.keyword === "if" || clause.keyword === "elif";
      if (isTest && VERSION_WORDS.test(source.headerOf(clause)) && chanceOfTest(clause, module) === "maybe")
        return true;
    }
  }
  return false;
}

/** Whether the code around a statement expects an exception (any, if none is named), or may never run on this version. */
export function isExcused(at: Statement, exception: string | undefined, module: RunningModule): boolean {
  if (module.source.isStub || isExpectedAround(at, exception, module, true)) return true;
  return chanceOfReaching(at, module) === "never" || isGuardedByVersion(at, module);
}
