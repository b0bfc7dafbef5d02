import type { Span } from "../../model/source.js";
import type { AttributeUse, Operation, Use } from "../../model/use.js";
import type { Expression, ExpressionOf, Pattern } from "../syntax/ast.js";
import { skipTrivia } from "../syntax/tokens.js";
import { formattedIn } from "./formatting.js";
import { contentOf } from "./mentions.js";
import { ungrouped, type Site } from "./site.js";

/** Where an expression stands in its statement. */
export interface Position {
  readonly access: AttributeUse["access"];
  readonly isDeliberate: boolean;
  readonly isMessage: boolean;
  readonly inAssertion: boolean;
}

const BY_NAME = new Set(["getattr", "hasattr", "setattr", "delattr"]);

/** Tells which uses an expression is by itself, leaving aside the expressions inside it. */
export class Recognizer {
  constructor(
    private readonly text: string,
    private readonly site: Site,
    private readonly found: (use: Use) => void,
  ) {}

  recognize(expression: Expression, position: Position): void {
    const { site } = this;
    switch (expression.kind) {
      case "attribute": {
        const owner = site.enumSubjectOf(expression.object);
        const { name } = expression;
        if (owner)
          this.found({
            kind: "attribute",
            span: expression,
            owner,
            name: name.name,
            nameSpan: name,
            access: position.access,
          });
        return;
      }
      case "subscript":
        this.subscript(expression, position);
        return;
      case "unary":
        if (expression.operator !== "not")
          this.operation(expression, undefined, expression.operator, expression.operand, position);
        return;
      case "comparison":
        expression.links.reduce((left, { operator, right }) => {
          this.operation({ start: left.start, end: right.end }, left, operator, right, position);
          if (operator.endsWith("in")) this.mentionIn(right, left);
          return right;
        }, expression.left);
        return;
      case "binary":
        this.operation(expression, expression.left, expression.operator, expression.right, position);
        break;
      case "call":
        this.call(expression);
        break;
      case "fstring":
        break;
      default:
        return;
    }
    for (const { value, through, specification } of formattedIn(expression, site)) {
      const subject = site.enumSubjectOf(value);
      if (!subject) continue;
      const operand = { ...site.operandOf(value), subject };
      this.found({
        kind: "formatting",
        span: value,
        operand,
        through,
        specification,
        isMessage: position.isMessage,
        isDeliberate: position.inAssertion,
      });
    }
  }

  operation(
    span: Span,
    left: Expression | undefined,
    operator: string,
    right: Expression,
    { isDeliberate, access }: Position,
  ): void {
    const { site } = this;
    const collection = operator.endsWith("in") ? ungrouped(right) : undefined;
    const items = collection && "items" in collection ? collection.items : undefined;
    const isEnum = (side: Expression | undefined): boolean =>
      side !== undefined && site.enumSubjectOf(side) !== undefined;
    if (!isEnum(left) && !isEnum(right) && !items?.some(isEnum)) return;
    this.found({
      kind: "operation",
      span,
      operator,
      left: left && site.operandOf(left),
      right: items ? { span: right, subject: undefined, isPrimary: false } : site.operandOf(right),
      items: items?.map((item) => site.operandOf(item)),
      isDeliberate,
      isAssignment: access === "write",
    });
  }

  /** The values that a `case` compares its subject with. `subject` is that of the `match`, with its own site. */
  pattern(pattern: Pattern, subject: Operation["left"]): void {
    const options = pattern.kind === "or" ? pattern.options : [pattern];
    const isDeliberate = options.some(
      (option) => option.kind === "value" && this.site.enumSubjectOf(option.value),
    );
    for (const option of options) {
      if (option.kind === "as") this.pattern(option.inner, subject);
      if (option.kind !== "value") continue;
      const right = this.site.operandOf(option.value);
      const isPlain = right.subject?.kind === "value";
      if (isPlain && subject?.subject?.kind === "value") continue;
      this.found({
        kind: "operation",
        span: option,
        operator: "case",
        left: subject,
        right,
        isDeliberate: isDeliberate && isPlain,
      });
    }
  }

  private argumentsAfter(target: Expression, whole: Expression): Span {
    return { start: skipTrivia(this.text, target.end, whole.end), end: whole.end };
  }

  private subscript(span: ExpressionOf<"subscript">, { access }: Position): void {
    const { object, index } = span;
    const target = this.site.enumSubjectOf(object);
    if (target?.kind !== "enum") {
      this.mentionIn(object, index);
      return;
    }
    const { model } = target;
    const argumentsSpan = this.argumentsAfter(object, span);
    const nameSpan = contentOf(this.text, index);
    if (nameSpan && index.kind === "str")
      this.found({ kind: "name-lookup", span, model, name: index.value, nameSpan, argumentsSpan });
    else if (access === "read")
      this.found({
        kind: "value-lookup",
        span,
        model,
        argument: this.site.operandOf(index),
        inBrackets: true,
        argumentsSpan,
      });
  }

  private call(span: ExpressionOf<"call">): void {
    const { callee, args } = span;
    const [first, second] = args;
    if (!first || first.unpack) return;
    const target = this.site.enumSubjectOf(callee);
    if (target?.kind === "enum") {
      if (second || (first.keyword && first.keyword.name !== "value")) return;
      const argument = this.site.operandOf(first.value);
      this.found({
        kind: "value-lookup",
        span,
        model: target.model,
        argument,
        inBrackets: false,
        argumentsSpan: this.argumentsAfter(callee, span),
      });
    } else if (callee.kind === "attribute" && callee.name.name === "get")
      this.mentionIn(callee.object, first.value);
    else if (callee.kind === "name" && BY_NAME.has(callee.name) && second)
      this.mention(first.value, second.value);
  }

  /** `key` is looked for in `Color.__members__`. */
  private mentionIn(mapping: Expression, key: Expression): void {
    if (mapping.kind === "attribute" && ["__members__", "_member_map_"].includes(mapping.name.name))
      this.mention(mapping.object, key);
  }

  private mention(owner: Expression, key: Expression): void {
    const model = this.site.enumSubjectOf(owner)?.model;
    const nameSpan = model && contentOf(this.text, key);
    if (nameSpan && key.kind === "str")
      this.found({ kind: "mention", span: key, model, name: key.value, nameSpan });
  }
}
