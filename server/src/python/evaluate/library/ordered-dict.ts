import {
  compare,
  construct,
  dataAttribute,
  getItem,
  iterate,
  lengthOf,
  mappingItemsOf,
  reprOf,
  setItem,
  truthOf,
} from "../../data/index.js";
import { DictView } from "../../data/methods/dict-view.js";
import { PyObject } from "../../data/object.js";
import {
  forget,
  pyList,
  pyTuple,
  UNKNOWABLE,
  UNKNOWN,
  type Machine,
  type PyValue,
} from "../../data/value.js";
import { Intrinsic, type Behaviour } from "../objects/callable.js";

/** The methods that do just what those of a dict do, and give nothing whose type or `repr` would differ. */
const LIKE_DICT = new Set(["get", "update", "setdefault", "clear"]);

/** A `collections.OrderedDict`, in which older code lists its members. */
class OrderedDict extends PyObject {
  readonly typeName = "OrderedDict";

  constructor(override data: PyValue) {
    super();
  }

  override key(): string {
    throw UNKNOWABLE;
  }

  override isHashable(): boolean {
    return false;
  }

  override escape(): void {
    const { data } = this;
    // It may hold itself.
    this.data = UNKNOWN;
    forget(data);
  }

  override truth(machine: Machine): boolean {
    return truthOf(this.data, machine);
  }

  override length(machine: Machine): number {
    return lengthOf(this.data, machine);
  }

  override iterate(machine: Machine): Iterable<PyValue> {
    return iterate(this.data, machine);
  }

  override mappingItems(machine: Machine): Iterable<readonly [PyValue, PyValue]> | undefined {
    return mappingItemsOf(this.data, machine);
  }

  override contains(item: PyValue, machine: Machine): boolean {
    return truthOf(compare("in", item, this.data, machine), machine);
  }

  override getItem(index: PyValue, machine: Machine): PyValue {
    return getItem(this.data, index, machine);
  }

  override setItem(index: PyValue, value: PyValue | undefined, machine: Machine): void {
    setItem(this.data, index, value, machine);
  }

  override operate(): undefined {
    throw UNKNOWABLE;
  }

  override getAttribute(name: string, machine: Machine): PyValue {
    const { data } = this;
    if (data.kind === "dict" && LIKE_DICT.has(name)) return dataAttribute(data, name, machine);
    if (data.kind === "dict" && (name === "keys" || name === "values" || name === "items")) {
      return new Intrinsic(`OrderedDict.${name}`, () => new DictView(name, data, "odict"));
    }
    this.escape();
    throw UNKNOWABLE;
  }

  override repr(machine: Machine): string {
    if (!this.truth(machine)) return "OrderedDict()";
    const pairs = pyList([...(this.mappingItems(machine) ?? [])].map(pyTuple));
    return `OrderedDict(${reprOf(machine.version < 12 ? pairs : this.data, machine)})`;
  }
}

export const orderedDict: Behaviour = (args, evaluation) =>
  new OrderedDict(construct("dict", args, evaluation));
