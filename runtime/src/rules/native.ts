import { isSingleBit } from "./flags.js";
import type { Violation } from "./violations.js";

/** `object` is an enum that the compiler emits. Members of the others are inlined or live elsewhere. */
export type NativeKind = "object" | "const" | "ambient";

/** Why a native TypeScript enum cannot have a member of this name. */
export function judgeNativeName(
  name: string,
  members: { has(name: string): boolean },
  kind: NativeKind,
): Violation | undefined {
  const number = Number(name);
  if (String(number) === name && Number.isFinite(number))
    return { kind: "reserved-name", name, reason: "numeric" };
  if (name === "__proto__" && kind === "object") return { kind: "reserved-name", name, reason: "prototype" };
  return members.has(name) ? { kind: "duplicate-name", name, earlier: "member" } : undefined;
}

/** How a native member's number is written. `union` joins members with `|`; `derived` is any other use of one. */
export type Notation = "implicit" | "decimal" | "radix" | "shift" | "union" | "derived";

export interface NativeNumber {
  readonly integer: bigint;
  readonly notation: Notation;
}

/**
 * Nothing marks a native enum as a set of flags, so this weighs what its author shows.
 * `combined` says that other code joins two of its members with `|`.
 */
export function isEvidentlyFlags(
  enumName: string,
  numbers: readonly NativeNumber[],
  combined: boolean,
): boolean {
  const own = numbers.filter(
    ({ integer, notation }) => integer !== 0n && notation !== "union" && notation !== "derived",
  );
  const singles = own.filter(({ integer, notation }) => notation === "shift" || isSingleBit(integer));
  if (singles.length < 2 || singles.length * 2 < own.length) return false;
  if (combined || numbers.some(({ notation }) => notation === "union")) return true;

  const bits = new Set(singles.map(({ integer }) => integer));
  const has = (...wanted: bigint[]): boolean => wanted.every((bit) => bits.has(bit));
  const count = (wanted: Notation): number => singles.filter(({ notation }) => notation === wanted).length;
  if (count("implicit") === singles.length) return false;
  if (/(?<!feature_?)(?:flags|mask)$/i.test(enumName)) return true;
  // Sizes such as 1 << 10 and 1 << 20 are shifts too, but they neither start at 1 nor stand side by side.
  if (count("shift") >= 2) return has(1n) || [...bits].some((bit) => bits.has(bit * 2n));
  // 1 and 2 alone are as likely to be counted.
  if (singles.length === own.length)
    return has(1n, 2n, 4n) || (count("radix") === own.length && has(1n) && !(bits.size === 2 && has(2n)));
  return has(1n, 2n, 4n, 8n) && singles.length * 4 >= own.length * 3;
}

/** What JavaScript's bitwise operators make of an integer: `sign` keeps every bit, yet reads as negative. */
export function overflowOf(integer: bigint): "sign" | "wrap" | undefined {
  if (BigInt.asIntN(32, integer) === integer) return undefined;
  return BigInt.asUintN(32, integer) === integer ? "sign" : "wrap";
}
