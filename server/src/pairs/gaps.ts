import { isSingleBit, isUnpairedValue, usesMarkerBit } from "@enumlens/runtime/rules";
import type { Member } from "../model/enum-model.js";
import type { Settings } from "../model/settings.js";
import { canonicalOf, isChosenPrefix, optsOut, type Pairing } from "./pairing.js";

/** Whether a member without the prefix has the bit that a declared marker keeps for partners. */
export function sitsOnMarker(pairing: Pairing, member: Member): boolean {
  const { marker, layout } = pairing;
  return (
    layout === "marker-bit" &&
    marker?.name !== undefined &&
    member.name !== marker.name &&
    !pairing.isPartner(member) &&
    usesMarkerBit(member.value?.integer ?? 0n, marker.bit) &&
    // A mask or a combination of partners takes the bit in on purpose.
    (member.value?.integer === marker.bit || pairing.partnerOf(member) !== undefined)
  );
}

/** The members that have no partner of their name, and that the code does not declare unpaired. */
export function lonelyMembers(pairing: Pairing, settings: Settings): Member[] {
  const { model } = pairing;
  if (!model.complete || model.opaque) return [];
  const served = new Set(pairing.pairs.flat().map((member) => canonicalOf(model, member)));
  const isCertain = pairing.marker?.name !== undefined || isChosenPrefix(pairing.prefix, settings);
  return model.members.filter(
    (member) =>
      member.aliasOf === undefined &&
      member.name !== pairing.marker?.name &&
      !served.has(member) &&
      !sitsOnMarker(pairing, member) &&
      needsPartner(pairing, member, isCertain),
  );
}

function needsPartner(pairing: Pairing, member: Member, isCertain: boolean): boolean {
  const { model, layout, accessor, marker, pairs } = pairing;
  const [value, isPartner] = [member.value?.integer, pairing.isPartner(member)];
  const isCombination = model.isFlag && !isPartner && value !== undefined && !isSingleBit(value);
  // A mask that takes in the marker bit stands for both sides.
  if (isCombination && marker && (value & marker.bit) !== 0n) return false;
  if (!accessor) return !isCombination && !(layout && value !== undefined && isUnpairedValue(layout, value));

  const outcome = pairing.follow(member);
  switch (outcome?.kind) {
    case undefined:
      // The accessor may return any member as itself, but hardly one that has the prefix.
      return isPartner && isCertain;
    case "other":
      return !optsOut(outcome) && !isCombination;
    case "raises":
      return true;
    case "flags":
      // Without any partner, the author relies on unnamed combinations throughout.
      return !isCombination && pairs.length > 0;
    case "member":
      if (pairing.leads(member, member) || isCombination) return false;
      // Without arithmetic, two members that lead to each other were paired by hand, as UP and DOWN are.
      return layout !== undefined || !pairing.leads(outcome.member, member);
  }
}
