import type { BaseClass } from "@enumlens/runtime/rules";
import { callValue } from "../../data/index.js";
import { PyObject, type Operator } from "../../data/object.js";
import {
  forget,
  pyStr,
  pyTuple,
  UNKNOWABLE,
  UNKNOWN,
  type Arguments,
  type PyValue,
} from "../../data/value.js";
import type { RunningModule } from "../../modules/running-module.js";
import type { Statement } from "../../syntax/ast.js";
import type { Evaluation } from "../evaluation.js";
import { isReassigned, settled } from "../unknown.js";
import { Descriptor, withFirst } from "./callable.js";
import { construct, Instance } from "./instance.js";

/** The attributes that a class defines itself. */
export interface ClassBody {
  get(name: string): PyValue | undefined;
  names(): Iterable<string>;
}

export interface Declaration {
  readonly module: RunningModule;
  readonly statement: Statement;
}

export interface ClassParts {
  readonly name: string;
  /** Its ancestors in lookup order, without `object`. */
  readonly ancestors: readonly PyClass[];
  readonly body: ClassBody;
  readonly metaclass?: PyClass | undefined;
  /** The module of a library class. */
  readonly library?: string | undefined;
  readonly declaration?: Declaration | undefined;
  readonly evaluation?: Evaluation | undefined;
}

export function bodyOf(attributes: ReadonlyMap<string, PyValue>): ClassBody {
  return { get: (name) => attributes.get(name), names: () => attributes.keys() };
}

export class PyClass extends PyObject implements BaseClass<PyClass> {
  readonly typeName: string = "type";
  readonly name: string;
  readonly lineage: readonly PyClass[];
  readonly metaclass: PyClass | undefined;
  readonly library: string | undefined;
  readonly declaration: Declaration | undefined;
  readonly evaluation: Evaluation | undefined;
  readonly isEnum: boolean = false;
  readonly dataType: PyClass | undefined;
  /** Its attributes are unknown: it comes from a module that is not followed. */
  readonly isForeign: boolean = false;
  isDataclass = false;
  isFinal = false;
  needsDataType = false;
  /** Code that was not followed may have given it any attribute. */
  escaped = false;
  protected readonly body: ClassBody;
  protected readonly assigned = new Map<string, PyValue>();

  constructor(parts: ClassParts) {
    super();
    this.name = parts.name;
    this.lineage = [this, ...parts.ancestors];
    this.body = parts.body;
    this.metaclass = parts.metaclass;
    this.library = parts.library;
    this.declaration = parts.declaration;
    this.evaluation = parts.evaluation;
  }

  get qualifiedName(): string {
    return this.library === undefined ? this.name : `${this.library}.${this.name}`;
  }

  get definesNew(): boolean {
    return this.own("__new__") !== undefined;
  }

  /** The name of the built-in type whose data its instances hold. */
  get builtinData(): string | undefined {
    return this.lineage[1] && this.lineage.find((ancestor) => ancestor.library === "builtins")?.builtinData;
  }

  get hasMembers(): boolean {
    return false;
  }

  /** It or an ancestor is known only from a stub, which may leave out any part of it. */
  get restsOnStub(): boolean {
    return this.lineage.some(({ declaration }) => declaration?.module.source.isStub);
  }

  private get isSealed(): boolean {
    return this.evaluation?.finished ?? true;
  }

  inherits(other: PyClass): boolean {
    return this.lineage.includes(other);
  }

  ownNames(): string[] {
    return [...new Set([...this.body.names(), ...this.assigned.keys()])];
  }

  own(name: string): PyValue | undefined {
    return this.assigned.get(name) ?? this.body.get(name);
  }

  /** The nearest class that defines an attribute, from position `from` of the lineage on. */
  definer(name: string, from = 0): PyClass | undefined {
    return this.lineage.find((ancestor, index) => index >= from && ancestor.own(name) !== undefined);
  }

  /** Whether a file that declares the class or an ancestor assigns to such an attribute of anything. */
  isPatched(name: string): boolean {
    return this.lineage.some(({ declaration }) => declaration?.module.source.storesAttribute(name));
  }

