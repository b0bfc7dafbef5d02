import { EnumLookupError, EnumOperationError } from "./errors.js";
import { bitsOf, findDefined, type Found, fromName, fromValue } from "./lookup.js";
import { closestName } from "./refuse.js";
import { brief } from "./repr.js";
import { type Instance, isMember, STATE, type State, stateOf } from "./state.js";
import type { AnyEnum } from "./types/members.js";
import { isPlainObject } from "./rules/index.js";

const isDecimal = (json: unknown): json is string =>
  typeof json === "string" && /^(0|-?[1-9]\d*)$/.test(json);

function readValue(state: State, json: unknown): Found {
  if (!isDecimal(json) || state.byValue.get(json)) return fromValue(state, json);
  const isBigint = state.isBig || typeof state.byValue.get(BigInt(json))?.value === "bigint";
  return fromValue(state, isBigint ? BigInt(json) : json);
}

function readName(state: State, json: unknown): Found {
  if (!state.isFlag || typeof json !== "string" || state.byName.has(json)) return fromName(state, json);
  let bits = 0n;
  for (const part of json.split("|"))
    bits |= isDecimal(part) && !state.byName.has(part) ? BigInt(part) : bitsOf(fromName(state, part));
  return fromValue(state, bits);
}

export function fromJSON(state: State, json: unknown): Found {
  return state.settings.json === "name" ? readName(state, json) : readValue(state, json);
}

function survives(check: () => boolean): boolean {
  try {
    return check();
  } catch {
    return false;
  }
}

/** Refuses to write what would not be read back as the same member. */
export function toJSON(member: Instance): unknown {
  const { [STATE]: state, name, value } = member;
  const byName = state.settings.json === "name";
  const json = byName ? (name ?? String(value)) : typeof value === "bigint" ? String(value) : value;
  const isScalar = json === value && (typeof value === "string" || Number.isFinite(value));
  const readsBack = () =>
    member ===
    (typeof json === "string" ? fromJSON(state, json) : findDefined(state, JSON.parse(JSON.stringify(json))));
  if (isScalar || survives(readsBack)) return json;
  const remedy = `pass the option { json: "${byName ? "value" : "name"}" }`;
  throw new EnumOperationError(state.name, `${member.repr()} would not come back from JSON; ${remedy}`);
}

/** For `JSON.stringify`: writes each member together with the name of its enum. */
export function enumReplacer(this: unknown, key: string, json: unknown): unknown {
  const original = (this as Record<string, unknown>)[key];
  return isMember(original) ? { $enum: original[STATE].name, member: json } : json;
}

/** For `JSON.parse`: turns what `enumReplacer` wrote back into members of these enums. */
export function enumReviver(...enums: AnyEnum[]): (key: string, json: unknown) => unknown {
  const states = new Map<string, State>();
  for (const state of new Set(enums.map((facade) => stateOf(facade, "enumReviver")))) {
    if (states.has(state.name)) throw new EnumOperationError(state.name, "two enums have this name");
    states.set(state.name, state);
  }
  return (_key, json) => {
    if (!isPlainObject(json) || typeof json.$enum !== "string" || !("member" in json)) return json;
    if (Object.keys(json).length > 2) return json;
    const state = states.get(json.$enum);
    if (state) return (state.facade as AnyEnum).fromJSON(json.member);
    const message = `${brief(json.$enum)} is not among the enums given`;
    throw new EnumLookupError("enumReviver", message, json.$enum, closestName(json.$enum, states.keys()));
  };
}
