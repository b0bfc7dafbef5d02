import { isSingleBit } from "./flags.js";
import type { PythonVersion } from "./versions.js";

/** A name's standing among the members. */
export interface Placement {
  /** The earlier name with an equal value. */
  readonly aliasOf: string | undefined;
  /** Iterating the enum yields it. */
  readonly canonical: boolean;
}

/** What the checks on a whole enum need of each name, in the order of definition. */
export interface PlacedMember extends Placement {
  readonly name: string;
  /** Its value, if that is an integer. */
  readonly integer: bigint | undefined;
}

/** Before, iterating a flag also gave 0 and the named combinations. */
export const iteratesSingleBitsOnly = (version: PythonVersion): boolean => version >= 11;

/** `earlier` is the first name whose value equals this one's, after conversion to the data type. */
export function placeMember(
  earlier: string | undefined,
  integer: bigint | undefined,
  isFlag: boolean,
  version: PythonVersion,
): Placement {
  const iterated =
    !isFlag || !iteratesSingleBitsOnly(version) || (integer !== undefined && isSingleBit(integer));
  return { aliasOf: earlier, canonical: earlier === undefined && iterated };
}
