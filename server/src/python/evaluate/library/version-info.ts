import { compare, getItem } from "../../data/index.js";
import { PyObject, type Operator } from "../../data/object.js";
import { pyInt, pyTuple, UNKNOWABLE, type Machine, type PyValue } from "../../data/value.js";
import { UNKNOWN_DATA } from "../unknown.js";

const FIELDS = ["major", "minor"];
const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="] as const;

/** `sys.version_info`, of which the patch release is unknown. */
export class VersionInfo extends PyObject {
  readonly typeName = "version_info";

  private parts(machine: Machine): PyValue[] {
    return [pyInt(3), pyInt(machine.version), UNKNOWN_DATA, UNKNOWN_DATA, UNKNOWN_DATA];
  }

  override getAttribute(name: string, machine: Machine): PyValue {
    return this.parts(machine)[FIELDS.indexOf(name)] ?? UNKNOWN_DATA;
  }

  override getItem(index: PyValue, machine: Machine): PyValue {
    return getItem(pyTuple(this.parts(machine)), index, machine);
  }

  override iterate(machine: Machine): Iterable<PyValue> {
    return this.parts(machine);
  }

  override operate(operator: Operator, other: PyValue, reflected: boolean, machine: Machine): PyValue {
    const comparison = COMPARISONS.find((each) => each === operator);
    if (!comparison || other.kind !== "tuple") throw UNKNOWABLE;
    // Every patch release is at or past `.0`, and longer than the tuple that it is compared with.
    const patch = other.items[2];
    const isFirstPatch = other.items.length === 3 && patch?.kind === "int" && patch.value === 0n;
    const [own, theirs] = [
      pyTuple(this.parts(machine)),
      isFirstPatch ? pyTuple(other.items.slice(0, 2)) : other,
    ];
    return reflected ? compare(comparison, theirs, own, machine) : compare(comparison, own, theirs, machine);
  }
}
