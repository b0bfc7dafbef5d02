import type { Argument, Parameter } from "./ast.js";
import type { Node } from "./grammar.js";
import { lowerExpression, lowerOptional } from "./lower-expression.js";
import { child, type Phrase } from "./phrase.js";
import { INVALID } from "./tokens.js";

function lowerArgument(phrase: Phrase, node: Node): Argument {
  const start = phrase.start(node.first);
  const end = phrase.end(node.last);
  if (node.type === "keyword_argument")
    return {
      start,
      end,
      keyword: phrase.identifier(node.first),
      value: lowerExpression(phrase, child(node, 1)),
    };
  if (node.type === "dictionary_splat")
    return { start, end, unpack: "**", value: lowerExpression(phrase, child(node, 0)) };
  const star = phrase.takeStar(node.first);
  const value = lowerExpression(phrase, node);
  return star === undefined ? { start, end, value } : { start: star, end, unpack: "*", value };
}

export function lowerArguments(phrase: Phrase, list: Node): Argument[] {
  if (list.type === "generator_expression") return [lowerArgument(phrase, list)];
  if (phrase.shape(list.first + 1) === ",") throw INVALID;
  let named = false;
  let unpackedNames = false;
  return list.children.map((node) => {
    const argument = lowerArgument(phrase, node);
    if (argument.unpack === "**") unpackedNames = true;
    else if (argument.keyword) named = true;
    else if (unpackedNames || (named && !argument.unpack)) throw INVALID;
    return argument;
  });
}

/** A parameter or separator, in the phrase that it was parsed with. */
export interface ListItem {
  readonly phrase: Phrase;
  readonly node: Node;
}

export function lowerParameters(items: readonly ListItem[]): Parameter[] {
  let parameters: Parameter[] = [];
  let afterStar = false;
  for (const item of items) {
    const { phrase, node } = item;
    const previous = parameters.at(-1);
    if (previous?.kind === "keywords") throw INVALID;
    if (node.type === "positional_separator") {
      if (previous?.kind !== "ordinary" || afterStar) throw INVALID;
      parameters = parameters.map((parameter) => ({ ...parameter, kind: "positional-only" }));
      continue;
    }
    const isRest = phrase.takeStar(node.first) !== undefined;
    if (isRest || node.type === "keyword_separator") {
      if (afterStar || (!isRest && item === items.at(-1))) throw INVALID;
      afterStar = true;
      if (!isRest) continue;
    }
    const isKeywords = phrase.shape(node.first) === "**";
    const nameToken = node.first + Number(isKeywords);
    const kind = isKeywords ? "keywords" : isRest ? "rest" : afterStar ? "keyword-only" : "ordinary";
    const fallback = node.type.endsWith("default_parameter") ? node.children.at(-1) : undefined;
    if (fallback ? isRest : kind === "ordinary" && previous?.default) throw INVALID;
    if (nameToken < node.last && !":=".includes(phrase.shape(nameToken + 1) ?? "")) throw INVALID;
    parameters.push({
      name: phrase.identifier(nameToken),
      kind,
      annotation: lowerOptional(
        phrase,
        node.children.find((part) => part.type === "type"),
      ),
      default: lowerOptional(phrase, fallback),
    });
  }
  return parameters;
}
