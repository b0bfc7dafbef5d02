import { define } from "./define.js";
import type { LibraryKind } from "./rules/index.js";
import type { Definer, RootTraits } from "./types/definer.js";

function definer<Kind extends LibraryKind>(kind: Kind): Definer<RootTraits<Kind>> {
  // The compiler works out the enum's type from the arguments; nothing here could prove it.
  return (name, source, options) => define({ kind }, name, source, options) as never;
}

/** Defines an enum whose values may be anything. */
export const Enum = definer("Enum");
/** Defines an enum whose members coerce to their integers. */
export const IntEnum = definer("IntEnum");
/** Defines an enum whose members coerce to their strings. */
export const StrEnum = definer("StrEnum");
/** Defines flags that combine with each other only. */
export const Flag = definer("Flag");
/** Defines flags that coerce to integers and combine with them. */
export const IntFlag = definer("IntFlag");

/** Bits that no member has are an error. The default of `Flag`. */
export const STRICT = "STRICT";
/** Bits that no member has are dropped. */
export const CONFORM = "CONFORM";
/** A value with bits that no member has comes back as a bare integer. */
export const EJECT = "EJECT";
/** Bits that no member has are kept. The default of `IntFlag`. */
export const KEEP = "KEEP";
