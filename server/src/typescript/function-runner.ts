import type TS from "typescript";
import { fold, type Constant, type Operators } from "./fold.js";
import type { Compiler } from "./parsed-file.js";
import { bare } from "./spelling.js";

/** `end` reached the end of the statements; undefined is unknown. */
type Completion = Constant | "end" | "break" | undefined;

/** Gives the value of a name, a property or a call. `argument` is undefined in a `case` label. */
export type NameReader<Argument> = (
  node: TS.Expression,
  argument: Argument | undefined,
  evaluate: (node: TS.Expression) => Constant | undefined,
) => Constant | undefined;

/** `undefined`: what a function reads of a removed member, and gives when it runs off its end. */
export const NO_MEMBER: Constant = { value: null, outcome: { kind: "other", stray: "undefined" } };

const THROWS: Constant = { value: null, outcome: { kind: "raises", exception: "Error" } };

/** A lookup that throws, or gives something else than a member, can only be returned. */
function testable(constant: Constant | undefined): Constant | undefined {
  return !constant?.outcome || constant.outcome.kind === "member" || constant === NO_MEMBER
    ? constant
    : undefined;
}

/** What `===` compares. */
function identityOf({ value, outcome }: Constant): unknown {
  return outcome?.kind === "member" ? outcome.member : (outcome ?? value);
}

/** Runs a function of one argument that only branches and returns, as the accessors of pairs do. */
export class FunctionRunner<Argument> {
  private readonly jumps = new Map<TS.CaseBlock, ReadonlyMap<unknown, number> | undefined>();
  private argument: Argument | undefined;

  constructor(
    private readonly ts: Compiler,
    private readonly body: TS.ConciseBody,
    private readonly read: NameReader<Argument>,
  ) {}

  run(argument: Argument): Constant | undefined {
    const { body } = this;
    this.argument = argument;
    const completion = this.ts.isBlock(body) ? this.runAll(body.statements) : this.evaluate(body, argument);
    return completion === "break" ? undefined : completion === "end" ? NO_MEMBER : completion;
  }

  private runAll(statements: readonly TS.Statement[]): Completion {
    for (const statement of statements) {
      const completion = this.runStatement(statement);
      if (completion !== "end") return completion;
    }
    return "end";
  }

  private runStatement(statement: TS.Statement): Completion {
    const { ts, argument } = this;
    if (ts.isReturnStatement(statement))
      return statement.expression && this.evaluate(statement.expression, argument);
    if (ts.isThrowStatement(statement)) return THROWS;
    if (ts.isBreakStatement(statement) && !statement.label) return "break";
    if (ts.isBlock(statement)) return this.runAll(statement.statements);
    if (ts.isSwitchStatement(statement)) return this.runSwitch(statement);
    if (!ts.isIfStatement(statement)) return undefined;
    const test = testable(this.evaluate(statement.expression, argument));
    const branch = test?.value ? statement.thenStatement : statement.elseStatement;
    return test && (branch ? this.runStatement(branch) : "end");
  }

  private runSwitch({ expression, caseBlock }: TS.SwitchStatement): Completion {
    if (!this.jumps.has(caseBlock)) this.jumps.set(caseBlock, this.jumpsOf(caseBlock));
    const [subject, jumps] = [testable(this.evaluate(expression, this.argument)), this.jumps.get(caseBlock)];
    if (!subject || !jumps) return undefined;
    const { clauses } = caseBlock;
    for (
      let index = jumps.get(identityOf(subject)) ?? jumps.get(undefined) ?? Infinity;
      index < clauses.length;
      index++
    ) {
      const completion = this.runAll(clauses[index]?.statements ?? []);
      if (completion !== "end") return completion === "break" ? "end" : completion;
    }
    return "end";
  }

  /** From each case's value to its clause; `default` is under undefined. */
  private jumpsOf({ clauses }: TS.CaseBlock): Map<unknown, number> | undefined {
    const jumps = new Map<unknown, number>();
    for (const [index, clause] of clauses.entries()) {
      let label: Constant | undefined;
      if (this.ts.isCaseClause(clause)) {
        label = testable(this.evaluate(clause.expression, undefined));
        if (!label) return undefined;
      }
      const key = label && identityOf(label);
      if (!jumps.has(key)) jumps.set(key, index);
    }
    return jumps;
  }

  private evaluate(written: TS.Expression, argument: Argument | undefined): Constant | undefined {
    const { ts } = this;
    const inner = (node: TS.Expression): Constant | undefined => this.evaluate(node, argument);
    const readLeaf = (leaf: TS.Expression): Constant | undefined => {
      if (bare(ts, leaf) !== leaf) return inner(bare(ts, leaf));
      if (!ts.isConditionalExpression(leaf)) return this.read(leaf, argument, inner);
      const test = testable(inner(leaf.condition));
      return test && inner(test.value ? leaf.whenTrue : leaf.whenFalse);
    };
    return fold(ts, written, readLeaf, TESTS);
  }
}

const TESTS: Operators = {
  "===": (left, right) =>
    testable(left) && testable(right) && { value: identityOf(left) === identityOf(right) },
  "!==": (left, right) =>
    testable(left) && testable(right) && { value: identityOf(left) !== identityOf(right) },
  "<": (left, right) => compare(left, right, (first, second) => first < second),
  "<=": (left, right) => compare(left, right, (first, second) => first <= second),
  ">": (left, right) => compare(left, right, (first, second) => first > second),
  ">=": (left, right) => compare(left, right, (first, second) => first >= second),
  "||": (left, right) => testable(left) && (left.value ? left : right),
  "&&": (left, right) => testable(left) && (left.value ? right : left),
};

function compare(
  left: Constant,
  right: Constant,
  holds: (first: number, second: number) => boolean,
): Constant | undefined {
  return typeof left.value === "number" && typeof right.value === "number"
    ? { value: holds(left.value, right.value) }
    : undefined;
}
