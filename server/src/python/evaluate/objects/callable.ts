import { callValue } from "../../data/index.js";
import { PyObject } from "../../data/object.js";
import { forget, Raised, UNKNOWABLE, type Arguments, type PyValue } from "../../data/value.js";
import type { Evaluation } from "../evaluation.js";
import type { PyClass } from "./class.js";

/** An object without operators or conversions, such as a function. */
export abstract class PlainObject extends PyObject {
  override special(): PyValue | undefined {
    return undefined;
  }

  override operate(): undefined {
    return undefined;
  }

  override iterate(): never {
    throw notIterable(this);
  }
}

export const notIterable = (value: PyObject): Raised =>
  new Raised("TypeError", `a ${value.typeName} is not iterable`);

/** An object with `__get__`, which an enum does not make a member. */
export abstract class Descriptor extends PlainObject {
  /** It comes before an instance's own attributes. */
  readonly isData: boolean = false;

  /** What reading it gives on an instance of `owner`, or on `owner` itself. */
  abstract read(instance: PyValue | undefined, owner: PyClass, evaluation: Evaluation): PyValue;

  write(_instance: PyValue, _value: PyValue | undefined, _evaluation: Evaluation): void {
    throw UNKNOWABLE;
  }
}

export type Behaviour = (args: Arguments, evaluation: Evaluation) => PyValue;

/** A library function that the evaluator implements itself. */
export class Intrinsic extends PlainObject {
  readonly typeName = "builtin_function_or_method";

  constructor(
    /** Qualified by its module. */
    readonly name: string,
    private readonly behaviour: Behaviour,
  ) {
    super();
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
    return this.behaviour(args, evaluation);
  }
}

/** A function that takes its instance as the first argument. */
export abstract class Method extends Descriptor {
  readonly typeName: string = "function";

  read(instance: PyValue | undefined): PyValue {
    return instance ? new BoundMethod(this, instance) : this;
  }
}

/** A library method that the evaluator implements itself. */
export class IntrinsicMethod extends Method {
  constructor(private readonly behaviour: Behaviour) {
    super();
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
    return this.behaviour(args, evaluation);
  }
}

export class BoundMethod extends PyObject {
  readonly typeName = "method";

  constructor(
    readonly target: PyValue,
    private readonly receiver: PyValue,
  ) {
    super();
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
    return callValue(this.target, withFirst(this.receiver, args), evaluation);
  }

  override key(): string {
    throw UNKNOWABLE;
  }

  override escape(): void {
    forget(this.receiver);
  }
}

export function withFirst(first: PyValue, args: Arguments): Arguments {
  return { positional: [first, ...args.positional], keywords: args.keywords };
}

export function withoutFirst(args: Arguments): Arguments {
  return { positional: args.positional.slice(1), keywords: args.keywords };
}

/** A required argument of an intrinsic. */
export function argument(args: Arguments, index: number, keyword?: string): PyValue {
  const value = optionalArgument(args, index, keyword);
  if (!value) throw new Raised("TypeError", "an argument is missing");
  return value;
}

export function optionalArgument(args: Arguments, index: number, keyword?: string): PyValue | undefined {
  return args.positional[index] ?? (keyword === undefined ? undefined : args.keywords?.get(keyword));
}

export function knownText(value: PyValue): string {
  if (value.kind !== "str") throw UNKNOWABLE;
  return value.value;
}
