import { memoize } from "../../model/attachment.js";
import { clausesFrom } from "../evaluate/exceptions.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached } from "../modules/source-module.js";
import type { Pattern, Statement } from "../syntax/ast.js";
import { guardsOf } from "./guards.js";
import type { Chance } from "./reachability.js";

const LEAVES =
  /(?:raise|return|continue|break)(?![\w\x80-\uffff])|(?:sys\.exit|pytest\.skip|self\.skipTest)\(|assert (?:False|0)[ \t]*(?![^,;#\r\n])/y;

const isLoop = ({ keyword }: Statement): boolean => keyword === "for" || keyword === "while";

function matchesAnything(pattern: Pattern): boolean {
  if (pattern.kind === "as") return matchesAnything(pattern.inner);
  return pattern.kind === "or" ? pattern.options.some(matchesAnything) : pattern.kind === "capture";
}

/** Finds the statements of a module that no run reaches. It may only let code off. */
class DeadCode {
  private readonly exits = new Map<readonly Statement[], Statement | undefined>();
  private readonly lastTried = new Map<Statement, Statement | undefined>();

  constructor(private readonly module: RunningModule) {}

  holds(at: Statement): boolean {
    for (let inner: Statement | undefined = at; inner; inner = inner.parent) {
      const exit = this.exitOf(inner.parent?.body ?? this.module.source.outline.body);
      if ((exit && exit.start < inner.firstClause.start) || this.isPassedOver(inner)) return true;
      if (inner.parent && this.chanceOfEntering(inner.parent) === "never") return true;
    }
    return false;
  }

  /** The first statement of a block that control never gets past. */
  private exitOf(block: readonly Statement[]): Statement | undefined {
    return cached(this.exits, block, () => block.find((statement) => this.neverEnds(statement)));
  }

  private neverEnds(statement: Statement): boolean {
    if (statement.keyword === "simple") {
      LEAVES.lastIndex = statement.start;
      return LEAVES.test(this.module.source.text);
    }
    if (statement.keyword === "if") return this.allLeave(clausesFrom(statement));
    if (statement.keyword === "match") return this.allLeave(statement.body);
    if (statement.keyword === "try") return this.tryLeaves(statement);
    if (!isLoop(statement)) return false;
    const { nextClause: otherwise, body } = statement;
    const isEndless = statement.keyword === "while" && this.chanceOfEntering(statement) === "always";
    if (!isEndless && !(otherwise && this.exitOf(otherwise.body))) return false;
    return this.chanceOfEntering(statement) === "never" || !this.mayBreak(body);
  }

  /** Whether one of the branches of an `if` or `match` is always taken, and each that may be leaves. */
  private allLeave(branches: readonly Statement[]): boolean {
    if (!branches.some(({ body }) => this.exitOf(body))) return false;
    for (const branch of branches) {
      const chance = this.chanceOfEntering(branch);
      if (chance !== "never" && !this.exitOf(branch.body)) return false;
      if (chance === "always") return true;
    }
    return false;
  }

  private tryLeaves(first: Statement): boolean {
    const clauses = clausesFrom(first);
    const leaving = new Set(clauses.filter(({ body }) => this.exitOf(body)).map(({ keyword }) => keyword));
    const handlersLeave = clauses.every(({ keyword, body }) => keyword !== "except" || this.exitOf(body));
    return leaving.has("finally") || (handlersLeave && (leaving.has("try") || leaving.has("else")));
  }

  /** Whether a block may reach a `break` of the loop around it. */
  private mayBreak(block: readonly Statement[]): boolean {
    const exit = this.exitOf(block);
    return block.some((statement) => {
      if (statement.name !== undefined || (exit && exit.start < statement.firstClause.start)) return false;
      if (statement.keyword === "simple") return this.module.source.headerOf(statement) === "break";
      if (isLoop(statement) || !this.mayBreak(statement.body)) return false;
      if (this.isOverruled(statement) || this.isPassedOver(statement)) return false;
      return this.chanceOfEntering(statement) !== "never";
    });
  }

  /** Whether a `finally` puts a jump of its own in place of any that a clause makes. */
  private isOverruled(clause: Statement): boolean {
    const last = clause.firstClause.keyword === "try" ? clausesFrom(clause).at(-1) : undefined;
    return last?.keyword === "finally" && last !== clause && this.exitOf(last.body) !== undefined;
  }

  /** Whether a clause's body runs, once the clause is reached. */
  private chanceOfEntering(clause: Statement): Chance {
    const { keyword } = clause;
    if (keyword === "else") return "always";
    if (keyword !== "if" && keyword !== "elif" && keyword !== "case" && !isLoop(clause)) return "maybe";
    const { syntax } = clause;
    if (syntax.kind === "case" && !syntax.guard && matchesAnything(syntax.pattern)) return "always";
    return guardsOf(clause, this.module).chanceOfEntering;
  }

  /** Whether the earlier clauses of a statement never hand on to this one. */
  private isPassedOver(clause: Statement): boolean {
    const first = clause.firstClause;
    if (clause === first) return false;
    if (first.keyword === "try") return clause.keyword === "else" && this.exitOf(first.body) !== undefined;
    const last = cached(this.lastTried, first, () =>
      clausesFrom(first).find((each) => this.chanceOfEntering(each) === "always"),
    );
    return last !== undefined && last.start < clause.start;
  }
}

const deadCodeOf = memoize((module: RunningModule) => new DeadCode(module));

/** Whether a jump, an endless loop or a constant test always keeps a statement from running. */
export const isDeadCode = (at: Statement, module: RunningModule): boolean => deadCodeOf(module).holds(at);
