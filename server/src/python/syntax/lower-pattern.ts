import type { Expression, Pattern, Syntax } from "./ast.js";
import type { Frame, Node } from "./grammar.js";
import { lowerOptional, parseExpression } from "./lower-expression.js";
import { child, required, type Phrase } from "./phrase.js";
import { INVALID } from "./tokens.js";

const CASE: Frame = { before: "match x:\n case ", after: ": pass" };

/** The phrase is what stands between `case` and its colon. */
export function lowerCase(phrase: Phrase): Syntax {
  const clause = child(child(phrase.parse(CASE), 1), 0);
  const guard = lowerOptional(phrase, clause.children.find((node) => node.type === "if_clause")?.children[0]);
  const nodes = clause.children.filter((node) => node.type === "case_pattern");
  const parts = nodes.map((node) => lowerPattern(phrase, node));
  const { last } = required(nodes.at(-1));
  const hasComma = phrase.shape(last + 1) === ",";
  if (parts.length === 1 && !hasComma) return { kind: "case", pattern: required(parts[0]), guard };
  const span = { start: phrase.start(0), end: phrase.end(last + Number(hasComma)) };
  return { kind: "case", pattern: { kind: "structure", ...span, parts }, guard };
}

function capture(phrase: Phrase, token: number): Pattern {
  const name = phrase.identifier(token);
  phrase.takeStar(token);
  return { kind: "capture", start: name.start, end: name.end, name: name.name === "_" ? undefined : name };
}

/** The grammar leaves a number's sign outside its node. */
function valueAt(phrase: Phrase, node: Node): Expression {
  const first = phrase.shape(node.first - 1) === "-" ? node.first - 1 : node.first;
  return parseExpression(phrase.slice(first, node.last + 1));
}

function lowerPattern(phrase: Phrase, node: Node): Pattern {
  const span = phrase.span(node);
  const lowerAll = (nodes: readonly Node[]): Pattern[] => nodes.map((part) => lowerPattern(phrase, part));
  switch (node.type) {
    case "case_pattern":
      return lowerPattern(phrase, child(node, 0));
    case "keyword_pattern":
      return lowerPattern(phrase, child(node, 1));
    case "as_pattern": {
      const inner = lowerPattern(phrase, child(node, 0));
      return { kind: "as", start: inner.start, end: span.end, inner, name: phrase.identifier(node.last) };
    }
    case "union_pattern": {
      const options = lowerAll(node.children).flatMap((option) =>
        option.kind === "or" ? option.options : option,
      );
      return { kind: "or", ...span, options };
    }
    case "splat_pattern":
      return capture(phrase, node.last);
    case "class_pattern":
      return {
        kind: "structure",
        ...span,
        type: valueAt(phrase, child(node, 0)),
        parts: lowerAll(node.children.slice(1)),
      };
    case "tuple_pattern":
      if (node.children.length === 1 && phrase.shape(node.last - 1) !== ",")
        return lowerPattern(phrase, child(node, 0));
      return { kind: "structure", ...span, parts: lowerAll(node.children) };
    case "list_pattern":
    case "dict_pattern":
      return { kind: "structure", ...span, parts: lowerAll(node.children) };
    default: {
      if (node.type === "dotted_name" && node.first === node.last) return capture(phrase, node.first);
      const value = valueAt(phrase, node);
      if (value.kind === "fstring") throw INVALID;
      return { kind: "value", start: value.start, end: value.end, value };
    }
  }
}
