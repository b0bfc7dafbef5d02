import { iterate, makeDict, makeSet, truthOf } from "../data/index.js";
import { forget, pyIterator, pyList, type PyValue } from "../data/value.js";
import type { ComprehensionClause, ExpressionOf } from "../syntax/ast.js";
import { assign } from "./assignment.js";
import { evaluate } from "./expressions.js";
import type { Frame } from "./frame.js";

/** Pauses once for each round, with the variables set. `first` is the iterable of the first clause. */
function* rounds(
  clauses: readonly ComprehensionClause[],
  frame: Frame,
  first?: PyValue,
): Generator<undefined> {
  const [clause, ...rest] = clauses;
  if (!clause) {
    yield;
  } else if (clause.kind === "if") {
    if (truthOf(evaluate(clause.test, frame), frame.evaluation)) yield* rounds(rest, frame);
  } else {
    for (const item of iterate(first ?? evaluate(clause.iterable, frame), frame.evaluation)) {
      assign(clause.target, item, frame);
      yield* rounds(rest, frame);
    }
  }
}

export function evaluateComprehension(expression: ExpressionOf<"comprehension">, outer: Frame): PyValue {
  const { clauses, element, value, result } = expression;
  const { evaluation } = outer;
  // Python evaluates the first iterable at once and in the scope around.
  const first = clauses[0]?.kind === "for" ? evaluate(clauses[0].iterable, outer) : undefined;
  const frame = outer.enter("comprehension", evaluation);
  const all = rounds(clauses, frame, first);
  if (value) {
    const pairs = Array.from(all, () => [evaluate(element, frame), evaluate(value, frame)] as const);
    return makeDict(pairs, evaluation);
  }
  if (result !== "generator") {
    const items = Array.from(all, () => evaluate(element, frame));
    return result === "set" ? makeSet(items, evaluation) : pyList(items);
  }
  const generator: PyValue = pyIterator(
    {
      next: () => {
        try {
          return all.next().done ? { done: true, value: undefined } : { value: evaluate(element, frame) };
        } catch (error) {
          // It would look empty from here on.
          forget(generator);
          throw error;
        }
      },
    },
    first ? [first] : [],
  );
  return generator;
}
