import { callValue, iterate, mappingItemsOf } from "../data/index.js";
import { forget, Raised, UNKNOWABLE, UNKNOWN, type Arguments, type PyValue } from "../data/value.js";
import type { Argument, ExpressionOf } from "../syntax/ast.js";
import { getAttribute } from "./attributes.js";
import type { Evaluation } from "./evaluation.js";
import { evaluate } from "./expressions.js";
import type { Frame } from "./frame.js";
import { FrameIntrinsic } from "./library/builtins.js";
import { BasesWithMetaclass, callExternal, unknownResultOfCall } from "./library/external.js";
import { knownText } from "./objects/callable.js";
import { PyFunction } from "./objects/function.js";
import { hintsOf, known } from "./unknown.js";

export function evaluateArguments(args: readonly Argument[], frame: Frame): Arguments {
  const positional: PyValue[] = [];
  let keywords: Map<string, PyValue> | undefined;
  const addKeyword = (name: string, value: PyValue): void => {
    keywords ??= new Map();
    if (keywords.has(name)) throw new Raised("TypeError", `it gets two values for ${name}`);
    keywords.set(name, value);
  };
  for (const { keyword, unpack, value: expression } of args) {
    const value = evaluate(expression, frame);
    if (keyword) addKeyword(keyword.name, value);
    else if (!unpack) positional.push(value);
    else if (unpack === "*") for (const item of iterate(value, frame.evaluation)) positional.push(item);
    else {
      const pairs = mappingItemsOf(value, frame.evaluation);
      if (!pairs) throw UNKNOWABLE;
      for (const [name, item] of pairs) addKeyword(knownText(name), item);
    }
  }
  return { positional, keywords };
}

/** Calls anything. When the call cannot be followed, its result and all that it could change become unknown. */
export function call(callee: PyValue, args: Arguments, evaluation: Evaluation): PyValue {
  const { name } = hintsOf(callee);
  // Projects carry their own copies of this helper from `six`.
  if (callee instanceof PyFunction && callee.statement.name === "with_metaclass")
    return new BasesWithMetaclass(args);
  const result = known(() =>
    name === undefined ? callValue(callee, args, evaluation) : callExternal(name, args),
  );
  if (result) return result;
  evaluation.doubts++;
  const fallback = unknownResultOfCall(callee);
  forget(callee);
  for (const value of [...args.positional, ...(args.keywords?.values() ?? [])]) forget(value);
  return fallback;
}

export function evaluateCall(expression: ExpressionOf<"call">, frame: Frame): PyValue {
  const { evaluation } = frame;
  const callee = evaluateCallee(expression, frame);
  const args = evaluateArguments(expression.args, frame);
  if (callee instanceof FrameIntrinsic) return callee.callIn(frame, args);
  if (evaluation.callDepth === 0) evaluation.site = { statement: frame.statement, call: expression };
  return call(callee, args, evaluation);
}

function evaluateCallee({ callee }: ExpressionOf<"call">, frame: Frame): PyValue {
  if (callee.kind !== "attribute") return evaluate(callee, frame);
  const receiver = evaluate(callee.object, frame);
  const method =
    known(() => getAttribute(receiver, frame.mangle(callee.name.name), frame.evaluation)) ?? UNKNOWN;
  if (method.kind === "unknown") forget(receiver);
  return method;
}
