import {
  freeMarkerBit,
  markerName,
  partnerName,
  partnerValue,
  isUnpairedValue,
} from "@enumlens/runtime/rules";
import type { Analysis } from "../model/analysis.js";
import type { Member } from "../model/enum-model.js";
import type { Marker, NewAccessor } from "../model/pair-writer.js";
import type { Refusal } from "../model/refusal.js";
import type { Change } from "../model/writer.js";
import { addPartners } from "./add-partners.js";
import { obstacleTo } from "./obstacles.js";
import { canonicalOf, type Pairing } from "./pairing.js";
import { planPartners, type PlannedMember } from "./plan-partners.js";

/** The operators of a native enum work on 32 bits, of which the last is the sign. */
const NATIVE_WIDTH = 31;

/** The members that could be given a partner: not a flag's zero, nor one that an accessor returns as itself. */
export function pairableMembers(pairing: Pairing): Member[] {
  const { model, layout, accessor, marker } = pairing;
  const served = new Set(pairing.pairs.flat().map((member) => canonicalOf(model, member)));
  const keptLayout = layout ?? (model.isFlag ? "marker-bit" : undefined);
  return model.members.filter((member) => {
    if (member.aliasOf !== undefined || served.has(member) || member.name === marker?.name) return false;
    const value = member.value?.integer;
    if (accessor && pairing.follow(member)) return !pairing.leads(member, member);
    return !(keptLayout && value !== undefined && isUnpairedValue(keptLayout, value));
  });
}

/** Gives the members their partners, and the enum its accessor if it has none. Other members stay unpaired. */
export function generatePairs(
  analysis: Analysis,
  pairing: Pairing,
  members: readonly Member[],
): Change | Refusal {
  const { model, prefix } = pairing;
  const obstacle = obstacleTo(analysis, model);
  if (obstacle) return obstacle;
  const inUse = (name: string) => model.memberByName.has(name) || model.attributes.has(name);
  if (!pairing.accessor && inUse(prefix)) return { refusal: `The name ${prefix} is in use.` };

  const alias = pairing.pairs.flat().find((member) => !pairing.partnerOf(canonicalOf(model, member)));
  if (alias) return { refusal: `${alias.name} is an alias of a member that has no partner.` };

  const crossed = pairing.accessor ? undefined : pairing.pairs.find((pair) => isCrossed(pairing, pair));
  if (crossed)
    return { refusal: `${crossed[0].name} or ${crossed[1].name} is an alias of a member of another pair.` };

  const isNewMarker = model.isFlag && !pairing.marker && !pairing.accessor && pairing.pairs.length === 0;
  const name =
    analysis.writer.pairs.declaresMarkers && !inUse(markerName(prefix)) ? markerName(prefix) : undefined;
  const bit = isNewMarker ? newMarkerBit(pairing) : undefined;
  if (isNewMarker && bit === undefined)
    return { refusal: `${model.name} has no free bit to mark partners with.` };
  const marker = bit === undefined ? pairing.marker : { bit, name };

  const planned = new Map<Member, PlannedMember>();
  for (const [member, plan] of planPartners(analysis, pairing, members, marker)) {
    if ("refusal" in plan) return plan;
    planned.set(member, plan);
  }
  return addPartners(analysis, model, {
    members: [...planned.values()],
    marker: bit !== undefined && name !== undefined ? { bit, name } : undefined,
    accessor: pairing.accessor ? undefined : describeAccessor(pairing, planned, marker),
  });
}

/** An accessor sees only the member behind an alias, and leads to the partner of that. */
function isCrossed(pairing: Pairing, pair: readonly Member[]): boolean {
  const [first, second] = pair.map((member) => canonicalOf(pairing.model, member));
  const leads = (from: Member | undefined, to: Member | undefined): boolean => {
    const partner = from && pairing.partnerOf(from);
    return partner !== undefined && canonicalOf(pairing.model, partner) === to;
  };
  return !leads(first, second) || !leads(second, first);
}

function newMarkerBit({ model }: Pairing): bigint | undefined {
  const mask = model.members.reduce((bits, { value }) => bits | (value?.integer ?? 0n), 0n);
  return freeMarkerBit(mask, model.form === "native" ? NATIVE_WIDTH : undefined);
}

function describeAccessor(
  pairing: Pairing,
  planned: ReadonlyMap<Member, PlannedMember>,
  marker: Marker | undefined,
): NewAccessor {
  const { model, prefix } = pairing;
  const sides = [
    ...pairing.pairs.map(([member, partner]) => ({
      member,
      name: partner.name,
      value: partner.value?.integer,
    })),
    ...Array.from(planned, ([member, { name, plain }]) => ({ member, name, value: plain })),
  ];
  const followsMarker = sides.every(
    ({ member: { value: own }, value }) =>
      marker && own?.integer !== undefined && value === partnerValue(own.integer, marker.bit),
  );
  const paired = new Set(
    [...pairing.pairs.flat(), ...planned.keys()].map((each) => canonicalOf(model, each)),
  );
  const order = new Map(model.members.map((member, index) => [member, index]));
  return {
    prefix,
    marker: followsMarker ? marker : undefined,
    pairs: sides
      .sort((left, right) => (order.get(left.member) ?? 0) - (order.get(right.member) ?? 0))
      .map(({ member, name }) =>
        name === partnerName(prefix, member.name) ? [member.name, name] : [name, member.name],
      ),
    unpaired: model.members
      .filter((member) => member.aliasOf === undefined && !paired.has(member))
      .map(({ name }) => name),
  };
}
