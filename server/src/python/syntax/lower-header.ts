import type { Expression, Keyword, Syntax } from "./ast.js";
import type { Frame, Node } from "./grammar.js";
import { BARE, lowerExpression, lowerItem, parseExpression } from "./lower-expression.js";
import { lowerDefinition } from "./lower-definition.js";
import { lowerArguments } from "./lower-lists.js";
import { lowerCase } from "./lower-pattern.js";
import { checkTarget, withoutTypeParameters } from "./lower-statement.js";
import { child, required, type Phrase } from "./phrase.js";
import { INVALID } from "./tokens.js";

const WITH_BODY: Frame = { before: "", after: ": pass" };

/** An expression that is not a tuple without parentheses. */
export function parseSingle(phrase: Phrase): Expression {
  const node = phrase.parse(BARE);
  if (
    node.type !== "expression_statement" ||
    child(node, 0).last !== node.last ||
    child(node, 0).type === "yield"
  )
    throw INVALID;
  return lowerExpression(phrase, child(node, 0));
}

/** The header of a clause, with its colon. */
export function lowerHeader(header: Phrase, keyword: Keyword): Syntax {
  if (header.tokens.at(-1)?.shape !== ":") throw INVALID;
  const isAsync = header.shape(0) === "async";
  if (isAsync && keyword !== "def" && keyword !== "for" && keyword !== "with") throw INVALID;
  const whole = header.slice(Number(isAsync), -1);
  const rest = whole.slice(1);
  switch (keyword) {
    case "class": {
      const phrase = withoutTypeParameters(whole, 2);
      const bases = child(phrase.parse(WITH_BODY), 1);
      return {
        kind: "class",
        name: phrase.identifier(1),
        args: bases.type === "block" ? [] : lowerArguments(phrase, bases),
      };
    }
    case "def":
      return lowerDefinition(withoutTypeParameters(whole, 2), isAsync);
    case "for": {
      const node = whole.parse(WITH_BODY);
      return {
        kind: "for",
        target: lowerItem(whole, child(node, 0)),
        iterable: lowerItem(whole, child(node, 1)),
      };
    }
    case "if":
    case "elif":
    case "while":
      return { kind: keyword, test: parseSingle(rest) };
    case "match":
      return { kind: "match", subject: parseExpression(rest) };
    case "case":
      return lowerCase(rest);
    case "with":
      return lowerWith(rest);
    case "except":
      return lowerExcept(rest);
    case "else":
    case "try":
    case "finally":
      if (rest.tokens.length > 0) throw INVALID;
      return { kind: keyword };
    default:
      throw INVALID;
  }
}

/** The grammar takes `as` for an operator of the wrong precedence, so it is shown a comma instead. */
function lowerWith(written: Phrase): Syntax {
  const phrase = written.withTokens(
    written.tokens.map((token) => (token.shape === "as" ? { ...token, shape: "," } : token)),
  );
  let list: Node = phrase.parse(BARE);
  if (list.type !== "expression_statement" || written.tokens.at(-1)?.shape === ",") throw INVALID;
  const only = child(list, 0);
  if (list.children.length === 1 && only.type === "tuple" && only.children.length > 0) list = only;

  const items: { context: Expression; target?: Expression }[] = [];
  for (const node of list.children) {
    const value = lowerExpression(phrase, node);
    if (written.shape(node.first - 1) !== "as") items.push({ context: value });
    else required(items.at(-1)).target = checkTarget(value);
  }
  if (
    items.filter((item) => item.target).length !==
    written.tokens.filter((token) => token.shape === "as").length
  )
    throw INVALID;
  return { kind: "with", items };
}

function lowerExcept(phrase: Phrase): Syntax {
  const { length } = phrase.tokens;
  if (length === 0) return { kind: "except" };
  phrase.takeStar(0);
  if (phrase.shape(length - 2) === "as")
    return { kind: "except", type: parseSingle(phrase.slice(0, -2)), name: phrase.identifier(length - 1) };
  return { kind: "except", type: parseExpression(phrase) };
}
