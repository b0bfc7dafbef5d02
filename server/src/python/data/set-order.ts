import { UNKNOWABLE, type DataOf, type PyValue } from "./value.js";

export type AnySet = DataOf<"set" | "frozenset">;

const SMALLEST_TABLE = 8;

/** Removing items leaves marks in a hash table, which can displace those that are added later. */
const neverChanged = new WeakSet<ReadonlyMap<string, PyValue>>();

export function freshSet<Kind extends AnySet["kind"]>(kind: Kind, items: Map<string, PyValue>) {
  neverChanged.add(items);
  return { kind, items };
}

export function noteChange(set: DataOf<"set">): void {
  neverChanged.delete(set.items);
}

/**
 * A set is ordered by hashes, most of which differ from run to run. An integer is its own hash,
 * so those that are smaller than the table come in ascending order.
 */
export function itemsInOrder(set: AnySet): PyValue[] {
  const items = [...set.items.values()];
  if (items.length < 2) return items;
  if (!neverChanged.has(set.items)) throw UNKNOWABLE;
  const slots = Math.max(SMALLEST_TABLE, 2 ** Math.ceil(Math.log2(items.length + 1)));
  const slotOf = (item: PyValue) => {
    if (
      (item.kind !== "int" && item.kind !== "bool") ||
      Number(item.value) < 0 ||
      Number(item.value) >= slots
    )
      throw UNKNOWABLE;
    return Number(item.value);
  };
  return items.sort((a, b) => slotOf(a) - slotOf(b));
}
