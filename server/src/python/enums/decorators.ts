import {
  countedBy,
  needsInteger,
  rejectsFloat,
  verifyMembers,
  type Check,
  type PlacedMember,
} from "@enumlens/runtime/rules";
import { createAttachment } from "../../model/attachment.js";
import type { Span } from "../../model/source.js";
import { NONE, UNKNOWABLE, UNKNOWN, type Arguments, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { Intrinsic, type Behaviour } from "../evaluate/objects/callable.js";
import { Instance } from "../evaluate/objects/instance.js";
import { hintsOf } from "../evaluate/unknown.js";
import type { EnumClass } from "./enum-class.js";
import type { EnumMember } from "./enum-member.js";
import { LibraryConstant } from "./enum-module.js";
import { Wrapped } from "./markers.js";
import { enumArgument } from "./metaclass.js";

const CHECKS: readonly Check[] = ["UNIQUE", "CONTINUOUS", "NAMED_FLAGS"];

/** The decorator that each enum is being passed through. */
const applying = createAttachment<EnumClass, Span>();

const NO_NUMBERS = ["str", "bytes", "tuple", "list", "dict", "none"];
const NUMBER_METHODS = ["__lt__", "__gt__", "__add__", "__index__"];

/** Counting up to or from the member's value certainly raises. */
function isNoNumber(member: EnumMember): boolean {
  const value = member.attributes.get("_value_") ?? UNKNOWN;
  if (!(value instanceof Instance)) return NO_NUMBERS.includes(value.kind);
  const { kind } = value.data ?? NONE;
  return NO_NUMBERS.includes(kind) && !NUMBER_METHODS.some((name) => value.special(name));
}

export function addCheckFaults(type: EnumClass, check: Check, span: Span | undefined, by?: string): void {
  const { record } = type;
  if (!record || type.isOpaque) return;
  if (check === "UNIQUE" && record.faults.some(({ violation }) => violation.kind === "not-unique")) return;
  const slots = [...type.slots.values()];
  const isKnown = record.complete && slots.every(({ canonical, value }) => canonical !== undefined && value);
  if (check !== "UNIQUE" && !isKnown) return;
  const members = slots.map(({ binding, aliasOf, canonical, value }): PlacedMember => ({
    name: binding.name,
    aliasOf,
    canonical: canonical === true,
    integer: value?.integer,
  }));

  const counted = countedBy(check, slots);
  const others = counted.filter(({ value }) => value?.integer === undefined);
  if (others.length > 0) {
    const areFloats = counted.every(({ value }) => value?.type === "float");
    const binding = others.find(
      ({ member, value }) => (areFloats && rejectsFloat(check, Number(value?.repr))) || isNoNumber(member),
    )?.binding;
    if (binding) record.faults.push({ violation: needsInteger(check, binding.name), binding });
    return;
  }
  for (const violation of verifyMembers(check, members, type.isFlag)) {
    const binding = "name" in violation ? type.slots.get(violation.name)?.binding : undefined;
    const related =
      violation.kind === "not-unique" ? type.slots.get(violation.aliasOf)?.binding.origin : undefined;
    record.faults.push({
      violation: violation.kind === "not-unique" ? { ...violation, by } : violation,
      binding,
      span: binding ? undefined : span,
      related,
    });
  }
}

function verifying(args: Arguments, checks: readonly Check[], by: string, evaluation: Evaluation): PyValue {
  const type = enumArgument(args);
  if (type.evaluation !== evaluation) return type;
  const faults = type.record?.faults.length;
  for (const check of checks) addCheckFaults(type, check, applying.get(type), by);
  if (evaluation.tryDepth > 0 && type.record?.faults.length !== faults) {
    type.record?.faults.splice(faults ?? 0);
    throw UNKNOWABLE;
  }
  return type;
}

export const unique: Behaviour = (args, evaluation) => verifying(args, ["UNIQUE"], "@unique", evaluation);

export const verify: Behaviour = ({ positional }) => {
  const checks = CHECKS.filter((check) =>
    positional.some((given) => given instanceof LibraryConstant && given.name === check),
  );
  return new Intrinsic("enum.verify", (args, evaluation) => verifying(args, checks, "@verify", evaluation));
};

/** Applies a decorator. An enum that passes through an unknown one keeps its name, but nothing more is claimed of it. */
export function decorateEnum(
  type: EnumClass,
  written: Span,
  decorator: PyValue,
  target: PyValue,
  apply: () => PyValue,
): PyValue {
  const { record, escapes } = type;
  const name = decorator instanceof Intrinsic ? decorator.name : hintsOf(decorator).name;
  record?.decorators.unshift({ name, span: { start: written.start, end: written.end } });
  applying.set(type, written);
  const result = apply();
  const kept = result instanceof Wrapped ? result.value : result;
  if (record && (kept !== type || type.escapes > escapes)) record.isAltered = true;
  return result.kind === "unknown" ? target : result;
}
