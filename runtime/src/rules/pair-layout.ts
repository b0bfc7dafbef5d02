import { bitLength, isSingleBit } from "./flags.js";
import { DEFAULT_PAIR_BIT, partnerValue, type PairLayout } from "./pairs.js";

export interface PairArithmetic {
  readonly layout: PairLayout;
  readonly bit: bigint;
}

/** The layout that most of the pairs follow, each given as a member's value and its partner's. */
export function recognizeLayout(
  pairs: readonly (readonly [bigint, bigint])[],
  isFlag: boolean,
): PairArithmetic | undefined {
  const votes = new Map<bigint, number>();
  for (const [value, partner] of pairs) {
    const bit = partnerValue(value, partner);
    const fits = isSingleBit(bit) && (partner > value || (bit === DEFAULT_PAIR_BIT && !isFlag));
    if (fits) votes.set(bit, (votes.get(bit) ?? 0) + 1);
  }
  for (const [bit, count] of votes)
    if (count * 2 > pairs.length)
      return { layout: isFlag || bit !== DEFAULT_PAIR_BIT ? "marker-bit" : "adjacent", bit };
  return undefined;
}

/** Whether a value that should leave the marker bit to the partners has it. */
export const usesMarkerBit = (value: bigint, bit: bigint): boolean => value > 0n && (value & bit) !== 0n;

const SPARE_BITS = 4;

/**
 * A marker for flags that use the bits of `mask`: the lowest bit if it is free, else one at the start of a byte
 * that leaves room for more flags. `width` is the number of bits that a value can have.
 */
export function freeMarkerBit(mask: bigint, width = Infinity): bigint | undefined {
  if (mask < 0n) return undefined;
  if ((mask & DEFAULT_PAIR_BIT) === 0n) return DEFAULT_PAIR_BIT;
  const used = bitLength(mask);
  const shift = Math.min(Math.ceil((used + SPARE_BITS) / 8) * 8, width - 1);
  return shift < used ? undefined : 1n << BigInt(shift);
}
