import * as data from "../../data/index.js";
import { PyObject, type Operator } from "../../data/object.js";
import {
  forget,
  pyBool,
  pyStr,
  Raised,
  UNKNOWABLE,
  UNKNOWN,
  type Arguments,
  type PyValue,
} from "../../data/value.js";
import type { Evaluation } from "../evaluation.js";
import { isReassigned, settled } from "../unknown.js";
import { Descriptor, knownText, notIterable, withFirst } from "./callable.js";
import type { PyClass } from "./class.js";
import { operatorMethod, UNARY_METHODS } from "./operator-methods.js";

/** An instance of a class that the user wrote, or of `object`. */
export class Instance extends PyObject {
  readonly attributes = new Map<string, PyValue>();
  /** Code that was not followed may have given it any attribute. */
  escaped = false;

  constructor(
    readonly type: PyClass,
    readonly evaluation: Evaluation,
  ) {
    super();
  }

  get typeName(): string {
    return this.type.name;
  }

  /** The special method of that name, unless it is missing or one of a built-in type. */
  override special(name: string): PyValue | undefined {
    if (this.type.isPatched(name)) return UNKNOWN;
    const definer = this.type.definer(name);
    return definer?.library === "builtins" ? undefined : definer?.own(name);
  }

  override outranks(other: PyObject): boolean {
    return other instanceof Instance && other.type !== this.type && this.type.inherits(other.type);
  }

  protected invoke(
    name: string,
    positional: readonly PyValue[],
    evaluation: Evaluation,
  ): PyValue | undefined {
    const method = this.special(name);
    return method && data.callValue(method, { positional: [this, ...positional] }, evaluation);
  }

  protected get builtin(): PyValue {
    if (!this.data) throw UNKNOWABLE;
    return this.data;
  }

  override getAttribute(name: string, evaluation: Evaluation): PyValue {
    if (name === "__class__") return this.type;
    if (name === "__dict__") this.escape();
    if (name === "__dict__" || this.special("__getattribute__")) throw UNKNOWABLE;
    const definer = this.type.definer(name);
    const shared = this.type.lookup(name, evaluation);
    if (shared instanceof Descriptor && shared.isData) return shared.read(this, this.type, evaluation);
    // A descriptor that the user wrote, or an unknown one, may come first.
    if (
      shared instanceof Instance
        ? shared.special("__get__")
        : shared?.kind === "unknown" && definer?.library !== "builtins"
    )
      throw UNKNOWABLE;

    const own = this.attributes.get(name);
    const isFresh = this.evaluation === evaluation;
    if (!isFresh && !(shared instanceof Descriptor)) {
      if (isReassigned(name, this.evaluation.module, evaluation) || this.type.isPatched(name)) return UNKNOWN;
    }
    if (own) return isFresh ? own : settled(own);
    // Whoever got hold of it may have filled a cached property.
    if (this.escaped && shared?.kind === "object" && shared.typeName === "property") throw UNKNOWABLE;
    if (shared instanceof Descriptor) return shared.read(this, this.type, evaluation);
    if (this.escaped && definer?.library !== "builtins") throw UNKNOWABLE;
    if (shared && definer?.library !== "builtins") return shared;
    if (this.data && (definer || this.data.kind === "unknown" || name.startsWith("_"))) {
      if (this.data.kind === "object" || this.data.kind === "unknown" || name.startsWith("_"))
        throw UNKNOWABLE;
      return data.dataAttribute(this.data, name, evaluation);
    }
    const isCertain = isFresh && !name.startsWith("_") && !this.special("__getattr__") && !this.type.escaped;
    if (isCertain && !isReassigned(name, this.type.declaration?.module, evaluation)) {
      throw new Raised("AttributeError", `it has no attribute ${name}`);
    }
    throw UNKNOWABLE;
  }

  override setAttribute(name: string, value: PyValue | undefined, evaluation: Evaluation): void {
    if (!value || !this.invoke("__setattr__", [pyStr(name), value], evaluation))
      this.store(name, value, evaluation);
  }

  /** `object.__setattr__`. */
  store(name: string, value: PyValue | undefined, evaluation: Evaluation): void {
    const shared = this.type.lookup(name, evaluation);
    if (this.evaluation !== evaluation || (shared instanceof Instance && shared.special("__set__")))
      throw UNKNOWABLE;
    if (shared instanceof Descriptor && shared.isData) shared.write(this, value, evaluation);
    else this.attributes.set(name, value ?? UNKNOWN);
  }

  override escape(): void {
    if (this.evaluation.finished) return;
    this.escaped = true;
    for (const [name, value] of this.attributes) {
      if (this.survivesEscape(name)) continue;
      this.attributes.set(name, UNKNOWN);
      forget(value);
    }
  }

  protected survivesEscape(_name: string): boolean {
    return false;
  }

  override key(evaluation: Evaluation): string {
    const equality = this.special("__eq__");
    if (equality instanceof FieldEquality) return equality.keyOf(this, evaluation);
    if (equality) throw UNKNOWABLE;
    return this.data ? data.keyOf(this.data, evaluation) : this.identity;
  }

