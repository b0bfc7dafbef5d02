import type { ComprehensionClause, Expression, ExpressionOf } from "./ast.js";
import type { Frame, Node } from "./grammar.js";
import { decodeNumber, decodeStrings } from "./literals.js";
import { lowerArguments, lowerParameters } from "./lower-lists.js";
import { lowerBinary, lowerComparison } from "./lower-operators.js";
import { child, Phrase, required } from "./phrase.js";
import { INVALID, NUMBER, type Token } from "./tokens.js";

export const BARE: Frame = { before: "", after: "" };

const COMPREHENSIONS: Readonly<Record<string, ExpressionOf<"comprehension">["result"]>> = {
  list_comprehension: "list",
  set_comprehension: "set",
  dictionary_comprehension: "dict",
  generator_expression: "generator",
};

/** Parses all of a phrase as an expression, or as a tuple without parentheses. */
export function parseExpression(phrase: Phrase): Expression {
  const node = phrase.parse(BARE);
  if (node.type !== "expression_statement") throw INVALID;
  return lowerSequence(phrase, node);
}

/** A node whose children are separated by commas, and make a tuple if there is any comma. */
export function lowerSequence(phrase: Phrase, node: Node, nodes = node.children): Expression {
  const items = nodes.map((item) => lowerItem(phrase, item));
  const first = required(items[0]);
  const lastToken = required(nodes.at(-1)).last;
  const hasComma = lastToken < node.last && phrase.shape(lastToken + 1) === ",";
  if (items.length === 1 && !hasComma) return first;
  return { kind: "tuple", start: first.start, end: phrase.end(lastToken + Number(hasComma)), items };
}

/** An expression in a place that allows `*` before it. */
export function lowerItem(phrase: Phrase, node: Node): Expression {
  if (node.type.endsWith("_list")) return lowerSequence(phrase, node);
  const start = phrase.takeStar(node.first);
  const inner = lowerExpression(phrase, node);
  return start === undefined ? inner : { kind: "starred", start, end: inner.end, inner };
}

export function lowerOptional(phrase: Phrase, node: Node | undefined): Expression | undefined {
  return node && lowerExpression(phrase, node);
}

export function lowerStrings(phrase: Phrase, token: Token): Expression {
  const { source } = phrase;
  return decodeStrings(source.text, token.start, token.end, source.offset, (start, end) =>
    Phrase.read(source, start, end, parseExpression),
  );
}

