/** What a flag does with bits that no member has. */
export type Boundary = "STRICT" | "CONFORM" | "EJECT" | "KEEP";

export interface NamedBits {
  readonly name: string;
  readonly bits: bigint;
}

/** A flag's members, arranged for lookups. */
export interface FlagShape {
  /** The bits of all members. */
  readonly mask: bigint;
  /** The bits that have a member to themselves. */
  readonly singles: bigint;
  /** In the order of definition. */
  readonly members: readonly NamedBits[];
}

/** `flags` has the bits that the result holds; if a member has just these bits, it is the result. */
export type FlagResolution =
  | { readonly kind: "flags"; readonly bits: bigint; readonly name: string | undefined }
  | { readonly kind: "ejected" }
  | { readonly kind: "invalid"; readonly unnamed: bigint };

export const isSingleBit = (bits: bigint): boolean => bits > 0n && (bits & (bits - 1n)) === 0n;

export function bitLength(bits: bigint): number {
  if (bits === 0n) return 0;
  const hex = (bits < 0n ? -bits : bits).toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex.charAt(0), 16));
}

/** The set bits of a number that is not negative, lowest first. */
export function splitBits(bits: bigint): bigint[] {
  const singles: bigint[] = [];
  for (let rest = bits; rest > 0n; rest &= rest - 1n) singles.push(rest & -rest);
  return singles;
}

export const defaultBoundary = (isInteger: boolean): Boundary => (isInteger ? "KEEP" : "STRICT");

/** `members` leaves out names that repeat an earlier value. */
export function flagShape(members: readonly NamedBits[]): FlagShape {
  let [mask, singles] = [0n, 0n];
  for (const { bits } of members) {
    mask |= bits;
    if (isSingleBit(bits)) singles |= bits;
  }
  return { mask, singles, members };
}

/** What looking up a value that no member has gives, from Python 3.11 on. */
export function resolveFlags(value: bigint, shape: FlagShape, boundary: Boundary): FlagResolution {
  let span = 1n << BigInt(bitLength(shape.mask));
  let bits = value;
  if (value < -span || value >= span || (value & ((span - 1n) ^ shape.mask)) !== 0n) {
    if (boundary === "STRICT") return { kind: "invalid", unnamed: value & ~shape.mask };
    if (boundary === "EJECT") return { kind: "ejected" };
    if (boundary === "CONFORM") bits &= shape.mask;
    else while (span <= -value) span <<= 1n;
  }
  if (bits < 0n) bits += span;

  const inside = shape.members.filter((member) => member.bits !== 0n && (member.bits & bits) === member.bits);
  const parts = inside.filter((member) => isSingleBit(member.bits));
  // Combinations help to name a value only where single flags do not cover it.
  if ((bits & ~shape.singles) !== 0n) parts.push(...inside.filter((member) => !isSingleBit(member.bits)));
  const unnamed = parts.reduce((rest, part) => rest ^ (rest & part.bits), bits);
  if (parts.length === 0) return { kind: "flags", bits, name: undefined };
  if (unnamed !== 0n && boundary === "STRICT") return { kind: "invalid", unnamed };
  const names = parts.map((part) => part.name);
  return { kind: "flags", bits, name: (unnamed === 0n ? names : [...names, unnamed]).join("|") };
}

/** The value that `~flags` looks up, from Python 3.11 on. */
export function invertFlags(bits: bigint, shape: FlagShape, boundary: Boundary): bigint {
  return boundary === "EJECT" || boundary === "KEEP" ? ~bits : shape.singles & ~bits;
}
