import type { BinaryOperator } from "../syntax/ast.js";
import { MAX_DECIMAL_DIGITS, reserveBits } from "./limits.js";
import { valueError } from "./operands.js";
import { Raised, UNKNOWABLE, type Machine } from "./value.js";

export const magnitude = (integer: bigint): bigint => (integer < 0n ? -integer : integer);

export function bitLength(integer: bigint): number {
  const size = magnitude(integer);
  if (size <= 0xffffffffn) return 32 - Math.clz32(Number(size));
  const digits = size.toString(16);
  return (digits.length - 1) * 4 + 32 - Math.clz32(parseInt(digits.charAt(0), 16));
}

export function digitsOf(integer: bigint, radix: number, machine: Machine): string {
  const bits = bitLength(integer);
  if (radix === 10 && bits > 4 * MAX_DECIMAL_DIGITS) throw UNKNOWABLE;
  reserveBits(bits, machine);
  const digits = magnitude(integer).toString(radix);
  if (radix === 10 && digits.length > MAX_DECIMAL_DIGITS) throw UNKNOWABLE;
  return digits;
}

export const divisionByZero = (): Raised => new Raised("ZeroDivisionError", "division by zero");

export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  if (divisor === 0n) throw divisionByZero();
  const quotient = dividend / divisor;
  return dividend < 0n !== divisor < 0n && quotient * divisor !== dividend ? quotient - 1n : quotient;
}

/** To the nearest integer, and to the even one from half-way. The divisor is positive. */
export function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const floor = floorDivide(dividend, divisor);
  const twiceRemainder = 2n * (dividend - floor * divisor);
  return twiceRemainder > divisor || (twiceRemainder === divisor && (floor & 1n) === 1n) ? floor + 1n : floor;
}

/** The operators that give an integer. The exponent of `**` is not negative. */
export function integerOperation(
  operator: Exclude<BinaryOperator, "/" | "@">,
  a: bigint,
  b: bigint,
  machine: Machine,
): bigint {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "*":
      reserveBits(bitLength(a) + bitLength(b), machine);
      return a * b;
    case "//":
    case "%":
      reserveBits(bitLength(a), machine);
      return operator === "//" ? floorDivide(a, b) : a - floorDivide(a, b) * b;
    case "**":
      if (magnitude(a) <= 1n) return b === 0n ? 1n : (b & 1n) === 1n ? a : a * a;
      reserveBits(bitLength(a) * Number(b), machine);
      return a ** b;
    case "<<":
    case ">>":
      if (b < 0n) throw valueError("negative shift count");
      if (operator === ">>") return a >> b;
      reserveBits(bitLength(a) + Number(b), machine);
      return a << b;
  }
}
