import type { PythonFile } from "../resolver.js";
import type { Statement } from "../syntax/ast.js";
import { DOT, endOfWord, isWordCharacter, normalizeName } from "../syntax/characters.js";
import { skipTrivia } from "../syntax/tokens.js";

/** Modules that import each other make paths without end. */
const LONGEST_PATH = 32;

/** Where the next name of a dotted name starts, after the one at `start`. */
function nextInDottedName(text: string, start: number): number | undefined {
  let dot = skipTrivia(text, endOfWord(text, start), text.length);
  while (text.charAt(dot) === ")") dot = skipTrivia(text, dot + 1, text.length);
  if (text.charCodeAt(dot) !== DOT) return undefined;
  const next = skipTrivia(text, dot + 1, text.length);
  return isWordCharacter(text.charCodeAt(next)) ? next : undefined;
}

/** A dotted name that starts at an import. The module behind it is read only once the text uses the name. */
export class ImportedPath {
  private probed: "enum" | "namespace" | "nothing" | undefined;
  private longer: Map<string, ImportedPath> | undefined;

  constructor(
    private readonly file: PythonFile,
    private readonly importer: Statement,
    private readonly names: readonly string[],
  ) {}

  get verdict(): "enum" | "namespace" | "nothing" {
    return (this.probed ??= this.file.newest.probe(this.names, this.importer) ?? "nothing");
  }

  /** Follows the dotted name that is written at `start` to the first enum or member, or to its end in a namespace. */
  follow(start: number): { path: ImportedPath; start: number } | undefined {
    const { text } = this.file.outline;
    if (this.verdict === "nothing" || this.names.length > LONGEST_PATH) return undefined;
    const next = this.verdict === "namespace" ? nextInDottedName(text, start) : undefined;
    if (next === undefined) return { path: this, start };
    const name = normalizeName(text.slice(next, endOfWord(text, next)));
    let path = (this.longer ??= new Map<string, ImportedPath>()).get(name);
    if (!path)
      this.longer.set(name, (path = new ImportedPath(this.file, this.importer, [...this.names, name])));
    return path.follow(next);
  }
}
