import type { PythonFile } from "../resolver.js";
import type { Statement } from "../syntax/ast.js";

/** `isinstance(x, ...)`, `type(x)`, `x.__class__` and their like, with the name that they test. */
const TYPE_TEST =
  /\b(?:isinstance|hasattr|callable|type|is_?[a-zA-Z_]\w*)\(\s*([^\s,().]+)\s*[,)]|(\w+)\.__class__/g;
/** A test of what is installed: a version, or whether a name exists. */
const FEATURE_TEST = /\bhasattr\s*\(|\bgetattr\s*\(|__members__|version|\bdir\(/i;
/** A function that is handed to `assertRaises` or `pytest.raises`, with its name. */
const EXPECTED_TO_RAISE = /raises\w*\((?:[^()]|\([^()]*\)){0,200}?,\s*(?:self\.)?(\w+)\s*[,)]/gi;

/** What the code around a statement does to make it safe, judged from its text. Doubt counts as a guard. */
export class Guards {
  private readonly typeTested = new Map<Statement | undefined, ReadonlySet<string>>();
  private expectedToRaise: ReadonlySet<string | undefined> | undefined;

  constructor(private readonly file: PythonFile) {}

  /** Whether a function around the statement checks the type of a variable, and so distrusts its annotation. */
  testsTypeOf(name: string, at: Statement): boolean {
    let scope: Statement | undefined;
    for (let outer = at.parent; outer; outer = outer.parent) if (outer.keyword === "def") scope = outer;
    if (!scope) return false;
    let names = this.typeTested.get(scope);
    if (!names) this.typeTested.set(scope, (names = this.findTypeTests(scope)));
    return names.has(name);
  }

  private findTypeTests(scope: Statement): Set<string> {
    const text = this.file.outline.text.slice(scope.headerEnd, scope.end);
    const names = new Set(Array.from(text.matchAll(TYPE_TEST), (match) => match[1] ?? match[2] ?? ""));
    if (/\bcase [\w.]+\(/.test(text))
      for (const [, name = ""] of text.matchAll(/\bmatch (\w+):/g)) names.add(name);
    return names;
  }

  /** The statement runs only after a test of what is installed, or as the fallback for a missing name. */
  testsFeature(at: Statement): boolean {
    if (/\bhasattr\s*\(|__members__/.test(this.headerOf(at))) return true;
    for (let outer = at.parent; outer; outer = outer.parent) {
      if (outer.keyword === "except" && /Attribute|Import|Key/.test(this.headerOf(outer))) return true;
      if (outer.decorators.some((decorator) => /skip/i.test(this.headerOf(decorator)))) return true;
      for (let clause: Statement | undefined = outer; clause; clause = clause.previousClause)
        if (/if$/.test(clause.keyword) && FEATURE_TEST.test(this.headerOf(clause))) return true;
    }
    return false;
  }

  /** The statement's lambda, or the function around it, is called by a test that expects an exception. */
  isCalledToRaise(at: Statement, inLambda: boolean): boolean {
    if (inLambda && /raises|Error\b|Exception\b/i.test(this.headerOf(at))) return true;
    const { text } = this.file.outline;
    this.expectedToRaise ??= new Set(Array.from(text.matchAll(EXPECTED_TO_RAISE), (match) => match[1]));
    for (let outer = at.parent; outer; outer = outer.parent) {
      if (outer.keyword === "def" && this.expectedToRaise.has(outer.name)) return true;
      if (outer.decorators.some((decorator) => /raises|xfail|expectedFailure/.test(this.headerOf(decorator))))
        return true;
    }
    return false;
  }

  private headerOf(statement: Statement): string {
    return this.file.outline.text.slice(statement.start, statement.headerEnd);
  }
}
