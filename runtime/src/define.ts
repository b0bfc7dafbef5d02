import { EnumOperationError } from "./errors.js";
import { BaseFlags } from "./flag-member.js";
import { fromJSON } from "./json.js";
import { findDefined, findValue, fromName, fromValue } from "./lookup.js";
import { isMarker } from "./markers.js";
import { BaseMember, INSPECT } from "./member.js";
import { mixIn, readOptions } from "./options.js";
import { bindPairs } from "./pairing.js";
import { judgeName, populate } from "./populate.js";
import { refuseName, refuseValue, violate } from "./refuse.js";
import { brief } from "./repr.js";
import { defaultBoundary, isLibraryFlag, makesIntegersBig } from "./rules/index.js";
import { readSource, unwrap } from "./source.js";
import { addName, fix, type Instance, isMemberOf, type Settings, STATE, type State } from "./state.js";
import { ValueIndex } from "./value-index.js";

function ownMember(state: State, member: unknown): Instance {
  if (!isMemberOf(state, member))
    throw new EnumOperationError(state.name, `${brief(member)} is not one of its members`);
  // Inside `init`, it may be about to become an alias.
  return state.byValue.get(member.value) ?? member;
}

function addAlias(state: State, name: unknown, member: Instance): void {
  if (typeof name !== "string") refuseName(state.name, name, "is not a name");
  if (state.byName.get(name) === member) return;
  const bound = { has: (key: string) => Object.hasOwn(state.facade, key) };
  const body = {
    enumName: state.name,
    members: state.byName,
    bound,
    ignored: new Set<string>(),
    usedAuto: false,
  };
  if (judgeName({ name, assigned: member }, body) !== "member") refuseName(state.name, name, "is private");
  addName(state, name, member);
}

function addValueAlias(state: State, value: unknown, member: Instance): void {
  const holder = state.byValue.get(value) ?? member;
  if (holder !== member) refuseValue(state.name, value, `is already the value of ${holder.repr()}`);
  state.byValue.set(value, member);
}

/** Closures, not methods, so that `values.map(Color.fromValue)` works. */
function enumApi(state: State): object {
  const label = `<${state.isFlag ? "flag" : "enum"} ${brief(state.name)}>`;
  return {
    [STATE]: state,
    enumName: state.name,
    members: state.byName,
    get size() {
      return state.canonical.length;
    },
    has: (value: unknown) => isMemberOf(state, findDefined(state, value)),
    fromValue: (value: unknown) => fromValue(state, value),
    tryFromValue: (value: unknown) => findValue(state, value),
    fromName: (name: unknown) => fromName(state, name),
    fromJSON: (json: unknown) => fromJSON(state, json),
    reversed: () => [...state.canonical].reverse(),
    addAlias(name: unknown, member: unknown) {
      addAlias(state, name, ownMember(state, member));
      return state.facade;
    },
    addValueAlias(value: unknown, member: unknown) {
      addValueAlias(state, value, ownMember(state, member));
    },
    extend(name: unknown, source: unknown, options?: unknown) {
      if (state.byName.size > 0) violate(String(name), { kind: "extends-members", base: state.name });
      // Without members, all that the enum itself holds are its constants.
      const statics = mixIn(mixIn({}, state.settings.statics), state.facade);
      return define({ ...state.settings, statics }, name, source, options);
    },
    toString: () => label,
    [Symbol.iterator]: () => state.canonical.values(),
    [Symbol.hasInstance]: (candidate: unknown) => isMemberOf(state, candidate),
    [INSPECT]: () => label,
  };
}

function readOnlyMap(enumName: string): Map<string, Instance> {
  const map = new Map<string, Instance>();
  for (const method of ["set", "delete", "clear"])
    fix(map, method, () => {
      throw new EnumOperationError(enumName, "its members cannot be changed");
    });
  return map;
}

function createState(name: string, settings: Settings, isBig: boolean): State {
  const isFlag = isLibraryFlag(settings.kind);
  const coerces = settings.kind !== "Enum" && settings.kind !== "Flag";
  const [api, prototype] = [{}, Object.create((isFlag ? BaseFlags : BaseMember).prototype) as object];
  const state: State = {
    name,
    settings,
    isFlag,
    coerces,
    isBig,
    boundary: settings.boundary ?? defaultBoundary(coerces),
    facade: Object.create(api) as object,
    prototype: mixIn(prototype, settings.methods),
    byName: readOnlyMap(name),
    byValue: new ValueIndex(),
    canonical: [],
    shape: undefined,
  };
  mixIn(mixIn(api, enumApi(state)), settings.statics);
  // Hidden from `for…in`, which then gives the members' names only.
  for (const key of Object.keys(api)) Object.defineProperty(api, key, { enumerable: false });
  Object.freeze(api);
  fix(prototype, STATE, state);
  fix(prototype, "enum", state.facade);
  return state;
}

export function define(base: Settings, name: unknown, source: unknown, given?: unknown): object {
  if (typeof name !== "string" || !name) refuseName(base.kind, name, "cannot be the name of an enum");
  const options = readOptions(name, base, given);
  const { bigint = false, start } = options.settings;
  const written = isMarker(source, "pairs") ? [] : readSource(name, source);
  const isBig =
    bigint ||
    makesIntegersBig(typeof start) ||
    written.some(({ assigned }) => makesIntegersBig(typeof unwrap(assigned)));

  const state = createState(name, options.settings, isBig);
  populate(state, isMarker(source, "pairs") ? bindPairs(state, source) : written, options);
  return state.facade;
}
