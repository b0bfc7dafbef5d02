import { createAttachment, memoize } from "../../model/attachment.js";
import { withinLimits } from "../../model/limits.js";
import { encloses } from "../../model/source.js";
import { pyList, pyTuple, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { Variables } from "../evaluate/namespace.js";
import { run } from "../evaluate/statements.js";
import { isFrozen, UNKNOWN_DATA } from "../evaluate/unknown.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { boundNames, ownerOf } from "../syntax/walk.js";
import { effectOn } from "./effects.js";
import type { Resolved } from "./resolved.js";
import type { StaticScope } from "./static-scope.js";

/** Each replayed statement may read other constants, whose changes are replayed in turn. */
const MAX_REPLAYED = 200;

/** How deep mutable data is copied inside other data. What lies deeper is unknown, as sharing could make it exponential. */
const COPIED_DEPTH = 2;

const replays = createAttachment<RunningModule, Map<string, PyValue>>();

function copy(value: PyValue, depth = 0): PyValue {
  if (isFrozen(value)) return value;
  const inner = (item: PyValue): PyValue =>
    depth < COPIED_DEPTH || isFrozen(item) ? copy(item, depth + 1) : UNKNOWN_DATA;
  switch (value.kind) {
    case "list":
      return pyList(value.items.map(inner));
    case "tuple":
      return pyTuple(value.items.map(inner));
    case "set":
      return { kind: "set", items: new Map(value.items) };
    case "dict":
      return {
        kind: "dict",
        entries: new Map([...value.entries].map(([key, [name, item]]) => [key, [name, inner(item)]])),
      };
    default:
      return UNKNOWN_DATA;
  }
}

/** An evaluation's own copy of a mutable constant, the same one each time that it reads `original`. */
export function copyFor(value: PyValue, evaluation: Evaluation, original = value): PyValue {
  return value.kind === "unknown" ? value : cached(evaluation.copies, original, () => copy(value));
}

/**
 * Of the statements that have a name, those that are not known to merely read its data. Each member of an enum may
 * have it. One past a limit is kept, to be refused only if it matters.
 */
const changersAmong = memoize(
  (mentions: readonly Statement[], name: string): ReadonlySet<Statement> =>
    new Set(mentions.filter((statement) => withinLimits(() => effectOn(name, statement)) !== "reads")),
);

/** Whether anything before the end of a statement may change the data under a name. */
export function isChangedBefore(name: string, source: SourceModule, at: Statement): boolean {
  const until = ownerOf(at) ? Infinity : at.end;
  const [first] = changersAmong(source.statementsMentioning(name), name);
  return first !== undefined && first.start < until && effectOn(name, first) !== "reads";
}

/** The whole statement, in the same block as `binder`, that holds `statement`. */
function besideBinder(statement: Statement, binder: Statement): Statement | undefined {
  let outer: Statement | undefined = statement;
  while (outer && outer.parent !== binder.parent) outer = outer.name === undefined ? outer.parent : undefined;
  return outer && outer.name === undefined && outer.start > binder.start ? outer.firstClause : undefined;
}

function isInLoop(statement: Statement | undefined): boolean {
  return (
    statement?.parent !== undefined &&
    (["for", "while"].includes(statement.parent.keyword) || isInLoop(statement.parent))
  );
}

/**
 * A list, dict or set as it is when `at` runs, or at the scope's end: what its binding gave, after the statements
 * that plainly change it. Unknown if anything else may have. `reader` is the statement that is using it now.
 */
export function withChanges(
  name: string,
  resolved: Resolved,
  scope: StaticScope,
  at: Statement | undefined,
  reader?: Statement,
): PyValue {
  const { module } = scope;
  const { binder } = resolved;
  if (!binder) return UNKNOWN_DATA;
  const repeats = isInLoop(at);
  const matters = (statement: Statement): boolean => {
    if (statement === binder || (statement === reader && !repeats)) return false;
    const isLater = at !== undefined && !repeats && statement.start >= at.end;
    const isEarlier =
      statement.start < binder.start && ownerOf(statement) === scope.owner && !isInLoop(binder);
    return !isLater && !isEarlier && (scope.owner?.keyword !== "def" || encloses(scope.owner, statement));
  };
  const mentions = module.source.statementsMentioning(name);
  const changers = changersAmong(mentions, name);
  // Whatever reads the data may take a list out of it and change that.
  let isShared = mentions.some((statement) => !changers.has(statement) && matters(statement));
  const changes = new Set<Statement>();
  for (const statement of changers) {
    if (!matters(statement)) continue;
    const effect = effectOn(name, statement);
    // So may a name that a change binds, as in `rows = table.setdefault(key, [])`.
    isShared ||= boundNames(statement.syntax).some((bound) => bound.name !== name);
    const change = effect === "changes" && !repeats ? besideBinder(statement, binder) : undefined;
    if (!change || (at && change.end > at.start) || changes.add(change).size > MAX_REPLAYED)
      return UNKNOWN_DATA;
  }
  if (changes.size === 0 && !isShared) return resolved.value;
  if (resolved.value.kind === "unknown") return UNKNOWN_DATA;
  if (changes.size === 0) return copy(resolved.value, COPIED_DEPTH);

  // Changes read other data, whose changes may read this: without a record, the replays would multiply.
  const known = replays.get(module) ?? new Map<string, PyValue>();
  replays.set(module, known);
  const key = [name, binder.start, isShared, ...Array.from(changes, (change) => change.start)].join();
  const earlier = known.get(key);
  if (earlier) return earlier;
  known.set(key, UNKNOWN_DATA);
  const replayed = replay(name, copy(resolved.value, isShared ? COPIED_DEPTH : 0), changes, module);
  const value = isShared ? copy(replayed, COPIED_DEPTH) : replayed;
  known.set(key, value);
  return value;
}

function replay(name: string, value: PyValue, changes: Iterable<Statement>, module: RunningModule): PyValue {
  for (const change of changes) {
    const variables = new Variables();
    variables.set(name, value);
    const ran = module.within(change, (frame) => !run(change, frame), variables);
    if (!ran || variables.get(name) !== value) return UNKNOWN_DATA;
  }
  return value.kind === "unknown" ? UNKNOWN_DATA : value;
}
