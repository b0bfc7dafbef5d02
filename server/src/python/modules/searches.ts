import type { Statement } from "../syntax/ast.js";
import { storesAttribute } from "../scopes/attribute-stores.js";
import { offsetsOf } from "./words.js";

/**
 * What has been looked for in all of a file's text. It is how one statement bears on another that does not name it,
 * so an edit in which none of it occurs changes no answer.
 */
export class Searches {
  readonly words = new Set<string>();
  readonly patterns = new Set<RegExp>();
  readonly storedAttributes = new Set<string>();

  include(other: Searches): void {
    for (const pattern of other.patterns) this.patterns.add(pattern);
    // Copies, because a slice of a string keeps the whole of an old text in memory.
    const copy = (from: ReadonlySet<string>, to: Set<string>): void => {
      for (const word of from) if (!to.has(word)) to.add(structuredClone(word));
    };
    copy(other.words, this.words);
    copy(other.storedAttributes, this.storedAttributes);
  }

  /** Whether any of it is found in a run of statements, which is `passage` of `text`. */
  occursIn(text: string, passage: string, statements: readonly Statement[]): boolean {
    for (const pattern of this.patterns) if (passage.search(pattern) >= 0) return true;
    for (const word of this.words) if (!offsetsOf(word, passage).next().done) return true;
    for (const name of this.storedAttributes)
      if (passage.includes(name) && statements.some((statement) => storesAttribute(text, statement, name)))
        return true;
    return false;
  }
}
