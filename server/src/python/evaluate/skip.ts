import { textOf, type Span } from "../../model/source.js";
import { forget, UNKNOWABLE, UNKNOWN } from "../data/value.js";
import { wordsIn } from "../modules/words.js";
import type { Expression, Identifier, Statement } from "../syntax/ast.js";
import { boundNames, childrenOf, collectWalruses, expressionsOf, targetsOf } from "../syntax/walk.js";
import type { Frame } from "./frame.js";
import { PyClass } from "./objects/class.js";
import { Instance } from "./objects/instance.js";
import { UNKNOWN_DESCRIPTOR } from "./unknown.js";

/** Code was not followed: the variables that it mentions may have been changed in place. */
export function forgetMentioned(span: Span, frame: Frame, which: "all" | "containers" = "all"): void {
  for (const word of new Set(wordsIn(textOf(frame.module.source.text, span)))) {
    if (word === "vars" || word === "locals" || word === "exec") frame.variables.blur?.();
    const value = word === "super" ? frame.receiver : frame.running(word);
    if (value && (which === "all" || value.kind !== "object")) forget(value);
  }
}

/** A value may be changed by a call that it takes part in, or later on if it `isKept` somewhere. */
export function skipExpression(expression: Expression, isKept: boolean, frame: Frame): void {
  const { kind } = expression;
  if (kind === "call" || kind === "lambda" || kind === "comprehension" || (kind === "name" && isKept)) {
    forgetMentioned(expression, frame);
  } else if ((kind === "attribute" || kind === "subscript") && isKept) {
    forgetMentioned(expression, frame, "containers");
    const object = expression.object.kind === "name" ? frame.running(expression.object.name) : undefined;
    const part =
      kind === "attribute" && object instanceof Instance
        ? object.attributes.get(expression.name.name)
        : undefined;
    if (part) forget(part);
    for (const child of childrenOf(expression)) skipExpression(child, false, frame);
  } else {
    const keeps = isKept && !["comparison", "unary", "fstring"].includes(kind);
    for (const child of childrenOf(expression)) skipExpression(child, keeps, frame);
  }
}

/** An expression was not followed to its end: a `:=` in it may or may not have run. */
export function doubtWalruses(expression: Expression, frame: Frame): void {
  if (!textOf(frame.module.source.text, expression).includes(":=")) return;
  const names: Identifier[] = [];
  collectWalruses(expression, names);
  for (const name of names)
    frame.outsideComprehensions.variables.doubt(frame.mangle(name.name), frame.origin(name));
}

function skipStore(target: Expression, isInPlace: boolean, frame: Frame): void {
  if (target.kind !== "attribute" || target.object.kind !== "name") {
    if (target.kind !== "name" || isInPlace) forgetMentioned(target, frame);
    if (target.kind !== "attribute") return;
  }
  const { evaluation } = frame;
  const name = frame.mangle(target.name.name);
  const object = target.object.kind === "name" ? frame.running(target.object.name) : undefined;
  if (object instanceof Instance && object.evaluation === evaluation && !object.type.definer(name)) {
    forget(object.attributes.get(name) ?? UNKNOWN);
    object.attributes.set(name, UNKNOWN);
  } else if (
    object instanceof PyClass &&
    !/^_(member|value2)/.test(name) &&
    object.evaluation === evaluation
  ) {
    object.define(name, UNKNOWN);
  } else {
    evaluation.staleAttributes.add(name);
    if (object) forget(object);
  }
}

/** Makes unknown all that a statement could change, in place of running it. */
export function skip(statement: Statement, frame: Frame): void {
  const { module, variables, evaluation } = frame;
  evaluation.doubts++;
  if (statement.keyword === "string") return;
  if (statement.name !== undefined) {
    forgetMentioned(statement, frame, "containers");
    const isPlainFunction = statement.keyword === "def" && statement.decorators.length === 0;
    const origin = { module, statement, name: module.source.nameSpanOf(statement) };
    variables.doubt(frame.mangle(statement.name), origin, isPlainFunction ? UNKNOWN_DESCRIPTOR : UNKNOWN);
    return;
  }
  const { syntax } = statement;
  if (syntax.kind === "error") variables.blur?.();
  // Nothing runs after an exception, so what happens on the way to one does not matter.
  if (syntax.kind === "raise" || syntax.kind === "assert") return;
  const targets = targetsOf(syntax);
  for (const target of targets) skipStore(target, syntax.kind === "augment", frame);
  const isTest = syntax.kind === "if" || syntax.kind === "elif" || syntax.kind === "while";
  for (const expression of expressionsOf(syntax))
    if (!targets.includes(expression)) skipExpression(expression, !isTest, frame);
  if (syntax.kind !== "annotate" || syntax.value) {
    for (const name of boundNames(syntax))
      variables.doubt(frame.mangle(name.name), { module, statement, name });
  }
  for (const inner of statement.body) skip(inner, frame);
}

/** Whether what follows a statement may not run. In a function, half-typed code may be a `return`. */
export function mayLeave(statement: Statement, frame: Frame, insideLoop = false): boolean {
  if (statement.name !== undefined || statement.keyword === "string") return false;
  const { kind } = statement.syntax;
  if (kind === "return" || kind === "error") return frame.kind === "function";
  if (kind === "break" || kind === "continue") return !insideLoop;
  return statement.body.some((inner) =>
    mayLeave(inner, frame, insideLoop || kind === "for" || kind === "while"),
  );
}

/** Skips a clause and those after it. The code around them cannot be followed further if they may jump or yield. */
export function skipClauses(first: Statement, frame: Frame): void {
  for (let clause: Statement | undefined = first; clause; clause = clause.nextClause) {
    if ((frame.kind === "function" && frame.yielded) || mayLeave(clause, frame)) throw UNKNOWABLE;
    // Skipping reads all of the text, and a loop may do so again and again.
    frame.evaluation.spend((clause.end - clause.start) >> 2);
    skip(clause, frame);
  }
}