  override isHashable(evaluation: Evaluation): boolean {
    if (this.special("__eq__") || this.special("__hash__")) throw UNKNOWABLE;
    return !this.data || data.isHashable(this.data, evaluation);
  }

  override truth(evaluation: Evaluation): boolean {
    const truth =
      this.invoke("__bool__", [], evaluation) ?? this.invoke("__len__", [], evaluation) ?? this.data;
    return !truth || data.truthOf(truth, evaluation);
  }

  override repr(evaluation: Evaluation): string {
    const text = this.invoke("__repr__", [], evaluation);
    if (text) return knownText(text);
    if (this.builtin.kind === "set" || this.builtin.kind === "frozenset") throw UNKNOWABLE;
    return data.reprOf(this.builtin, evaluation);
  }

  override str(evaluation: Evaluation): string {
    const text = this.invoke("__str__", [], evaluation);
    if (text) return knownText(text);
    return this.data?.kind === "str" ? this.data.value : this.repr(evaluation);
  }

  override format(specification: string, evaluation: Evaluation): string {
    const text = this.invoke("__format__", [pyStr(specification)], evaluation);
    if (text) return knownText(text);
    return specification === ""
      ? this.str(evaluation)
      : data.formatValue(this.builtin, specification, evaluation);
  }

  override length(evaluation: Evaluation): number {
    if (this.special("__len__")) throw UNKNOWABLE;
    return data.lengthOf(this.builtin, evaluation);
  }

  override iterate(evaluation: Evaluation): Iterable<PyValue> {
    if (!this.data && !this.special("__iter__") && !this.special("__getitem__")) throw notIterable(this);
    return data.iterate(this.invoke("__iter__", [], evaluation) ?? this.builtin, evaluation);
  }

  override mappingItems(evaluation: Evaluation): Iterable<readonly [PyValue, PyValue]> | undefined {
    if (this.special("keys") || this.special("__getitem__")) throw UNKNOWABLE;
    return this.data && data.mappingItemsOf(this.data, evaluation);
  }

  override contains(item: PyValue, evaluation: Evaluation): boolean {
    const found =
      this.invoke("__contains__", [item], evaluation) ?? data.compare("in", item, this.builtin, evaluation);
    return data.truthOf(found, evaluation);
  }

  override getItem(index: PyValue, evaluation: Evaluation): PyValue {
    if (this.special("__missing__")) throw UNKNOWABLE;
    return this.invoke("__getitem__", [index], evaluation) ?? data.getItem(this.builtin, index, evaluation);
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
    return data.callValue(this.special("__call__") ?? UNKNOWN, withFirst(this, args), evaluation);
  }

  override operate(
    operator: Operator,
    other: PyValue,
    reflected: boolean,
    evaluation: Evaluation,
  ): PyValue | undefined {
    const isByEq = operator === "==" || (operator === "!=" && !this.special("__ne__"));
    if (isByEq && this.special("__eq__") instanceof FieldEquality) return undefined;
    if (isByEq && operator === "!=") {
      const equal = this.invoke("__eq__", [other], evaluation);
      return equal && pyBool(!data.truthOf(equal, evaluation));
    }
    return this.invoke(operatorMethod(operator, reflected), [other], evaluation);
  }

  override operateUnary(operator: "+" | "-" | "~", evaluation: Evaluation): PyValue | undefined {
    return this.invoke(UNARY_METHODS[operator], [], evaluation);
  }
}

/** The `__eq__` of a dataclass. */
export class FieldEquality extends Descriptor {
  readonly typeName = "function";

  constructor(private readonly fields: readonly string[]) {
    super();
  }

  read(): PyValue {
    throw UNKNOWABLE;
  }

  keyOf(instance: Instance, evaluation: Evaluation): string {
    const items = this.fields.map((field) => instance.getAttribute(field, evaluation));
    return instance.type.key(evaluation) + data.keyOf({ kind: "tuple", items }, evaluation);
  }
}

/** Calls `__init__` on a new instance. `object`'s own takes anything and does nothing. */
export function initialize(instance: Instance, args: Arguments, evaluation: Evaluation): void {
  const initializer = instance.type.lookup("__init__", evaluation);
  if (!initializer) return;
  const result = data.callValue(initializer, withFirst(instance, args), evaluation);
  if (result.kind !== "none" && result.kind !== "unknown")
    throw new Raised("TypeError", "__init__ must return None");
}

/** What calling a class does. */
export function construct(type: PyClass, args: Arguments, evaluation: Evaluation): PyValue {
  if (type.restsOnStub) throw UNKNOWABLE;
  const allocator = type.definer("__new__") && type.getAttribute("__new__", evaluation);
  if (!allocator && !type.definer("__init__") && args.positional.length + (args.keywords?.size ?? 0) > 0) {
    throw new Raised("TypeError", `${type.name} takes no arguments`);
  }
  const instance = allocator
    ? data.callValue(allocator, withFirst(type, args), evaluation)
    : type.allocate(evaluation);
  if (!(instance instanceof Instance) || !instance.type.inherits(type)) return instance;
  initialize(instance, args, evaluation);
  return instance.attributes.has("__class__") ? UNKNOWN : instance;
}
