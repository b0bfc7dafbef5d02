import type { EnumModel, Member } from "./enum-model.js";
import type { Change, NewValue } from "./writer.js";

/** The bit in which partners differ, and the non-member that holds it, if there is one. */
export interface Marker {
  readonly bit: bigint;
  readonly name: string | undefined;
}

export type PartnerValue =
  | Exclude<NewValue, { kind: "members" }>
  /** `MARS | _BIZARRO`, or `MARS | 256` when the marker has no name. `value` is what that gives. */
  | { readonly kind: "marked"; readonly member: string; readonly marker: Marker; readonly value: bigint };

export interface NewMember {
  readonly name: string;
  readonly value: PartnerValue;
  /** It goes right after this member, where it changes no other value. Those that share one keep their order. */
  readonly after: Member;
  /** The member that follows `after`, if the new one reads better right above it. */
  readonly above?: Member | undefined;
  /** A blank line sets it off from the members before. */
  readonly startsGroup?: boolean;
}

/** What leads from each member to its partner and back: a property, or a function where enums have none. */
export interface NewAccessor {
  readonly prefix: string;
  /** Set when flipping this bit of the value gives the partner. */
  readonly marker: Marker | undefined;
  /** The names of each member and its partner, new ones included. */
  readonly pairs: readonly (readonly [string, string])[];
  /** The members that it returns unchanged. */
  readonly unpaired: readonly string[];
}

export interface PairAddition {
  readonly members: readonly NewMember[];
  /** A marker to declare. Given only if `declaresMarkers`. */
  readonly marker?: (Marker & { readonly name: string }) | undefined;
  readonly accessor?: NewAccessor | undefined;
}

/** Prints what pairs need. Names, values and places are decided by the caller. */
export interface PairWriter {
  /** Whether an enum can hold a constant that is no member, on every targeted version. */
  readonly declaresMarkers: boolean;
  /** Undefined where it cannot be written. Deciding that must be cheap. */
  add(model: EnumModel, addition: PairAddition): Change | undefined;
  /** One member as it is typed in the body, without indentation or line end: `BIZARRO_MARS = MARS | _BIZARRO`. */
  memberText(model: EnumModel, name: string, value: PartnerValue): string | undefined;
  /** The same for its value alone. */
  valueText(model: EnumModel, value: PartnerValue): string | undefined;
}
