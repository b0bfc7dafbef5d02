import { countStartingBefore, textOf, type Span } from "../../model/source.js";
import { WordOffsets } from "../modules/words.js";
import type { Outline, Statement } from "../syntax/ast.js";

/** One top-level statement with its decorators, its later clauses, and the comments up to the next one. */
export interface Section extends Span {
  readonly clauses: readonly Statement[];
}

/** How many sections at the start and at the end of a file an edit has left as they were. */
export interface Untouched {
  readonly before: number;
  readonly after: number;
}

/** A file cut into sections, without gaps. */
export class Sections {
  readonly all: readonly Section[];
  private words: WordOffsets | undefined;

  constructor(readonly outline: Outline) {
    const all: { start: number; end: number; clauses: Statement[] }[] = [];
    for (const statement of outline.body) {
      const last = all.at(-1);
      if (last && statement.previousClause) {
        last.clauses.push(statement);
        continue;
      }
      const start = last ? (statement.decorators[0] ?? statement).start : 0;
      if (last) last.end = start;
      all.push({ start, end: outline.text.length, clauses: [statement] });
    }
    this.all = all;
  }

  /** The position in `all` of the section that holds an offset. */
  indexAt(offset: number): number {
    return Math.max(0, countStartingBefore(this.all, offset + 1) - 1);
  }

  /** The sections that have a name in any spelling, also in a string or comment. One may come several times. */
  mentioning(name: string): Section[] {
    const offsets = (this.words ??= new WordOffsets(this.outline.text)).of(name);
    return offsets.flatMap((offset) => this.all[this.indexAt(offset)] ?? []);
  }

  /** The neighbours of an edit count as touched: a comment or docstring may speak of a member beside it. */
  untouchedSince(earlier: Sections): Untouched {
    if (this.outline.guessedStringEnd || earlier.outline.guessedStringEnd) return { before: 0, after: 0 };
    const most = Math.min(this.all.length, earlier.all.length);
    let [before, after] = [0, 0];
    while (before < most && this.hasSame(earlier, before)) before++;
    while (before + after < most && this.hasSame(earlier, -1 - after)) after++;
    if (before > 0 && !isImport(this.all[before - 1])) before--;
    if (after > 0 && !isImport(this.all.at(-after))) after--;
    return { before, after };
  }

  private hasSame(earlier: Sections, position: number): boolean {
    const [own, other] = [this.all.at(position), earlier.all.at(position)];
    if (!own || !other) return false;
    return textOf(this.outline.text, own) === textOf(earlier.outline.text, other);
  }
}

function isImport(section: Section | undefined): boolean {
  const keyword = section?.clauses[0]?.keyword;
  return keyword === "import" || keyword === "from";
}
