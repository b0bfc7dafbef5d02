import { storeEntry } from "./collections.js";
import { hashKey } from "./equality.js";
import { itemsOf } from "./iterate.js";
import { reserveItems, reserveText } from "./limits.js";
import { blame, integerOf, isText, typeError } from "./operands.js";
import { extendList } from "./operators.js";
import { pyRange, rangeLength, slicedPositions } from "./ranges.js";
import { charactersOf } from "./unicode.js";
import {
  changing,
  dataOf,
  forget,
  pyInt,
  pyStr,
  Raised,
  UNKNOWABLE,
  type DataOf,
  type Machine,
  type PyValue,
} from "./value.js";

export function getItem(container: PyValue, index: PyValue, machine: Machine): PyValue {
  if (container.kind === "object") return container.getItem(index, machine);
  if (index.kind === "unknown") throw anyItemOf(container, machine);
  if (container.kind === "dict") {
    const entry = container.entries.get(hashKey(index, machine));
    if (!entry) throw new Raised("KeyError", "the dict has no such key");
    return entry[1];
  }
  if (container.kind === "range") {
    const { start, step } = container;
    if (index.kind !== "slice") return pyInt(start + positionIn(rangeLength(container), index) * step);
    const picked = slicedPositions(index, rangeLength(container));
    return pyRange(start + picked.start * step, start + picked.stop * step, picked.step * step);
  }
  if (isText(container)) {
    const characters = charactersOf(container.value, machine);
    if (index.kind === "slice") return { kind: container.kind, value: sliceText(characters, index, machine) };
    const character = itemAt(characters, index);
    return container.kind === "str" ? pyStr(character) : pyInt(character.charCodeAt(0));
  }
  if (container.kind !== "tuple" && container.kind !== "list") {
    throw typeError(`${blame(container)} object is not subscriptable`);
  }
  if (index.kind !== "slice") return itemAt(container.items, index);
  return { kind: container.kind, items: sliceItems(container.items, index, machine) };
}

/** An unknown item is handed out, so whatever is then done to it may change any of the mutable ones. */
export function anyItemOf(container: PyValue, machine: Machine): Error {
  const isIndexed = container.kind === "list" || container.kind === "tuple";
  const items =
    container.kind === "dict"
      ? [...container.entries.values()].map(([, item]) => item)
      : isIndexed
        ? container.items
        : [];
  machine.spend(items.length >> 2);
  const seen = new Set([container]);
  for (const item of items) if (item.kind !== "object") forget(item, seen);
  return UNKNOWABLE;
}

function positionIn(length: bigint | number, index: PyValue): bigint {
  const integer = integerOf(index);
  const position = integer < 0n ? integer + BigInt(length) : integer;
  if (position < 0n || position >= length) throw new Raised("IndexError", "index out of range");
  return position;
}

function itemAt<Item>(items: ArrayLike<Item>, index: PyValue): Item {
  return items[Number(positionIn(items.length, index))] as Item;
}

function sliceItems<Item>(items: ArrayLike<Item>, slice: DataOf<"slice">, machine: Machine): Item[] {
  const positions = slicedPositions(slice, BigInt(items.length));
  const [start, step, length] = [
    Number(positions.start),
    Number(positions.step),
    Number(rangeLength(positions)),
  ];
  reserveItems(length, machine);
  return Array.from({ length }, (_, count) => items[count === 0 ? start : start + count * step] as Item);
}

function sliceText(characters: ArrayLike<string>, slice: DataOf<"slice">, machine: Machine): string {
  const { start, stop, step } = slicedPositions(slice, BigInt(characters.length));
  if (typeof characters !== "string" || step !== 1n) return sliceItems(characters, slice, machine).join("");
  reserveText(Math.max(Number(stop - start), 0), machine);
  return characters.slice(Number(start), Number(stop));
}

/** A value of undefined deletes. */
export function setItem(
  container: PyValue,
  index: PyValue,
  value: PyValue | undefined,
  machine: Machine,
): void {
  try {
    if (container.kind === "object") container.setItem(index, value, machine);
    else if (container.kind === "dict") setEntry(container, index, value, machine);
    else if (container.kind === "list") setListItem(container, index, value, machine);
    else throw typeError(`${blame(container)} object does not support changing its items`);
  } catch (error) {
    if (error instanceof Raised) throw error;
    if (container.kind !== "object" || container.data) forget(dataOf(container));
    if (value) forget(value);
    throw error;
  }
}

function setEntry(dict: DataOf<"dict">, key: PyValue, value: PyValue | undefined, machine: Machine): void {
  if (value) storeEntry(dict, key, value, machine);
  else if (!dict.entries.delete(hashKey(key, machine)))
    throw new Raised("KeyError", "the dict has no such key");
}

function setListItem(
  list: DataOf<"list">,
  index: PyValue,
  value: PyValue | undefined,
  machine: Machine,
): void {
  if (index.kind !== "slice") {
    const position = Number(positionIn(list.items.length, index));
    if (value) list.items[position] = value;
    else machine.spend(list.items.splice(position, 1).length + (list.items.length >> 6));
    return;
  }
  changing(list, () => {
    const { start, stop, step } = slicedPositions(index, BigInt(list.items.length));
    if (step !== 1n) throw UNKNOWABLE;
    const inserted = value ? itemsOf(value, machine) : [];
    const tail = list.items.splice(Number(start)).slice(Math.max(Number(stop - start), 0));
    extendList(list, [...inserted, ...tail], machine);
  });
}