  /** An attribute as it is stored, before any descriptor acts. */
  lookup(name: string, evaluation: Evaluation, from = 0): PyValue | undefined {
    const definer = this.definer(name, from);
    const value = definer?.own(name);
    if (!definer || !value || definer.library !== undefined || definer.evaluation === evaluation)
      return value;
    if (isReassigned(name, definer.declaration?.module, evaluation)) return UNKNOWN;
    return value instanceof Descriptor ? value : settled(value);
  }

  /** Makes an instance without running any constructor. */
  allocate(evaluation: Evaluation): Instance {
    return new Instance(this, evaluation);
  }

  override getAttribute(name: string, evaluation: Evaluation): PyValue {
    if (name === "__name__") return pyStr(this.name);
    if (name === "__class__" && this.metaclass) return this.metaclass;
    if (name === "__mro__") return pyTuple([...this.lineage, UNKNOWN]);
    const value = this.lookup(name, evaluation);
    if (value) return value instanceof Descriptor ? value.read(undefined, this, evaluation) : value;
    const inherited = this.metaclass?.lookup(name, evaluation);
    if (this.metaclass && inherited instanceof Descriptor)
      return inherited.read(this, this.metaclass, evaluation);
    throw UNKNOWABLE;
  }

  override setAttribute(name: string, value: PyValue | undefined, _evaluation: Evaluation): void {
    if (this.isSealed) throw UNKNOWABLE;
    this.assigned.set(name, value ?? UNKNOWN);
  }

  /** Adds what a decorator such as `dataclass` generates. */
  define(name: string, value: PyValue): void {
    this.assigned.set(name, value);
  }

  override escape(): void {
    if (this.isSealed || this.escaped) return;
    this.escaped = true;
    for (const [name, value] of this.assigned) {
      if (value instanceof Descriptor) continue;
      forget(value);
      this.assigned.set(name, UNKNOWN);
    }
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
    return this.viaMetaclass("__call__", args, evaluation) ?? construct(this, args, evaluation);
  }

  override special(name: string): PyValue | undefined {
    return this.metaclass?.definer(name)?.own(name);
  }

  override operate(operator: Operator, other: PyValue): undefined {
    // `int | None` and `int | str` are unions.
    const isUnion =
      operator === "|" && (other.kind === "none" || other.kind === "object" || other.kind === "unknown");
    if (isUnion || this.metaclass?.lineage.some((type) => type.library === undefined)) throw UNKNOWABLE;
    return undefined;
  }

  override repr(): string {
    // The name of a user's module depends on how it is run.
    if (this.library !== "builtins" && this.qualifiedName !== "enum.auto") throw UNKNOWABLE;
    return `<class '${this.library === "builtins" ? this.name : this.qualifiedName}'>`;
  }

  /** `Base[T]`, as far as inheritance is concerned. */
  override getItem(_index: PyValue, _evaluation: Evaluation): PyValue {
    if (this.lineage.some((ancestor) => ancestor.qualifiedName === "typing.Generic")) return this;
    throw UNKNOWABLE;
  }

  /** Runs a method that a user-written metaclass has; undefined when it has none. */
  protected viaMetaclass(name: string, args: Arguments, evaluation: Evaluation): PyValue | undefined {
    const definer = this.metaclass?.definer(name);
    const method = definer?.declaration || definer?.isForeign ? definer.own(name) : undefined;
    return method && callValue(method, withFirst(this, args), evaluation);
  }
}

/** Python's method resolution order, without the class itself and `object`. Undefined when there is none. */
export function linearize(bases: readonly PyClass[]): readonly PyClass[] | undefined {
  if (bases.length < 2) return bases[0]?.lineage ?? [];
  let queues = [...bases.map((base) => base.lineage), bases];
  const order: PyClass[] = [];
  while ((queues = queues.filter((queue) => queue.length > 0)).length > 0) {
    const waiting = queues;
    const next = waiting
      .map((queue) => queue[0])
      .find((head) => head && !waiting.some((queue) => queue.includes(head, 1)));
    if (!next) return undefined;
    order.push(next);
    queues = waiting.map((queue) => (queue[0] === next ? queue.slice(1) : queue));
  }
  return order;
}
