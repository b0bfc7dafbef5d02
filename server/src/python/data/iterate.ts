import { reserveItems } from "./limits.js";
import { blame, typeError } from "./operands.js";
import { rangeLength } from "./ranges.js";
import { itemsInOrder } from "./set-order.js";
import { charactersOf } from "./unicode.js";
import { changing, pyInt, pyStr, UNKNOWABLE, type DataOf, type Machine, type PyValue } from "./value.js";

/** Raises at once for what is not iterable, and then reads it as lazily as Python does. */
export function iterate(value: PyValue, machine: Machine): Iterable<PyValue> {
  switch (value.kind) {
    case "object":
      return value.iterate(machine);
    case "tuple":
      return byPosition((position) => value.items[position], machine);
    case "list":
      return byPosition((position) => stillKnown(value).items[position], machine);
    case "str":
    case "bytes": {
      const characters = charactersOf(value.value, machine);
      return byPosition((position) => {
        const character = characters[position];
        if (character === undefined) return undefined;
        return value.kind === "str" ? pyStr(character) : pyInt(character.charCodeAt(0));
      }, machine);
    }
    case "range": {
      const length = rangeLength(value);
      return byPosition(
        (position) => (position < length ? pyInt(value.start + BigInt(position) * value.step) : undefined),
        machine,
      );
    }
    case "set":
    case "frozenset":
      return whileUnchanged(value, value.items, itemsInOrder(value), machine);
    case "dict":
      return iterateDict(value, ([key]) => key, machine);
    case "iterator":
      return byPosition(() => nextOf(value), machine);
    default:
      throw typeError(`${blame(value)} object is not iterable`);
  }
}

/** All the items of an iterable. */
export function itemsOf(value: PyValue, machine: Machine): PyValue[] {
  if (value.kind === "range") reserveItems(Number(rangeLength(value)), machine);
  return [...iterate(value, machine)];
}

/** The items, for work whose result does not depend on their order. */
export function itemsInAnyOrder(value: PyValue, machine: Machine): PyValue[] {
  if (value.kind !== "set" && value.kind !== "frozenset") return itemsOf(value, machine);
  machine.spend(value.items.size);
  return [...value.items.values()];
}

/** Undefined at the end. */
export function nextOf(iterator: DataOf<"iterator">): PyValue | undefined {
  // A JavaScript generator that threw would look finished from then on.
  const step = changing(iterator, () => stillKnown(iterator).source.next());
  return step.done ? undefined : step.value;
}

export function iterateDict(
  dict: DataOf<"dict">,
  pick: (entry: readonly [PyValue, PyValue]) => PyValue,
  machine: Machine,
): Iterable<PyValue> {
  const { size } = stillKnown(dict).entries;
  const entries = dict.entries.values();
  return byPosition((position) => {
    const entry = entries.next();
    if (stillKnown(dict).entries.size !== size || entry.done !== position >= size) throw UNKNOWABLE;
    return entry.done ? undefined : pick(entry.value);
  }, machine);
}

/** A container may have been forgotten since it was last looked at. */
export function stillKnown<Value extends PyValue>(value: Value): Value {
  if (value.kind === "unknown") throw UNKNOWABLE;
  return value;
}

function whileUnchanged(
  set: PyValue,
  content: ReadonlyMap<string, PyValue>,
  items: readonly PyValue[],
  machine: Machine,
): Iterable<PyValue> {
  return byPosition((position) => {
    stillKnown(set);
    if (content.size !== items.length) throw UNKNOWABLE;
    return items[position];
  }, machine);
}

/** Yields until there is no item at a position. */
export function* byPosition(
  itemAt: (position: number) => PyValue | undefined,
  machine: Machine,
): Generator<PyValue, void> {
  for (let position = 0; ; position++) {
    machine.spend(1);
    const item = itemAt(position);
    if (!item) return;
    yield item;
  }
}
