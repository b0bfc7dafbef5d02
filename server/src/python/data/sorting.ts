import { isReal } from "./arithmetic.js";
import { isSet } from "./collections.js";
import { compare } from "./compare.js";
import { itemsInAnyOrder, itemsOf } from "./iterate.js";
import { descend } from "./limits.js";
import { assumeNoSpecial, given, integerIn, isText, knownData, typeError, valueError } from "./operands.js";
import { callValue, truthOf } from "./protocols.js";
import { variadic, type Native } from "./signature.js";
import { pyTuple, Raised, UNKNOWABLE, type Machine, type PyValue } from "./value.js";

/** With any other order, such as that of sets or NaN, the result depends on which pairs the algorithm compares. */
function assumeTotalOrder(key: PyValue, machine: Machine): void {
  assumeNoSpecial(key, "__lt__", "__gt__", "__eq__");
  const data = knownData(key);
  if (isSet(data) || (data.kind === "float" && Number.isNaN(data.value))) throw UNKNOWABLE;
  if (data.kind !== "tuple" && data.kind !== "list") return;
  descend(machine, () => {
    for (const item of data.items) if (item.kind !== "object") assumeTotalOrder(item, machine);
  });
}

/** Without a key function, no two items of a set are tied, so their order does not matter. */
function candidates(iterable: PyValue, key: PyValue | undefined, machine: Machine): PyValue[] {
  if (key || !isSet(iterable)) return itemsOf(iterable, machine);
  const items = itemsInAnyOrder(iterable, machine);
  for (const item of items) assumeTotalOrder(item, machine);
  return items;
}

function keyFor(item: PyValue, key: PyValue | undefined, machine: Machine): PyValue {
  return key ? callValue(key, { positional: [item] }, machine) : item;
}

export function sortedItems(
  iterable: PyValue,
  key: PyValue | undefined,
  reverse: PyValue | undefined,
  machine: Machine,
): PyValue[] {
  const direction = reverse ? integerIn(reverse) : 0n;
  if (direction !== 0n && direction !== 1n) throw UNKNOWABLE;
  const keyed = candidates(iterable, given(key), machine).map((item) => ({
    item,
    key: keyFor(item, given(key), machine),
  }));
  if (keyed.length > 1) for (const entry of keyed) assumeTotalOrder(entry.key, machine);
  const precedes = (a: PyValue, b: PyValue) =>
    truthOf(direction === 1n ? compare("<", b, a, machine) : compare("<", a, b, machine), machine);
  try {
    keyed.sort((a, b) => {
      machine.spend(1);
      return precedes(a.key, b.key) ? -1 : precedes(b.key, a.key) ? 1 : 0;
    });
  } catch (error) {
    // Any algorithm meets a mix of scalars, but it may never compare two particular tuples.
    const areScalars = keyed.every(
      (entry) => isReal(entry.key) || isText(entry.key) || entry.key.kind === "none",
    );
    throw error instanceof Raised && !areScalars ? UNKNOWABLE : error;
  }
  return keyed.map(({ item }) => item);
}

/** `min` or `max`. */
export function extreme(operator: "<" | ">"): Native {
  return (args, machine) => {
    const [first, ...others] = variadic(args, "key", "default");
    const fallback = args.keywords?.get("default");
    if (!first || (fallback && others.length > 0)) throw typeError("it takes one iterable or several values");
    const key = given(args.keywords?.get("key"));
    let best: { item: PyValue; key: PyValue } | undefined;
    for (const item of candidates(others.length > 0 ? pyTuple(args.positional) : first, key, machine)) {
      const candidate = { item, key: keyFor(item, key, machine) };
      if (!best || truthOf(compare(operator, candidate.key, best.key, machine), machine)) best = candidate;
    }
    const result = best?.item ?? fallback;
    if (!result) throw valueError("the iterable is empty");
    return result;
  };
}
