import { dataAttribute } from "../data/index.js";
import { forget, UNKNOWN, type PyValue } from "../data/value.js";
import type { Evaluation } from "./evaluation.js";
import { externalAttribute } from "./library/external.js";
import { hintsOf, known } from "./unknown.js";

export function getAttribute(object: PyValue, name: string, evaluation: Evaluation): PyValue {
  if (object.kind === "object") return object.getAttribute(name, evaluation);
  if (object.kind !== "unknown") return dataAttribute(object, name, evaluation);
  const owner = hintsOf(object).name;
  return owner === undefined ? UNKNOWN : externalAttribute(owner, name, evaluation.version);
}

/** A value of undefined deletes. */
export function setAttribute(
  object: PyValue,
  name: string,
  value: PyValue | undefined,
  evaluation: Evaluation,
): void {
  const stored = known(() => {
    if (object.kind === "object") object.setAttribute(name, value, evaluation);
    return object.kind === "object";
  });
  if (stored) return;
  evaluation.doubts++;
  forget(object);
  if (value) forget(value);
  // An object that an earlier evaluation made cannot take the change, so what follows would read a stale value.
  if (object.kind === "object") evaluation.staleAttributes.add(name);
}
