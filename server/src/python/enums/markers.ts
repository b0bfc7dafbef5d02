import { hasTrait, type Violation } from "@enumlens/runtime/rules";
import { reprOf } from "../data/index.js";
import { Raised, UNKNOWABLE, UNKNOWN, type Arguments, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { argument, PlainObject } from "../evaluate/objects/callable.js";
import { bodyOf, PyClass } from "../evaluate/objects/class.js";

/** `auto()`. It keeps the value that it was first given, so using one object twice makes an alias. */
export class Auto extends PlainObject {
  readonly typeName = "auto";

  constructor(
    readonly evaluation: Evaluation,
    public value: PyValue | undefined,
  ) {
    super();
  }

  override repr(evaluation: Evaluation): string {
    if (!hasTrait("auto-takes-value", evaluation.version)) throw UNKNOWABLE;
    return `auto(${this.value ? reprOf(this.value, evaluation) : "_auto_null"})`;
  }
}

class AutoClass extends PyClass {
  override call(args: Arguments, evaluation: Evaluation): PyValue {
    if (args.positional.length === 0 && !args.keywords) return new Auto(evaluation, undefined);
    if (!hasTrait("auto-takes-value", evaluation.version))
      throw new Raised("TypeError", "auto takes no value before Python 3.11");
    return new Auto(evaluation, argument(args, 0, "value"));
  }
}

export const AUTO: PyClass = new AutoClass({
  name: "auto",
  library: "enum",
  ancestors: [],
  body: bodyOf(new Map([["__new__", UNKNOWN]])),
});

/** `member(...)` or `nonmember(...)`. */
export class Wrapped extends PlainObject {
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
    readonly sought: { readonly value?: PyValue; readonly name?: string },
  ) {
    super(exception, "a lookup finds no member");
  }
}
