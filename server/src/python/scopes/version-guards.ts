import { memoize } from "../../model/attachment.js";
import { encloses } from "../../model/source.js";
import { clausesFrom } from "../evaluate/exceptions.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";
import { earlyExitsIn } from "./early-exits.js";
import { guardsOf } from "./guards.js";
import { chanceOfReaching, chanceOfTest } from "./reachability.js";

/** `PY310`, `is_py3`, `HAS_PYTHON_GE_311`. */
const VERSION_CONSTANT = String.raw`\b_?(is_|has_|have_)?py(thon)?_?(\d|[gl][et])`;
const VERSION_WORDS = new RegExp(String.raw`version|${VERSION_CONSTANT}|\bhasattr\(enum\b`, "i");
const PYTHON_VERSION = new RegExp(`version_info|hexversion|python_version|${VERSION_CONSTANT}`, "i");
/** `_py311.py` or `py3_11/modes.py`, which only that version and later ones import. */
const VERSION_IN_PATH = /(?<![a-z])py(?:thon)?_?3_?(\d\d)(?!\d)[^/]*(?:\/[^/]*)?$/;
const VERSION_IN_SHEBANG = /^#!.*\bpython3\.(\d+)/;
/** Many methods share a name, and looking at all its mentions for each would take quadratic time. */
const MOST_MENTIONS = 16;

/** `Color.NEW if sys.version_info >= (3, 12) else Color.OLD`, of which only a part runs. */
export const choosesByVersion = (code: string): boolean =>
  PYTHON_VERSION.test(code) && /\S\s+(?:if|and|or)\b/.test(code);

const asksForVersion = (clause: Statement, source: SourceModule): boolean =>
  (clause.keyword === "if" || clause.keyword === "elif") && VERSION_WORDS.test(source.headerOf(clause));

const mentionsVersions = memoize(({ text }: SourceModule) => VERSION_WORDS.test(text));

export const testsPythonVersion = memoize(({ text }: SourceModule) => PYTHON_VERSION.test(text));

const versionTestsFrom = memoize((first: Statement, source: SourceModule) =>
  clausesFrom(first).filter((clause) => asksForVersion(clause, source)),
);

const skipsTestsByVersion = memoize((source: SourceModule) =>
  source.locateWord("pytestmark").some((mark) => PYTHON_VERSION.test(source.headerOf(mark))),
);

const endsOfGuards: (module: RunningModule) => Map<readonly Statement[], number> = memoize(() => new Map());

/** Where the first test or assertion of the version ends that may leave a block, or infinity. */
function endOfGuardIn(block: readonly Statement[], module: RunningModule): number {
  const { source } = module;
  const mayLeave = (exit: Statement) =>
    asksForVersion(exit, source) && chanceOfTest(exit, module) !== "never";
  const mayFail = (each: Statement) =>
    source.text.startsWith("assert", each.start) &&
    PYTHON_VERSION.test(source.headerOf(each)) &&
    guardsOf(each, module).chanceOfEntering !== "always";
  return cached(endsOfGuards(module), block, () =>
    Math.min(
      earlyExitsIn(block, source.text).find(mayLeave)?.end ?? Infinity,
      block.find(mayFail)?.end ?? Infinity,
    ),
  );
}

function isGuardedByVersion(at: Statement, module: RunningModule): boolean {
  const { source } = module;
  for (let inner: Statement | undefined = at; inner; inner = inner.parent) {
    const { start, parent } = inner;
    if (endOfGuardIn(parent?.body ?? source.outline.body, module) <= start) return true;
    const tests = parent?.firstClause.keyword === "if" ? versionTestsFrom(parent.firstClause, source) : [];
    if (tests.some((test) => test.start < start && chanceOfTest(test, module) === "maybe")) return true;
  }
  return false;
}

const verdictsOnFunctions: (module: RunningModule) => Map<Statement, boolean> = memoize(() => new Map());

/** Whether a function is mentioned in its file, but only where this version does not get. */
function isCalledOnOtherVersions(definition: Statement, module: RunningModule): boolean {
  return cached(verdictsOnFunctions(module), definition, () => {
    const mentions = module.source.locateWord(definition.name ?? "");
    const calls = (mentions.length > MOST_MENTIONS ? [] : mentions).filter(
      (each) => !encloses(definition, each),
    );
    const isSkipped = (call: Statement): boolean =>
      choosesByVersion(module.source.headerOf(call)) ||
      chanceOfReaching(call, module) === "never" ||
      isGuardedByVersion(call, module);
    return calls.length > 0 && calls.every(isSkipped);
  });
}

/** Whether a statement may well never run on this version. */
export function mayNotRunOnVersion(at: Statement, module: RunningModule): boolean {
  const { path, text } = module.source;
  const namedVersion = (VERSION_IN_PATH.exec(path) ?? VERSION_IN_SHEBANG.exec(text))?.[1];
  if (Number(namedVersion) > module.version) return true;
  if (!mentionsVersions(module.source)) return false;
  if (isGuardedByVersion(at, module)) return true;
  for (let owner = ownerOf(at); owner; owner = ownerOf(owner))
    if (
      owner.keyword === "def" &&
      (skipsTestsByVersion(module.source) || isCalledOnOtherVersions(owner, module))
    )
      return true;
  return false;
}
