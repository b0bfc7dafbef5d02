import { compare } from "../compare.js";
import { itemsOf, iterateDict, stillKnown } from "../iterate.js";
import { PyObject } from "../object.js";
import { truthOf } from "../protocols.js";
import { reprOf } from "../repr.js";
import { forget, pyList, pyTuple, UNKNOWABLE, type DataOf, type Machine, type PyValue } from "../value.js";

/** What `keys()`, `values()` and `items()` give: it shows the dict as it is when it is read. */
export class DictView extends PyObject {
  readonly typeName: string;
  override readonly sharesState = true;

  constructor(
    private readonly part: "keys" | "values" | "items",
    private readonly dict: DataOf<"dict">,
    owner = "dict",
  ) {
    super();
    this.typeName = `${owner}_${part}`;
  }

  override iterate(machine: Machine): Iterable<PyValue> {
    const { part } = this;
    return iterateDict(
      this.dict,
      (entry) => (part === "items" ? pyTuple(entry) : entry[part === "keys" ? 0 : 1]),
      machine,
    );
  }

  override length(): number {
    return stillKnown(this.dict).entries.size;
  }

  override truth(): boolean {
    return this.length() > 0;
  }

  override contains(item: PyValue, machine: Machine): boolean {
    if (this.part === "items") throw UNKNOWABLE;
    const container = this.part === "keys" ? this.dict : pyList(itemsOf(this, machine));
    return truthOf(compare("in", item, container, machine), machine);
  }

  override repr(machine: Machine): string {
    return `${this.typeName}(${reprOf(pyList(itemsOf(this, machine)), machine)})`;
  }

  override key(): string {
    throw UNKNOWABLE;
  }

  override isHashable(): boolean {
    return this.part === "values";
  }

  override escape(): void {
    if (this.part === "keys" || this.isEscaping) return;
    this.isEscaping = true;
    for (const [, value] of this.dict.entries.values()) forget(value);
    this.isEscaping = false;
  }

  /** The dict may hold its own view. */
  private isEscaping = false;
}
