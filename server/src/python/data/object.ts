import type { BinaryOperator } from "../syntax/ast.js";
import { UNKNOWABLE, type Arguments, type Machine, type PyValue } from "./value.js";

export type Operator = BinaryOperator | "==" | "!=" | "<" | "<=" | ">" | ">=";

let objectCount = 0;

/**
 * Anything but built-in data: functions, classes, instances, modules.
 * Operations on values ask the object itself. What it does not implement is unknown.
 */
export abstract class PyObject {
  declare readonly kind: "object";
  abstract readonly typeName: string;
  /** The built-in value inside an instance of a subclass of `int`, `str`, `tuple` and so on. */
  declare data: PyValue | undefined;
  /** It shows or changes a mutable value that it does not own, as the view of a dict does. */
  declare readonly sharesState: boolean;
  /** It adds to and sorts among built-in numbers, though it is none of them. */
  declare readonly isNumber: boolean;
  declare private serial: number;

  /** With so many subclasses, V8 takes several times as long to define a field as to assign it. */
  constructor() {
    this.kind = "object";
    this.data = undefined;
    this.sharesState = false;
    this.isNumber = false;
    this.serial = 0;
  }

  protected get identity(): string {
    return `@${(this.serial ||= ++objectCount)}`;
  }

  /** Equal values have equal keys. */
  key(_machine: Machine): string {
    return this.identity;
  }

  isHashable(_machine: Machine): boolean {
    return true;
  }

  truth(_machine: Machine): boolean {
    return true;
  }

  /** Code that cannot be followed got hold of the object. */
  escape(): void {
    // Most objects have nothing that such code would change.
  }

  repr(_machine: Machine): string {
    throw UNKNOWABLE;
  }

  str(machine: Machine): string {
    return this.repr(machine);
  }

  format(specification: string, machine: Machine): string {
    if (specification === "") return this.str(machine);
    throw UNKNOWABLE;
  }

  length(_machine: Machine): number {
    throw UNKNOWABLE;
  }

  iterate(_machine: Machine): Iterable<PyValue> {
    throw UNKNOWABLE;
  }

  /** The pairs of an object that is a mapping, else undefined. */
  mappingItems(_machine: Machine): Iterable<readonly [PyValue, PyValue]> | undefined {
    return undefined;
  }

  contains(_item: PyValue, _machine: Machine): boolean {
    throw UNKNOWABLE;
  }

  getItem(_index: PyValue, _machine: Machine): PyValue {
    throw UNKNOWABLE;
  }

  /** A value of undefined deletes. */
  setItem(_index: PyValue, _value: PyValue | undefined, _machine: Machine): void {
    throw UNKNOWABLE;
  }

  getAttribute(_name: string, _machine: Machine): PyValue {
    throw UNKNOWABLE;
  }

  /** A value of undefined deletes. */
  setAttribute(_name: string, _value: PyValue | undefined, _machine: Machine): void {
    throw UNKNOWABLE;
  }

  call(_args: Arguments, _machine: Machine): PyValue {
    throw UNKNOWABLE;
  }

  /** The special method, such as `__int__`, that its class defines beyond those of its `data`. Undefined when it has none. */
  special(_name: string): PyValue | undefined {
    if (this.data) return undefined;
    throw UNKNOWABLE;
  }

  /** Its class is a proper subclass of the other's, so that as a right operand it is asked first. */
  outranks(_other: PyObject): boolean {
    return false;
  }

  /** Undefined when the object has no such operator of its own: then its `data`, or the other operand, decides. */
  operate(operator: Operator, _other: PyValue, _reflected: boolean, _machine: Machine): PyValue | undefined {
    if (operator === "==" || operator === "!=") return undefined;
    throw UNKNOWABLE;
  }

  /** Undefined as for `operate`. */
  operateUnary(_operator: "+" | "-" | "~", _machine: Machine): PyValue | undefined {
    throw UNKNOWABLE;
  }
}

/** A function that Python implements in C: no descriptor, so an enum makes it a member. */
export class NativeFunction extends PyObject {
  readonly typeName: string = "builtin_function_or_method";

  constructor(
    /** Qualified by its module or type, as `builtins.len` or `str.upper`. */
    readonly name: string,
    private readonly run: (args: Arguments, machine: Machine) => PyValue,
  ) {
    super();
  }

  override call(args: Arguments, machine: Machine): PyValue {
    return this.run(args, machine);
  }

  override repr(): string {
    const [owner = "", name = ""] = this.name.split(".");
    // The repr of a method holds an address.
    if (!["builtins", "math", "operator"].includes(owner)) throw UNKNOWABLE;
    return `<built-in function ${name}>`;
  }
}

/** A built-in class that is only ever called, as `zip`. */
export class NativeClass extends NativeFunction {
  override readonly typeName = "type";

  override repr(): string {
    return `<class '${this.name.replace("builtins.", "")}'>`;
  }
}

/** A method read from a built-in type, as `str.lower`. It is a descriptor, so an enum does not make it a member. */
export class NativeDescriptor extends NativeFunction {
  override readonly typeName = "method_descriptor";
}
