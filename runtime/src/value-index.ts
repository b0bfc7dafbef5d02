import { isPlainObject } from "./rules/index.js";

/** `1n` and `1` are one value. */
function scalarKey(value: unknown): unknown {
  return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

const hasContent = (value: unknown): value is object =>
  typeof value === "object" && (Array.isArray(value) || isPlainObject(value) || value instanceof Date);

/** A map whose keys compare as Python's values do: arrays, plain objects and dates by their content. */
export class ValueIndex<Item> {
  private readonly scalars = new Map<unknown, Item>();
  private readonly contents = new Map<string, Item>();
  /** A number for each scalar inside a stored key, from which the key's text is made. */
  private readonly leaves = new Map<unknown, number>();
  private depth = 0;

  get(value: unknown): Item | undefined {
    return hasContent(value)
      ? this.contents.get(this.spell(value, false, []))
      : this.scalars.get(scalarKey(value));
  }

  set(value: unknown, item: Item): void {
    if (hasContent(value)) this.contents.set(this.spell(value, true, []), item);
    else this.scalars.set(scalarKey(value), item);
  }

  private spell(value: unknown, storing: boolean, outer: readonly unknown[]): string {
    if (outer.includes(value)) return `^${outer.indexOf(value)}`;
    // A lookup need go no deeper than any stored key does.
    if (storing) this.depth = Math.max(this.depth, outer.length);
    else if (outer.length > this.depth) return "?";

    if (!hasContent(value)) {
      const key = scalarKey(value);
      if (storing && !this.leaves.has(key)) this.leaves.set(key, this.leaves.size);
      return String(this.leaves.get(key));
    }
    if (value instanceof Date) return `@${value.getTime()}`;
    const inner = (item: unknown) => this.spell(item, storing, [...outer, value]);
    if (Array.isArray(value)) return `[${Array.from(value, inner).join()}]`;
    const fields = Object.entries(value).map(([key, item]) => `${inner(key)}:${inner(item)}`);
    return `{${fields.sort().join()}}`;
  }
}
