import { UNKNOWN, type PyValue } from "../data/value.js";

/** What a module or class body leaves under a name. */
export interface Export {
  readonly value: PyValue;
  /** The name is bound, whichever branches ran. */
  readonly isCertain: boolean;
}

/** How many modules may pass a name on. */
const MAX_DEPTH = 200;
const TOO_DEEP: Export = { value: UNKNOWN, isCertain: false };

let depth = 0;
/** A statement may have been running, and its result is then known later. Asking again at once would be exponential. */
const unknownForNow: { exports: Exports; name: string }[] = [];

/** The exports of one scope, each worked out once. */
export class Exports {
  private readonly known = new Map<string, Export | undefined>();

  constructor(private readonly find: (name: string) => Export | undefined) {}

  get(name: string): Export | undefined {
    if (this.known.has(name)) return this.known.get(name);
    if (depth >= MAX_DEPTH) return TOO_DEEP;
    // An import that leads back here finds nothing yet, as in Python.
    this.known.set(name, undefined);
    depth++;
    try {
      const found = this.find(name);
      this.known.set(name, found);
      if (found?.value === UNKNOWN) unknownForNow.push({ exports: this, name });
      return found;
    } catch (error) {
      this.known.delete(name);
      throw error;
    } finally {
      if (--depth === 0) for (const each of unknownForNow.splice(0)) each.exports.known.delete(each.name);
    }
  }
}
