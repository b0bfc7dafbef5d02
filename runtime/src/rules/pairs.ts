/** How partners' values relate: they differ in a flag's marker bit, or in the lowest bit. */
export type PairLayout = "marker-bit" | "adjacent";

export const DEFAULT_PAIR_PREFIX = "BIZARRO";

/** The marker of a new flag, and the bit in which adjacent partners differ. */
export const DEFAULT_PAIR_BIT = 1n;

/** `BIZARRO_MARS` for `MARS`. */
export function partnerName(prefix: string, name: string): string {
  return `${prefix}_${name}`;
}

/** `MARS` for `BIZARRO_MARS`; nothing for a name without the prefix. */
export function primaryName(prefix: string, name: string): string | undefined {
  const lead = partnerName(prefix, "");
  return name.length > lead.length && name.startsWith(lead) ? name.slice(lead.length) : undefined;
}

/** The name on the other side of the pair, whichever side `name` is on. */
export function oppositeName(prefix: string, name: string): string {
  return primaryName(prefix, name) ?? partnerName(prefix, name);
}

/** `_BIZARRO`: the non-member that holds the marker bit. */
export function markerName(prefix: string): string {
  return `_${prefix}`;
}

/** The prefix that `name` would be the marker of. Private, sunder and dunder names mark nothing. */
export function markerPrefix(name: string): string | undefined {
  return /^_[^_](?:.*[^_])?$/.test(name) ? name.slice(1) : undefined;
}

/** The names that the property leading to a member's partner may have. */
export function accessorNames(prefix: string): string[] {
  return [...new Set([prefix, prefix.toLowerCase()])];
}

/** The partner's value, from either side. Adjacent values are the case where `bit` is the lowest. */
export function partnerValue(value: bigint, bit = DEFAULT_PAIR_BIT): bigint {
  return value ^ bit;
}

/** Whether the layout keeps this value for members that are their own partner. */
export function isUnpairedValue(layout: PairLayout, value: bigint): boolean {
  return layout === "adjacent" ? value < 0n || value === 1n : value === 0n;
}

/** The value for the first member of a new pair, when no value in use is above `highest`. */
export function nextPairValue(layout: PairLayout, highest: bigint, bit = DEFAULT_PAIR_BIT): bigint {
  const floor = highest > bit ? highest : bit;
  return layout === "adjacent" ? (floor | 1n) + 1n : 1n << BigInt(floor.toString(2).length);
}

interface PairedMember {
  readonly name: string;
  readonly value: bigint;
  /** Its own name, if it is unpaired. */
  readonly partner: string;
}

/**
 * The members of a new paired enum: the unpaired ones, then each paired name followed by its partner.
 * Adjacent: unpaired members count down from -1, pairs up from 2. Marker bit: the marker is 1, the first
 * unpaired member is 0, and every other name has a bit of its own, so that none is an alias.
 */
export function layOutPairs(
  layout: PairLayout,
  prefix: string,
  unpaired: readonly string[],
  paired: readonly string[],
): PairedMember[] {
  let highest = 0n;
  const next = () => (highest = nextPairValue(layout, highest));
  const unpairedValue = (index: number) => (layout === "adjacent" ? BigInt(-1 - index) : index ? next() : 0n);
  return [
    ...unpaired.map((name, index) => ({ name, value: unpairedValue(index), partner: name })),
    ...paired.flatMap((name) => {
      const value = next();
      const partner = partnerName(prefix, name);
      return [
        { name, value, partner },
        { name: partner, value: partnerValue(value), partner: name },
      ];
    }),
  ];
}
