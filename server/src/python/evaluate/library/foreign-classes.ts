import { UNKNOWABLE, UNKNOWN, type PyValue } from "../../data/value.js";
import { isStandardModule } from "../../modules/standard-modules.js";
import { libraryClass } from "../objects/builtin-classes.js";
import { Intrinsic } from "../objects/callable.js";
import { PyClass } from "../objects/class.js";
import { TYPE } from "../objects/type-class.js";
import { hintsOf } from "../unknown.js";

/** A class from a module that is not followed. It may define anything. */
class ForeignClass extends PyClass {
  override readonly isForeign = true;

  override call(): PyValue {
    throw UNKNOWABLE;
  }
}

function foreignClass(dottedName: string | undefined): PyClass {
  const dot = dottedName?.lastIndexOf(".") ?? -1;
  return new ForeignClass({
    name: dottedName?.slice(dot + 1) ?? "?",
    // Only the standard library is trusted to leave an enum's names alone.
    library: dottedName !== undefined && isStandardClass(dottedName) ? dottedName.slice(0, dot) : undefined,
    ancestors: [],
    body: { get: () => UNKNOWN, names: () => [] },
  });
}

function isStandardClass(dottedName: string): boolean {
  if (dottedName.startsWith("builtins."))
    return /^builtins\.(bytearray|\w+(Error|Warning))$/.test(dottedName);
  return (
    isStandardModule(dottedName) &&
    !/^(enum|http|re|signal|socket|ssl|uuid\.Safe)/.test(dottedName) &&
    !/Meta$/.test(dottedName)
  );
}

const ABC_META = libraryClass("abc.ABCMeta", TYPE, { __instancecheck__: UNKNOWN });
const withMetaclass = (type: PyClass, metaclass: PyClass): PyClass => Object.assign(type, { metaclass });

/** Library classes that add nothing that matters to their subclasses. */
const MODELLED = new Map<string, PyClass>(
  [
    ABC_META,
    withMetaclass(libraryClass("abc.ABC", undefined), ABC_META),
    libraryClass("typing.Generic", undefined),
    libraryClass("typing.NamedTuple", undefined),
    libraryClass("builtins.property", undefined, {
      __get__: new Intrinsic("property.__get__", () => UNKNOWN),
      __init__: UNKNOWN,
    }),
  ].map((type) => [type.qualifiedName, type]),
);

/** The class that a value stands for in a class header. */
export function classOfBase(value: PyValue): PyClass {
  if (value instanceof PyClass) return value;
  const name = value instanceof Intrinsic ? value.name : hintsOf(value).name;
  const descriptorBase =
    /^(builtins\.(class|static)method|enum\.property|types\.DynamicClassAttribute|functools\.cached_property)$/;
  return (
    MODELLED.get(name !== undefined && descriptorBase.test(name) ? "builtins.property" : (name ?? "")) ??
    foreignClass(name)
  );
}
