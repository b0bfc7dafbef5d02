import { refuseOption } from "./refuse.js";
import { brief } from "./repr.js";
import { refuseLibraryName, splitNames } from "./rules/index.js";
import type { Settings } from "./state.js";
import { integerOf, isPlainObject } from "./value-index.js";

type Expectation = readonly [description: string, test: (option: unknown) => boolean];

export const isNameList = (names: unknown): names is readonly string[] =>
  Array.isArray(names) && Array.from(names).every((name) => typeof name === "string");

const oneOf = (...choices: unknown[]): Expectation => [
  choices.map(brief).join(" or "),
  (option) => choices.includes(option),
];
const HOOK: Expectation = ["a function", (option) => typeof option === "function"];
const OBJECT: Expectation = ["a plain object", isPlainObject];
const NAMES: Expectation = ["names", (option) => typeof option === "string" || isNameList(option)];

const OPTIONS = new Map<string, Expectation>([
  ["start", ["a safe integer or a bigint", (option) => integerOf(option) !== undefined]],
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

/** Copies getters as getters. */
export function mixIn<Target extends object>(target: Target, source: object | undefined): Target {
  return Object.defineProperties(target, Object.getOwnPropertyDescriptors(source ?? {}));
}

type Names = string | readonly string[];
type Given = Omit<Settings, "kind"> & { readonly ignore?: Names; readonly order?: Names };

export interface Options {
  readonly settings: Settings;
  readonly ignore: readonly string[];
  readonly order: readonly string[];
  /** The names of its own methods and statics, which no member may take. */
  readonly attributes: readonly string[];
}

export const isFlagKind = ({ kind }: Settings): boolean => kind.endsWith("Flag");

/** Checks an enum's options and lays them over those of its base. */
export function readOptions(enumName: string, base: Settings, options: unknown = {}): Options {
  if (!isPlainObject(options)) refuseOption(enumName, options, "is not an object of options");
  const entries = Object.entries(options).filter(([, option]) => option !== undefined);
  for (const [key, option] of entries) {
    const [description, test] =
      OPTIONS.get(key) ?? refuseOption(enumName, key, "is not an option", OPTIONS.keys());
    if (!test(option)) refuseOption(enumName, key, `must be ${description}, not ${brief(option)}`);
  }
  const { ignore = [], order = [], ...own } = Object.fromEntries(entries) as Given;
  if (own.boundary && !isFlagKind(base)) refuseOption(enumName, "boundary", "is an option of flags only");

  const [methods, statics] = [Object.keys(own.methods ?? {}), Object.keys(own.statics ?? {})];
  for (const name of methods)
    if (["name", "value", "enum"].includes(name)) refuseOption(enumName, name, "cannot be a method");
  for (const name of statics) {
    const reason = refuseLibraryName(name, false);
    if (reason) refuseOption(enumName, name, reason);
  }
  const inherit = (key: "methods" | "statics") => mixIn(mixIn({}, base[key]), own[key]);
  const list = (names: Names) => (typeof names === "string" ? splitNames(names) : names);
  return {
    settings: { ...base, ...own, methods: inherit("methods"), statics: inherit("statics") },
    ignore: list(ignore),
    order: list(order),
    attributes: [...methods, ...statics],
  };
}
