import { libraryInteger, refuseLibraryProperty } from "./library.js";

type Expectation = readonly [description: string, test: (option: unknown) => boolean];

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not compared with Object.prototype, of which each realm has its own.
  return (
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype as object, "hasOwnProperty"))
  );
}

const isNameList = (names: unknown): boolean =>
  Array.isArray(names) && Array.from(names).every((name) => typeof name === "string");

const oneOf = (...choices: unknown[]): Expectation => [
  choices.map((choice) => JSON.stringify(choice)).join(" or "),
  (option) => choices.includes(option),
];
const HOOK: Expectation = ["a function", (option) => typeof option === "function"];
const OBJECT: Expectation = ["a plain object", isPlainObject];
const NAMES: Expectation = [
  "a string or a list of names",
  (option) => typeof option === "string" || isNameList(option),
];

const OPTIONS = new Map<string, Expectation>([
  ["start", ["a safe integer or a bigint", (option) => libraryInteger(option) !== undefined]],
  ["bigint", oneOf(true, false)],
  ["boundary", oneOf("STRICT", "CONFORM", "EJECT", "KEEP")],
  ["json", oneOf("value", "name")],
  ["ignore", NAMES],
  ["order", NAMES],
  ["generateNextValue", HOOK],
  ["toValue", HOOK],
  ["init", HOOK],
  ["missing", HOOK],
  ["methods", OBJECT],
  ["statics", OBJECT],
]);

export const LIBRARY_OPTIONS: readonly string[] = [...OPTIONS.keys()];
export const LIBRARY_PAIR_OPTIONS: readonly string[] = ["unpaired", "paired", "prefix"];

/** Why an enum cannot have this option. The answer completes "<key> …". */
export function refuseLibraryOption(key: string, option: unknown, isFlag: boolean): string | undefined {
  const expectation = OPTIONS.get(key);
  if (!expectation) return "is not an option";
  const [description, test] = expectation;
  if (!test(option)) return `must be ${description}`;
  return key === "boundary" && !isFlag ? "is an option of flags only" : undefined;
}

/** The same for what `pairs()` is given. */
export function refuseLibraryPairOption(key: string, option: unknown, isFlag: boolean): string | undefined {
  if (!LIBRARY_PAIR_OPTIONS.includes(key)) return "is not an option of pairs()";
  if (key !== "prefix") return isNameList(option) ? undefined : "must be a list of names";
  if (typeof option !== "string" || !option) return "must be a name";
  const reason = refuseLibraryProperty(option, isFlag);
  return reason && `cannot be ${option}, which ${reason}`;
}
