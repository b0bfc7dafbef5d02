import { callValue } from "../../data/index.js";
import { Raised, UNKNOWABLE, type Arguments, type PyValue } from "../../data/value.js";
import type { Evaluation } from "../evaluation.js";
import { argument, BoundMethod, Descriptor, Intrinsic } from "./callable.js";
import type { PyClass } from "./class.js";

abstract class FunctionWrapper extends Descriptor {
  constructor(readonly target: PyValue) {
    super();
  }

  override getAttribute(name: string): PyValue {
    if (name === "__func__") return this.target;
    throw UNKNOWABLE;
  }
}

export class StaticMethod extends FunctionWrapper {
  readonly typeName = "staticmethod";

  read(): PyValue {
    return this.target;
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
    if (evaluation.version < 10)
      throw new Raised("TypeError", "a staticmethod cannot be called before Python 3.10");
    return callValue(this.target, args, evaluation);
  }
}

export class ClassMethod extends FunctionWrapper {
  readonly typeName = "classmethod";

  read(_instance: PyValue | undefined, owner: PyClass): PyValue {
    // Chained onto a property, it works on only some versions.
    if (this.target instanceof Property) throw UNKNOWABLE;
    return new BoundMethod(this.target, owner);
  }

  override call(): PyValue {
    throw new Raised("TypeError", "a classmethod object cannot be called");
  }
}

/** `property` and its relatives. A cached one can be assigned to. */
export class Property extends Descriptor {
  readonly typeName = "property";
  override readonly isData: boolean;

  constructor(
    private readonly getter: PyValue,
    private readonly setter?: PyValue,
    isCached = false,
  ) {
    super();
    this.isData = !isCached;
  }

  read(instance: PyValue | undefined, _owner: PyClass, evaluation: Evaluation): PyValue {
    if (!instance) throw UNKNOWABLE;
    return callValue(this.getter, { positional: [instance] }, evaluation);
  }

  override write(instance: PyValue, value: PyValue | undefined, evaluation: Evaluation): void {
    if (!value) throw UNKNOWABLE;
    if (!this.setter) throw new Raised("AttributeError", "it assigns to a read-only attribute");
    callValue(this.setter, { positional: [instance, value] }, evaluation);
  }

  override getAttribute(name: string): PyValue {
    if (name === "fget") return this.getter;
    if (name === "getter") return new Intrinsic(name, (args) => new Property(argument(args, 0), this.setter));
    if (name === "setter") return new Intrinsic(name, (args) => new Property(this.getter, argument(args, 0)));
    if (name === "deleter") return new Intrinsic(name, () => this);
    throw UNKNOWABLE;
  }
}

/** A read-only attribute that the evaluator computes itself. */
export function computedProperty(compute: (instance: PyValue, evaluation: Evaluation) => PyValue): Property {
  return new Property(new Intrinsic("fget", (args, evaluation) => compute(argument(args, 0), evaluation)));
}
