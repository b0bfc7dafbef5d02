import type { Payload } from "@enumlens/runtime/rules";
import type { PyValue } from "../data/value.js";
import type { ClassHeader } from "../evaluate/classes.js";
import { CONSTANT_CASE } from "../evaluate/library/external.js";
import type { Origin } from "../evaluate/namespace.js";
import { natureOf } from "../evaluate/nature.js";
import { PyClass } from "../evaluate/objects/class.js";
import { Partial } from "../evaluate/objects/partial.js";
import { ownerOf } from "../syntax/walk.js";
import { Wrapped } from "./markers.js";
import { AENUM_TYPE } from "./metaclass.js";

/** What is bound to a name, as the enum rules see it. `likely` is a value, unless something very odd goes on. */
export function payloadOf(
  name: string,
  value: PyValue,
  origin: Origin | undefined,
  { name: enumName, metaclass }: ClassHeader,
): Payload | "likely" | undefined {
  if (value instanceof Wrapped) return value.typeName;
  if (value instanceof Partial) return "partial";
  const nature = natureOf(value);
  if (value instanceof PyClass && nature === "data") {
    const owner = value.declaration && ownerOf(value.declaration.statement);
    if (owner?.keyword !== "class" || owner.name !== enumName) return "value";
    // aenum never made a member of one.
    return metaclass?.inherits(AENUM_TYPE) ? "descriptor" : "nested-class";
  }
  if (nature === "data") return "value";
  if (nature === "descriptor") return "descriptor";
  const isAssigned = origin?.statement.name === undefined && origin?.value?.kind !== "lambda";
  return nature === "likely-data" && isAssigned && CONSTANT_CASE.test(name) ? "likely" : undefined;
}

/** Whether the class body hands a name to a scope around it, with `global` or `nonlocal`. */
export function isDeclaredOuter(name: string, { module: { source }, statement }: Origin): boolean {
  if (!source.declares("global", name) && !source.declares("nonlocal", name)) return false;
  return source
    .statementsMentioning(name)
    .some(
      (other) => ownerOf(other) === ownerOf(statement) && ["global", "nonlocal"].includes(other.syntax.kind),
    );
}
