import { UNKNOWN, type PyValue } from "../data/value.js";
import { UNKNOWN_DATA } from "../evaluate/unknown.js";
import type { Statement } from "../syntax/ast.js";

/** What a name holds, and the statement that gave it that, if it is only one. */
export interface Resolved {
  readonly value: PyValue;
  readonly binder?: Statement | undefined;
  /** The name is known to be bound, whichever branches ran. */
  readonly isCertain?: boolean;
}

export const UNRESOLVED: Resolved = { value: UNKNOWN };
/** Nothing binds the name in a module, unless a star import does that cannot be looked into. */
export const UNSEEN: Resolved = { value: UNKNOWN_DATA };
