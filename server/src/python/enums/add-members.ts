import { hasTrait, iteratesSingleBitsOnly, placeMember, type PythonVersion } from "@enumlens/runtime/rules";
import type { Value } from "../../model/enum-model.js";
import { dataOf, pyTuple, UNKNOWN, type PyValue } from "../data/value.js";
import { TRANSLATION } from "../evaluate/library/external.js";
import { Instance } from "../evaluate/objects/instance.js";
import { hintsOf, isFrozen, UNKNOWN_DATA } from "../evaluate/unknown.js";
import { describe, integerOf } from "./describe.js";
import type { EnumClass } from "./enum-class.js";
import { EnumMember } from "./enum-member.js";
import type { EnumNamespace } from "./enum-namespace.js";
import { MemberMaker } from "./member-maker.js";
import { AENUM_TYPE, CHOICES_TYPE } from "./metaclass.js";
import type { Binding } from "./record.js";

/** A member that is about to take its place. */
interface Arrival {
  readonly binding: Binding;
  readonly member: EnumMember;
  readonly value: Value | undefined;
  /** Members with the same key are aliases. An unknown value stands for itself. */
  readonly aliasKey: string | PyValue | undefined;
  readonly lookupKey: string | undefined;
}

function withoutLabel(value: PyValue): PyValue {
  if ((value.kind !== "tuple" && value.kind !== "list") || value.items.length < 2) return value;
  const label = dataOf(value.items.at(-1) ?? UNKNOWN);
  if (label === TRANSLATION || label.kind === "str") return pyTuple(value.items.slice(0, -1));
  return label.kind === "unknown" ? UNKNOWN_DATA : value;
}

/** What the metaclass hands to the constructors for a binding. */
function handingOf(
  { metaclass, isFlag }: EnumClass,
  { members }: EnumNamespace,
): (binding: Binding) => PyValue {
  if (metaclass?.inherits(CHOICES_TYPE)) return ({ value = UNKNOWN }) => withoutLabel(value);
  // aenum makes negative flags positive, and after a written value counts on in ways of its own.
  const isAenum = metaclass?.inherits(AENUM_TYPE);
  const countsItsOwnWay = isAenum && [...members.values()].some(({ isAuto }) => !isAuto);
  return ({ value = UNKNOWN, isAuto }) =>
    (countsItsOwnWay && isAuto) || (isAenum && isFlag && (integerOf(value) ?? -1n) < 0n)
      ? UNKNOWN_DATA
      : value;
}

/** Whether iteration yields a member that is no known alias; undefined when that cannot be told. */
function isIterated(
  { binding, value, aliasKey }: Arrival,
  canonical: boolean,
  type: EnumClass,
  version: PythonVersion,
): boolean | undefined {
  if (type.isFlag && type.metaclass?.inherits(AENUM_TYPE)) return undefined;
  if (type.isFlag && iteratesSingleBitsOnly(version) && !value) return undefined;
  const differsFromAll = type.slots.size === 0 || (typeof aliasKey === "string" && !type.hasUnknownValues);
  return differsFromAll && !binding.followsUnknown ? canonical : undefined;
}

function place(
  arrival: Arrival,
  type: EnumClass,
  firstByKey: Map<string | PyValue, EnumMember>,
  { evaluation: { version } }: EnumNamespace,
): void {
  const { binding, member, value, aliasKey, lookupKey } = arrival;
  const isLookedUp = hasTrait("aliases-by-lookup", version);
  // A value that a constructor registered then counts as taken, even by the member itself.
  const registered = isLookedUp && typeof aliasKey === "string" ? type.byValue.get(aliasKey) : undefined;
  const registrant = type.slots.get(registered?.declaredName ?? "");
  // What an alias registered is an object that the enum has dropped.
  if (registrant && registrant.member !== registered) {
    type.slots.set(binding.name, {
      binding,
      member,
      value: undefined,
      aliasOf: undefined,
      canonical: undefined,
    });
    type.hasUnknownValues = true;
    return;
  }
  const equal = registered ?? (aliasKey === undefined ? undefined : firstByKey.get(aliasKey));
  // It is then sought by its hash, and an equal set has none.
  const isMissed =
    isLookedUp && value?.type === "frozenset" && equal?.attributes.get("_value_")?.kind === "set";
  const earlier = isMissed ? undefined : equal;
  const { aliasOf, canonical } = placeMember(earlier?.declaredName, value?.integer, type.isFlag, version);
  member.declaredName ??= binding.name;
  type.slots.set(binding.name, {
    binding,
    member: earlier ?? member,
    value: aliasOf === undefined ? value : type.slots.get(aliasOf)?.value,
    aliasOf,
    canonical: earlier ? false : isIterated(arrival, canonical, type, version),
  });
  if (aliasKey !== undefined && !earlier) firstByKey.set(aliasKey, member);
  if (lookupKey === undefined) type.hasUnknownValues = true;
  else if (!isLookedUp || isMissed || !type.byValue.has(lookupKey))
    type.byValue.set(lookupKey, earlier ?? member);
}

/** Makes an enum's members, in order. `canRun` is false when something unknown takes part, which leaves only their names. */
export function addMembers(type: EnumClass, namespace: EnumNamespace, canRun: boolean): void {
  const { evaluation } = namespace;
  const maker = new MemberMaker(type, namespace);
  const handOver = handingOf(type, namespace);
  const firstByKey = new Map<string | PyValue, EnumMember>();
  let mayBeSwallowed = false;
  type.isBuilding = true;
  type.pending = namespace.members;
  try {
    for (const binding of namespace.members.values()) {
      const given = handOver(binding);
      const { member, firstValue } =
        (canRun ? maker.make(binding, given) : undefined) ?? maker.standIn(binding.name);
      const final = member.attributes.get("_value_") ?? UNKNOWN;
      const value =
        final === binding.value && isFrozen(final) ? binding.assigned : describe(final, evaluation);
      const lookupKey = (firstValue === final ? value : describe(firstValue, evaluation))?.key;
      const identity =
        canRun && !maker.hasUserConstructor && hintsOf(given).isMemberValue ? given : undefined;
      const aliasKey =
        (hasTrait("aliases-by-lookup", evaluation.version) ? lookupKey : value?.key) ?? identity;
      // A value with an `__eq__` of the user's may swallow any later one, which would then print as that value.
      place(
        { binding, member, value: mayBeSwallowed ? undefined : value, aliasKey, lookupKey },
        type,
        firstByKey,
        namespace,
      );
      mayBeSwallowed ||=
        final instanceof Instance && final.special("__eq__") !== undefined && value?.key === undefined;
    }
  } finally {
    type.isBuilding = false;
  }
}
