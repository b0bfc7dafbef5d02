import { Unknowable, type PyValue, type Unknown } from "../data/value.js";
import type { EnumClass } from "../enums/enum-class.js";
import type { RunningModule } from "../modules/running-module.js";
import type { Evaluation } from "./evaluation.js";

/** The little that may still be known of an unknown value. */
export interface Hints {
  /** The dotted name of what it is, in a module that is not followed: `os.path.join`. */
  readonly name?: string;
  /** Whether an enum would make it a member. `likely` is the result of a call that nobody could follow. */
  readonly nature?: "data" | "descriptor" | "likely-data" | undefined;
  /** It is some member of this enum. */
  readonly memberOf?: EnumClass;
  /** Only an annotation says that it is such a member. */
  readonly byAnnotation?: boolean;
  /** It is one member's own value and shared with no other unknown, so `B = A` is still seen to be an alias. */
  readonly isMemberValue?: boolean;
}

export function unknown(hints: Hints): Unknown {
  return Object.freeze({ kind: "unknown", ...hints });
}

export function hintsOf(value: PyValue): Hints {
  return value.kind === "unknown" ? (value as Unknown & Hints) : {};
}

export const UNKNOWN_DATA = unknown({ nature: "data" });
export const UNKNOWN_DESCRIPTOR = unknown({ nature: "descriptor" });

/** Runs work that may turn out unknowable. */
export function known<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unknowable) return undefined;
    throw error;
  }
}

/** Whether nothing in a value can change, so that code which was not followed cannot have changed it. */
export function isFrozen(value: PyValue, allowance = { left: 100_000 }): boolean {
  if (--allowance.left < 0) return false;
  if (value.kind === "tuple") return value.items.every((item) => isFrozen(item, allowance));
  if (value.kind === "object")
    return !value.sharesState && (value.data === undefined || isFrozen(value.data, allowance));
  return value.kind !== "list" && value.kind !== "dict" && value.kind !== "set" && value.kind !== "iterator";
}

/** A value kept by an earlier evaluation, as a later one may see it. */
export function settled(value: PyValue): PyValue {
  return isFrozen(value) ? value : UNKNOWN_DATA;
}

/** Whether the module that made an object, or the one that reads it, assigns to such an attribute later on. */
export function isReassigned(name: string, maker: RunningModule | undefined, reader: Evaluation): boolean {
  return (
    reader.staleAttributes.has(name) ||
    reader.module.source.storesAttribute(name) ||
    maker?.source.storesAttribute(name) === true
  );
}

/** What stands in for the real value: in a stub, or in a setting that a program's start fills in. */
export function isPlaceholder(value: PyValue): boolean {
  if (value.kind === "int") return value.value === 0n || value.value === -1n;
  return value.kind === "none" || value.kind === "bool" || (value.kind === "str" && value.value === "");
}
