import { isBlank, isLineEnd, isWordCharacter, normalizeName } from "./characters.js";

const FILTER_SIZE = 4096;
/** In characters: how far above a line that starts with a dot its name may stand, comments included. */
const REACH_OF_DOT = 400;
const CLOSE_PARENTHESIS = 41;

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
      if (bits < 128 && filter[slotOf(text, first, index)] === 0) continue;
      const meaning = this.meanings.get(normalizeName(text.slice(first, index)));
      if (meaning !== undefined) found(meaning, first);
    }
  }

  /** The meaning of the one word between two offsets. */
  meaningAt(start: number, end: number): Meaning | undefined {
    const { text } = this;
    if (this.filter[slotOf(text, start, end)] === 0) {
      let bits = 0;
      for (let index = start; index < end; index++) bits |= text.charCodeAt(index);
      if (bits < 128) return undefined;
    }
    return this.meanings.get(normalizeName(text.slice(start, end)));
  }

  /** Tests at least the names that a dot follows, anywhere in the text. Going from dot to dot is many times faster. */
  someBeforeDot(test: (meaning: Meaning, start: number) => boolean): boolean {
    const { text } = this;
    let [searched, isFound] = [0, false];
    const onName = (meaning: Meaning, start: number): void => {
      isFound ||= test(meaning, start);
    };
    for (let dot = text.indexOf(".", 1); dot > 0 && !isFound; dot = text.indexOf(".", dot + 1)) {
      let end = dot;
      let code = text.charCodeAt(end - 1);
      while (end > 1 && (code === CLOSE_PARENTHESIS || isBlank(code))) code = text.charCodeAt(--end - 1);
      let start = isLineEnd(code) ? Math.max(searched, end - REACH_OF_DOT) : end;
      while (start > searched && isWordCharacter(text.charCodeAt(start - 1))) start--;
      if (isLineEnd(code)) this.search(start, end, onName);
      else if (start < end) {
        const meaning = this.meaningAt(start, end);
        if (meaning !== undefined) onName(meaning, start);
      }
      searched = dot;
    }
    return isFound;
  }
}
