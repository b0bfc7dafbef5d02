import { DOT, endOfWord, isWordCharacter, normalizeName } from "../syntax/characters.js";
import { skipTrivia } from "../syntax/tokens.js";

/** What a dotted name may be: an enum or a member, a module or class to look further into, or nothing of interest. */
export type Verdict = "enum" | "namespace" | undefined;

/** Modules that import each other make paths without end. */
const LONGEST_PATH = 32;

/** Where the next name of a dotted name starts, after the one at `start`. */
export function nextInDottedName(text: string, start: number): number | undefined {
  let dot = skipTrivia(text, endOfWord(text, start), text.length);
  while (text.charAt(dot) === ")") dot = skipTrivia(text, dot + 1, text.length);
  if (text.charCodeAt(dot) !== DOT) return undefined;
  const next = skipTrivia(text, dot + 1, text.length);
  return isWordCharacter(text.charCodeAt(next)) ? next : undefined;
}

/** A dotted name that starts at an import. The module behind it is read only once the text uses the name. */
export class ImportedPath {
  private probed: Verdict | null = null;
  private longer: Map<string, ImportedPath> | undefined;

  constructor(
    private readonly text: string,
    private readonly probe: (names: readonly string[]) => Verdict,
    private readonly names: readonly string[],
  ) {}

  get verdict(): Verdict {
    if (this.probed === null) this.probed = this.probe(this.names);
    return this.probed;
  }

  /** Follows the dotted name that is written at `start` to the first enum or member, or to its end in a namespace. */
  follow(start: number): { path: ImportedPath; start: number } | undefined {
    const { text } = this;
    if (!this.verdict || this.names.length > LONGEST_PATH) return undefined;
    const next = this.verdict === "namespace" ? nextInDottedName(text, start) : undefined;
    if (next === undefined) return { path: this, start };
    const name = normalizeName(text.slice(next, endOfWord(text, next)));
    let path = (this.longer ??= new Map<string, ImportedPath>()).get(name);
    if (!path) this.longer.set(name, (path = new ImportedPath(text, this.probe, [...this.names, name])));
    return path.follow(next);
  }
}
