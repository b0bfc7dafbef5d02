import { bitLength, divisionByZero, magnitude, roundedQuotient } from "./integers.js";
import { valueError } from "./operands.js";
import { Raised, UNKNOWABLE, type Machine } from "./value.js";

export const isNegative = (float: number): boolean => float < 0 || Object.is(float, -0);

export function toFloat(integer: bigint): number {
  const float = Number(integer);
  if (!Number.isFinite(float)) throw new Raised("OverflowError", "int too large to convert to float");
  return float;
}

/** The integer that a float without a fraction is. */
export function toInteger(float: number): bigint {
  if (Number.isNaN(float)) throw valueError("cannot convert float NaN to integer");
  if (!Number.isFinite(float)) throw new Raised("OverflowError", "cannot convert float infinity to integer");
  return BigInt(float);
}

/** A finite float as a fraction in lowest terms. */
export function ratioOf(float: number): [numerator: bigint, denominator: bigint] {
  let doublings = 0;
  let scaled = float;
  for (; Number.isFinite(scaled) && !Number.isInteger(scaled); doublings++) scaled *= 2;
  return [toInteger(scaled), 1n << BigInt(doublings)];
}

/** `float * 10 ** places`, rounded to an integer. JavaScript's `toFixed` breaks ties in another way. */
export function scaleByTen(float: number, places: number): bigint {
  const [numerator, denominator] = ratioOf(float);
  const scale = 10n ** BigInt(Math.abs(places));
  return places < 0
    ? roundedQuotient(numerator, denominator * scale)
    : roundedQuotient(numerator * scale, denominator);
}

export function roundFloat(float: number, places: number): number {
  if (!Number.isFinite(float)) return float;
  if (Math.abs(places) > 300) throw UNKNOWABLE;
  const size = Number(`${scaleByTen(Math.abs(float), places).toString()}e${-places}`);
  if (!Number.isFinite(size)) throw UNKNOWABLE;
  return isNegative(float) ? -size : size;
}

/** The float nearest to a quotient, and how far from it the quotient lies, in units of the last place. */
export function nearestFloat(
  dividend: bigint,
  divisor: bigint,
  machine: Machine,
): { float: number; error: number } {
  if (divisor === 0n) throw divisionByZero();
  const isBelowZero = dividend < 0n !== divisor < 0n;
  if (dividend === 0n) return { float: isBelowZero ? -0 : 0, error: 0 };
  machine.spend(8 + ((bitLength(dividend) + bitLength(divisor)) >> 6));
  const shift = 64 + bitLength(divisor) - bitLength(dividend);
  // Near the ends of the range, scaling back would round a second time.
  if (Math.abs(shift) > 900) throw UNKNOWABLE;
  const top = magnitude(dividend) << BigInt(Math.max(shift, 0));
  const bottom = magnitude(divisor) << BigInt(Math.max(-shift, 0));
  // The lowest bit stands for any remainder, which breaks what would look like a tie.
  const quotient = (top / bottom) | (top % bottom === 0n ? 0n : 1n);
  const rounded = Number(quotient);
  const scale = Number(1n << BigInt(Math.abs(shift)));
  const size = shift > 0 ? rounded / scale : rounded * scale;
  const error = Number(magnitude(BigInt(rounded) - quotient)) / (1 << (bitLength(quotient) - 53));
  return { float: isBelowZero ? -size : size, error };
}

export function floatDivmod(dividend: number, divisor: number): [quotient: number, remainder: number] {
  if (divisor === 0) throw divisionByZero();
  if (!Number.isFinite(dividend) || !Number.isFinite(divisor)) throw UNKNOWABLE;
  const truncated = dividend % divisor;
  const wraps = truncated !== 0 && truncated < 0 !== divisor < 0;
  const quotient = (dividend - truncated) / divisor - (wraps ? 1 : 0);
  const floor = Math.floor(quotient);
  return [
    quotient === 0 ? (isNegative(dividend / divisor) ? -0 : 0) : quotient - floor > 0.5 ? floor + 1 : floor,
    truncated === 0 ? 0 * divisor : wraps ? truncated + divisor : truncated,
  ];
}

/** C libraries round `pow` almost correctly: they agree wherever the true result is not close to a tie. */
const SAFE_ROUNDING_ERROR = 0.45;
const MAX_EXPONENT = 300;

export function floatPower(base: number, exponent: number, machine: Machine): number {
  if (exponent === 0 || base === 1) return 1;
  if (!Number.isFinite(base) || !Number.isFinite(exponent)) throw UNKNOWABLE;
  if (base === 0 && exponent < 0) throw divisionByZero();
  if (base === 0) return exponent % 2 === 1 ? base : 0;
  if (exponent === 0.5 && Number.isSafeInteger(base) && Number.isInteger(Math.sqrt(base)) && base < 2 ** 50) {
    return Math.sqrt(base);
  }
  if (!Number.isInteger(exponent) || Math.abs(exponent * Math.log2(Math.abs(base))) > 800) throw UNKNOWABLE;
  if (Math.abs(exponent) > MAX_EXPONENT) throw UNKNOWABLE;
  const [numerator, denominator] = ratioOf(base);
  const times = BigInt(Math.abs(exponent));
  const [top, bottom] = exponent > 0 ? [numerator, denominator] : [denominator, numerator];
  const { float, error } = nearestFloat(top ** times, bottom ** times, machine);
  if (error > SAFE_ROUNDING_ERROR) throw UNKNOWABLE;
  return float;
}