export function lowerExpression(phrase: Phrase, node: Node): Expression {
  const { first, children } = node;
  const start = phrase.start(first);
  const end = phrase.end(node.last);
  switch (node.type) {
    case "identifier":
    case "integer":
      if (phrase.shape(first) !== NUMBER)
        return { kind: "name", start, end, name: phrase.identifier(first).name };
      return decodeNumber(phrase.text(first), start, end);
    case "string":
      return lowerStrings(phrase, required(phrase.tokens[first]));
    case "attribute": {
      const object = lowerExpression(phrase, child(node, 0));
      return { kind: "attribute", start, end, object, name: phrase.identifier(node.last) };
    }
    case "call": {
      const callee = lowerExpression(phrase, child(node, 0));
      return { kind: "call", start, end, callee, args: lowerArguments(phrase, child(node, 1)) };
    }
    case "binary_operator":
      return lowerBinary(phrase, node);
    case "comparison_operator":
      return lowerComparison(phrase, node);
    case "true":
      return { kind: "constant", start, end, value: "True" };
    case "false":
      return { kind: "constant", start, end, value: "False" };
    case "none":
      return { kind: "constant", start, end, value: "None" };
    case "ellipsis":
      return { kind: "constant", start, end, value: "..." };
    case "expression_list":
    case "pattern_list":
      return lowerSequence(phrase, node);
    case "parenthesized_expression":
    case "tuple_pattern":
    case "tuple":
      if (children.length === 1 && phrase.shape(node.last - 1) !== ",")
        return { kind: "group", start, end, inner: lowerExpression(phrase, child(node, 0)) };
      return { kind: "tuple", start, end, items: children.map((item) => lowerItem(phrase, item)) };
    case "list_pattern":
    case "list":
    case "set":
      return {
        kind: node.type === "set" ? "set" : "list",
        start,
        end,
        items: children.map((item) => lowerItem(phrase, item)),
      };
    case "dictionary":
      if (phrase.shape(first + 1) === ",") throw INVALID;
      return { kind: "dict", start, end, pairs: children.map((pair) => lowerPair(phrase, pair)) };
    case "subscript": {
      const object = lowerExpression(phrase, child(node, 0));
      const index = lowerSequence(phrase, node, children.slice(1));
      if (index.kind !== "starred") return { kind: "subscript", start, end, object, index };
      return {
        kind: "subscript",
        start,
        end,
        object,
        index: { kind: "tuple", start: index.start, end: index.end, items: [index] },
      };
    }
    case "slice":
      return lowerSlice(phrase, node);
    case "not_operator":
    case "unary_operator": {
      const operator = phrase.shape(first) as ExpressionOf<"unary">["operator"];
      return { kind: "unary", start, end, operator, operand: lowerExpression(phrase, child(node, 0)) };
    }
    case "boolean_operator": {
      const operator = phrase.shape(child(node, 0).last + 1) === "and" ? "and" : "or";
      const left = lowerExpression(phrase, child(node, 0));
      return { kind: "logical", start, end, operator, left, right: lowerExpression(phrase, child(node, 1)) };
    }
    case "conditional_expression":
      return lowerConditional(phrase, node);
    case "lambda": {
      const listed = children.length > 1 ? child(node, 0).children : [];
      const parameters = lowerParameters(listed.map((each) => ({ phrase, node: each })));
      return {
        kind: "lambda",
        start,
        end,
        parameters,
        body: lowerExpression(phrase, required(children.at(-1))),
      };
    }
    case "named_expression":
      return {
        kind: "walrus",
        start,
        end,
        target: phrase.identifier(first),
        value: lowerExpression(phrase, child(node, 1)),
      };
    case "yield":
      return {
        kind: "yield",
        start,
        end,
        value: lowerOptional(phrase, children[0]),
        from: children.length > 0 && phrase.shape(first + 1) === "from",
      };
    case "await":
      return { kind: "opaque", start, end, children: [lowerExpression(phrase, child(node, 0))] };
    case "type":
      // The grammar has a second, looser syntax for annotations.
      if (!child(node, 0).type.endsWith("_type")) return lowerItem(phrase, child(node, 0));
      return parseExpression(phrase.slice(first, node.last + 1));
    default:
      return lowerComprehension(phrase, node, required(COMPREHENSIONS[node.type]));
  }
}

function lowerPair(phrase: Phrase, node: Node): { key: Expression | undefined; value: Expression } {
  const first = lowerExpression(phrase, child(node, 0));
  if (node.type !== "pair") return { key: undefined, value: first };
  return { key: first, value: lowerExpression(phrase, child(node, 1)) };
}

function lowerSlice(phrase: Phrase, node: Node): Expression {
  const bounds: (Expression | undefined)[] = [];
  let token = node.first;
  let colons = 0;
  for (const bound of node.children) {
    colons += bound.first - token;
    bounds[colons] = lowerExpression(phrase, bound);
    token = bound.last + 1;
  }
  const [lower, upper, step] = bounds;
  return { kind: "slice", ...phrase.span(node), lower, upper, step };
}

function lowerConditional(phrase: Phrase, node: Node): Expression {
  const then = lowerExpression(phrase, child(node, 0));
  const test = lowerExpression(phrase, child(node, 1));
  const otherwise = lowerExpression(phrase, child(node, 2));
  const { end } = otherwise;
  if (then.kind !== "walrus") return { kind: "conditional", start: then.start, end, test, then, otherwise };
  // The grammar ends the value of `:=` before the `if`; Python does not.
  return {
    ...then,
    end,
    value: { kind: "conditional", start: then.value.start, end, test, then: then.value, otherwise },
  };
}

function lowerComprehension(
  phrase: Phrase,
  node: Node,
  result: ExpressionOf<"comprehension">["result"],
): Expression {
  const clauses = node.children.slice(1).map((clause): ComprehensionClause => {
    if (clause.type === "if_clause") return { kind: "if", test: lowerExpression(phrase, child(clause, 0)) };
    if (child(clause, 1).last !== clause.last) throw INVALID;
    return {
      kind: "for",
      target: lowerItem(phrase, child(clause, 0)),
      iterable: lowerExpression(phrase, child(clause, 1)),
    };
  });
  const body = child(node, 0);
  const element = lowerExpression(phrase, result === "dict" ? child(body, 0) : body);
  const value = result === "dict" ? lowerExpression(phrase, child(body, 1)) : undefined;
  return { kind: "comprehension", ...phrase.span(node), result, element, value, clauses };
}
