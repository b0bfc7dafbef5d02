import { textOf } from "../../model/source.js";
import { allMatches } from "../modules/words.js";
import type { PythonFile } from "../resolver.js";
import type { Statement } from "../syntax/ast.js";

/** `isinstance(x, ...)`, `type(x) is`, `x.__class__ ==` and their like, with the name that they test. */
const TYPE_TEST =
  /\b(?:isinstance|hasattr|callable|is_?[a-zA-Z_]\w*)\(\s*([^\s,().]+)\s*[,)]|(?:\btype\((\w+)\)|\b(\w+)\.__class__)(?:\.__name__)?\s*(?:[=!]=|is\b|in\b|not\b)/g;

/** The checks that a function makes of the types of its variables, judged from its text. Doubt counts as a check. */
export class TypeTests {
  private readonly typeTested = new Map<Statement | undefined, ReadonlySet<string>>();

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
    const names = new Set(allMatches(text, TYPE_TEST).map((match) => match[1] ?? match[2] ?? match[3] ?? ""));
    if (/\bcase [\w.]+\(/.test(text))
      for (const [, name = ""] of text.matchAll(/\bmatch (\w+):/g)) names.add(name);
    // A default that is no member shows that plain values are passed too, as do `Color(color)` and `color not in Color`.
    for (const { name, annotation, default: fallback } of scope.syntax.kind === "def"
      ? scope.syntax.parameters
      : []) {
      const type = annotation && textOf(this.file.outline.text, annotation).replace(/^["']|["']$/g, "");
      const doubts = [
        `${type}(${name.name})`,
        `cls(${name.name})`,
        `${name.name} not in list(${type})`,
        `${name.name} not in ${type}:`,
      ];
      const isDoubted = type !== undefined && doubts.some((doubt) => text.includes(doubt));
      if (isDoubted || fallback?.kind === "str" || fallback?.kind === "int") names.add(name.name);
    }
    return names;
  }
}
