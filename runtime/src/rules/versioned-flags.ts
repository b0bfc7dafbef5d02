import { invertFlags, resolveFlags, type Boundary, type FlagResolution, type FlagShape } from "./flags.js";
import type { PythonVersion } from "./versions.js";

// Before 3.11 there are no boundaries: IntFlag takes any value (KEEP stands for it) and Flag only whole members.

const unionOf = (shape: FlagShape, keep: (bits: bigint) => boolean): bigint =>
  shape.members.reduce((union, { bits }) => (keep(bits) ? union | bits : union), 0n);

/** `resolveFlags` for any version. Undefined when unknown. */
export function resolveFlagsOn(
  version: PythonVersion,
  value: bigint,
  shape: FlagShape,
  boundary: Boundary,
): FlagResolution | undefined {
  if (version >= 11) return resolveFlags(value, shape, boundary);
  if (boundary === "KEEP") return { kind: "flags", bits: value, name: undefined };
  if (shape.mask < 0n) return undefined;
  const positive = value < 0n ? ~value : value;
  const unnamed = positive & ~unionOf(shape, (bits) => (bits & positive) === bits);
  if (unnamed !== 0n) return { kind: "invalid", unnamed };
  return {
    kind: "flags",
    bits: value < 0n ? invertFlagsOn(version, positive, shape, boundary) : value,
    name: undefined,
  };
}

export function invertFlagsOn(
  version: PythonVersion,
  bits: bigint,
  shape: FlagShape,
  boundary: Boundary,
): bigint {
  if (version >= 11 || boundary === "KEEP") return invertFlags(bits, shape, boundary);
  return unionOf(shape, (other) => (other & bits) === 0n);
}

/** The last patch release that refuses a flag whose value is no integer. Undefined where none does. */
export function lastPatchWithIntegerFlagsOnly(version: PythonVersion): number | undefined {
  return version === 11 ? 8 : version === 12 ? 2 : undefined;
}
