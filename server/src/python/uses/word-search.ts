import type { Statement } from "../syntax/ast.js";
import { isWordCharacter, normalizeName } from "../syntax/characters.js";

const FILTER_SIZE = 4096;

const slotOf = (text: string, start: number, end: number): number =>
  (text.charCodeAt(start) * 67 + text.charCodeAt(end - 1) * 5 + (end - start) * 331) & (FILTER_SIZE - 1);

/** Finds given names in unparsed text, without making a string of every word. */
export class WordSearch<Meaning> {
  private readonly meanings = new Map<string, Meaning>();
  private readonly filter = new Uint8Array(FILTER_SIZE);
  private readonly undoLog: [string, Meaning | undefined][] = [];

  constructor(private readonly text: string) {}

  get isEmpty(): boolean {
    return this.meanings.size === 0;
  }

  get(name: string): Meaning | undefined {
    return this.meanings.get(name);
  }

  set(name: string, meaning: Meaning): void {
    this.undoLog.push([name, this.meanings.get(name)]);
    this.meanings.set(name, meaning);
    this.filter[slotOf(name, 0, name.length)] = 1;
  }

  /** Forgets afterwards what `run` set. */
  inScope(run: () => void): void {
    const mark = this.undoLog.length;
    run();
    for (const [name, before] of this.undoLog.splice(mark).reverse()) {
      if (before === undefined) this.meanings.delete(name);
      else this.meanings.set(name, before);
    }
  }

  /** Reports each of the names in a statement's own text, strings and comments included. */
  search(statement: Statement, found: (meaning: Meaning, start: number, statement: Statement) => void): void {
    const { start, headerEnd } = statement;
    const { text, filter } = this;
    for (let index = start; index < headerEnd; index++) {
      let code = text.charCodeAt(index);
      if (!isWordCharacter(code)) continue;
      const first = index;
      let bits = 0;
      do bits |= code;
      while (++index < headerEnd && isWordCharacter((code = text.charCodeAt(index))));
      if (bits < 128 && filter[slotOf(text, first, index)] === 0) continue;
      const meaning = this.meanings.get(normalizeName(text.slice(first, index)));
      if (meaning !== undefined) found(meaning, first, statement);
    }
  }
}
