import type { Violation } from "@enumlens/runtime/rules";
import type { Decorator, Entry, Value } from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { PyValue } from "../data/value.js";
import type { ClassHeader } from "../evaluate/classes.js";
import type { CallSite } from "../evaluate/evaluation.js";
import type { Origin } from "../evaluate/namespace.js";
import type { Declaration } from "../evaluate/objects/class.js";

/** One binding of a name in an enum's body. */
export interface Binding {
  readonly name: string;
  role: Entry["role"];
  readonly origin: Origin | undefined;
  /** Without its wrapper, and with `auto()` replaced. Undefined for a bare annotation. */
  value: PyValue | undefined;
  readonly assigned: Value | undefined;
  readonly wrapper?: "member" | "nonmember" | undefined;
  readonly isAuto?: boolean;
  /** A member, unless a call that nobody could follow returned a descriptor. */
  readonly isLikely?: boolean;
  /** Members that nobody knows may come before it. */
  readonly followsUnknown?: boolean;
}

/** A fault, before it is placed in a file. */
export interface PendingFault {
  readonly violation: Violation;
  readonly binding?: Binding | undefined;
  /** In the text of the enum's class statement. Without it the binding's name, or value, is pointed at. */
  readonly span?: Span | undefined;
  readonly related?: Pick<Origin, "module" | "statement" | "name"> | undefined;
}

/** All that was seen while one enum was made. */
export interface EnumRecord {
  readonly header: ClassHeader;
  /** Its class statement; undefined for the functional form. */
  readonly declaration: Declaration | undefined;
  /** The call that made it, unless its class statement ran directly. */
  readonly site: CallSite | undefined;
  /** The site calls the enum's base itself, not a helper. */
  readonly isDirect: boolean;
  readonly bindings: Binding[];
  readonly faults: PendingFault[];
  readonly decorators: Decorator[];
  /** The list of names is certain. */
  complete: boolean;
  /** Something unknown takes part in building it, so neither its values nor its faults are certain. */
  isForeign: boolean;
  /** Something unknown got hold of it after it was built. */
  isAltered: boolean;
}

export function definitionOf(declaration: Declaration | undefined): PendingFault["related"] {
  return declaration && { ...declaration, name: declaration.module.source.nameSpanOf(declaration.statement) };
}
