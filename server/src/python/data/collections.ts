import { hashKey } from "./equality.js";
import { itemsInAnyOrder, itemsOf, iterate } from "./iterate.js";
import { valueError } from "./operands.js";
import { freshSet, type AnySet } from "./set-order.js";
import { pyStr, UNKNOWABLE, type Arguments, type DataOf, type Machine, type PyValue } from "./value.js";

export type Pair = readonly [PyValue, PyValue];
export type SetOperator = "|" | "&" | "-" | "^";

export function makeDict(pairs: Iterable<Pair>, machine: Machine): DataOf<"dict"> {
  const dict: DataOf<"dict"> = { kind: "dict", entries: new Map() };
  for (const [key, value] of pairs) storeEntry(dict, key, value, machine);
  return dict;
}

/** Of two equal keys, such as `1` and `True`, a dict keeps the first. */
export function storeEntry(dict: DataOf<"dict">, key: PyValue, value: PyValue, machine: Machine): void {
  machine.spend(1);
  const hashed = hashKey(key, machine);
  dict.entries.set(hashed, [dict.entries.get(hashed)?.[0] ?? key, value]);
}

/** Undefined for what is no mapping. */
export function mappingItemsOf(value: PyValue, machine: Machine): Iterable<Pair> | undefined {
  if (value.kind === "unknown") throw UNKNOWABLE;
  if (value.kind === "object") return value.mappingItems(machine);
  if (value.kind !== "dict") return undefined;
  machine.spend(value.entries.size);
  return [...value.entries.values()];
}

/** The pairs that `dict(...)` and `dict.update(...)` take from their arguments. */
export function* pairsIn(
  source: PyValue | undefined,
  keywords: Arguments["keywords"],
  machine: Machine,
): Iterable<Pair> {
  if (source) yield* mappingItemsOf(source, machine) ?? listedPairs(source, machine);
  for (const [name, value] of keywords ?? []) yield [pyStr(name), value];
}

function* listedPairs(source: PyValue, machine: Machine): Iterable<Pair> {
  for (const item of iterate(source, machine)) {
    const [key, value, ...rest] = itemsOf(item, machine);
    if (!key || !value || rest.length > 0) throw valueError("each item for a dict must be a pair");
    yield [key, value];
  }
}

function indexItems(items: Iterable<PyValue>, machine: Machine): Map<string, PyValue> {
  const indexed = new Map<string, PyValue>();
  for (const item of items) {
    machine.spend(1);
    const key = hashKey(item, machine);
    if (!indexed.has(key)) indexed.set(key, item);
  }
  return indexed;
}

export function makeSet(items: Iterable<PyValue>, machine: Machine): DataOf<"set"> {
  return freshSet("set", indexItems(items, machine));
}

export function setFrom(kind: AnySet["kind"], iterable: PyValue | undefined, machine: Machine): AnySet {
  return freshSet(kind, indexItems(iterable ? itemsInAnyOrder(iterable, machine) : [], machine));
}

export function combineSets(operator: SetOperator, left: AnySet, right: AnySet, machine: Machine): AnySet {
  machine.spend(left.items.size + right.items.size);
  const items = new Map<string, PyValue>();
  for (const [key, item] of left.items) {
    const twin = right.items.get(key);
    // Which of two equal items an intersection keeps depends on the sizes of the sets.
    if (operator === "&" && twin && twin !== item && (twin.kind !== item.kind || !isPlain(item)))
      throw UNKNOWABLE;
    if (operator === "|" || (operator === "&") === (twin !== undefined)) items.set(key, item);
  }
  if (operator === "|" || operator === "^") {
    for (const [key, item] of right.items) if (!left.items.has(key)) items.set(key, item);
  }
  return freshSet(left.kind, items);
}

/** Equal values of this type cannot be told apart. */
function isPlain(value: PyValue): boolean {
  return ["int", "bool", "str", "bytes", "none"].includes(value.kind);
}

export function isSubset(left: AnySet, right: AnySet, machine: Machine): boolean {
  machine.spend(left.items.size);
  return [...left.items.keys()].every((key) => right.items.has(key));
}

export function isSet(value: PyValue): value is AnySet {
  return value.kind === "set" || value.kind === "frozenset";
}

/** A set is looked up in another as the frozenset that it equals. */
export function memberKey(item: PyValue, machine: Machine): string {
  return hashKey(item.kind === "set" ? { kind: "frozenset", items: item.items } : item, machine);
}
