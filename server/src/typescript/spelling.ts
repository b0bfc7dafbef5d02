import type TS from "typescript";
import type { Compiler } from "./parsed-file.js";

/** The expression inside parentheses and type assertions, none of which change a value. */
export function bare(ts: Compiler, node: TS.Expression): TS.Expression {
  let inner = node;
  while (
    ts.isParenthesizedExpression(inner) ||
    ts.isAssertionExpression(inner) ||
    ts.isSatisfiesExpression(inner) ||
    ts.isNonNullExpression(inner)
  )
    inner = inner.expression;
  return inner;
}

/** How a value is written that mentions no member of its own enum. */
export function plainSpelling(ts: Compiler, written: TS.Expression): "literal" | "constant" | "expression" {
  const node = bare(ts, written);
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
    return "constant";
  const { TrueKeyword, FalseKeyword, NullKeyword, MinusToken } = ts.SyntaxKind;
  const isLiteral =
    ts.isLiteralExpression(
      ts.isPrefixUnaryExpression(node) && node.operator === MinusToken ? node.operand : node,
    ) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    [TrueKeyword, FalseKeyword, NullKeyword].includes(node.kind);
  return isLiteral ? "literal" : "expression";
}
