import type { PythonVersion } from "@enumlens/runtime/rules";
import { ORDERING_METHODS } from "../../../model/names.js";
import { libraryValue } from "../../data/index.js";
import { pyBool, UNKNOWABLE, UNKNOWN, type PyValue } from "../../data/value.js";
import { enumLibraryValue } from "../../enums/libraries.js";
import { classArgument } from "../objects/builtin-classes.js";
import { argument, Intrinsic, withoutFirst, type Behaviour } from "../objects/callable.js";
import { Property } from "../objects/descriptors.js";
import { PyFunction } from "../objects/function.js";
import { Partial } from "../objects/partial.js";
import { UNKNOWN_DESCRIPTOR } from "../unknown.js";
import { builtinNamed, makeProperty } from "./builtins.js";
import { dataclass, field } from "./dataclasses.js";
import { namedtuple, typedNamedTuple } from "./named-tuples.js";
import { orderedDict } from "./ordered-dict.js";
import { VersionInfo } from "./version-info.js";

const identity: Behaviour = (args) => argument(args, 0);

/** A decorator that may be given options first, and leaves a function whose results are not followed. */
const caching: Behaviour = (args) =>
  args.positional[0] instanceof PyFunction
    ? UNKNOWN_DESCRIPTOR
    : new Intrinsic("functools.lru_cache", () => UNKNOWN_DESCRIPTOR);

/** The comparisons that it adds are not followed. */
const totalOrdering: Behaviour = (args, evaluation) => {
  const type = classArgument(args);
  if (type.evaluation !== evaluation) throw UNKNOWABLE;
  for (const name of ORDERING_METHODS) if (!type.definer(name)) type.define(name, UNKNOWN);
  return type;
};

function behaviourOf(dottedName: string): Behaviour | undefined {
  switch (dottedName) {
    case "typing.cast":
      return (args) => argument(args, 1, "val");
    case "typing.final":
    case "typing.override":
    case "typing.no_type_check":
    case "abc.abstractmethod":
      return identity;
    case "functools.total_ordering":
      return totalOrdering;
    case "functools.wraps":
      return () => new Intrinsic(dottedName, identity);
    case "functools.cache":
    case "functools.lru_cache":
      return caching;
    case "functools.cached_property":
      return (args) => new Property(argument(args, 0), undefined, true);
    case "functools.partial":
      return (args) => new Partial(argument(args, 0), withoutFirst(args));
    case "types.DynamicClassAttribute":
      return makeProperty;
    case "dataclasses.dataclass":
      return dataclass;
    case "dataclasses.field":
      return field;
    case "collections.OrderedDict":
      return orderedDict;
    case "collections.namedtuple":
      return namedtuple;
    case "typing.NamedTuple":
      return typedNamedTuple;
    default:
      return undefined;
  }
}

const intrinsics = new Map<string, Intrinsic>();

/** What the evaluator knows of the standard library and of enum libraries, without reading their source. */
export function modelledValue(module: string, name: string, version: PythonVersion): PyValue | undefined {
  const dottedName = `${module}.${name}`;
  if (module === "builtins") return builtinNamed(name);
  if (dottedName === "typing.TYPE_CHECKING") return pyBool(false);
  if (dottedName === "sys.version_info") return new VersionInfo();
  if (dottedName === "six.PY2" || dottedName === "six.PY3") return pyBool(name === "PY3");
  const behaviour = behaviourOf(dottedName);
  if (behaviour && !intrinsics.has(dottedName))
    intrinsics.set(dottedName, new Intrinsic(dottedName, behaviour));
  return intrinsics.get(dottedName) ?? enumLibraryValue(module, name, version) ?? libraryValue(module, name);
}
