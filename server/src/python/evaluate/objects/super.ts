import { PyObject } from "../../data/object.js";
import { UNKNOWABLE, type PyValue } from "../../data/value.js";
import type { Evaluation } from "../evaluation.js";
import { OBJECT } from "./builtin-classes.js";
import { Descriptor } from "./callable.js";
import { PyClass } from "./class.js";
import { Instance } from "./instance.js";

/** What `super()` returns. */
export class Super extends PyObject {
  readonly typeName = "super";

  constructor(
    private readonly after: PyValue | undefined,
    private readonly receiver: PyValue | undefined,
  ) {
    super();
  }

  override getAttribute(name: string, evaluation: Evaluation): PyValue {
    const { after, receiver } = this;
    if (!(after instanceof PyClass)) throw UNKNOWABLE;
    const isClassLevel = receiver instanceof PyClass && receiver.inherits(after);
    const type = receiver instanceof PyClass ? (isClassLevel ? receiver : receiver.metaclass) : undefined;
    const owner = receiver instanceof Instance ? receiver.type : type;
    if (!owner?.inherits(after)) throw UNKNOWABLE;
    const found = owner.lookup(name, evaluation, owner.lineage.indexOf(after) + 1) ?? OBJECT.own(name);
    if (!found || found.kind === "unknown") throw UNKNOWABLE;
    if (!(found instanceof Descriptor)) return found;
    return found.read(isClassLevel || name === "__new__" ? undefined : receiver, owner, evaluation);
  }

  override escape(): void {
    if (this.receiver?.kind === "object") this.receiver.escape();
  }
}
