import { EnumLookupError, EnumOperationError } from "./errors.js";
import { closestName } from "./refuse.js";
import { brief } from "./repr.js";
import {
  type FlagShape,
  flagShape,
  libraryInteger,
  refuseLibraryInteger,
  resolveFlags,
} from "./rules/index.js";
import { type Instance, isMemberOf, newMember, type State, storedInteger, uncoerce } from "./state.js";

/** An `EJECT` flag answers with a bare integer. */
export type Found = Instance | number | bigint;

export const bitsOf = (member: Instance): bigint => BigInt(member.value as number | bigint);

export function shapeOf(state: State): FlagShape {
  return (state.shape ??= flagShape(
    [...state.byName].flatMap(([name, member]) =>
      member.name === name ? { name, bits: bitsOf(member) } : [],
    ),
  ));
}

function composeFlags(state: State, value: bigint): Found | undefined {
  const resolution = resolveFlags(value, shapeOf(state), state.boundary);
  if (resolution.kind === "invalid") return undefined;
  const bits = resolution.kind === "flags" ? resolution.bits : value;
  if (refuseLibraryInteger(bits, state.isBig)) return undefined;
  if (resolution.kind === "ejected") return storedInteger(state, bits);

  const member =
    state.byValue.get(bits) ?? Object.freeze(newMember(state, resolution.name, storedInteger(state, bits)));
  state.byValue.set(bits, member);
  // As in Python, so that inverting takes constant time. What CONFORM cut down is not kept: it has no bound.
  if (value < 0n && state.boundary !== "CONFORM") state.byValue.set(value, member);
  return member;
}

/** A lookup without the `missing` hook. */
export function findDefined(state: State, input: unknown): Found | undefined {
  if (isMemberOf(state, input)) return input;
  const value = uncoerce(input);
  const member = state.byValue.get(input) ?? state.byValue.get(value);
  if (member || !state.isFlag || state.byName.size === 0) return member;
  const integer = libraryInteger(value);
  return integer === undefined ? undefined : composeFlags(state, integer);
}

function askHook(state: State, value: unknown): Instance | undefined {
  const answer = state.settings.missing?.call(state.facade, value) ?? undefined;
  if (answer === undefined || isMemberOf(state, answer)) return answer;
  throw new EnumOperationError(
    state.name,
    `missing(${brief(value)}) gave ${brief(answer)}, which is no member`,
  );
}

export function findValue(state: State, value: unknown): Found | undefined {
  return state.byValue.get(value) ?? findDefined(state, value) ?? askHook(state, value);
}

function nearestByValue(state: State, value: unknown): string | undefined {
  const members = [...state.byName.values()];
  if (typeof value === "string") {
    const texts = members.flatMap((member) => (typeof member.value === "string" ? member.value : []));
    const text = closestName(value, texts);
    return text === undefined ? closestName(value, state.byName.keys()) : state.byValue.get(text)?.name;
  }
  const numeric = (any: unknown) => (typeof any === "number" || typeof any === "bigint" ? Number(any) : NaN);
  let [nearest, least]: [string | undefined, number] = [undefined, Infinity];
  for (const member of members) {
    const distance = Math.abs(numeric(member.value) - numeric(value));
    if (distance < least) [nearest, least] = [member.name, distance];
  }
  return nearest;
}

function whyNot(state: State, value: unknown): string {
  const integer = libraryInteger(value);
  if (integer === undefined && Number.isInteger(value)) return "may have been rounded; pass a bigint";
  if (integer === undefined || !state.isFlag) return "is not the value of a member";
  const resolution = resolveFlags(integer, shapeOf(state), state.boundary);
  return resolution.kind === "invalid"
    ? `has bits that no member has: ${resolution.unnamed}`
    : (refuseLibraryInteger(resolution.kind === "flags" ? resolution.bits : integer, state.isBig) ??
        "is not the value of a member");
}

export function fromValue(state: State, value: unknown): Found {
  const found = findValue(state, value);
  if (found !== undefined) return found;
  throw new EnumLookupError(
    state.name,
    `${brief(value)} ${whyNot(state, value)}`,
    value,
    nearestByValue(state, value),
  );
}

export function fromName(state: State, name: unknown): Instance {
  const member = state.byName.get(name as string);
  if (member) return member;
  const nearest = typeof name === "string" ? closestName(name, state.byName.keys()) : undefined;
  throw new EnumLookupError(state.name, `${brief(name)} is not the name of a member`, name, nearest);
}
