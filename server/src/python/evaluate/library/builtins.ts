import { checkAvailable } from "@enumlens/runtime/rules";
import { builtinFunction } from "../../data/index.js";
import { PyObject } from "../../data/object.js";
import {
  forget,
  NONE,
  pyBool,
  Raised,
  UNKNOWABLE,
  UNKNOWN,
  type Arguments,
  type PyValue,
} from "../../data/value.js";
import { getAttribute, setAttribute } from "../attributes.js";
import type { Evaluation } from "../evaluation.js";
import type { Frame } from "../frame.js";
import { dataTypeNamed, exceptionClass, OBJECT } from "../objects/builtin-classes.js";
import {
  argument,
  Descriptor,
  Intrinsic,
  knownText,
  optionalArgument,
  type Behaviour,
} from "../objects/callable.js";
import { PyClass } from "../objects/class.js";
import { ClassMethod, Property, StaticMethod } from "../objects/descriptors.js";
import { Super } from "../objects/super.js";
import { TYPE, typeOf } from "../objects/type-class.js";
import { hintsOf, unknown } from "../unknown.js";

/** A builtin that looks at the frame it is called from. */
export class FrameIntrinsic extends PyObject {
  readonly typeName = "builtin_function_or_method";

  constructor(readonly callIn: (frame: Frame, args: Arguments) => PyValue) {
    super();
  }
}

/** `type` is undefined for `None` and functions, which are instances of no class that is known here. */
function isSubclass(type: PyClass | undefined, wanted: PyValue): boolean {
  if (wanted.kind === "tuple") return wanted.items.some((item) => isSubclass(type, item));
  if (!(wanted instanceof PyClass)) throw UNKNOWABLE;
  if (wanted === OBJECT || type?.inherits(wanted)) return true;
  const isOpen = [...(type?.lineage ?? []), ...wanted.lineage].some((ancestor) => ancestor.isForeign);
  if (isOpen || wanted.metaclass?.definer("__instancecheck__")) throw UNKNOWABLE;
  return false;
}

/** Undefined when the attribute is certainly missing. */
function attributeIfAny(args: Arguments, evaluation: Evaluation): PyValue | undefined {
  const [owner, name] = [argument(args, 0), knownText(argument(args, 1))];
  // `enum` gives a stand-in for what it lacks, and some file may have put a backport there.
  if (hintsOf(owner).name === "enum" && checkAvailable(name, evaluation.version)) throw UNKNOWABLE;
  evaluation.tryDepth++;
  try {
    const value = getAttribute(owner, name, evaluation);
    if (value.kind === "unknown") throw UNKNOWABLE;
    return value;
  } catch (error) {
    if (error instanceof Raised && error.exception === "AttributeError") return undefined;
    throw error;
  } finally {
    evaluation.tryDepth--;
  }
}

export const makeProperty: Behaviour = (args) => {
  const setter = optionalArgument(args, 1, "fset");
  return new Property(
    optionalArgument(args, 0, "fget") ?? UNKNOWN,
    setter?.kind === "none" ? undefined : setter,
  );
};

const FUNCTIONS: Record<string, Behaviour> = {
  isinstance: (args) => {
    const value = argument(args, 0);
    const isClassless = value.kind === "none" || value instanceof Descriptor;
    return pyBool(isSubclass(isClassless ? undefined : typeOf(value), argument(args, 1)));
  },
  issubclass: (args) => {
    const type = argument(args, 0);
    if (!(type instanceof PyClass)) throw UNKNOWABLE;
    return pyBool(isSubclass(type, argument(args, 1)));
  },
  getattr: (args, evaluation) => {
    const fallback = optionalArgument(args, 2);
    if (fallback) return attributeIfAny(args, evaluation) ?? fallback;
    return getAttribute(argument(args, 0), knownText(argument(args, 1)), evaluation);
  },
  hasattr: (args, evaluation) => pyBool(attributeIfAny(args, evaluation) !== undefined),
  setattr: (args, evaluation) => {
    setAttribute(argument(args, 0), knownText(argument(args, 1)), argument(args, 2), evaluation);
    return NONE;
  },
  callable: (args) => {
    const value = argument(args, 0);
    if (value.kind === "unknown" || value.kind === "object") throw UNKNOWABLE;
    return pyBool(false);
  },
  print: () => NONE,
  property: makeProperty,
  staticmethod: (args) => new StaticMethod(argument(args, 0)),
  classmethod: (args) => new ClassMethod(argument(args, 0)),
};

const OWN_NAMESPACE = new FrameIntrinsic((frame, args) => {
  if (args.positional.length === 0 && frame.variables instanceof PyObject) return frame.variables;
  for (const value of args.positional) forget(value);
  if (args.positional.length === 0) frame.variables.blur?.();
  return UNKNOWN;
});

const BUILTINS = new Map<string, PyValue>([
  ...Object.entries(FUNCTIONS).map(
    ([name, behaviour]) => [name, new Intrinsic(`builtins.${name}`, behaviour)] as const,
  ),
  ["object", OBJECT],
  ["type", TYPE],
  ["vars", OWN_NAMESPACE],
  ["locals", OWN_NAMESPACE],
  [
    "super",
    new FrameIntrinsic((frame, { positional: [type, receiver] }) =>
      type ? new Super(type, receiver) : new Super(frame.enclosingClass(), frame.receiver),
    ),
  ],
  [
    "exec",
    new FrameIntrinsic((frame, args) => {
      for (const value of args.positional) forget(value);
      frame.variables.blur?.();
      return UNKNOWN;
    }),
  ],
]);

/** What a name means when nothing binds it. */
export function builtinNamed(name: string): PyValue {
  return (
    BUILTINS.get(name) ??
    dataTypeNamed(name) ??
    exceptionClass(name) ??
    builtinFunction(name) ??
    unknown({ name: `builtins.${name}` })
  );
}
