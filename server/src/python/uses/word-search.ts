import { DOT, isWordCharacter, normalizeName } from "../syntax/characters.js";

const FILTER_SIZE = 4096;
const WANTED = 1;
const SEEN_DOTTED = 2;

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
    const slot = slotOf(name, 0, name.length);
    this.filter[slot] = (this.filter[slot] ?? 0) | WANTED;
  }

  /** False if no search so far has met the name with a dot after it. */
  mayHavePassedDotted(name: string): boolean {
    return ((this.filter[slotOf(name, 0, name.length)] ?? 0) & SEEN_DOTTED) !== 0;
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

  /** Reports each of the names between two offsets, in strings and comments too. */
  search(start: number, end: number, found: (meaning: Meaning, start: number) => void): void {
    const { text, filter } = this;
    for (let index = start; index < end; index++) {
      let code = text.charCodeAt(index);
      if (!isWordCharacter(code)) continue;
      const first = index;
      let bits = 0;
      do bits |= code;
      while (++index < end && isWordCharacter((code = text.charCodeAt(index))));
      const slot = slotOf(text, first, index);
      const marks = filter[slot] ?? 0;
      if (code === DOT) filter[slot] = marks | SEEN_DOTTED;
      if (bits < 128 && (marks & WANTED) === 0) continue;
      const meaning = this.meanings.get(normalizeName(text.slice(first, index)));
      if (meaning !== undefined) found(meaning, first);
    }
  }
}
