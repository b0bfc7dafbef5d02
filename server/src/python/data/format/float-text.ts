import { isNegative, scaleByTen } from "../floats.js";
import { UNKNOWABLE } from "../value.js";

const MAX_PRECISION = 400;

/** The number `d.ddd * 10 ** exponent`. */
interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

function shortestDecimal(size: number): Decimal {
  const [mantissa = "", exponent = ""] = size.toExponential().split("e");
  return { digits: mantissa.replace(".", ""), exponent: Number(exponent) };
}

function roundedDecimal(size: number, count: number): Decimal {
  if (size === 0) return { digits: "0".repeat(count), exponent: 0 };
  // The shortest digits may be a power of ten that lies just above the float.
  for (let exponent = shortestDecimal(size).exponent - 1; ; exponent++) {
    const digits = scaleByTen(size, count - 1 - exponent).toString();
    if (digits.length === count) return { digits, exponent };
  }
}

function withPoint(whole: string, fraction: string, keepsPoint: boolean): string {
  return fraction !== "" || keepsPoint ? `${whole}.${fraction}` : whole;
}

function scientific({ digits, exponent }: Decimal, keepsPoint: boolean): string {
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${withPoint(digits.charAt(0), digits.slice(1), keepsPoint)}e${exponent < 0 ? "-" : "+"}${power}`;
}

function positional({ digits, exponent }: Decimal, keepsPoint: boolean): string {
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return withPoint(
    digits.slice(0, exponent + 1).padEnd(exponent + 1, "0"),
    digits.slice(exponent + 1),
    keepsPoint,
  );
}

/** `repr` of a float. */
export function shortestFloat(float: number): string {
  return (isNegative(float) ? "-" : "") + floatDigits(Math.abs(float), "", undefined, false);
}

/** A float without its sign, in the presentation `e`, `f`, `g` or the default one. */
export function floatDigits(
  size: number,
  type: string,
  precision: number | undefined,
  isAlternate: boolean,
): string {
  if (!Number.isFinite(size)) return Number.isNaN(size) ? "nan" : "inf";
  const places = precision ?? 6;
  if (places > MAX_PRECISION) throw UNKNOWABLE;
  if (type === "e") return scientific(roundedDecimal(size, places + 1), isAlternate);
  if (type === "f") {
    const digits = scaleByTen(size, places)
      .toString()
      .padStart(places + 1, "0");
    const point = digits.length - places;
    return withPoint(digits.slice(0, point), digits.slice(point), isAlternate);
  }
  const isShortest = type === "" && precision === undefined;
  const count = Math.max(places, 1);
  const { digits, exponent } = isShortest ? shortestDecimal(size) : roundedDecimal(size, count);
  const decimal = { digits: isAlternate ? digits : digits.replace(/(?<=.)0+$/, ""), exponent };
  const firstScientific = isShortest ? 16 : type === "" ? count - 1 : count;
  if (exponent < -4 || exponent >= firstScientific) return scientific(decimal, isAlternate);
  return type === "" ? positional(decimal, true).replace(/\.$/, ".0") : positional(decimal, isAlternate);
}
