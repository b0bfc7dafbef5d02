import { bitsOf } from "./lookup.js";
import { isMarker } from "./markers.js";
import { Numbering, rejectValue } from "./numbering.js";
import { mixIn, type Options } from "./options.js";
import { refuseName, refuseValue, throwFirst, violate } from "./refuse.js";
import {
  type BodyNames,
  checkOrder,
  isPlainObject,
  judgeBinding,
  NEWEST_VERSION,
  type Payload,
  refuseLibraryName,
  refuseLibraryProperty,
  refuseLibraryValue,
  type Role,
} from "./rules/index.js";
import { type Binding, unwrap } from "./source.js";
import { addName, type Instance, newMember, place, placeAll, type State, storedInteger } from "./state.js";

function payloadOf(assigned: unknown): Payload {
  if (isMarker(assigned, "nonmember")) return "nonmember";
  return typeof assigned === "function" ? "descriptor" : "value";
}

export function judgeName({ name, assigned, isKey = false }: Binding, body: BodyNames): Role {
  const role = judgeBinding(name, payloadOf(assigned), body, NEWEST_VERSION);
  if (typeof role === "object") violate(body.enumName, role);
  const reason = role === "ignored" ? undefined : refuseLibraryName(name, isKey);
  return reason ? refuseName(body.enumName, name, reason) : role;
}

function earlierMember(state: State, name: string): Instance {
  return (
    state.byName.get(name) ?? refuseValue(state.name, name, "is not an earlier member", state.byName.keys())
  );
}

function combined(state: State, name: string, names: readonly string[]): number | bigint {
  if (!state.isFlag) refuseValue(state.name, name, "uses combine(), which is for flags only");
  return storedInteger(
    state,
    names.reduce((bits, part) => bits | bitsOf(earlierMember(state, part)), 0n),
  );
}

function valueFor(state: State, name: string, assigned: unknown): unknown {
  const { kind, toValue } = state.settings;
  const value = toValue ? toValue(assigned, state.facade) : assigned;
  const reason = refuseLibraryValue(kind, value, state.isBig);
  if (reason) rejectValue(state, name, value, reason);
  return kind === "Enum" || kind === "StrEnum"
    ? value
    : storedInteger(state, BigInt(value as number | bigint));
}

function addData(state: State, member: Instance, data: unknown): void {
  if (data === undefined) return;
  if (!isPlainObject(data)) refuseValue(state.name, member.name, "has data that is not a plain object");
  for (const key of Object.keys(data)) {
    const reason = refuseLibraryProperty(key, state.isFlag);
    if (reason) refuseValue(state.name, key, `${reason}, so it cannot be data of ${String(member.name)}`);
  }
  mixIn(member, data);
}

/** As in Python, a name that turns out to be an alias is initialised too, and then dropped. */
function addMember(state: State, name: string, assigned: unknown, data: unknown): void {
  const member = newMember(state, name, valueFor(state, name, assigned));
  const earlier = state.byValue.get(member.value);
  addData(state, member, data);
  addData(state, member, state.settings.init?.call(member, assigned));
  Object.freeze(member);
  if (!earlier) state.byValue.set(member.value, member);
  if (place(state, name, earlier ?? member).canonical) state.canonical.push(member);
  addName(state, name, earlier ?? member);
}

/** Runs the bindings as Python runs a class body. */
export function populate(state: State, bindings: readonly Binding[], options: Options): void {
  const bound = new Set(options.attributes);
  const ignored = new Set(options.ignore);
  const body = { enumName: state.name, members: state.byName, bound, ignored, usedAuto: false };
  const numbering = new Numbering(state);
  const resolved = new Map<string, unknown>();

  for (const binding of bindings) {
    const { name, assigned } = binding;
    const role = judgeName(binding, body);
    if (role === "ignored") continue;
    bound.add(name);
    if (role !== "member") {
      const value = isMarker(assigned, "nonmember") ? assigned.value : assigned;
      Object.defineProperty(state.facade, name, { value, configurable: true, writable: false });
      continue;
    }
    const written = unwrap(assigned);
    if (isMarker(written, "alias")) {
      addName(state, name, earlierMember(state, written.name));
      resolved.set(name, numbering.resolve(name, resolved.get(written.name)));
      continue;
    }
    const value = isMarker(written, "combine") ? combined(state, name, written.names) : written;
    resolved.set(name, numbering.resolve(name, value));
    addMember(state, name, resolved.get(name), isMarker(assigned, "member") ? assigned.data : undefined);
  }
  if (options.order.length > 0)
    throwFirst(state.name, checkOrder(options.order, placeAll(state), state.isFlag, NEWEST_VERSION));
}
