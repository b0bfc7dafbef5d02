import { memoize } from "../../model/attachment.js";
import { countStartingBefore, encloses, type Span } from "../../model/source.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached } from "../modules/source-module.js";
import type { ComprehensionClause, Expression, Statement } from "../syntax/ast.js";
import { childrenOf, expressionsOf } from "../syntax/walk.js";
import { both, chanceOfTruth, not, type Chance } from "./reachability.js";

/** The tests in one statement, and the parts of it that they keep from running. It may only let code off. */
class Guards {
  private readonly chances = new Map<Expression, Chance>();
  private readonly rebinds: boolean;
  private skipped: readonly Span[] | undefined;

  constructor(
    private readonly at: Statement,
    private readonly module: RunningModule,
  ) {
    this.rebinds = module.source.headerOf(at).includes(":=");
  }

  /** Whether the test of a clause or an assertion holds, or a loop has an item. */
  get chanceOfEntering(): Chance {
    const { syntax } = this.at;
    if (syntax.kind === "for") return isEmptyDisplay(syntax.iterable) ? "never" : "maybe";
    if (syntax.kind === "case") return syntax.guard ? both("maybe", this.chanceOf(syntax.guard)) : "maybe";
    return "test" in syntax ? this.chanceOf(syntax.test) : "maybe";
  }

  skip(part: Span): boolean {
    const skipped = (this.skipped ??= this.findSkipped().sort((left, right) => left.start - right.start));
    const around = skipped[countStartingBefore(skipped, part.start + 1) - 1];
    return around !== undefined && encloses(around, part);
  }

  /** `ready and False` is never true, although its value is unknown. */
  private chanceOf(expression: Expression): Chance {
    return cached(this.chances, expression, () => {
      if (expression.kind === "group") return this.chanceOf(expression.inner);
      if (expression.kind === "unary" && expression.operator === "not")
        return not(this.chanceOf(expression.operand));
      if (expression.kind === "logical") {
        const [left, right] = [this.chanceOf(expression.left), this.chanceOf(expression.right)];
        return expression.operator === "and" ? both(left, right) : not(both(not(left), not(right)));
      }
      // Each part is evaluated by itself, and so would miss what an earlier one binds.
      if (this.rebinds && expression.kind !== "constant") return "maybe";
      return chanceOfTruth(expression, this.at, this.module);
    });
  }

  private findSkipped(): Span[] {
    const { syntax } = this.at;
    const found: Span[] = [];
    const visit = (parts: readonly Expression[], skipped: readonly Expression[]): void => {
      for (const part of parts)
        if (skipped.includes(part)) found.push(part);
        else visit(childrenOf(part), this.skippedIn(part));
    };
    const isProven = syntax.kind === "assert" && this.chanceOf(syntax.test) === "always";
    visit(expressionsOf(syntax), isProven && syntax.message ? [syntax.message] : []);
    return found;
  }

  /** Those of an expression's own children that never run. */
  private skippedIn(expression: Expression): readonly Expression[] {
    switch (expression.kind) {
      case "logical": {
        const deciding = expression.operator === "and" ? "never" : "always";
        return this.chanceOf(expression.left) === deciding ? [expression.right] : [];
      }
      case "conditional": {
        const chance = this.chanceOf(expression.test);
        return chance === "maybe" ? [] : [chance === "never" ? expression.then : expression.otherwise];
      }
      case "comprehension": {
        const last = expression.clauses.find((clause) => this.stopsAll(clause));
        if (!last) return [];
        const { end } = last.kind === "if" ? last.test : last.iterable;
        const results = [expression.element, expression.value];
        return childrenOf(expression).filter((part) => part.start >= end || results.includes(part));
      }
      default:
        return [];
    }
  }

  private stopsAll(clause: ComprehensionClause): boolean {
    return clause.kind === "if" ? this.chanceOf(clause.test) === "never" : isEmptyDisplay(clause.iterable);
  }
}

const isEmptyDisplay = (iterable: Expression): boolean => "items" in iterable && iterable.items.length === 0;

const guardsByStatement: (module: RunningModule) => Map<Statement, Guards> = memoize(() => new Map());

export const guardsOf = (at: Statement, module: RunningModule): Guards =>
  cached(guardsByStatement(module), at, () => new Guards(at, module));
