import { wordsIn } from "../modules/words.js";
import type { Statement } from "../syntax/ast.js";
import { normalizeName } from "../syntax/characters.js";
import { boundNames } from "../syntax/walk.js";

/** A name that is not called, indexed or part of a dotted name. */
const POSSIBLE_TARGET =
  /(?<![.\w\x80-\uffff])[A-Za-z_\x80-\uffff][\w\x80-\uffff]*(?![\w\x80-\uffff]|\s*[.([])/g;
const CLAUSES_THAT_BIND = new Set(["for", "with", "except", "case"]);

/** The statements of one scope that bind each name, found without parsing those that cannot. */
export class BindingIndex {
  readonly starImports: Statement[] = [];
  private readonly candidates = new Map<string, Statement[]>();
  private readonly confirmed = new Map<string, readonly Statement[]>();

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
        return boundNames(syntax).some((bound) => bound.name === name);
      });
      this.confirmed.set(name, binders);
    }
    return binders;
  }

  private addAll(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (statement.keyword === "string") continue;
      for (const name of statement.name === undefined ? this.possibleTargets(statement) : [statement.name]) {
        const list = this.candidates.get(name);
        if (!list) this.candidates.set(name, [statement]);
        else if (list.at(-1) !== statement) list.push(statement);
      }
      if (statement.name === undefined) this.addAll(statement.body);
    }
  }

  private possibleTargets(statement: Statement): readonly string[] {
    const { keyword } = statement;
    const header = this.text.slice(statement.start, statement.headerEnd);
    if (keyword === "import" || keyword === "from") {
      if (header.endsWith("*")) this.starImports.push(statement);
      return wordsIn(header.slice(keyword === "from" ? Math.max(0, header.search(/\bimport\b/)) : 0));
    }
    let searched = "";
    if (CLAUSES_THAT_BIND.has(keyword) || header.includes(":=") || /^(del|type)\s/.test(header))
      searched = header;
    else if (keyword === "simple")
      searched = header.slice(0, Math.max(header.lastIndexOf("="), /^\w+\s*:/.exec(header)?.[0].length ?? 0));
    return searched.match(POSSIBLE_TARGET)?.map(normalizeName) ?? [];
  }
}
