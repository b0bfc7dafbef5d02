import type { AutoOperand, AutoStyle } from "./auto.js";
import { isDunder, isSunder } from "./names.js";
import type { Check } from "./verify.js";

// What JavaScript makes the library refuse, beyond Python's rules. Each answer completes "<name or value> …".

export type LibraryKind = "Enum" | "IntEnum" | "StrEnum" | "Flag" | "IntFlag";

const ENUM_API = new Set(
  "enumName members size has fromValue tryFromValue fromName fromJSON reversed addAlias addValueAlias extend toString".split(
    " ",
  ),
);
const MEMBER_API = new Set("name value enum repr toString toJSON valueOf __proto__".split(" "));
const FLAG_API = new Set("or and xor invert has size isEmpty".split(" "));

/** Why a name cannot stand among the members. `isKey`: it is a key of an object, not an item of a list. */
export function refuseLibraryName(name: string, isKey: boolean): string | undefined {
  if (ENUM_API.has(name)) return "is a property of every enum";
  if (isSunder(name) || isDunder(name)) return "is reserved; hooks are given as options";
  if (isKey && /^(0|[1-9]\d*)$/.test(name))
    return "loses its place in an object; give a list of [name, value] pairs";
  return undefined;
}

/** Why a member's data, or the accessor of a pair, cannot have this name. */
export function refuseLibraryProperty(name: string, isFlag: boolean): string | undefined {
  return MEMBER_API.has(name) || (isFlag && FLAG_API.has(name)) ? "is a property of every member" : undefined;
}

/** Whether a value of this `typeof`, written as a member or as `start`, makes all of the enum's integers bigints. */
export const makesIntegersBig = (type: string | undefined): boolean => type === "bigint";

/** Why a member cannot have this value. `isBig`: the enum's integers are bigints. */
export function refuseLibraryValue(kind: LibraryKind, value: unknown, isBig: boolean): string | undefined {
  if (kind === "Enum") return undefined;
  if (kind === "StrEnum") return typeof value === "string" ? undefined : "is not a string";
  if (typeof value === "bigint") return refuseLibraryInteger(value, isBig);
  if (!Number.isInteger(value)) return "is not an integer";
  if (!Number.isSafeInteger(value)) return "may have been rounded; write it as a bigint";
  return kind !== "IntEnum" && value === 1 << 31 ? "is what 1 << 31 wraps to; write 2 ** 31" : undefined;
}

/** Why a computed integer, such as that of `auto()`, cannot be a value. */
export function refuseLibraryInteger(value: bigint, isBig: boolean): string | undefined {
  return isBig || Number.isSafeInteger(Number(value))
    ? undefined
    : "is too large for a number; pass the option { bigint: true }";
}

/** Why `auto()` cannot give this. Adding 1 to a huge float would only repeat it. */
export function refuseLibraryAuto(value: unknown, isBig: boolean): string | undefined {
  if (typeof value === "bigint") return refuseLibraryInteger(value, isBig);
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER
    ? "is too large to count from"
    : undefined;
}

export const isLibraryFlag = (kind: LibraryKind): boolean => kind === "Flag" || kind === "IntFlag";

export const libraryAutoStyle = (kind: LibraryKind): AutoStyle =>
  isLibraryFlag(kind) ? "bit" : kind === "StrEnum" ? "name" : "count";

/** A safe integer or a bigint is Python's `int`. Other numbers are floats, and booleans are no numbers. */
export function libraryInteger(value: unknown): bigint | undefined {
  return typeof value === "bigint" || Number.isSafeInteger(value) ? BigInt(value as number) : undefined;
}

export const libraryOperand = (value: unknown): AutoOperand =>
  libraryInteger(value) ?? (typeof value === "number" ? value : "other");

export const LIBRARY_CHECKS: readonly Check[] = ["UNIQUE", "CONTINUOUS", "NAMED_FLAGS"];

export function refuseLibraryMethod(name: string): string | undefined {
  return ["name", "value", "enum"].includes(name) ? "cannot be a method" : undefined;
}
