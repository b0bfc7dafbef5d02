import { nextPairValue, oppositeName, partnerValue, usesMarkerBit } from "@enumlens/runtime/rules";
import type { Member, Outcome } from "../model/enum-model.js";
import type { Marker } from "../model/pair-writer.js";
import type { Refusal } from "../model/refusal.js";
import { plainValue, type Plain } from "./auto-forecast.js";
import type { Pairing } from "./pairing.js";

export interface ChosenValue {
  readonly value: Plain;
  /** Any other unused value would do as well. */
  readonly isFree: boolean;
}

/** The value that an accessor looked for, and that no member has. */
export function soughtValue(outcome: Outcome | undefined): Plain | undefined {
  if (outcome?.kind === "flags") return outcome.bits;
  return outcome?.kind === "raises" ? (outcome.soughtValue?.integer ?? outcome.soughtValue?.text) : undefined;
}

/** V8 hashes only the lowest 64 bits of an integer, so all higher flags would collide. */
const keyOf = (value: Plain): string => (typeof value === "bigint" ? value.toString(16) : `"${value}`);

/** Hands out values for new partners, none of which is in use. */
export class PartnerValues {
  private readonly taken = new Map<string, string>();
  private readonly areIntegers: boolean;
  private highest = 0n;

  /** `rewritten` names a member whose value is being replaced. */
  constructor(
    private readonly pairing: Pairing,
    private readonly marker: Marker | undefined,
    rewritten?: string,
  ) {
    const members = pairing.model.members.filter(({ name }) => name !== rewritten);
    this.areIntegers = members.every(({ value }) => value?.integer !== undefined);
    for (const member of members) this.take(plainValue(member), member.name);
  }

  choose(member: Member): ChosenValue | Refusal {
    const name = oppositeName(this.pairing.prefix, member.name);
    const chosen = this.wanted(member, name);
    if ("refusal" in chosen) return chosen;
    const holder = this.taken.get(keyOf(chosen.value));
    if (holder !== undefined) return { refusal: `${name} needs the value that ${holder} has.` };
    this.take(chosen.value, name);
    return chosen;
  }

  private wanted(member: Member, name: string): ChosenValue | Refusal {
    const { pairing, marker } = this;
    const outcome = pairing.follow(member);
    const integer = member.value?.integer;
    const isMarked = marker !== undefined && (pairing.model.isFlag || pairing.layout === "marker-bit");
    const isMisplaced = isMarked && usesMarkerBit(integer ?? 0n, marker.bit) !== pairing.isPartner(member);
    const laidOut =
      marker && integer !== undefined && !isMisplaced ? partnerValue(integer, marker.bit) : undefined;
    const raised = outcome?.kind === "raises" ? outcome : undefined;

    if (raised?.soughtName === name || (!pairing.accessor && marker?.name === undefined)) {
      // An accessor that is yet to be written for a flag will go by the marker.
      const fits =
        laidOut !== undefined && (!this.taken.has(keyOf(laidOut)) || (isMarked && !pairing.accessor));
      return fits ? { value: laidOut, isFree: false } : { value: this.unused(member, name), isFree: true };
    }
    if (isMisplaced) return { refusal: `${member.name} is on the wrong side of the marker bit.` };
    const value = soughtValue(outcome) ?? laidOut;
    if (value !== undefined) return { value, isFree: false };
    if (outcome?.kind === "member")
      return { refusal: `${member.name} already leads to ${outcome.member.name}.` };
    return {
      refusal: `It cannot be told which value ${pairing.accessor?.name ?? "the layout"} needs for ${name}.`,
    };
  }

  private unused(member: Member, name: string): Plain {
    const { model, prefix } = this.pairing;
    if (this.areIntegers) return model.isFlag ? nextPairValue("marker-bit", this.highest) : this.highest + 1n;
    const text = member.value?.text;
    const styled = text === undefined || this.pairing.isPartner(member) ? name : inStyleOf(text, prefix);
    const base = text !== undefined && text === member.name.toLowerCase() ? name.toLowerCase() : styled;
    let candidate = base;
    for (let count = 2; this.taken.has(keyOf(candidate)); count++) candidate = `${base}_${count}`;
    return candidate;
  }

  private take(value: Plain | undefined, name: string): void {
    if (value === undefined) return;
    const key = keyOf(value);
    if (!this.taken.has(key)) this.taken.set(key, name);
    if (typeof value === "bigint" && value > this.highest) this.highest = value;
  }
}

/** `bizarro-red-giant` for `red-giant`, `Bizarro Mars` for `Mars`. */
function inStyleOf(text: string, prefix: string): string {
  const [upper, lower] = [prefix.toUpperCase(), prefix.toLowerCase()];
  const separator = /[-_ ]/.exec(text)?.[0];
  if (text === text.toLowerCase()) return lower + (separator ?? "_") + text;
  if (text === text.toUpperCase()) return upper + (separator ?? "_") + text;
  return upper.charAt(0) + lower.slice(1) + (separator ?? " ") + text;
}
