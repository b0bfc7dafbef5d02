import { auto, isMarker } from "./markers.js";
import { refuseName } from "./refuse.js";
import { isPlainObject, splitNames } from "./rules/index.js";

/** One line of what would be the class body in Python. */
export interface Binding {
  readonly name: string;
  readonly assigned: unknown;
  /** The name was a key of an object. */
  readonly isKey?: boolean;
}

function readItem(enumName: string, item: unknown): Binding {
  if (typeof item === "string") return { name: item, assigned: auto() };
  if (Array.isArray(item) && item.length === 2 && typeof item[0] === "string")
    return { name: item[0], assigned: item[1] };
  return refuseName(enumName, item, "is neither a name nor a [name, value] pair");
}

/** The bindings in an object, a string of names, or an iterable of names and pairs. */
export function readSource(enumName: string, source: unknown): Binding[] {
  if (typeof source === "string") return readSource(enumName, splitNames(source));
  if (typeof source !== "object" || source === null)
    refuseName(enumName, source, "is not an object, a list or a string of names");
  if (Symbol.iterator in source)
    return Array.from(source as Iterable<unknown>, (item) => readItem(enumName, item));
  if (!isPlainObject(source))
    refuseName(enumName, "__proto__", "is reserved: the members must be in a plain object");

  return Object.entries(Object.getOwnPropertyDescriptors(source)).flatMap(([name, descriptor]) => {
    if (!("value" in descriptor))
      refuseName(enumName, name, "is a getter or setter, which belongs in methods");
    return descriptor.enumerable ? { name, assigned: descriptor.value as unknown, isKey: true } : [];
  });
}

export const unwrap = (assigned: unknown): unknown =>
  isMarker(assigned, "member") ? assigned.value : assigned;
