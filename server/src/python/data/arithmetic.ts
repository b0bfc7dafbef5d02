import type { BinaryOperator } from "../syntax/ast.js";
import { floatDivmod, floatPower, nearestFloat, toFloat } from "./floats.js";
import { divisionByZero, integerOperation } from "./integers.js";
import {
  pyBool,
  pyComplex,
  pyFloat,
  pyInt,
  UNKNOWABLE,
  type DataOf,
  type Machine,
  type PyValue,
} from "./value.js";

export type Real = DataOf<"bool" | "int" | "float">;
export type Numeric = Real | DataOf<"complex">;

export function isReal(value: PyValue): value is Real {
  return value.kind === "int" || value.kind === "float" || value.kind === "bool";
}

export function isNumeric(value: PyValue): value is Numeric {
  return isReal(value) || value.kind === "complex";
}

export function floatOf(real: Real): number {
  return real.kind === "int" ? toFloat(real.value) : Number(real.value);
}

/** Undefined when these types have no such operator. */
export function arithmetic(
  operator: BinaryOperator,
  a: Numeric,
  b: Numeric,
  machine: Machine,
): PyValue | undefined {
  if (operator === "@") return undefined;
  if (a.kind === "complex" || b.kind === "complex") return complexOperation(operator, a, b, machine);
  const isBitwise = ["&", "|", "^", "<<", ">>"].includes(operator);
  if (a.kind === "float" || b.kind === "float") {
    return isBitwise ? undefined : pyFloat(floatOperation(operator, floatOf(a), floatOf(b), machine));
  }
  const [left, right] = [BigInt(a.value), BigInt(b.value)];
  if (operator === "/") return pyFloat(nearestFloat(left, right, machine).float);
  if (operator === "**" && right < 0n) return pyFloat(floatPower(floatOf(a), floatOf(b), machine));
  const result = integerOperation(operator, left, right, machine);
  const staysBool = a.kind === "bool" && b.kind === "bool" && isBitwise && operator.length === 1;
  return staysBool ? pyBool(result === 1n) : pyInt(result);
}

function floatOperation(operator: BinaryOperator, a: number, b: number, machine: Machine): number {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      if (b === 0) throw divisionByZero();
      return a / b;
    case "**":
      return floatPower(a, b, machine);
    default:
      return floatDivmod(a, b)[operator === "//" ? 0 : 1];
  }
}

function complexOperation(
  operator: BinaryOperator,
  a: Numeric,
  b: Numeric,
  machine: Machine,
): PyValue | undefined {
  if (operator === "/" || operator === "**") throw UNKNOWABLE;
  if (operator !== "+" && operator !== "-" && operator !== "*") return undefined;
  const widen = (number: Numeric) => (number.kind === "complex" ? number : pyComplex(floatOf(number), 0));
  const [x, y] = [widen(a), widen(b)];
  // From 3.14 a real operand has no imaginary zero, whose sign would take part.
  const [isLeftReal, isRightReal] = [a, b].map(
    (number) => machine.version >= 14 && number.kind !== "complex",
  );
  if (operator !== "*") {
    const signed = (part: number) => (operator === "+" ? part : -part);
    const imaginary = (isLeftReal ? -0 : x.imaginary) + (isRightReal ? -0 : signed(y.imaginary));
    return pyComplex(x.real + signed(y.real), imaginary);
  }
  if (isLeftReal) return pyComplex(x.real * y.real, x.real * y.imaginary);
  if (isRightReal) return pyComplex(x.real * y.real, x.imaginary * y.real);
  // Some processors fuse the multiplications with the additions, which shows wherever they round.
  const parts = [x.real, x.imaginary, y.real, y.imaginary];
  if (!parts.every((part) => Number.isInteger(part * 256) && Math.abs(part) < 2 ** 16)) throw UNKNOWABLE;
  return pyComplex(x.real * y.real - x.imaginary * y.imaginary, x.real * y.imaginary + x.imaginary * y.real);
}

/** Undefined as for `arithmetic`. */
export function unaryArithmetic(operator: "+" | "-" | "~", number: Numeric): PyValue | undefined {
  if (number.kind === "int" || number.kind === "bool") {
    const integer = BigInt(number.value);
    return pyInt(operator === "+" ? integer : operator === "-" ? -integer : ~integer);
  }
  if (operator !== "-") return operator === "+" ? number : undefined;
  return number.kind === "float" ? pyFloat(-number.value) : pyComplex(-number.real, -number.imaginary);
}
