import type { Violation } from "@enumlens/runtime/rules";
import { reprOf } from "../data/index.js";
import { PyObject } from "../data/object.js";
import { Raised, UNKNOWABLE, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";

/** `auto()`. It keeps the value that it was first given, so using one object twice makes an alias. */
export class Auto extends PyObject {
  readonly typeName = "auto";

  constructor(
    readonly evaluation: Evaluation,
    public value: PyValue | undefined,
  ) {
    super();
  }

  override repr(evaluation: Evaluation): string {
    if (evaluation.version < 11) throw UNKNOWABLE;
    return `auto(${this.value ? reprOf(this.value, evaluation) : "_auto_null"})`;
  }

  override operate(): undefined {
    return undefined;
  }
}

/** `member(...)` or `nonmember(...)`. */
export class Wrapped extends PyObject {
  constructor(
    readonly typeName: "member" | "nonmember",
    readonly value: PyValue,
  ) {
    super();
  }
}

/** An exception that one of the enum rules accounts for. */
export class Violated extends Raised {
  constructor(
    exception: string,
    readonly violation: Violation,
  ) {
    super(exception);
  }
}

export class FailedLookup extends Raised {
  constructor(
    exception: string,
    readonly sought: { readonly value: PyValue } | { readonly name: string },
  ) {
    super(exception, "a lookup finds no member");
  }
}
