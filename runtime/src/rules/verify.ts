import { bitLength, isSingleBit } from "./flags.js";
import type { PlacedMember } from "./members.js";
import type { PythonVersion } from "./versions.js";
import type { Violation } from "./violations.js";

export type Check = "UNIQUE" | "CONTINUOUS" | "NAMED_FLAGS";

const MISSING_SHOWN = 8;

function checkUnique(members: readonly PlacedMember[]): Violation[] {
  return members.flatMap(({ name, aliasOf }) =>
    aliasOf === undefined ? [] : [{ kind: "not-unique", name, aliasOf }],
  );
}

function checkContinuous(members: readonly PlacedMember[], isFlag: boolean): Violation[] {
  const steps = members
    .flatMap(({ canonical, integer }) => (canonical && integer !== undefined ? [integer] : []))
    .map((integer) => (isFlag ? BigInt(bitLength(integer) - 1) : integer))
    .sort((left, right) => (left < right ? -1 : 1));
  const missing: bigint[] = [];
  let count = 0n;
  steps.forEach((step, index) => {
    const gapEnd = steps[index + 1] ?? step + 1n;
    count += gapEnd - step - 1n;
    for (let gap = step + 1n; gap < gapEnd && missing.length < MISSING_SHOWN; gap++)
      missing.push(isFlag ? 1n << gap : gap);
  });
  return count > 0n ? [{ kind: "not-continuous", missing, count }] : [];
}

function checkNamedFlags(members: readonly PlacedMember[]): Violation[] {
  let named = 0n;
  for (const { canonical, integer = 0n } of members)
    if (canonical && (integer & (integer - 1n)) === 0n) named |= integer;
  return members.flatMap(({ name, canonical, integer = 0n }) => {
    const bits = canonical || integer < 0n ? 0n : integer & ~named;
    return bits === 0n ? [] : [{ kind: "unnamed-bits", name, bits }];
  });
}

/** The members whose values `verify(check)` computes with, and which must be integers for that. */
export function countedBy<Member extends { readonly canonical: boolean | undefined }>(
  check: Check,
  members: readonly Member[],
): Member[] {
  if (check === "UNIQUE") return [];
  const counted = members.filter(({ canonical }) => canonical === (check === "CONTINUOUS"));
  return check === "CONTINUOUS" && counted.length < 2 ? [] : counted;
}

/** Whether a float fails among counted floats. `NAMED_FLAGS` looks for no bits in zero or a negative number. */
export const rejectsFloat = (check: Check, value: number): boolean => check === "CONTINUOUS" || value > 0;

export function needsInteger(check: Check, name: string): Violation {
  return {
    kind: "rejected-value",
    name,
    by: "verify",
    exception: "TypeError",
    detail: `${check} needs integers`,
  };
}

/** What `verify(check)` objects to; `unique` is `UNIQUE`. Values that are no integers are passed over. */
export function verifyMembers(check: Check, members: readonly PlacedMember[], isFlag: boolean): Violation[] {
  if (check === "UNIQUE") return checkUnique(members);
  return check === "CONTINUOUS" ? checkContinuous(members, isFlag) : checkNamedFlags(members);
}

/** Compares `_order_` with the members. From 3.11 it may list aliases too, and an empty one is not checked. */
export function checkOrder(
  declared: readonly string[],
  members: readonly Omit<PlacedMember, "aliasOf">[],
  isFlag: boolean,
  version: PythonVersion,
): Violation[] {
  const actual = members.filter((member) => member.canonical).map((member) => member.name);
  const aliases = new Set(
    version < 11 ? [] : members.filter((member) => !member.canonical).map((member) => member.name),
  );
  const expected = declared.filter((name) => !aliases.has(name));
  const combinations = new Set(
    members.flatMap(({ name, integer = 0n }) => (isFlag && !isSingleBit(integer) ? name : [])),
  );
  if (version >= 11 && declared.every((name) => combinations.has(name))) return [];
  const matches =
    expected.length === actual.length && expected.every((name, index) => name === actual[index]);
  return matches ? [] : [{ kind: "order-mismatch", declared, actual }];
}
