import { refuseName, refuseOption } from "./refuse.js";
import {
  isLibraryFlag,
  isPlainObject,
  LIBRARY_OPTIONS,
  refuseLibraryMethod,
  refuseLibraryName,
  refuseLibraryOption,
  splitNames,
} from "./rules/index.js";
import type { Settings } from "./state.js";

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

/** The options that are set, once `judge` has found nothing wrong with them. */
export function checkOptions(
  enumName: string,
  options: unknown,
  keys: readonly string[],
  judge: (key: string, option: unknown) => string | undefined,
): object {
  if (!isPlainObject(options)) refuseOption(enumName, options, "is not an object of options");
  const entries = Object.entries(options).filter(([, option]) => option !== undefined);
  for (const [key, option] of entries) {
    const reason = judge(key, option);
    if (reason) refuseOption(enumName, key, reason, keys.includes(key) ? [] : keys);
  }
  return Object.fromEntries(entries);
}

/** Checks an enum's options and lays them over those of its base. */
export function readOptions(enumName: string, base: Settings, options: unknown = {}): Options {
  const given: Given = checkOptions(enumName, options, LIBRARY_OPTIONS, (key, option) =>
    refuseLibraryOption(key, option, isLibraryFlag(base.kind)),
  );
  const { ignore = [], order = [], ...own } = given;
  const [methods, statics] = [Object.keys(own.methods ?? {}), Object.keys(own.statics ?? {})];
  const admit = (name: string, reason: string | undefined) => reason && refuseName(enumName, name, reason);
  for (const name of methods) admit(name, refuseLibraryMethod(name));
  for (const name of statics) admit(name, refuseLibraryName(name, false));

  const inherit = (key: "methods" | "statics") => mixIn(mixIn({}, base[key]), own[key]);
  const list = (names: Names) => (typeof names === "string" ? splitNames(names) : names);
  return {
    settings: { ...base, ...own, methods: inherit("methods"), statics: inherit("statics") },
    ignore: list(ignore),
    order: list(order),
    attributes: [...methods, ...statics],
  };
}
