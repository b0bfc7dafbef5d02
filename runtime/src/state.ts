import { EnumOperationError } from "./errors.js";
import { brief } from "./repr.js";
import {
  type Boundary,
  type FlagShape,
  libraryInteger,
  type LibraryKind,
  NEWEST_VERSION,
  type PlacedMember,
  placeMember,
} from "./rules/index.js";
import { type ValueIndex } from "./value-index.js";

export const STATE: unique symbol = Symbol.for("enumlens.state");

/** A member as the library sees it, whatever its enum. */
export interface Instance {
  readonly [STATE]: State;
  readonly name: string | undefined;
  readonly value: unknown;
  repr(): string;
  toString(): string;
}

/** The options that an enum passes on to those that extend it. */
export interface Settings {
  readonly kind: LibraryKind;
  readonly start?: number | bigint;
  readonly bigint?: boolean;
  readonly boundary?: Boundary;
  readonly json?: "value" | "name";
  readonly generateNextValue?: (
    name: string,
    start: unknown,
    count: number,
    last: readonly unknown[],
  ) => unknown;
  readonly toValue?: (assigned: unknown, soFar: object) => unknown;
  readonly init?: (this: Instance, assigned: unknown) => unknown;
  readonly missing?: (this: object, value: unknown) => unknown;
  readonly methods?: object;
  readonly statics?: object;
}

/** All that an enum and its members share. */
export interface State {
  readonly name: string;
  readonly settings: Settings;
  readonly isFlag: boolean;
  /** Its members stand for their numbers or strings. */
  readonly coerces: boolean;
  /** Its integers are bigints. */
  readonly isBig: boolean;
  readonly boundary: Boundary;
  /** The enum as its users see it. */
  readonly facade: object;
  readonly prototype: object;
  readonly byName: Map<string, Instance>;
  /** Holds the combinations of a flag too, once they have been asked for. */
  readonly byValue: ValueIndex<Instance>;
  readonly canonical: Instance[];
  /** Made when first needed, and dropped when a member is added. */
  shape?: FlagShape | undefined;
  global?: { readonly module: string; readonly updateStr: boolean };
}

export function isMemberOf(state: State, candidate: unknown): candidate is Instance {
  return (
    typeof candidate === "object" &&
    candidate !== null &&
    Object.getPrototypeOf(candidate) === state.prototype
  );
}

const stateBehind = (holder: unknown) => (holder as Partial<Instance> | null | undefined)?.[STATE];

export function isMember(candidate: unknown): candidate is Instance {
  const state = stateBehind(candidate);
  return state !== undefined && state.facade !== candidate;
}

export function stateOf(facade: unknown, caller: string): State {
  const state = stateBehind(facade);
  if (!state || state.facade !== facade)
    throw new EnumOperationError(caller, `${brief(facade)} is not an enum`);
  return state;
}

/** The number or string behind a member of an `IntEnum`, `IntFlag` or `StrEnum`; anything else as it is. */
export function uncoerce(value: unknown): unknown {
  return isMember(value) && value[STATE].coerces ? value.value : value;
}

/** An integer in the form that the enum's values have. */
export const storedInteger = (state: State, integer: bigint): number | bigint =>
  state.isBig ? integer : Number(integer);

export function newMember(state: State, name: string | undefined, value: unknown): Instance {
  const member = Object.create(state.prototype) as { name: unknown; value: unknown };
  member.name = name;
  member.value = value;
  return member as Instance;
}

export function place(state: State, name: string, member: Instance): PlacedMember {
  const integer = libraryInteger(member.value);
  const earlier = member.name === name ? undefined : (member.name ?? member.repr());
  return { name, integer, ...placeMember(earlier, integer, state.isFlag, NEWEST_VERSION) };
}

export const placeAll = (state: State): PlacedMember[] =>
  Array.from(state.byName, ([name, member]) => place(state, name, member));

/** Sets a property that cannot be changed. Unlike an assignment, it is safe for any name. */
export function fix(target: object, key: PropertyKey, value: unknown, enumerable = false): void {
  Object.defineProperty(target, key, { value, enumerable, writable: false, configurable: false });
}

export function addName(state: State, name: string, member: Instance): void {
  fix(state.facade, name, member, true);
  // The map's own `set` is switched off, since users hold it as `members`.
  Map.prototype.set.call(state.byName, name, member);
  state.shape = undefined;
}
