import {
  accessorNames,
  DEFAULT_PAIR_BIT,
  DEFAULT_PAIR_PREFIX,
  isSingleBit,
  markerName,
  markerPrefix,
  oppositeName,
  partnerName,
  primaryName,
  recognizeLayout,
  usesMarkerBit,
  type PairLayout,
} from "@enumlens/runtime/rules";
import { createAttachment } from "../model/attachment.js";
import type { Attribute, EnumModel, Member, Outcome } from "../model/enum-model.js";
import type { Marker } from "../model/pair-writer.js";
import type { Settings } from "../model/settings.js";

/** An enum's members, seen as pairs under one prefix. */
export class Pairing {
  /** Each member with the partner that bears its name. */
  readonly pairs: readonly (readonly [Member, Member])[];
  readonly accessor: Attribute | undefined;
  /** Undefined where the values follow no layout, as when the accessor goes by name. */
  readonly layout: PairLayout | undefined;
  /** Set whenever `layout` is. */
  readonly marker: Marker | undefined;
  private readonly outcomes = new Map<Member, Outcome | undefined>();

  constructor(
    readonly model: EnumModel,
    readonly prefix: string,
  ) {
    this.pairs = model.members.flatMap((member) => {
      const partner = this.isPartner(member) ? undefined : this.partnerOf(member);
      return partner ? [[member, partner] as const] : [];
    });
    this.accessor = accessorNames(prefix)
      .map((name) => model.attributes.get(name))
      .find((attribute) => attribute?.kind === "property");

    const name = markerName(prefix);
    const declared = (model.memberByName.get(name) ?? model.attributes.get(name))?.value?.integer;
    const found = recognizeLayout(integersOf(this.pairs), model.isFlag);
    const marks = model.isFlag && !model.memberByName.has(name);
    if (declared !== undefined && isSingleBit(declared) && (marks || found?.bit === declared)) {
      this.layout = model.isFlag ? "marker-bit" : found?.layout;
      this.marker = { bit: declared, name };
    } else {
      this.layout = found?.layout;
      this.marker = found && { bit: found.bit, name: undefined };
    }
  }

  /** Whether its name has the prefix. */
  isPartner(member: Member): boolean {
    return primaryName(this.prefix, member.name) !== undefined;
  }

  /** The member with the opposite name, from either side. */
  partnerOf(member: Member): Member | undefined {
    return this.model.memberByName.get(oppositeName(this.prefix, member.name));
  }

  /** What the accessor gives. Undefined if that is unknown, or there is none. */
  follow(member: Member): Outcome | undefined {
    if (!this.outcomes.has(member))
      this.outcomes.set(member, this.accessor?.read?.(canonicalOf(this.model, member)));
    return this.outcomes.get(member);
  }

  /** Whether the accessor is known to lead from one member to the other, or to an alias of it. */
  leads(from: Member, to: Member): boolean {
    const outcome = this.follow(from);
    return (
      outcome?.kind === "member" && canonicalOf(this.model, outcome.member) === canonicalOf(this.model, to)
    );
  }
}

/** Whether an accessor gives something else than a member on purpose, such as `None` or a boolean. */
export const optsOut = (outcome: Outcome | undefined): boolean =>
  outcome?.kind === "other" && outcome.stray === undefined;

export function canonicalOf(model: EnumModel, member: Member): Member {
  return model.memberByName.get(member.aliasOf ?? member.name) ?? member;
}

function integersOf(pairs: Pairing["pairs"]): [bigint, bigint][] {
  return pairs.flatMap(([member, partner]) => {
    const [left, right] = [member.value?.integer, partner.value?.integer];
    return left === undefined || right === undefined ? [] : [[left, right]];
  });
}

/** Whether the author chose this prefix for pairs, as opposed to a name that merely looks like one. */
export function isChosenPrefix(prefix: string, settings: Settings): boolean {
  return prefix === DEFAULT_PAIR_PREFIX || settings.pairPrefixes.includes(prefix);
}

/** Without any partner, `_SHIFT = nonmember(4)` is a constant. A marker is the lowest bit, and left unused. */
function isLoneMarker({ model, prefix }: Pairing, { bit, name }: Marker): boolean {
  return (
    bit === DEFAULT_PAIR_BIT &&
    prefix === prefix.toUpperCase() &&
    model.members.every(
      ({ value, references }) =>
        value?.integer !== undefined &&
        !usesMarkerBit(value.integer, bit) &&
        !references.includes(name ?? ""),
    )
  );
}

function isEvident(pairing: Pairing, settings: Settings): boolean {
  const { pairs, accessor, marker, prefix } = pairing;
  if (marker?.name !== undefined) {
    const marked = pairs.some(([, partner]) => usesMarkerBit(partner.value?.integer ?? 0n, marker.bit));
    if (marked || isChosenPrefix(prefix, settings) || isLoneMarker(pairing, marker)) return true;
  }
  if (pairs.length === 0) return false;
  if (settings.pairPrefixes.includes(prefix)) return true;
  // `is_open` beside `OPEN` and `IS_OPEN` gives no member, so it is no accessor.
  return accessor !== undefined && pairs.some(([member]) => !optsOut(pairing.follow(member)));
}

function candidatePrefixes(model: EnumModel, settings: Settings): string[] {
  const prefixes = new Set(settings.pairPrefixes);
  for (const { name, kind, value } of model.attributes.values()) {
    if (kind === "property") prefixes.add(name.toUpperCase()).add(name);
    else if (value?.integer !== undefined) prefixes.add(markerPrefix(name) ?? "");
  }
  for (const { name } of model.members) {
    const prefix = name.startsWith("_") ? markerPrefix(name) : undefined;
    // Some enums start every name with an underscore.
    if (prefix !== undefined && prefixes.size < MOST_PREFIXES) prefixes.add(prefix);
  }
  return [...prefixes].filter(
    (prefix) =>
      prefix !== "" &&
      (model.attributes.has(markerName(prefix)) ||
        model.members.some(({ name }) => name.startsWith(partnerName(prefix, "")))),
  );
}

const MOST_PREFIXES = 32;

const known = createAttachment<EnumModel, { settings: Settings; pairing: Pairing | undefined }>();

/** How the enum is paired, if it is. Of several prefixes, the one with the most pairs counts. */
export function pairingOf(model: EnumModel, settings: Settings): Pairing | undefined {
  const cached = known.get(model);
  if (cached?.settings === settings) return cached.pairing;
  const [pairing] = candidatePrefixes(model, settings)
    .map((prefix) => new Pairing(model, prefix))
    .filter((candidate) => isEvident(candidate, settings))
    .sort((left, right) => right.pairs.length - left.pairs.length);
  known.set(model, { settings, pairing });
  return pairing;
}
