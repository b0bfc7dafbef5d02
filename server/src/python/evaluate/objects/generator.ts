import { keyOf } from "../../data/index.js";
import { pyIterator, pyTuple, UNKNOWABLE, type PyValue } from "../../data/value.js";
import type { Evaluation } from "../evaluation.js";

/** Watching each item would take quadratic time. Code that takes more than these nearly always takes all. */
const ITEMS_WATCHED = 8;

/** A generator that reads data which may change while it waits. Running it anew must give the same items. */
export function watchedGenerator(runToEnd: () => readonly PyValue[], evaluation: Evaluation): PyValue {
  const items = runToEnd();
  const [expected, rest] = [keyOf(pyTuple(items), evaluation), items.values()];
  let taken = 0;
  return pyIterator({
    next() {
      const step = rest.next();
      const isWatched = step.done === true || taken++ < ITEMS_WATCHED;
      if (isWatched && keyOf(pyTuple(runToEnd()), evaluation) !== expected) throw UNKNOWABLE;
      return step;
    },
  });
}
