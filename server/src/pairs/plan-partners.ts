import { oppositeName, partnerValue, refuseLibraryInteger } from "@enumlens/runtime/rules";
import type { Analysis } from "../model/analysis.js";
import type { Member } from "../model/enum-model.js";
import type { Marker, NewMember, PartnerValue } from "../model/pair-writer.js";
import type { Refusal } from "../model/refusal.js";
import { AutoForecast, hasConstructor, type Plain } from "./auto-forecast.js";
import { obstacleTo } from "./obstacles.js";
import type { Pairing } from "./pairing.js";
import { PartnerValues, type ChosenValue } from "./partner-values.js";

export interface PlannedMember extends NewMember {
  readonly plain: Plain;
}

/**
 * A partner for each of the members, or the reason why it can have none. Any of them can be added without the
 * others, and none changes an existing value. `marker` is the one that the enum has or is about to get.
 */
export function planPartners(
  analysis: Analysis,
  pairing: Pairing,
  members: readonly Member[],
  marker = pairing.marker,
): Map<Member, PlannedMember | Refusal> {
  if (members.length === 0) return new Map();
  const obstacle = obstacleTo(analysis, pairing.model) ?? obstacleToValues(pairing);
  if (obstacle) return new Map(members.map((member) => [member, obstacle]));
  const planner = new Planner(analysis, pairing, marker);
  const plans = members.map((member) => [member, planner.plan(member)] as const);
  return new Map(plans.map(([member, plan]) => [member, "refusal" in plan ? plan : planner.settle(plan)]));
}

function obstacleToValues({ model }: Pairing): Refusal | undefined {
  if (hasConstructor(model))
    return {
      refusal: `${model.name} builds its members from their values, so only you can choose the partners'.`,
    };
  const unknown = model.members.find(
    ({ value }) => !value || (model.isFlag && value.integer === undefined) || (model.dataType && !value.key),
  );
  return unknown && { refusal: `The value of ${unknown.name} is not known, so a partner might repeat it.` };
}

/** How a partner's value is written: by the marker where the layout has one. */
export function spellValue(
  pairing: Pairing,
  member: Member,
  value: Plain,
  marker = pairing.marker,
): PartnerValue {
  if (typeof value === "string") return { kind: "string", text: value };
  const own = member.value?.integer;
  const usesBit =
    marker && (pairing.model.isFlag || pairing.layout === "marker-bit") && !pairing.isPartner(member);
  // In the body, a member's name stands for what it was assigned, before the data type converts that.
  const isConverted = member.assigned !== undefined && member.assigned.integer !== own;
  return usesBit &&
    !isConverted &&
    own !== undefined &&
    value > own &&
    value === partnerValue(own, marker.bit)
    ? { kind: "marked", member: member.name, marker, value }
    : { kind: "integer", value };
}

class Planner {
  private readonly values: PartnerValues;
  private readonly forecast: AutoForecast;
  private readonly members: readonly Member[];
  private readonly indexes: ReadonlyMap<Member | undefined, number>;
  /** For each member, how many members should stand before its partner. */
  private readonly places: readonly number[];
  private readonly allAuto: boolean;
  private appended = 0;
  private highestInserted: bigint | undefined;

  constructor(
    analysis: Analysis,
    private readonly pairing: Pairing,
    private readonly marker: Marker | undefined,
  ) {
    this.members = pairing.model.members;
    this.values = new PartnerValues(pairing, marker);
    this.forecast = new AutoForecast(pairing.model, analysis.settings.pythonVersions);
    this.indexes = new Map(this.members.map((member, index) => [member, index]));
    this.allAuto = this.members.every(({ spelling }) => spelling === "auto");
    this.places = this.preferredPlaces();
  }

  plan(member: Member): PlannedMember | Refusal {
    const { members, pairing } = this;
    const name = oppositeName(pairing.prefix, member.name);
    if (pairing.model.attributes.has(name)) return { refusal: `The name ${name} is in use.` };
    const chosen = this.values.choose(member);
    if ("refusal" in chosen) return chosen;
    const isInexact =
      typeof chosen.value === "bigint" && refuseLibraryInteger(chosen.value, false) !== undefined;
    if (isInexact && pairing.model.form === "runtime" && member.value?.type === "number")
      return { refusal: `${name} needs a bigint, which would turn the other values into bigints too.` };

    const preferred = this.places[this.indexOf(member)] ?? members.length;
    const isInPlace =
      !(this.allAuto && chosen.isFree) && this.forecast.allowsInsertion(preferred, chosen.value);
    const count = isInPlace ? preferred : members.length;
    if (
      count < members.length &&
      typeof chosen.value === "bigint" &&
      chosen.value >= (this.highestInserted ?? chosen.value)
    )
      this.highestInserted = chosen.value;
    const [after, next] = [members[count - 1] ?? member, members[count]];
    const isFirstAppended = count === members.length && this.appended++ === 0;
    const value = spellValue(pairing, member, chosen.value, this.marker);
    const isAuto =
      value.kind !== "marked" &&
      count === members.length &&
      this.suitsAuto(member, name, chosen, isFirstAppended);
    return {
      name,
      value: isAuto ? { kind: "auto" } : value,
      plain: chosen.value,
      after,
      above: next && pairing.isPartner(next) && !pairing.isPartner(after) ? next : undefined,
      startsGroup: isFirstAppended && pairing.pairs.length === 0 && members.length > 1,
    };
  }

  /** Once all are planned: an `auto()` at the end would count on from a higher value that is inserted above it. */
  settle(planned: PlannedMember): PlannedMember {
    const { value, plain } = planned;
    const isOvertaken =
      value.kind === "auto" && typeof plain === "bigint" && plain < (this.highestInserted ?? plain);
    return isOvertaken ? { ...planned, value: { kind: "integer", value: plain } } : planned;
  }

  private suitsAuto(member: Member, name: string, { value, isFree }: ChosenValue, isFirst: boolean): boolean {
    // Below a member called `auto`, that name is the member's.
    const isHidden = ["auto", "enum"].some((word) => this.pairing.model.memberByName.has(word));
    if (member.spelling !== "auto" || isHidden) return false;
    const given = this.forecast.valueAt(this.members.length, name);
    // After nothing but `auto()`, each further one counts on to an unused value.
    if (isFree && this.allAuto && typeof given === "bigint") return true;
    return given === value && (isFirst || typeof given === "string");
  }

  /** Partners stand either each after its member, or together in the members' order. */
  private preferredPlaces(): number[] {
    const { pairs } = this.pairing;
    const beside = pairs.filter(([member, partner]) => this.indexOf(partner) === this.indexOf(member) + 1);
    const isGrouped =
      pairs.length === 1 && this.pairing.layout === "marker-bit" && pairs[0]?.[1] === this.members.at(-1);
    const areBeside = beside.length * 2 > pairs.length && !isGrouped;
    let place = pairs.reduce(
      (first, [, partner]) => Math.min(first, this.indexOf(partner)),
      this.members.length,
    );
    return this.members.map((member, index) => {
      const partner = this.pairing.partnerOf(member);
      if (partner && !this.pairing.isPartner(member)) place = this.indexOf(partner) + 1;
      if (areBeside || this.pairing.isPartner(member)) return index + 1;
      return place > index ? place : this.members.length;
    });
  }

  private indexOf(member: Member): number {
    return this.indexes.get(member) ?? 0;
  }
}
