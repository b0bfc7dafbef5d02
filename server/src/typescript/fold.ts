import type TS from "typescript";
import type { Outcome } from "../model/enum-model.js";
import type { Compiler } from "./parsed-file.js";

export type Primitive = number | string | bigint | boolean | null;

export interface Constant {
  readonly value: Primitive;
  /** What the same operators give on unbounded integers, where that differs. */
  readonly unwrapped?: bigint | undefined;
  /** What it really is, if no primitive. Nothing is computed from it, and `value` tells only whether it is truthy. */
  readonly outcome?: Outcome;
}

/** Gives the value of all that is no operator, parenthesis or literal of a number or string. */
type LeafReader = (node: TS.Expression) => Constant | undefined;

/** Binary operators beyond those of a constant expression, by their text. */
export type Operators = Readonly<Record<string, (left: Constant, right: Constant) => Constant | undefined>>;

const MAX_TEXT = 100_000;
const MAX_BITS = 65_536n;
const MAX_DEPTH = 300;

const ON_NUMBERS: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
};

const widthOf = (integer: bigint): bigint => BigInt(integer.toString(16).length * 4);
const fits = (bits: bigint): boolean => bits >= 0n && bits <= MAX_BITS;

const ON_BIGINTS: Readonly<Record<string, (left: bigint, right: bigint) => bigint | undefined>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => (fits(widthOf(left) + widthOf(right)) ? left * right : undefined),
  "/": (left, right) => (right === 0n ? undefined : left / right),
  "%": (left, right) => (right === 0n ? undefined : left % right),
  "**": (left, right) => (fits(widthOf(left) * right) ? left ** right : undefined),
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => (right >= 0n && fits(widthOf(left) + right) ? left << right : undefined),
  ">>": (left, right) => (right >= 0n ? left >> right : undefined),
};

export function integerOf(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  return typeof value === "number" && Number.isInteger(value) ? BigInt(value) : undefined;
}

function unwrap(operator: string, left: Constant, right: Constant, result: number): bigint | undefined {
  // The common case, which needs no big integers: a small number shifted by little.
  if (
    operator === "<<" &&
    left.unwrapped === undefined &&
    Number(left.value) * 2 ** Number(right.value) === result
  )
    return undefined;
  const widens = ["<<", "|", "^"].includes(operator);
  const carries = ["+", "-", "*"].includes(operator) && (left.unwrapped ?? right.unwrapped) !== undefined;
  // `| 0` is how people ask for 32 bits.
  if (!(widens || carries) || (operator === "|" && right.value === 0 && !right.unwrapped)) return undefined;
  const [first, second] = [left, right].map((side) => side.unwrapped ?? integerOf(side.value));
  const exact =
    first === undefined || second === undefined ? undefined : ON_BIGINTS[operator]?.(first, second);
  return exact === integerOf(result) ? undefined : exact;
}

function text(value: string): Constant | undefined {
  return value.length > MAX_TEXT ? undefined : { value };
}

function applyOperator(operator: string, left: Constant, right: Constant): Constant | undefined {
  if (left.outcome ?? right.outcome) return undefined;
  if (typeof left.value === "number" && typeof right.value === "number") {
    const value = ON_NUMBERS[operator]?.(left.value, right.value);
    return value === undefined ? undefined : { value, unwrapped: unwrap(operator, left, right, value) };
  }
  if (typeof left.value === "bigint" && typeof right.value === "bigint") {
    const value = ON_BIGINTS[operator]?.(left.value, right.value);
    return value === undefined ? undefined : { value };
  }
  const joins = operator === "+" && (typeof left.value === "string" || typeof right.value === "string");
  return joins ? text(String(left.value) + String(right.value)) : undefined;
}

function applyPrefix(operator: string | undefined, { value }: Constant): Constant | undefined {
  if (typeof value !== "number" && typeof value !== "bigint") return undefined;
  if (operator === "-") return { value: -value };
  if (operator === "~") return { value: ~value };
  return operator === "+" && typeof value === "number" ? { value } : undefined;
}

/** The value of an expression as JavaScript computes it, or undefined when that is unknown. */
export function fold(
  ts: Compiler,
  node: TS.Expression,
  read: LeafReader,
  more: Operators = {},
  depth = 0,
): Constant | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const inner = (part: TS.Expression): Constant | undefined => fold(ts, part, read, more, depth + 1);
  if (ts.isNumericLiteral(node)) return { value: Number(node.text) };
  if (ts.isStringLiteralLike(node)) return { value: node.text };
  if (ts.isParenthesizedExpression(node)) return inner(node.expression);
  if (ts.isPrefixUnaryExpression(node)) {
    const operand = inner(node.operand);
    return operand && applyPrefix(ts.tokenToString(node.operator), operand);
  }
  if (ts.isTemplateExpression(node)) {
    return node.templateSpans.reduce((head, { expression, literal }) => {
      const part = head && inner(expression);
      return part && !part.outcome ? text(String(head.value) + String(part.value) + literal.text) : undefined;
    }, text(node.head.text));
  }
  if (!ts.isBinaryExpression(node)) return read(node);

  // `A | B | C` leans left, and may be thousands long.
  const chain: TS.BinaryExpression[] = [];
  let first: TS.Expression = node;
  for (; ts.isBinaryExpression(first); first = first.left) chain.push(first);
  return chain.reduceRight((left, { operatorToken, right }) => {
    const operand = left && inner(right);
    const operator = ts.tokenToString(operatorToken.kind) ?? "";
    return operand && (more[operator]?.(left, operand) ?? applyOperator(operator, left, operand));
  }, inner(first));
}
