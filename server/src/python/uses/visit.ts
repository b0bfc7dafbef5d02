import { textOf } from "../../model/source.js";
import type { Use } from "../../model/use.js";
import { firstNamesIn } from "../modules/words.js";
import type { PythonFile } from "../resolver.js";
import type { Expression, ExpressionOf, Identifier, Statement, Syntax } from "../syntax/ast.js";
import { childrenOf, collectWalruses, expressionsOf, leavesOfTarget, targetsOf } from "../syntax/walk.js";
import { contentOf } from "./mentions.js";
import { Recognizer, type Position } from "./recognize.js";
import { ungrouped, type Site } from "./site.js";

/** A position, with what decides whether an exception there is the user's concern. */
export interface Surroundings extends Position {
  readonly inAnnotation: boolean;
  readonly isQuoted: boolean;
}

const PLAIN: Surroundings = {
  access: "read",
  isDeliberate: false,
  isMessage: false,
  inAssertion: false,
  inAnnotation: false,
  isQuoted: false,
};

const MESSAGE_TAKER =
  /^_*(?:debug|info|warn|warning|error|exception|critical|fatal|log|trace|fail)$|(?:Error|Exception|Warning)$/;

function lastNameOf(callee: Expression): string {
  return callee.kind === "name" ? callee.name : callee.kind === "attribute" ? callee.name.name : "";
}

function annotationsOf(syntax: Syntax): readonly (Expression | undefined)[] {
  if (syntax.kind === "def")
    return [...syntax.parameters.map(({ annotation }) => annotation), syntax.returns];
  return syntax.kind === "annotate"
    ? [syntax.annotation]
    : syntax.kind === "type-alias"
      ? [syntax.value]
      : [];
}

function isInRepr(statement: Statement | undefined): boolean {
  return (
    statement !== undefined &&
    (statement.keyword === "def" ? statement.name === "__repr__" : isInRepr(statement.parent))
  );
}

/** Walks one statement, keeping track of the scopes inside it and of what each expression is there for. */
export class StatementVisitor {
  private readonly recognizer: Recognizer;
  private targets: readonly Expression[] = [];
  private current = PLAIN;

  constructor(
    private readonly file: PythonFile,
    private readonly site: Site,
    found: (use: Use, surroundings: Surroundings) => void,
  ) {
    this.recognizer = new Recognizer(file.outline.text, site, (use) => {
      found(use, this.current);
    });
  }

  /** `matchSite` is that of the `match` around a `case`. */
  run(matchSite: Site | undefined): void {
    const { statement } = this.site;
    const { syntax } = statement;
    const expressions = expressionsOf(syntax);
    const annotations = annotationsOf(syntax);
    if (syntax.kind !== "annotate" || syntax.value) this.targets = targetsOf(syntax);
    const rebound: Identifier[] = [];
    if (this.file.outline.text.slice(statement.start, statement.headerEnd).includes(":="))
      for (const expression of expressions) collectWalruses(expression, rebound);
    for (const name of rebound) this.site.shadowed.push(name);

    const base =
      syntax.kind === "raise" || isInRepr(statement.parent) ? { ...PLAIN, isMessage: true } : PLAIN;
    for (const expression of expressions) {
      if (annotations.includes(expression))
        this.visit(this.unquoted(expression), {
          ...base,
          inAnnotation: true,
          isQuoted: expression.kind === "str",
        });
      else if (syntax.kind !== "assert") this.visit(expression, base);
      else
        this.visit(expression, {
          ...base,
          inAssertion: true,
          isDeliberate: !isPositiveTest(expression),
          isMessage: expression === syntax.message,
        });
    }
    this.current = base;
    if (syntax.kind === "augment") {
      const { target, operator, value } = syntax;
      this.recognizer.operation({ start: target.start, end: value.end }, target, operator, value, {
        ...base,
        access: "write",
      });
    }
    const match = matchSite?.statement.syntax;
    if (syntax.kind === "case" && match?.kind === "match") {
      const subject = matchSite?.operandOf(match.subject);
      if (subject?.subject) this.recognizer.pattern(syntax.pattern, subject);
    }
  }

