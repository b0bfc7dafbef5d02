import type { Syntax } from "./ast.js";
import { isCloser, isOpener } from "./characters.js";
import type { Frame } from "./grammar.js";
import { lowerOptional } from "./lower-expression.js";
import { lowerParameters, type ListItem } from "./lower-lists.js";
import { child, type Phrase } from "./phrase.js";
import { INVALID } from "./tokens.js";

const AS_PARAMETER: Frame = { before: "def x(", after: "): pass" };
const AS_RETURN: Frame = { before: "def x() ", after: ": pass" };
const OPENING = 2;

/** The commas between the parameters, and the parenthesis that ends them. */
function delimitersIn({ tokens }: Phrase): number[] {
  const delimiters: number[] = [];
  let [depth, lambdas] = [0, 0];
  for (let index = OPENING + 1; index < tokens.length; index++) {
    const shape = tokens[index]?.shape ?? "";
    if (isOpener(shape.charCodeAt(0))) depth++;
    else if (isCloser(shape.charCodeAt(0)) && --depth < 0) return [...delimiters, index];
    else if (depth > 0) continue;
    else if (shape === "lambda") lambdas++;
    else if (shape === ":" && lambdas > 0) lambdas--;
    else if (shape === "," && lambdas === 0) delimiters.push(index);
  }
  throw INVALID;
}

function parseParameter(phrase: Phrase): ListItem {
  const [node, other] = child(phrase.parse(AS_PARAMETER), 1).children;
  if (!node || other || node.last < phrase.tokens.length - 1) throw INVALID;
  return { phrase, node };
}

/** From `def` to before the colon. Each parameter is parsed by itself: they have few shapes, but whole headers many. */
export function lowerDefinition(header: Phrase, isAsync: boolean): Syntax {
  if (header.shape(OPENING) !== "(" || header.tokens[OPENING]?.star !== undefined) throw INVALID;
  const items: ListItem[] = [];
  let last = OPENING;
  for (const delimiter of delimitersIn(header)) {
    if (delimiter > last + 1 || header.shape(delimiter) === ",")
      items.push(parseParameter(header.slice(last + 1, delimiter)));
    last = delimiter;
  }
  if (header.shape(last) !== ")") throw INVALID;
  const rest = header.slice(last + 1);
  if (rest.tokens.length > 0 && rest.shape(0) !== "->") throw INVALID;
  const type =
    rest.tokens.length > 0 ? rest.parse(AS_RETURN).children.find((part) => part.type === "type") : undefined;
  return {
    kind: "def",
    name: header.identifier(1),
    parameters: lowerParameters(items),
    returns: lowerOptional(rest, type),
    isAsync,
  };
}
