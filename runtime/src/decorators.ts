import { refuseOption, throwFirst } from "./refuse.js";
import { type Check, LIBRARY_CHECKS, verifyMembers } from "./rules/index.js";
import { placeAll, stateOf } from "./state.js";
import type { AnyEnum } from "./types/members.js";

/** No name is an alias of another. */
export const UNIQUE = "UNIQUE";
/** No value, or no bit of a flag, is missing between the lowest and the highest. */
export const CONTINUOUS = "CONTINUOUS";
/** Each bit of a named combination has a name of its own. */
export const NAMED_FLAGS = "NAMED_FLAGS";

/** Returns the enum if it passes the checks, and throws otherwise. */
export function verify<Type extends AnyEnum>(enumeration: Type, ...checks: Check[]): Type {
  const state = stateOf(enumeration, "verify");
  const members = placeAll(state);
  for (const check of checks) {
    if (!LIBRARY_CHECKS.includes(check)) refuseOption(state.name, check, "is not a check", LIBRARY_CHECKS);
    throwFirst(state.name, verifyMembers(check, members, state.isFlag));
  }
  return enumeration;
}

/** Returns the enum if no name is an alias, and throws otherwise. */
export function unique<Type extends AnyEnum>(enumeration: Type): Type {
  return verify(enumeration, UNIQUE);
}

/**
 * Makes members print as constants of `module`. Export them with `export const { A, B } = globalEnum(…)`.
 * Members of an `IntEnum`, `IntFlag` or `StrEnum` keep their `toString()` unless `updateStr` is set.
 */
export function globalEnum<Type extends AnyEnum>(
  enumeration: Type,
  module: string,
  { updateStr = false } = {},
): Type {
  const state = stateOf(enumeration, "globalEnum");
  if (typeof module !== "string") refuseOption(state.name, module, "is not the name of a module");
  state.global = { module, updateStr };
  return enumeration;
}