  private unquoted(annotation: Expression): Expression {
    const content = contentOf(this.file.outline.text, annotation);
    return (
      (content &&
        annotation.kind === "str" &&
        this.file.parser.expression(annotation.value, content.start)) ||
      annotation
    );
  }

  private visit(expression: Expression, around: Surroundings): void {
    if (expression.kind === "name") return;
    const isTarget = this.targets.length > 0 && this.targets.includes(expression);
    this.current = isTarget
      ? { ...around, access: this.site.statement.syntax.kind === "delete" ? "delete" : "write" }
      : around;
    this.recognizer.recognize(expression, this.current);
    if (expression.kind === "lambda") this.visitLambda(expression, around);
    else if (expression.kind === "comprehension") this.visitComprehension(expression, around);
    else {
      const inside = this.surroundingsIn(expression, around);
      for (const inner of childrenOf(expression)) this.visit(inner, inside);
    }
  }

  private surroundingsIn(expression: Expression, around: Surroundings): Surroundings {
    if (expression.kind === "logical" && !around.isDeliberate && this.testsMemberAndValue(expression))
      return { ...around, isDeliberate: true };
    if (expression.kind !== "call") return around;
    const name = lastNameOf(expression.callee);
    if (name.startsWith("assert")) return { ...around, inAssertion: true, isDeliberate: true };
    return MESSAGE_TAKER.test(name) ? { ...around, isMessage: true } : around;
  }

  /** `color == Color.RED or color == "red"`: the author expects either. */
  private testsMemberAndValue({ left, right }: ExpressionOf<"logical">): boolean {
    const sides = [left.kind === "logical" ? left.right : left, right].map(ungrouped);
    const tests = sides.flatMap((side) =>
      side.kind === "comparison" && side.left.kind === "name"
        ? { name: side.left.name, against: side.links[0]?.right }
        : [],
    );
    const [first, second] = tests;
    if (!first?.against || !second?.against || first.name !== second.name) return false;
    return !this.site.enumSubjectOf(first.against) !== !this.site.enumSubjectOf(second.against);
  }

  private visitLambda({ parameters, body }: ExpressionOf<"lambda">, around: Surroundings): void {
    for (const parameter of parameters) if (parameter.default) this.visit(parameter.default, around);
    const { shadowed } = this.site;
    const outer = shadowed.length;
    const names = parameters.map((parameter) => parameter.name);
    collectWalruses(body, names);
    for (const name of names) shadowed.push(name);
    this.shadowWhatMayDiffer(body, true);
    this.visit(body, around);
    shadowed.length = outer;
  }

  private shadowWhatMayDiffer(expression: Expression, runsLater: boolean): void {
    const { shadowed, resolver, statement } = this.site;
    for (const name of firstNamesIn(textOf(this.file.outline.text, expression)))
      if (resolver.mayDifferInside(name, statement, runsLater)) shadowed.push({ name });
  }

  private visitComprehension(comprehension: ExpressionOf<"comprehension">, around: Surroundings): void {
    const loops = comprehension.clauses.filter((clause) => clause.kind === "for");
    const [first] = loops;
    const outermost = first?.iterable;
    if (outermost) this.visit(outermost, around);
    const item = outermost && this.site.itemOf(outermost);
    const { shadowed } = this.site;
    const outer = shadowed.length;
    this.shadowWhatMayDiffer(comprehension, comprehension.result === "generator");
    for (const leaf of loops.flatMap(({ target }) => leavesOfTarget(target)))
      if (leaf.kind === "name")
        shadowed.push({ name: leaf.name, subject: leaf === first?.target ? item : undefined });
    for (const inner of childrenOf(comprehension)) if (inner !== outermost) this.visit(inner, around);
    shadowed.length = outer;
  }
}

/** An assertion of this fails if the two sides can never be equal. */
function isPositiveTest(test: Expression): boolean {
  return (
    test.kind === "comparison" && test.links.every(({ operator }) => ["==", "is", "in"].includes(operator))
  );
}
