import { cached } from "../modules/source-module.js";
import { namesIn, wordsIn } from "../modules/words.js";
import type { Statement } from "../syntax/ast.js";
import { COLON, endOfWord, normalizeName, skipBlanks } from "../syntax/characters.js";
import { boundNames } from "../syntax/walk.js";

/** A name that is not called, indexed or part of a dotted name. */
const POSSIBLE_TARGET =
  /(?<![.\w\x80-\uffff])[A-Za-z_\x80-\uffff][\w\x80-\uffff]*(?![\w\x80-\uffff]|\s*[.([])/g;
const WALRUS_TARGET = /(?<![.\w\x80-\uffff])[\w\x80-\uffff]+(?=[\s\\]*(?:#.*\s*)?:=)/g;
const CLAUSES_THAT_BIND = new Set(["for", "with", "except", "case"]);

/** The statements of one scope that bind each name, found without parsing those that cannot. */
export class BindingIndex {
  readonly starImports: Statement[] = [];
  /** The targets of `:=` in what may be a generator, which binds them whenever it is asked for an item. */
  readonly lateBound = new Set<string>();
  private readonly candidates = new Map<string, Statement[]>();
  private readonly confirmed = new Map<string, readonly Statement[]>();
  private readonly bound = new Map<Statement, ReadonlySet<string>>();

  constructor(
    private readonly text: string,
    body: readonly Statement[],
  ) {
    this.addAll(body);
  }

  /** All names that may be bound. */
  get possibleNames(): Iterable<string> {
    return this.candidates.keys();
  }

  /** In source order; may list statements that only look like bindings. */
  candidatesFor(name: string): readonly Statement[] {
    return this.candidates.get(name) ?? [];
  }

  /** In source order. A statement with a syntax error counts if it looks like one. */
  bindersOf(name: string): readonly Statement[] {
    let binders = this.confirmed.get(name);
    if (!binders) {
      binders = this.candidatesFor(name).filter((statement) => {
        if (statement.name !== undefined) return true;
        const { syntax } = statement;
        if (syntax.kind === "error")
          return statement.keyword !== "simple" || this.text.startsWith(name, statement.start);
        return cached(
          this.bound,
          statement,
          () => new Set(boundNames(syntax).map((bound) => bound.name)),
        ).has(name);
      });
      this.confirmed.set(name, binders);
    }
    return binders;
  }

  private addAll(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (statement.keyword === "string") continue;
      for (const name of this.possibleTargets(statement)) {
        const list = this.candidates.get(name);
        if (!list) this.candidates.set(name, [statement]);
        else if (list.at(-1) !== statement) list.push(statement);
      }
      if (statement.name === undefined) this.addAll(statement.body);
    }
  }

  private possibleTargets(statement: Statement): readonly string[] {
    const { keyword } = statement;
    const header = this.text.slice((statement.decorators[0] ?? statement).start, statement.headerEnd);
    // A `:=` in a decorator, a default or a base binds in the scope around the definition.
    if (statement.name !== undefined)
      return header.includes(":=") ? [statement.name, ...namesIn(header, WALRUS_TARGET)] : [statement.name];
    if (keyword === "import" || keyword === "from") {
      if (header.endsWith("*")) this.starImports.push(statement);
      return wordsIn(header.slice(keyword === "from" ? Math.max(0, header.search(/\bimport\b/)) : 0));
    }
    if (CLAUSES_THAT_BIND.has(keyword) || /^(del|type)\s/.test(header))
      return namesIn(header, POSSIBLE_TARGET);
    const targets = keyword === "simple" ? this.assignedBy(statement) : [];
    if (!header.includes(":=")) return targets;
    const inline = namesIn(header, WALRUS_TARGET);
    if (/\bfor\b/.test(header)) for (const name of inline) this.lateBound.add(name);
    return targets.concat(inline);
  }

  /** The names before the last `=`, or else the one before an annotation. */
  private assignedBy({ start, lastEquals }: Statement): readonly string[] {
    const { text } = this;
    const endOfFirst = endOfWord(text, start);
    const next = skipBlanks(text, endOfFirst);
    const isOnlyName = lastEquals === start ? text.charCodeAt(next) === COLON : next === lastEquals;
    if (isOnlyName && endOfFirst > start) return [normalizeName(text.slice(start, endOfFirst))];
    return lastEquals === start ? [] : namesIn(text.slice(start, lastEquals), POSSIBLE_TARGET);
  }
}
