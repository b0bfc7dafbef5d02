import { reprOf } from "../data/index.js";
import { NativeDescriptor } from "../data/object.js";
import { UNKNOWN, type PyValue } from "../data/value.js";
import type { Evaluation } from "./evaluation.js";
import { BoundMethod, Descriptor, Intrinsic } from "./objects/callable.js";
import { PyClass } from "./objects/class.js";
import { PyFunction } from "./objects/function.js";
import { Instance } from "./objects/instance.js";
import { Partial } from "./objects/partial.js";
import { hintsOf, isFrozen, known, unknown, type Hints } from "./unknown.js";

const DESCRIPTOR_METHODS = ["__get__", "__set__", "__delete__"];

/** Whether a value is data or a descriptor. Undefined when that is unknown. */
export function natureOf(value: PyValue): Hints["nature"] {
  if (value.kind === "unknown") return hintsOf(value).nature;
  if (value instanceof Descriptor || value instanceof NativeDescriptor) return "descriptor";
  if (value instanceof BoundMethod) return value.target instanceof PyFunction ? "descriptor" : undefined;
  if (value instanceof Partial) return undefined;
  if (value instanceof Intrinsic)
    return /^builtins\.(?!property|\w+method)/.test(value.name) ? "data" : undefined;
  if (value instanceof PyClass)
    return DESCRIPTOR_METHODS.some((name) => value.definer(name)) ? undefined : "data";
  if (!(value instanceof Instance)) return "data";
  const methods = DESCRIPTOR_METHODS.flatMap((name) => value.special(name) ?? []);
  if (methods.some((method) => method.kind === "object")) return "descriptor";
  return methods.length > 0 || value.special("__getattr__") ? undefined : "data";
}

/** What is known of a value that is one of several. */
export function eitherOf(values: readonly PyValue[], evaluation: Evaluation): PyValue {
  const [first = UNKNOWN] = values;
  if (values.every((value) => value === first)) return first;
  const print = (value: PyValue): string | undefined => {
    if (value.kind === "unknown") return hintsOf(value).name;
    return value.kind !== "object" && isFrozen(value) ? known(() => reprOf(value, evaluation)) : undefined;
  };
  const printed = print(first);
  if (printed !== undefined && values.every((value) => value.kind === first.kind && print(value) === printed))
    return first;
  const nature = natureOf(first);
  return unknown({ nature: values.every((value) => natureOf(value) === nature) ? nature : undefined });
}
