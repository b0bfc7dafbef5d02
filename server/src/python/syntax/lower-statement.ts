import type { BinaryOperator, Expression, Identifier, ImportedName, Syntax } from "./ast.js";
import type { Node } from "./grammar.js";
import { BARE, lowerExpression, lowerOptional, lowerSequence, lowerStrings } from "./lower-expression.js";
import { child, required, type Phrase } from "./phrase.js";
import { INVALID, NAME, STRING } from "./tokens.js";

export function checkTarget(target: Expression): Expression {
  if (target.kind === "tuple" || target.kind === "list") target.items.forEach(checkTarget);
  else if (target.kind === "group" || target.kind === "starred") checkTarget(target.inner);
  else if (target.kind !== "name" && target.kind !== "attribute" && target.kind !== "subscript")
    throw INVALID;
  return target;
}

/** Leaves out `[T, ...]` at a token. Nothing here needs it, and the grammar refuses the defaults of Python 3.13. */
export function withoutTypeParameters(phrase: Phrase, opener: number): Phrase {
  if (phrase.shape(opener) !== "[") return phrase;
  if (phrase.shape(opener + 1) === "]") throw INVALID;
  let index = opener + 1;
  for (let depth = 1; depth > 0; index++) {
    const shape = required(phrase.shape(index));
    depth += Number(shape === "[") - Number(shape === "]");
    phrase.takeStar(index);
  }
  return phrase.withTokens(phrase.tokens.toSpliced(opener, index - opener));
}

export function lowerSimpleStatement(phrase: Phrase): Syntax {
  const [first, second] = phrase.tokens;
  if (first?.shape === STRING && !second) return { kind: "expression", value: lowerStrings(phrase, first) };
  if (first?.shape === NAME && second?.shape === NAME && phrase.text(0) === "type")
    return lowerTypeAlias(phrase);
  const node = phrase.parse(BARE);
  const { children } = node;
  switch (node.type) {
    case "expression_statement":
      return lowerExpressionStatement(phrase, node);
    case "import_statement":
      if (phrase.shape(node.last) === ",") throw INVALID;
      return { kind: "import", names: children.map((name) => lowerImportedName(phrase, name)) };
    case "import_from_statement":
      return lowerFrom(phrase, node);
    case "return_statement":
      return { kind: "return", value: lowerOptional(phrase, children[0]) };
    case "raise_statement":
      if (children[0]?.type === "expression_list" || second?.shape === "from") throw INVALID;
      return {
        kind: "raise",
        value: lowerOptional(phrase, children[0]),
        cause: lowerOptional(phrase, children[1]),
      };
    case "assert_statement":
      if (children.length > 2) throw INVALID;
      return {
        kind: "assert",
        test: lowerExpression(phrase, child(node, 0)),
        message: lowerOptional(phrase, children[1]),
      };
    case "delete_statement": {
      const targets = child(node, 0).type === "expression_list" ? child(node, 0).children : children;
      return {
        kind: "delete",
        targets: targets.map((target) => checkTarget(lowerExpression(phrase, target))),
      };
    }
    case "global_statement":
    case "nonlocal_statement":
      return {
        kind: first?.shape === "global" ? "global" : "nonlocal",
        names: children.map((name) => phrase.identifier(name.first)),
      };
    case "pass_statement":
      return { kind: "pass" };
    case "break_statement":
      return { kind: "break" };
    case "continue_statement":
      return { kind: "continue" };
    default:
      throw INVALID;
  }
}

function lowerTypeAlias(phrase: Phrase): Syntax {
  const assignment = lowerSimpleStatement(withoutTypeParameters(phrase.slice(1), 1));
  if (assignment.kind !== "assign" || assignment.targets.length > 1 || assignment.targets[0]?.kind !== "name")
    throw INVALID;
  return { kind: "type-alias", name: phrase.identifier(1), value: assignment.value };
}

/** `:=` needs parentheses here. */
function checkValue(value: Expression): Expression {
  if (value.kind === "walrus") throw INVALID;
  return value;
}

function lowerSingleTarget(phrase: Phrase, node: Node): Expression {
  const target = lowerExpression(phrase, node);
  if (target.kind === "tuple" || target.kind === "list") throw INVALID;
  return target;
}

function lowerExpressionStatement(phrase: Phrase, statement: Node): Syntax {
  let node = child(statement, 0);
  if (node.type === "augmented_assignment") {
    const target = lowerSingleTarget(phrase, child(node, 0));
    const operator = phrase.shape(child(node, 0).last + 1)?.slice(0, -1) as BinaryOperator;
    return { kind: "augment", target, operator, value: checkValue(lowerExpression(phrase, child(node, 1))) };
  }
  if (node.type !== "assignment")
    return { kind: "expression", value: checkValue(lowerSequence(phrase, statement)) };
  if (child(node, 1).type === "type") {
    const target = lowerSingleTarget(phrase, child(node, 0));
    const annotation = lowerExpression(phrase, child(node, 1));
    return { kind: "annotate", target, annotation, value: lowerOptional(phrase, node.children[2]) };
  }
  const targets: Expression[] = [];
  for (; node.type === "assignment" && child(node, 1).type !== "type"; node = child(node, 1))
    targets.push(lowerExpression(phrase, child(node, 0)));
  return { kind: "assign", targets, value: checkValue(lowerExpression(phrase, node)) };
}

function lowerDottedName(phrase: Phrase, node: Node): Identifier {
  if (node.first === node.last) return phrase.identifier(node.first);
  return {
    name: node.children.map((part) => phrase.identifier(part.first).name).join("."),
    ...phrase.span(node),
  };
}

function lowerImportedName(phrase: Phrase, node: Node): ImportedName {
  const hasAlias = node.type === "aliased_import";
  const name = lowerDottedName(phrase, hasAlias ? child(node, 0) : node);
  return {
    start: name.start,
    end: phrase.end(node.last),
    name,
    alias: hasAlias ? phrase.identifier(node.last) : undefined,
  };
}

function lowerFrom(phrase: Phrase, node: Node): Syntax {
  const origin = child(node, 0);
  const path = origin.type === "dotted_name" ? origin : origin.children[1];
  const module = path ? lowerDottedName(phrase, path).name : "";
  let level = 0;
  for (let index = origin.first; index < (path?.first ?? origin.last + 1); index++)
    level += phrase.text(index).length;
  if (child(node, 1).type === "wildcard_import") return { kind: "from", level, module, names: "*" };
  const names = node.children.slice(1).map((name) => lowerImportedName(phrase, name));
  if (phrase.shape(node.last) === "," || names.some(({ name }) => name.name.includes("."))) throw INVALID;
  return { kind: "from", level, module, names };
}
