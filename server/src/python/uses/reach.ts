import { LRUCache } from "lru-cache";
import type { ImportSyntax } from "../modules/imports.js";
import type { SourceModule } from "../modules/source-module.js";
import { isEnumLead, leadOfImport, leadOfModule } from "../scopes/leads.js";
import type { PythonParser, Syntax } from "../syntax/ast.js";
import { isWordCharacter, normalizeName } from "../syntax/characters.js";
import { boundNames } from "../syntax/walk.js";
import { ImportedPath, type Verdict } from "./imported-path.js";
import { WordSearch } from "./word-search.js";

/** From the word `import` on; the group is the `from` part before it. */
const IMPORT =
  /(?<=(?:^|[;:])[ \t\f]*(from(?:[ \t\f.\w\x80-\uffff]|\\\r?\n?)*)?)import\b(?:\((?:#.*$|[^()#])*\)|\\\r?\n?|[^\r\n;#(\\])*/my;
/** The bases of a class, or a dotted name that is all of an assigned value. Either gives a namespace another name. */
const MAY_ALIAS = /class\s+[^\s(:]+\s*\([^:]{1,400}|= ?[\w.\x80-\uffff]+[ \t]*(?:[;#]|$)/gm;
/** That other name, from the offset of the dotted one. */
const ALIAS_BEFORE =
  /(?<=class\s+([^\s(]+)\s*\([^:]{0,400})|(?<=([^\s=:;.(,]+)[ \t]*(?::[^=:\r\n]{1,80})?= ?)/y;
const MOST_MEANINGS = 64;

/** The files of a tree repeat the same few imports. */
const parsedImports = new LRUCache<string, Syntax, PythonParser>({
  maxSize: 300_000,
  sizeCalculation: (_syntax, written) => written.length,
  memoMethod: (written, _stale, { context }) => context.outline(written).body[0]?.syntax ?? { kind: "error" },
});

/** The import statements of a module, and the lines of its strings that look like one. */
function* importsIn({ text, project }: SourceModule): Generator<ImportSyntax> {
  for (let at = text.indexOf("import"); at >= 0; at = text.indexOf("import", at + 1)) {
    IMPORT.lastIndex = at;
    const match = isWordCharacter(text.charCodeAt(at - 1)) ? null : IMPORT.exec(text);
    // The form feed, which Python skips, makes the key a copy: a slice would keep its whole file alive.
    const syntax = match && parsedImports.memo(`\f${match[1] ?? ""}${match[0]}`, { context: project.parser });
    if (syntax?.kind === "import" || syntax?.kind === "from") yield syntax;
  }
}

/**
 * Whether a module may declare or use an enum, told without cutting it into statements. Every enum comes from an
 * import in the end, be it only that of `Enum`, so it is enough to follow each imported name through the text.
 */
export function mayReachEnums(source: SourceModule): boolean {
  return new Reach(source).findsEnum();
}

class Reach {
  private readonly words: WordSearch<readonly ImportedPath[]>;
  private isFound = false;

  constructor(private readonly source: SourceModule) {
    this.words = new WordSearch(source.text);
  }

  findsEnum(): boolean {
    for (const syntax of importsIn(this.source)) if (this.addImport(syntax)) return true;
    if (this.words.isEmpty) return false;
    for (const { 0: header, index } of this.source.text.matchAll(MAY_ALIAS))
      this.words.search(index, index + header.length, this.onAlias);
    this.words.searchBeforeDots(this.onName);
    return this.isFound;
  }

  /** True if the import itself may bring in an enum. */
  private addImport(syntax: ImportSyntax): boolean {
    const { source } = this;
    // `enum` has more ways to make an enum than its base classes.
    if (
      syntax.kind === "from"
        ? syntax.module === "enum"
        : syntax.names.some(({ name }) => name.name === "enum")
    )
      return true;
    if (
      syntax.kind === "from" &&
      !leadOfModule(source.project.find(source, syntax.level, syntax.module), source)
    )
      return false;
    if (syntax.names === "*") return true;
    const probe = (dottedName: readonly string[]): Verdict => {
      const lead = leadOfImport(dottedName, syntax, source);
      return lead && (isEnumLead(lead) ? "enum" : "namespace");
    };
    for (const { name } of boundNames(syntax)) {
      const path = new ImportedPath(source.text, probe, [name]);
      if (path.verdict === "enum") return true;
      if (path.verdict === "namespace") this.add(name, path);
    }
    return false;
  }

  private add(name: string, path: ImportedPath): void {
    const paths = this.words.get(name) ?? [];
    if (paths.includes(path)) return;
    // Following each of very many meanings would take quadratic time.
    if (paths.length >= MOST_MEANINGS) this.isFound = true;
    this.words.set(name, [...paths, path]);
  }

  private readonly onName = (paths: readonly ImportedPath[], start: number): void => {
    this.isFound ||= paths.some((path) => path.follow(start)?.path.verdict === "enum");
  };

  private readonly onAlias = (paths: readonly ImportedPath[], start: number): void => {
    ALIAS_BEFORE.lastIndex = start;
    const match = this.isFound ? null : ALIAS_BEFORE.exec(this.source.text);
    if (!match) return;
    for (const first of paths) {
      const path = first.follow(start)?.path;
      if (path?.verdict === "namespace") this.add(normalizeName(match[1] ?? match[2] ?? ""), path);
    }
  };
}
