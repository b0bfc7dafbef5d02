import { given, integerOf, valueError } from "./operands.js";
import type { DataOf } from "./value.js";

export type Range = DataOf<"range">;

export const pyRange = (start: bigint, stop: bigint, step: bigint): Range => ({
  kind: "range",
  start,
  stop,
  step,
});

export function rangeLength({ start, stop, step }: Range): bigint {
  const distance = step > 0n ? stop - start : start - stop;
  return distance > 0n ? (distance - 1n) / (step > 0n ? step : -step) + 1n : 0n;
}

export function rangeContains(range: Range, integer: bigint): boolean {
  const offset = integer - range.start;
  const position = offset / range.step;
  return offset % range.step === 0n && position >= 0n && position < rangeLength(range);
}

/** The positions that a slice picks from a sequence of that length. */
export function slicedPositions(slice: DataOf<"slice">, length: bigint): Range {
  const step = given(slice.step) ? integerOf(slice.step) : 1n;
  if (step === 0n) throw valueError("slice step cannot be zero");
  const [least, most] = step > 0n ? [0n, length] : [-1n, length - 1n];
  const clamp = (bound: bigint) => {
    const position = bound < 0n ? bound + length : bound;
    return position < least ? least : position > most ? most : position;
  };
  const start = given(slice.lower) ? clamp(integerOf(slice.lower)) : step > 0n ? least : most;
  const stop = given(slice.upper) ? clamp(integerOf(slice.upper)) : step > 0n ? most : least;
  return pyRange(start, stop, step);
}
