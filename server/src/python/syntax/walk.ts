import type { Expression, Identifier, Parameter, Pattern, Statement, StringPart, Syntax } from "./ast.js";

const NONE: readonly never[] = [];

function present(...expressions: (Expression | undefined)[]): Expression[] {
  return expressions.filter((expression) => expression !== undefined);
}

/** The expressions of an f-string's fields, those inside format specifications included. */
export function fieldsOf(parts: readonly StringPart[]): Expression[] {
  return parts.flatMap((part) =>
    typeof part === "string" ? [] : [part.value, ...fieldsOf(part.format ?? NONE)],
  );
}

function partsOfParameters(parameters: readonly Parameter[]): Expression[] {
  return parameters.flatMap((parameter) => present(parameter.annotation, parameter.default));
}

/** The expressions directly inside another, in source order. */
export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "attribute":
      return [expression.object];
    case "call":
      return [expression.callee, ...expression.args.map((argument) => argument.value)];
    case "tuple":
    case "list":
    case "set":
      return expression.items;
    case "group":
    case "starred":
      return [expression.inner];
    case "fstring":
      return fieldsOf(expression.parts);
    case "dict":
      return expression.pairs.flatMap(({ key, value }) => present(key, value));
    case "subscript":
      return [expression.object, expression.index];
    case "slice":
      return present(expression.lower, expression.upper, expression.step);
    case "unary":
      return [expression.operand];
    case "binary":
    case "logical":
      return [expression.left, expression.right];
    case "comparison":
      return [expression.left, ...expression.links.map((link) => link.right)];
    case "conditional":
      return [expression.then, expression.test, expression.otherwise];
    case "lambda":
      return [...partsOfParameters(expression.parameters), expression.body];
    case "walrus":
    case "yield":
      return present(expression.value);
    case "comprehension":
      return [
        ...present(expression.element, expression.value),
        ...expression.clauses.flatMap((clause) =>
          clause.kind === "if" ? clause.test : [clause.target, clause.iterable],
        ),
      ];
    case "opaque":
      return expression.children;
    default:
      return NONE;
  }
}

/** The parts of an expression that run in the scope around it, and so can see the names of a class body. */
export function evaluatedInPlace(expression: Expression): readonly Expression[] {
  if (expression.kind === "lambda")
    return expression.parameters.flatMap((parameter) => parameter.default ?? []);
  if (expression.kind !== "comprehension") return childrenOf(expression);
  const [first] = expression.clauses;
  return first?.kind === "for" ? [first.iterable] : [];
}

/** A pattern and all patterns inside it. */
function patternsIn(pattern: Pattern): Pattern[] {
  if (pattern.kind === "as") return [...patternsIn(pattern.inner), pattern];
  const inner = pattern.kind === "or" ? pattern.options : pattern.kind === "structure" ? pattern.parts : NONE;
  return [pattern, ...inner.flatMap(patternsIn)];
}

/** The outermost expressions of a statement or header, targets and annotations included, in source order. */
export function expressionsOf(syntax: Syntax): readonly Expression[] {
  switch (syntax.kind) {
    case "expression":
    case "decorator":
    case "type-alias":
      return [syntax.value];
    case "assign":
      return [...syntax.targets, syntax.value];
    case "annotate":
      return present(syntax.target, syntax.annotation, syntax.value);
    case "augment":
      return [syntax.target, syntax.value];
    case "delete":
      return syntax.targets;
    case "return":
    case "raise":
      return present(syntax.value, syntax.cause);
    case "assert":
      return present(syntax.test, syntax.message);
    case "class":
      return syntax.args.map((argument) => argument.value);
    case "def":
      return [...partsOfParameters(syntax.parameters), ...present(syntax.returns)];
    case "if":
    case "elif":
    case "while":
      return [syntax.test];
    case "for":
      return [syntax.target, syntax.iterable];
    case "with":
      return syntax.items.flatMap(({ context, target }) => present(context, target));
    case "except":
      return present(syntax.type);
    case "match":
      return [syntax.subject];
    case "case": {
      const inside = patternsIn(syntax.pattern).flatMap((pattern) =>
        present(
          pattern.kind === "value" ? pattern.value : pattern.kind === "structure" ? pattern.type : undefined,
        ),
      );
      return [...inside, ...present(syntax.guard)];
    }
    default:
      return NONE;
  }
}

/** The names, attributes and subscripts that a target such as `a, (b.c, *d)` is made of. */
export function leavesOfTarget(target: Expression): readonly Expression[] {
  const isNested =
    target.kind === "tuple" || target.kind === "list" || target.kind === "group" || target.kind === "starred";
  return isNested ? childrenOf(target).flatMap(leavesOfTarget) : [target];
}

/** What a statement assigns to or deletes. An annotation without a value counts, as it makes its name local. */
export function targetsOf(syntax: Syntax): readonly Expression[] {
  switch (syntax.kind) {
    case "assign":
    case "delete":
      return syntax.targets.flatMap(leavesOfTarget);
    case "annotate":
    case "augment":
    case "for":
      return leavesOfTarget(syntax.target);
    case "with":
      return syntax.items.flatMap(({ target }) => (target ? leavesOfTarget(target) : NONE));
    default:
      return NONE;
  }
}

function declaredNames(syntax: Syntax): Identifier[] {
  switch (syntax.kind) {
    case "class":
    case "def":
    case "type-alias":
    case "except":
      return syntax.name ? [syntax.name] : [];
    case "import":
    case "from":
      if (syntax.names === "*") return [];
      return syntax.names.map(({ name, alias }) => {
        const dot = name.name.indexOf(".");
        return (
          alias ??
          (dot < 0 ? name : { name: name.name.slice(0, dot), start: name.start, end: name.start + dot })
        );
      });
    case "case":
      return patternsIn(syntax.pattern).flatMap((pattern) =>
        "name" in pattern && pattern.name ? pattern.name : NONE,
      );
    default:
      return targetsOf(syntax).filter((target) => target.kind === "name");
  }
}

/** Adds the names that `:=` binds in the scope of an expression. */
export function collectWalruses(expression: Expression, names: Identifier[]): void {
  if (expression.kind === "walrus") names.push(expression.target);
  const inside =
    expression.kind === "lambda" ? partsOfParameters(expression.parameters) : childrenOf(expression);
  for (const inner of inside) collectWalruses(inner, names);
}

/** All names that a statement or header binds or deletes in its own scope. A star import gives none. */
export function boundNames(syntax: Syntax): Identifier[] {
  const names = declaredNames(syntax);
  for (const expression of expressionsOf(syntax)) collectWalruses(expression, names);
  return names;
}

/** The `def` or `class` whose scope a statement is in. */
export function ownerOf(statement: Statement): Statement | undefined {
  let owner = statement.parent;
  while (owner && owner.name === undefined) owner = owner.parent;
  return owner;
}
