import { memoize } from "../../model/attachment.js";
import { clausesFrom } from "../evaluate/exceptions.js";
import type { RunningModule } from "../modules/running-module.js";
import type { SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { isDeadCode } from "./dead-code.js";
import { earlyExitsIn } from "./early-exits.js";
import { expectationsOf } from "./expected-exceptions.js";
import { chanceOfReaching, chanceOfTest } from "./reachability.js";

/** `PY310`, `is_py3`, `HAS_PYTHON_GE_311`. */
const VERSION_CONSTANT = String.raw`\b_?(is_|has_|have_)?py(thon)?_?(\d|[gl][et])`;
const VERSION_WORDS = new RegExp(String.raw`version|${VERSION_CONSTANT}|\bhasattr\(enum\b`, "i");
const PYTHON_VERSION = new RegExp(`version_info|hexversion|python_version|${VERSION_CONSTANT}`, "i");

/** `Color.NEW if sys.version_info >= (3, 12) else Color.OLD`, of which only a part runs. */
export const choosesByVersion = (code: string): boolean =>
  PYTHON_VERSION.test(code) && /\S\s+(?:if|and|or)\b/.test(code);

const asksForVersion = (clause: Statement, source: SourceModule): boolean =>
  (clause.keyword === "if" || clause.keyword === "elif") && VERSION_WORDS.test(source.headerOf(clause));

const versionExitsIn = memoize((block: readonly Statement[], source: SourceModule) =>
  earlyExitsIn(block, source.text).filter((exit) => asksForVersion(exit, source)),
);

const versionTestsFrom = memoize((first: Statement, source: SourceModule) =>
  clausesFrom(first).filter((clause) => asksForVersion(clause, source)),
);

/** Whether a statement may well never run on this version. */
function isGuardedByVersion(at: Statement, module: RunningModule): boolean {
  const { source } = module;
  for (let inner: Statement | undefined = at; inner; inner = inner.parent) {
    const { start, parent } = inner;
    const exits = versionExitsIn(parent?.body ?? source.outline.body, source);
    if (exits.some((exit) => exit.end <= start && chanceOfTest(exit, module) !== "never")) return true;
    const tests = parent?.firstClause.keyword === "if" ? versionTestsFrom(parent.firstClause, source) : [];
    if (tests.some((test) => test.start < start && chanceOfTest(test, module) === "maybe")) return true;
  }
  return false;
}

/** Whether the code around a statement expects an exception (any, if none is named), or may never run on this version. */
export function isExcused(at: Statement, exception: string | undefined, module: RunningModule): boolean {
  if (module.source.isStub || expectationsOf(module.source).cover(at, exception)) return true;
  return chanceOfReaching(at, module) === "never" || isDeadCode(at, module) || isGuardedByVersion(at, module);
}
