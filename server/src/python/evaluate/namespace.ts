import type { Span } from "../../model/source.js";
import { UNKNOWN, type PyValue, type Raised } from "../data/value.js";
import type { RunningModule } from "../modules/running-module.js";
import type { Expression, Statement } from "../syntax/ast.js";

/** Where a name was bound. */
export interface Origin {
  readonly module: RunningModule;
  readonly statement: Statement;
  /** Undefined when the name is computed, as in `vars()[name] = ...`. */
  readonly name: Span | undefined;
  readonly value?: Expression | undefined;
  readonly annotation?: Span | undefined;
  readonly shared?: boolean;
  /** Other branches bind the name too. */
  readonly conditional?: boolean;
}

/** The variables of a function, or the body of a class. */
export interface Namespace {
  get(name: string): PyValue | undefined;
  /** A value of undefined deletes. */
  set(name: string, value: PyValue | undefined, origin?: Origin): void;
  /** The name may or may not have been bound, to a value like this one. */
  doubt(name: string, origin?: Origin, value?: PyValue): void;
  /** Names that nobody knows may have been bound. */
  blur?(): void;
  /** Whether binding the name may raise, which only an enum's body does. */
  mayRefuse?(name: string, value: PyValue): boolean;
  /** Takes note of an exception, so that the rest of a class body can be checked. Without it the class fails. */
  recover?(error: Raised, origin: Origin): void;
  /** An annotation without a value. */
  declare?(name: string, origin: Origin): void;
}

export class Variables implements Namespace {
  readonly values = new Map<string, PyValue>();

  get(name: string): PyValue | undefined {
    return this.values.get(name);
  }

  set(name: string, value: PyValue | undefined): void {
    if (value) this.values.set(name, value);
    else this.values.delete(name);
  }

  doubt(name: string): void {
    this.values.set(name, UNKNOWN);
  }
}

/** What Python makes of `__name` inside a class. */
export function mangle(name: string, className: string | undefined): string {
  if (className === undefined || !name.startsWith("__") || name.endsWith("__")) return name;
  const stem = className.replace(/^_+/, "");
  return stem === "" ? name : `_${stem}${name}`;
}
