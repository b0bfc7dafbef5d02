import { dataAttribute, keyOf, makeDict } from "../data/index.js";
import { PyObject } from "../data/object.js";
import { NONE, pyStr, UNKNOWABLE, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { argument, Intrinsic, knownText, optionalArgument } from "../evaluate/objects/callable.js";
import type { EnumClass } from "./enum-class.js";
import { EnumMember } from "./enum-member.js";
import { memberNamed } from "./lookup.js";

/** `__members__`. */
export class MemberMap extends PyObject {
  readonly typeName = "mappingproxy";

  constructor(private readonly owner: EnumClass) {
    super();
  }

  private get slots(): EnumClass["slots"] {
    if (!this.owner.isComplete) throw UNKNOWABLE;
    return this.owner.slots;
  }

  override length(): number {
    return this.slots.size;
  }

  override truth(): boolean {
    return this.slots.size > 0;
  }

  override contains(item: PyValue): boolean {
    return this.slots.has(knownText(item));
  }

  override getItem(index: PyValue): PyValue {
    return memberNamed(this.owner, index);
  }

  override iterate(evaluation: Evaluation): Iterable<PyValue> {
    return this.mappingItems(evaluation).map(([name]) => name);
  }

  override mappingItems(evaluation: Evaluation): (readonly [PyValue, PyValue])[] {
    // A member of unknown value may be an alias of any other.
    if (this.owner.hasUnknownValues) throw UNKNOWABLE;
    evaluation.spend(this.slots.size);
    return [...this.slots].map(([name, { member }]) => [pyStr(name), member]);
  }

  override getAttribute(name: string, evaluation: Evaluation): PyValue {
    if (name === "get") {
      return new Intrinsic(
        name,
        (args) => this.slots.get(knownText(argument(args, 0)))?.member ?? optionalArgument(args, 1) ?? NONE,
      );
    }
    const copy = makeDict(this.mappingItems(evaluation), evaluation);
    if (!["keys", "values", "items", "copy"].includes(name)) throw UNKNOWABLE;
    return dataAttribute(copy, name, evaluation);
  }
}

/** `_value2member_map_`, which constructors write to in order to give a member more values. */
export class ValueMap extends PyObject {
  readonly typeName = "dict";

  constructor(private readonly owner: EnumClass) {
    super();
  }

  override contains(item: PyValue, evaluation: Evaluation): boolean {
    const found = this.owner.byValue.has(keyOf(item, evaluation));
    if (!this.owner.isBuilding || (!found && this.owner.hasUnknownValues)) throw UNKNOWABLE;
    return found;
  }

  override setItem(index: PyValue, value: PyValue | undefined, evaluation: Evaluation): void {
    if (!this.owner.isBuilding || !(value instanceof EnumMember)) throw UNKNOWABLE;
    this.owner.byValue.set(keyOf(index, evaluation), value);
  }

  override escape(): void {
    if (this.owner.isBuilding) this.owner.hasUnknownValues = true;
  }
}
