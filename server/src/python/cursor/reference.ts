import type { Reference } from "../../model/cursor.js";
import { touches, type Span } from "../../model/source.js";
import type { Subject } from "../../model/subject.js";
import type { PythonFile } from "../resolver.js";
import type { Expression, Statement } from "../syntax/ast.js";
import { endOfWord } from "../syntax/characters.js";
import { childrenOf, expressionsOf, leavesOfTarget, targetsOf } from "../syntax/walk.js";
import { enclosing, enumDeclaredBy, subjectOfText } from "./scope.js";
import { readTypedCode } from "./typed-code.js";

export function referenceAt(file: PythonFile, offset: number): Reference | undefined {
  const at = file.outline.statementAt(offset);
  if (!at) return undefined;
  if (at.keyword === "from") return importedAt(file, at, offset);
  const path = pathTo(
    at.syntax.kind === "error" ? operandAt(file, at, offset) : expressionsOf(at.syntax),
    offset,
  );
  const [inner] = path;
  if (!inner || (inner.kind === "name" && targetsOf(at.syntax).includes(inner))) return undefined;
  const usable = path.slice(0, usableLength(path));

  const isName = inner.kind === "name" || (inner.kind === "attribute" && touches(inner.name, offset));
  const own = isName ? usable[0] && named(file, at, inner) : computed(file, at, usable);
  const within = outermostFlags(file, at, usable, own?.span ?? inner);
  return own && within && own.subject.kind !== "enum" ? { ...own, within } : (within ?? own);
}

/** The expressions that hold the offset, innermost first. A token that starts there wins over one that ends there. */
function pathTo(roots: readonly Expression[], offset: number): Expression[] {
  const path: Expression[] = [];
  for (let options = roots; ;) {
    const next = options.findLast((expression) => touches(expression, offset));
    if (!next) return path.reverse();
    path.push(next);
    options = childrenOf(next);
  }
}

/** In a statement that does not parse, the operand that ends with the word at the offset. */
function operandAt(file: PythonFile, at: Statement, offset: number): Expression[] {
  const { text } = file.outline;
  const typed = readTypedCode(text, at.start, endOfWord(text, offset));
  const piece = typed?.quote === undefined ? typed?.level.pieces.at(-1) : undefined;
  const operand = piece?.isOperand && file.parser.expression(text.slice(piece.start, piece.end), piece.start);
  return operand ? [operand] : [];
}

/** The names that lambdas and comprehensions on the path bind, which the resolver knows nothing of. */
export function locallyBound(expression: Expression): string[] {
  if (expression.kind === "lambda") return expression.parameters.map(({ name }) => name.name);
  if (expression.kind !== "comprehension") return [];
  return expression.clauses
    .flatMap((clause) => (clause.kind === "for" ? leavesOfTarget(clause.target) : []))
    .flatMap((leaf) => (leaf.kind === "name" ? leaf.name : []));
}

export function mentionsAny(expression: Expression, names: ReadonlySet<string>): boolean {
  if (names.size === 0) return false;
  if (expression.kind === "name") return names.has(expression.name);
  return childrenOf(expression).some((child) => mentionsAny(child, names));
}

function usableLength(path: readonly Expression[]): number {
  const bound = new Set(path.flatMap(locallyBound));
  const first = path.findIndex((expression) => mentionsAny(expression, bound));
  return first < 0 ? path.length : first;
}

function importedAt(file: PythonFile, at: Statement, offset: number): Reference | undefined {
  const { syntax } = at;
  const imported =
    syntax.kind === "from" && syntax.names !== "*"
      ? syntax.names.find((name) => touches(name, offset))
      : undefined;
  // The name is bound only once the statement has run.
  const next = imported && file.outline.statements.find(({ start }) => start > at.end);
  const subject = next && subjectOfText(file, (imported.alias ?? imported.name).name, next);
  return imported && subject?.kind === "enum"
    ? { span: { start: imported.start, end: imported.end }, subject }
    : undefined;
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

const isShown = (subject: Subject | undefined): subject is Subject =>
  subject?.kind === "enum" || subject?.kind === "member" || subject?.kind === "flags";

function named(file: PythonFile, at: Statement, expression: Expression): Reference | undefined {
  if (expression.kind === "name") {
    // In the body, an earlier member is still a plain value.
    const model = enumDeclaredBy(file, enclosing(at, "class", "def"));
    const earlier = model?.memberByName.get(expression.name);
    if (model && earlier && earlier.span.start < at.start) {
      const member = model.memberByName.get(earlier.aliasOf ?? earlier.name) ?? earlier;
      return { span: spanOf(expression), subject: { kind: "member", model, member }, named: earlier };
    }
  }
  const subject = file.newest.subjectOf(expression, at);
  if (!isShown(subject)) return undefined;
  if (expression.kind !== "attribute") return { span: spanOf(expression), subject };

  const owner = file.newest.subjectOf(expression.object, at);
  const model = owner?.kind === "value" ? undefined : owner?.model;
  const member = subject.kind === "member" ? model?.memberByName.get(expression.name.name) : undefined;
  if (member || subject.kind === "enum") return { span: spanOf(expression.name), subject, named: member };
  return { span: spanOf(expression), subject, through: model?.attributes.get(expression.name.name) };
}

/** On a literal, a bracket or an operator: the lookup or operation that it is a part of. */
function computed(file: PythonFile, at: Statement, path: readonly Expression[]): Reference | undefined {
  const [inner] = path;
  for (const expression of path.slice(0, 3)) {
    if (!["call", "subscript", "binary", "unary", "group", "int", "str"].includes(expression.kind)) break;
    const subject = file.newest.subjectOf(expression, at);
    if (subject?.kind !== "member" && subject?.kind !== "flags") continue;
    const isByName = expression.kind === "subscript" && inner?.kind === "str" && expression.index === inner;
    const member = isByName ? subject.model.memberByName.get(inner.value) : undefined;
    if (!inner || !member) return { span: spanOf(expression), subject };
    const start = file.source.text.indexOf(member.name, inner.start);
    const isPlain = start >= 0 && start < inner.end;
    return {
      span: isPlain ? { start, end: start + member.name.length } : spanOf(inner),
      subject,
      named: member,
    };
  }
  return undefined;
}

/** The largest operation on flags, or call of a flag, that holds more than `own`. */
function outermostFlags(
  file: PythonFile,
  at: Statement,
  path: readonly Expression[],
  own: Span,
): Reference | undefined {
  const end = path.findIndex(
    (expression, index) =>
      index > 0 &&
      !["binary", "unary", "group"].includes(expression.kind) &&
      !("object" in expression) &&
      !(expression.kind === "call" && expression.callee === path[index - 1]),
  );
  for (const expression of (end < 0 ? [...path] : path.slice(0, end)).reverse()) {
    if (own.start <= expression.start && expression.end <= own.end) break;
    if (expression.kind !== "binary" && expression.kind !== "unary" && expression.kind !== "call") continue;
    const subject = file.newest.subjectOf(expression, at);
    if (subject?.kind === "flags" || (subject?.kind === "member" && subject.model.isFlag))
      return { span: spanOf(expression), subject };
  }
  return undefined;
}
