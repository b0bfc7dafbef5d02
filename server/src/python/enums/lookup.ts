import { hasTrait, resolveFlagsOn } from "@enumlens/runtime/rules";
import { callValue, keyOf } from "../data/index.js";
import {
  NONE,
  pyInt,
  pyStr,
  pyTuple,
  Raised,
  UNKNOWABLE,
  type Arguments,
  type PyValue,
} from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { knownText } from "../evaluate/objects/callable.js";
import { hintsOf } from "../evaluate/unknown.js";
import { someMemberOf } from "../scopes/annotations.js";
import { integerOf } from "./describe.js";
import type { EnumClass } from "./enum-class.js";
import { EnumMember } from "./enum-member.js";
import { createFromCall } from "./functional.js";
import { FailedLookup } from "./markers.js";

/** `Color[name]`. */
export function memberNamed(type: EnumClass, index: PyValue): PyValue {
  if (index.kind === "unknown" && type.hasMembers && !type.isOpaque) return someMemberOf(type);
  const name = knownText(index);
  const slot = type.slots.get(name);
  if (slot) return slot.member;
  throw type.isComplete ? new FailedLookup("KeyError", { name }) : UNKNOWABLE;
}

/** `Color(...)`: a lookup, or the functional form. */
export function callEnum(type: EnumClass, args: Arguments, evaluation: Evaluation): PyValue {
  const { positional, keywords = new Map<string, PyValue>() } = args;
  const value = positional[0] ?? keywords.get("value");
  const isSingle = positional.length + keywords.size === 1;
  if (!value || type.isOpaque) throw UNKNOWABLE;
  if (type.slots.size === 0 && !type.isBuilding) {
    if (isSingle || !type.isComplete) throw UNKNOWABLE;
    return createFromCall(type, args, evaluation);
  }
  if (isSingle) return lookUp(type, value, evaluation);
  if (!hasTrait("call-looks-up-tuple", evaluation.version)) return createFromCall(type, args, evaluation);
  // Later versions take the functional form for the lookup of a tuple, which fails just the same.
  const mayFind =
    type.hasUnknownValues || !type.isComplete || type.definer("_missing_")?.declaration !== undefined;
  const hasTuples = [...type.slots.values()].some(
    (slot) => slot.value?.items !== undefined || slot.value?.type === "tuple",
  );
  if (
    value.kind === "str" &&
    !mayFind &&
    !hasTuples &&
    type.hasMembers &&
    type.byValue.size <= type.slots.size &&
    !type.slots.has(value.value) &&
    !type.byValue.has(keyOf(value, evaluation))
  )
    return createFromCall(type, args, evaluation);
  if (keywords.size > 0 || hasTrait("call-may-drop-false-argument", evaluation.version)) throw UNKNOWABLE;
  return lookUp(type, pyTuple(positional), evaluation);
}

export function lookUp(type: EnumClass, value: PyValue, evaluation: Evaluation): PyValue {
  if (value instanceof EnumMember && value.type === type) return value;
  if (value.kind === "unknown") {
    const givesMember =
      hintsOf(value).memberOf === type || !type.isFlag || (type.boundary && type.boundary !== "EJECT");
    if (!givesMember || !type.hasMembers) throw UNKNOWABLE;
    return someMemberOf(type);
  }
  const found = type.byValue.get(keyOf(value, evaluation));
  if (found) return found;
  if (!type.isComplete || type.hasUnknownValues) throw UNKNOWABLE;
  const result = callValue(type.getAttribute("_missing_", evaluation), { positional: [value] }, evaluation);
  if (result.kind === "none") throw new FailedLookup("ValueError", { value });
  const isEjected = type.boundary === "EJECT" && result.kind === "int";
  if (!isEjected && !(result instanceof EnumMember && result.type === type)) throw UNKNOWABLE;
  return result;
}

/** `Flag._missing_`. */
export function combineFlags(type: EnumClass, value: PyValue, evaluation: Evaluation): PyValue {
  const sought = integerOf(value);
  if (sought === undefined) {
    if (value.kind !== "str" && value.kind !== "none") throw UNKNOWABLE;
    throw !hasTrait("flag-lookup-takes-any-type", evaluation.version) && !type.descendsFrom("IntFlag")
      ? new Raised("TypeError")
      : new FailedLookup("ValueError", { value });
  }
  const hasHooks = ["_create_pseudo_member_", "_iter_member_", "_numeric_repr_"].some((hook) =>
    type.definer(hook),
  );
  const resolution =
    type.boundary && !hasHooks
      ? resolveFlagsOn(evaluation.version, sought, type.flagShape, type.boundary)
      : undefined;
  if (!resolution || !type.evaluation) throw UNKNOWABLE;
  if (resolution.kind === "invalid") throw new FailedLookup("ValueError", { value });
  if (resolution.kind === "ejected") return pyInt(sought);

  const bits = pyInt(resolution.bits);
  const key = keyOf(bits, evaluation);
  const existing = type.byValue.get(key);
  if (existing) return existing;
  const combination = type.allocate(type.evaluation);
  combination.data = type.builtinData === undefined ? undefined : bits;
  combination.attributes
    .set("_value_", bits)
    .set("_name_", resolution.name === undefined ? NONE : pyStr(resolution.name));
  type.byValue.set(key, combination);
  return combination;
}
