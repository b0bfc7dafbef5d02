import { isBlank, isLineEnd, isWordCharacter, normalizeName } from "./characters.js";

/** In bits, 16 to a number. A typed array would take longer to allocate than a short file takes to search. */
const FILTER_SIZE = 4096;
/** In characters: how far above a line that starts with a dot its name may stand, comments included. */
const REACH_OF_DOT = 400;
const CLOSE_PARENTHESIS = 41;

const slotOf = (text: string, start: number, end: number): number =>
  (text.charCodeAt(start) * 67 + text.charCodeAt(end - 1) * 5 + (end - start) * 331) & (FILTER_SIZE - 1);

/** Finds given names in unparsed text, without making a string of every word. */
export class WordSearch<Meaning> {
  private readonly meanings = new Map<string, Meaning>();
  private readonly filter = new Array<number>(FILTER_SIZE / 16).fill(0);
  /** Of the innermost scope. */
  private undoLog: [string, Meaning | undefined][] | undefined;

  constructor(private readonly text: string) {}

  get isEmpty(): boolean {
    return this.meanings.size === 0;
  }

  get(name: string): Meaning | undefined {
    return this.meanings.get(name);
  }

  set(name: string, meaning: Meaning): void {
    this.undoLog?.push([name, this.meanings.get(name)]);
    this.meanings.set(name, meaning);
    const slot = slotOf(name, 0, name.length);
    this.filter[slot >> 4] = (this.filter[slot >> 4] ?? 0) | (1 << (slot & 15));
  }

  /** Forgets afterwards what `run` set. */
  inScope(run: () => void): void {
    const outer = this.undoLog;
    const own: typeof outer = (this.undoLog = []);
    run();
    this.undoLog = outer;
    for (const [name, before] of own.reverse()) {
      if (before === undefined) this.meanings.delete(name);
      else this.meanings.set(name, before);
    }
  }

  /** Reports each of the names between two offsets, in strings and comments too. */
  search(start: number, end: number, found: (meaning: Meaning, start: number) => void): void {
    const { text } = this;
    for (let index = start; index < end; index++) {
      let code = text.charCodeAt(index);
      if (!isWordCharacter(code)) continue;
      const first = index;
      let bits = 0;
      do bits |= code;
      while (++index < end && isWordCharacter((code = text.charCodeAt(index))));
      if (bits < 128 && !this.mayHold(first, index)) continue;
      const meaning = this.meanings.get(normalizeName(text.slice(first, index)));
      if (meaning !== undefined) found(meaning, first);
    }
  }

  private mayHold(start: number, end: number): boolean {
    const slot = slotOf(this.text, start, end);
    return (((this.filter[slot >> 4] ?? 0) >> (slot & 15)) & 1) === 1;
  }

  /** The meaning of the one word between two offsets. */
  meaningAt(start: number, end: number): Meaning | undefined {
    const { text } = this;
    if (!this.mayHold(start, end)) {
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
