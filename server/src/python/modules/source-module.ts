import type { PythonVersion } from "@enumlens/runtime/rules";
import { withinLimits } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import { Sections } from "../edits/sections.js";
import { storesAttribute } from "../scopes/attribute-stores.js";
import { BindingIndex } from "../scopes/binding-index.js";
import { Sketch } from "../scopes/sketch.js";
import type { Outline, Statement } from "../syntax/ast.js";
import { endOfWord, skipBlanks } from "../syntax/characters.js";
import { ownerOf } from "../syntax/walk.js";
import { directoryOf } from "./finder.js";
import type { Project } from "./project.js";
import { RunningModule } from "./running-module.js";
import { Searches } from "./searches.js";
import { ENUM_WORDS, WordOffsets, wordsIn } from "./words.js";

const SETS_ANY_ATTRIBUTE =
  /setattr\((?<!\wsetattr\()\s*(\w+)\s*,(?!\s*["'])|\.__dict__(?<=\b(\w+)\.__dict__)(?:\.update|\[)/g;
const OUTER_DECLARATION = /(global|nonlocal)(?<!\w\1)[ \t]+([^\r\n;#]+)/g;

interface Cache<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, compute: () => Value): Value {
  const stored = cache.get(key);
  if (stored !== undefined || cache.has(key)) return stored as Value;
  const value = compute();
  cache.set(key, value);
  return value;
}

/** A Python file, and what its text tells on every version. All of it is worked out on demand. */
export class SourceModule {
  readonly isStub: boolean;
  readonly directory: string;
  readonly searches = new Searches();
  private sketched: Sketch | undefined;
  private cut: Sections | undefined;
  private scanned: Outline | undefined;
  private fits: boolean | undefined;
  private words: WordOffsets | undefined;
  private hasEnumWords: boolean | undefined;
  private setattrTargets: Set<string | undefined> | undefined;
  private outerNames: Set<string> | undefined;
  private readonly indexes = new Map<Statement | undefined, BindingIndex>();
  private readonly storedAttributes = new Map<string, boolean>();
  private readonly mentions = new Map<string, readonly Statement[]>();
  private readonly present = new Map<string, boolean>();
  private readonly matches = new Map<RegExp, readonly RegExpExecArray[]>();
  private readonly generators = new Map<Statement, boolean>();
  private readonly running = new Map<PythonVersion, RunningModule>();

  constructor(
    readonly project: Project,
    readonly path: string,
    readonly text: string,
  ) {
    this.isStub = path.endsWith(".pyi");
    this.directory = directoryOf(path);
  }

  get outline(): Outline {
    return (this.scanned ??= this.project.outlineOf(this));
  }

  /** A file past a limit is refused when it is checked itself. To its importers it is one that cannot be read. */
  get isWithinLimits(): boolean {
    return (this.fits ??= withinLimits(() => this.outline) !== undefined);
  }

  get isOutlined(): boolean {
    return this.scanned !== undefined;
  }

  get sketch(): Sketch {
    return (this.sketched ??= new Sketch(this));
  }

  get sections(): Sections {
    return (this.cut ??= new Sections(this.outline));
  }

  /** Whether the text has any word that code which makes enums cannot do without. */
  get mentionsEnums(): boolean {
    return (this.hasEnumWords ??= ENUM_WORDS.test(this.text));
  }

  on(version: PythonVersion): RunningModule {
    return cached(this.running, version, () => new RunningModule(this, version));
  }

  bindingsOf(owner: Statement | undefined): BindingIndex {
    return cached(this.indexes, owner, () => new BindingIndex(this.text, owner?.body ?? this.outline.body));
  }

  headerOf(statement: Statement): string {
    return this.text.slice(statement.start, statement.headerEnd);
  }

  /** The name after `def` or `class`. */
  nameSpanOf(statement: Statement): Span {
    let start = statement.start;
    for (let keywords = this.text.startsWith("async", start) ? 2 : 1; keywords > 0; keywords--) {
      start = skipBlanks(this.text, endOfWord(this.text, start));
    }
    return { start, end: endOfWord(this.text, start) };
  }

  /** Whether any function of the file has `global name` or `nonlocal name`. */
  declares(keyword: "global" | "nonlocal", name: string): boolean {
    this.outerNames ??= new Set(
      this.matchesOf(OUTER_DECLARATION)
        .filter((match) => this.outline.statementAt(match.index)?.start === match.index)
        .flatMap(([, found = "", names = ""]) => wordsIn(names).map((word) => `${found} ${word}`)),
    );
    return this.outerNames.size > 0 && this.outerNames.has(`${keyword} ${name}`);
  }

  /** Whether attributes with computed names are set on what a name holds, as `setattr(Limits, key, 1)` does. */
  setsAnyAttributeOf(name: string): boolean {
    this.setattrTargets ??= new Set(
      this.findInCode(SETS_ANY_ATTRIBUTE).map(([, first, second]) => first ?? second),
    );
    return this.setattrTargets.has(name);
  }

  /** All matches of a global pattern. Analysis searches the whole text only through this class, which notes it. */
  matchesOf(pattern: RegExp): readonly RegExpExecArray[] {
    this.searches.patterns.add(pattern);
    return cached(this.matches, pattern, () => [...this.text.matchAll(pattern)]);
  }

  private findInCode(pattern: RegExp): RegExpExecArray[] {
    return this.matchesOf(pattern).filter(
      ({ index }) => (this.outline.statementAt(index)?.keyword ?? "string") !== "string",
    );
  }

  /** The statements whose own text has the word, in source order. */
  statementsMentioning(word: string): readonly Statement[] {
    this.searches.words.add(word);
    return this.locateWord(word);
  }

  /** The same, without noting the search: for a caller that asks anew at each check, or only about one definition. */
  locateWord(word: string): readonly Statement[] {
    return cached(this.mentions, word, () => {
      const statements = (this.words ??= new WordOffsets(this.text))
        .of(word)
        .flatMap((offset) => this.outline.statementAt(offset) ?? []);
      return [...new Set(statements)].filter((statement) => statement.keyword !== "string");
    });
  }

  /** Whether the word stands anywhere in the text. The search is not noted. */
  hasWord(word: string): boolean {
    return cached(this.present, word, () => (this.words ??= new WordOffsets(this.text)).of(word).length > 0);
  }

  /** Whether the file assigns to such an attribute of anything, but for a constructor's own instance. */
  storesAttribute(mangledName: string): boolean {
    return cached(this.storedAttributes, mangledName, () => {
      const name = /^_[^_].*?(__.+)$/.exec(mangledName)?.[1] ?? mangledName;
      this.searches.storedAttributes.add(name);
      return this.locateWord(name).some((statement) => storesAttribute(this.text, statement, name));
    });
  }

  /** Whether a function is a generator. */
  yields(definition: Statement): boolean {
    return cached(this.generators, definition, () => {
      const own = this.locateWord("yield").filter((statement) => ownerOf(statement) === definition);
      return own.some((statement) => /(^|[=(]\s*)yield\b/.test(this.headerOf(statement)));
    });
  }
}
