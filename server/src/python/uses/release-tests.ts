import type { EnumModel } from "../../model/enum-model.js";
import { isUpperCase } from "../../model/names.js";
import { encloses, textOf, type Span } from "../../model/source.js";
import { handlersOf } from "../evaluate/exceptions.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import { parameterNamed } from "../scopes/annotations.js";
import { earlyExitsIn } from "../scopes/early-exits.js";
import type { Expression, Statement } from "../syntax/ast.js";
import { childrenOf, expressionsOf, ownerOf } from "../syntax/walk.js";

const INSTALLED_PACKAGE = /\/(?:site|dist)-packages\/([^/]+)/;
const RELEASE_WORDS = /version|(?:\b|_)v\d/i;
const FIXED_BINDERS = new Set(["import", "from", "def", "class"]);

const packageOf = (path: string): string | undefined => INSTALLED_PACKAGE.exec(path)?.[1];

const namesIn = (expression: Expression): string[] =>
  expression.kind === "name" ? [expression.name] : childrenOf(expression).flatMap(namesIn);

/** Finds the tests with which code chooses between releases of a library, of which only one is installed. */
export class ReleaseTests {
  private readonly verdicts = new Map<Statement, boolean>();
  private readonly exits = new Map<Statement | undefined, number>();

  constructor(private readonly source: SourceModule) {}

  /** Whether a part of a statement may be written for another release of the library that an enum is from. */
  guard(at: Statement, part: Span, model: EnumModel): boolean {
    const library = packageOf(model.path);
    if (library === undefined || library === packageOf(this.source.path)) return false;
    if (this.choosesAround(part, expressionsOf(at.syntax), at) || this.asksBy(at.previousClause)) return true;
    for (let inner: Statement | undefined = at; inner; inner = inner.parent)
      if (this.endOfExitIn(inner.parent) <= inner.start || this.asksBy(inner.parent)) return true;
    return false;
  }

  private choosesAround(part: Span, expressions: readonly Expression[], at: Statement): boolean {
    const outer = expressions.find((each) => encloses(each, part));
    if (!outer) return false;
    const test =
      outer.kind === "conditional" ? outer.test : outer.kind === "logical" ? outer.left : undefined;
    if (test && !encloses(test, part) && this.asks(test, at)) return true;
    return this.choosesAround(part, childrenOf(outer), at);
  }

  private endOfExitIn(owner: Statement | undefined): number {
    const { outline, text } = this.source;
    return cached(this.exits, owner, () => {
      const exits = earlyExitsIn(owner?.body ?? outline.body, text);
      return exits.find((exit) => this.asksItself(exit))?.end ?? Infinity;
    });
  }

  /** Whether a clause asks, or one before it in the same statement. */
  private asksBy(last: Statement | undefined): boolean {
    for (let clause = last; clause; clause = clause.previousClause) if (this.asksItself(clause)) return true;
    return false;
  }

  private asksItself(clause: Statement): boolean {
    return cached(this.verdicts, clause, () => {
      if (clause.keyword === "try")
        return handlersOf(clause).some((each) =>
          /ImportError|ModuleNotFound/.test(this.source.headerOf(each)),
        );
      const syntax = clause.keyword === "if" || clause.keyword === "elif" ? clause.syntax : undefined;
      return syntax !== undefined && "test" in syntax && this.asks(syntax.test, clause);
    });
  }

  /** Whether a test, or a part of it, speaks of a version or has one result throughout the program's run. */
  private asks(test: Expression, at: Statement): boolean {
    if (test.kind === "logical" || test.kind === "group" || test.kind === "unary")
      return childrenOf(test).some((inner) => this.asks(inner, at));
    if (RELEASE_WORDS.test(textOf(this.source.text, test))) return true;
    const names = namesIn(test);
    return names.length > 0 && names.every((name) => name !== "__name__" && this.isSettled(name, at));
  }

  /** Whether a name is a constant, an import, a definition or a built-in, or is worked out from a version. */
  private isSettled(name: string, at: Statement): boolean {
    const { source } = this;
    if (isUpperCase(name)) return true;
    const owner = ownerOf(at);
    if (owner?.keyword === "def" && parameterNamed(name, owner)) return false;
    const binders = source.bindingsOf(owner).bindersOf(name);
    if (binders.length === 0) return !owner || this.isSettled(name, owner);
    return binders.some(
      (each) => FIXED_BINDERS.has(each.keyword) || RELEASE_WORDS.test(source.headerOf(each)),
    );
  }
}
