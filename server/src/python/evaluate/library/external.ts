import type { PythonVersion } from "@enumlens/runtime/rules";
import { NativeFunction, PyObject } from "../../data/object.js";
import { UNKNOWABLE, UNKNOWN, type Arguments, type PyValue } from "../../data/value.js";
import { isStandardModule } from "../../modules/standard-modules.js";
import { argument, Intrinsic } from "../objects/callable.js";
import { PyClass } from "../objects/class.js";
import { hintsOf, unknown, UNKNOWN_DATA, UNKNOWN_DESCRIPTOR } from "../unknown.js";
import { modelledValue } from "./modules.js";
import { VALUE_TYPES } from "./value-types.js";

/** What `with_metaclass(Meta, *bases)` returns. */
export class BasesWithMetaclass extends PyObject {
  readonly typeName = "type";
  readonly metaclass: PyValue;
  readonly bases: readonly PyValue[];

  constructor(args: Arguments) {
    super();
    this.metaclass = argument(args, 0);
    this.bases = args.positional.slice(1);
  }
}

/** A translated string, of unknown text. */
export const TRANSLATION = unknown({ nature: "data" });

const LIKELY_DATA = unknown({ nature: "likely-data" });
export const CONSTANT_CASE = /^_?[A-Z][A-Z\d_]*$/;
const DESCRIPTOR_WORDS =
  /propert|method|descriptor|partial|wrap|cache|decorat|dispatch|func|factory|attr|manager/i;

/** The parts of the standard library whose calls give data, and those whose calls give functions or descriptors. */
const GIVES_DATA =
  /^(datetime|decimal|fractions|pathlib|uuid|re|struct|math|cmath|time|random|secrets|platform|hashlib|base64|binascii|ipaddress|string|textwrap|zoneinfo|socket|gettext|logging|collections|array|os|sys|ctypes|types\.(SimpleNamespace|MappingProxyType)|operator\.\w+getter|builtins\.(bytearray|hash|id|input|open))(\.|$)/;
const GIVES_DESCRIPTOR =
  /^(functools\.(partialmethod|singledispatch(method)?)|contextlib\.(async)?contextmanager|typing\.overload|abc\.abstract\w+)$/;
const IS_DATA =
  /^(datetime|decimal|fractions|pathlib|uuid|collections|ctypes)\.[A-Za-z_]*$|^(sys|os)\.(platform|maxsize|byteorder|name|sep|linesep|devnull|pathsep)$|^(math|operator)\./;
const IS_FUNCTION = /^(decimal|uuid|ctypes|collections)\.[a-z]/;

/** A name in a module that is not followed. */
export function externalAttribute(owner: string, name: string, version: PythonVersion): PyValue {
  const dottedName = `${owner}.${name}`;
  const isData = CONSTANT_CASE.test(name) || (IS_DATA.test(dottedName) && !IS_FUNCTION.test(dottedName));
  return (
    modelledValue(owner, name, version) ?? unknown({ name: dottedName, nature: isData ? "data" : undefined })
  );
}

/** The few unfollowed functions whose result matters all the same. */
export function callExternal(name: string, args: Arguments): PyValue {
  if (name.endsWith(".with_metaclass")) return new BasesWithMetaclass(args);
  if (/\.[nup]*gettext(_lazy|_noop)?$/.test(name)) return TRANSLATION;
  const make = VALUE_TYPES.get(name);
  if (!make) throw UNKNOWABLE;
  return make(args);
}

/** What is still known of the result of a call that could not be followed. */
export function unknownResultOfCall(callee: PyValue): PyValue {
  if (callee instanceof PyClass && callee.builtinData !== undefined && callee.library === "builtins")
    return UNKNOWN_DATA;
  if (callee instanceof Intrinsic && callee.name === "collections.OrderedDict") return UNKNOWN_DATA;
  if (callee instanceof NativeFunction)
    return /\b(next|min|max|get|pop\w*|setdefault)$/.test(callee.name) ? LIKELY_DATA : UNKNOWN_DATA;
  const { name } = hintsOf(callee);
  if (name === undefined) return UNKNOWN;
  if (GIVES_DESCRIPTOR.test(name) || /(property|classmethod|hybrid_method)$/.test(name))
    return UNKNOWN_DESCRIPTOR;
  if (GIVES_DATA.test(name) && isStandardModule(name)) return UNKNOWN_DATA;
  return DESCRIPTOR_WORDS.test(name) ? UNKNOWN : LIKELY_DATA;
}
