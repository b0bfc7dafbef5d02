import type { BinaryOperator, ComparisonOperator, Expression } from "./ast.js";
import type { Node } from "./grammar.js";
import { lowerExpression } from "./lower-expression.js";
import { child, type Phrase } from "./phrase.js";

const operatorOf = (phrase: Phrase, node: Node): BinaryOperator =>
  phrase.shape(child(node, 0).last + 1) as BinaryOperator;

function binary(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  return { kind: "binary", start: left.start, end: right.end, operator, left, right };
}

export function lowerBinary(phrase: Phrase, node: Node): Expression {
  const operator = operatorOf(phrase, node);
  if (operator === "&") return regroup(phrase, node);
  return binary(lowerExpression(phrase, child(node, 0)), operator, lowerExpression(phrase, child(node, 1)));
}

/** tree-sitter-python binds `^` tighter than `&`, and Python the other way round. */
function regroup(phrase: Phrase, root: Node): Expression {
  const operands: Node[] = [];
  const collect = (node: Node): void => {
    if (node.type === "binary_operator" && "&^".includes(operatorOf(phrase, node)))
      node.children.forEach(collect);
    else operands.push(node);
  };
  collect(root);
  const terms: Expression[] = [];
  for (const node of operands) {
    const operand = lowerExpression(phrase, node);
    const left = phrase.shape(node.first - 1) === "&" ? terms.pop() : undefined;
    terms.push(left ? binary(left, "&", operand) : operand);
  }
  return terms.reduce((left, right) => binary(left, "^", right));
}

export function lowerComparison(phrase: Phrase, node: Node): Expression {
  const left = lowerExpression(phrase, child(node, 0));
  const links = node.children.slice(1).map((right, index) => {
    const words = phrase.tokens.slice(child(node, index).last + 1, right.first);
    const operator = words.map((word) => word.shape).join(" ") as ComparisonOperator;
    return { operator, right: lowerExpression(phrase, right) };
  });
  return { kind: "comparison", start: left.start, end: phrase.end(node.last), left, links };
}
