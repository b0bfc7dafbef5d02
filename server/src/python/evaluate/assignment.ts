import { getItem, inPlaceOperation, iterate, setItem } from "../data/index.js";
import { forget, pyList, Raised, UNKNOWN, type PyValue } from "../data/value.js";
import type { Expression, SyntaxOf } from "../syntax/ast.js";
import { getAttribute, setAttribute } from "./attributes.js";
import { evaluate } from "./expressions.js";
import type { Frame } from "./frame.js";
import type { Origin } from "./namespace.js";
import { known, UNKNOWN_DATA } from "./unknown.js";

type Written = Pick<Origin, "value" | "annotation" | "shared">;

/** Assigns to any target. A value of undefined deletes. */
export function assign(
  target: Expression,
  value: PyValue | undefined,
  frame: Frame,
  written: Written = {},
): void {
  const { evaluation } = frame;
  switch (target.kind) {
    case "name": {
      const { module, statement } = frame;
      frame.variables.set(frame.mangle(target.name), value, { module, statement, name: target, ...written });
      return;
    }
    case "group":
      assign(target.inner, value, frame, written);
      return;
    case "attribute":
      setAttribute(evaluate(target.object, frame), frame.mangle(target.name.name), value, evaluation);
      return;
    case "subscript":
      storeItem(evaluate(target.object, frame), evaluate(target.index, frame), value, frame);
      return;
    case "tuple":
    case "list":
      if (value) unpack(target.items, value, frame, written.value);
      else for (const item of target.items) assign(item, undefined, frame);
      return;
    default:
      return;
  }
}

function storeItem(object: PyValue, index: PyValue, value: PyValue | undefined, frame: Frame): void {
  const stored = known(() => {
    setItem(object, index, value, frame.evaluation);
    return true;
  });
  if (stored) return;
  frame.evaluation.doubts++;
  forget(object);
  if (value) forget(value);
}

function unpack(
  targets: readonly Expression[],
  value: PyValue,
  frame: Frame,
  written: Expression | undefined,
): void {
  const items = known(() => [...iterate(value, frame.evaluation)]);
  const star = targets.findIndex((target) => target.kind === "starred");
  if (items && (star < 0 ? items.length !== targets.length : items.length < targets.length - 1)) {
    throw new Raised("ValueError", `${items.length} values cannot be unpacked into ${targets.length} names`);
  }
  if (!items) forget(value);
  if (items && star >= 0)
    items.splice(star, 0, pyList(items.splice(star, items.length - targets.length + 1)));
  const parts =
    written?.kind === "tuple" && star < 0 && written.items.every((item) => item.kind !== "starred")
      ? written.items
      : [];
  targets.forEach((target, index) => {
    const item = items?.[index] ?? (target.kind === "starred" ? UNKNOWN_DATA : UNKNOWN);
    assign(target.kind === "starred" ? target.inner : target, item, frame, {
      value: parts[index] ?? written,
      shared: true,
    });
  });
}

export function augment({ target, operator, value }: SyntaxOf<"augment">, frame: Frame): void {
  const { evaluation } = frame;
  const update = (read: () => PyValue): PyValue => {
    const old = known(read) ?? UNKNOWN;
    const operand = evaluate(value, frame);
    const result = known(() => inPlaceOperation(operator, old, operand, evaluation));
    if (result) return result;
    evaluation.doubts++;
    forget(old);
    return UNKNOWN_DATA;
  };
  if (target.kind === "attribute") {
    const [object, name] = [evaluate(target.object, frame), frame.mangle(target.name.name)];
    setAttribute(
      object,
      name,
      update(() => getAttribute(object, name, evaluation)),
      evaluation,
    );
  } else if (target.kind === "subscript") {
    const [object, index] = [evaluate(target.object, frame), evaluate(target.index, frame)];
    storeItem(
      object,
      index,
      update(() => getItem(object, index, evaluation)),
      frame,
    );
  } else {
    assign(
      target,
      update(() => evaluate(target, frame)),
      frame,
      { value, shared: true },
    );
  }
}
