import { dataTypeAttributes, type PythonVersion } from "@enumlens/runtime/rules";
import { stillKnown } from "./iterate.js";
import { chargeForReading } from "./limits.js";
import {
  DICT_METHODS,
  dictFromKeys,
  FROZENSET_METHODS,
  LIST_METHODS,
  SEQUENCE_METHODS,
  SET_METHODS,
} from "./methods/containers.js";
import { bytesFromHex, FLOAT_METHODS, INT_METHODS, intFromBytes } from "./methods/numbers.js";
import { BYTES_METHODS, STR_METHODS } from "./methods/text.js";
import { NativeDescriptor, NativeFunction } from "./object.js";
import { blame, knownData, typeError } from "./operands.js";
import { reprOf } from "./repr.js";
import { entryOf, method, type Method, type Methods, type Native } from "./signature.js";
import {
  forget,
  pyFloat,
  pyInt,
  pyStr,
  Raised,
  UNKNOWABLE,
  type DataOf,
  type Machine,
  type PyData,
  type PyValue,
} from "./value.js";

type Kind = PyData["kind"];

const METHODS: { readonly [Each in Kind]?: Methods<DataOf<Each>> } = {
  bool: INT_METHODS,
  int: INT_METHODS,
  float: FLOAT_METHODS,
  str: STR_METHODS,
  bytes: BYTES_METHODS,
  tuple: SEQUENCE_METHODS,
  list: LIST_METHODS,
  dict: DICT_METHODS,
  set: SET_METHODS,
  frozenset: FROZENSET_METHODS,
};

const CLASS_METHODS: Readonly<Record<string, Native>> = {
  "int.from_bytes": intFromBytes,
  "bytes.fromhex": bytesFromHex,
  "dict.fromkeys": dictFromKeys,
};

/** For the types that the enum rules do not list: their public attributes that are not modelled. */
const UNMODELLED: Readonly<Partial<Record<Kind, string>>> = {
  dict: "fromkeys popitem",
  set: "clear difference_update intersection_update pop symmetric_difference symmetric_difference_update",
  range: "count index",
  slice: "indices",
};

const listedNames = new Map<string, ReadonlySet<string> | undefined>();

/** Whether the type has a public attribute on that version. Undefined when the enum rules do not list the type. */
function isListed(kind: Kind, name: string, version: PythonVersion): boolean | undefined {
  const key = `${kind} ${version}`;
  if (!listedNames.has(key)) {
    const names = dataTypeAttributes(kind === "bool" ? "int" : kind, version);
    listedNames.set(key, names && new Set(names));
  }
  return listedNames.get(key)?.has(name);
}

/** They are called through the type, as `int.__repr__(self)`, to bypass what a subclass defines. */
function textMethodOf(kind: Kind, name: string): Method<PyData> | undefined {
  // `True` is shown as `1` by the methods of `int`.
  const plain = (self: PyData) => (self.kind === "bool" ? pyInt(BigInt(self.value)) : self);
  if (name === "__str__" && kind === "str") return method("", plain);
  if (name !== "__repr__" || kind === "set" || kind === "frozenset") return undefined;
  return method("", (self, machine) => pyStr(reprOf(plain(self), machine)));
}

/** Its caller passes it only receivers of that kind. */
function methodOf(kind: Kind, name: string): Method<PyData> | undefined {
  return entryOf((METHODS[kind] ?? {}) as Methods<PyData>, name);
}

/** A method with its receiver. */
class BoundNative extends NativeFunction {
  override readonly sharesState: boolean;
  /** The receiver may hold its own method. */
  private hasEscaped = false;

  constructor(
    private readonly receiver: PyData,
    name: string,
    method: Method<PyData>,
  ) {
    super(`${receiver.kind}.${name}`, (args, machine) => {
      chargeForReading(receiver, machine);
      return method(stillKnown(receiver), args, machine);
    });
    this.sharesState = ["list", "dict", "set", "tuple"].includes(receiver.kind);
  }

  override key(): string {
    throw UNKNOWABLE;
  }

  override escape(): void {
    if (this.hasEscaped) return;
    this.hasEscaped = true;
    forget(this.receiver);
  }
}

function fieldsOf(value: PyData): Readonly<Record<string, PyValue>> {
  switch (value.kind) {
    case "bool":
    case "int": {
      const integer = pyInt(BigInt(value.value));
      return { real: integer, imag: pyInt(0), numerator: integer, denominator: pyInt(1) };
    }
    case "float":
      return { real: value, imag: pyFloat(0) };
    case "complex":
      return { real: pyFloat(value.real), imag: pyFloat(value.imaginary) };
    case "range":
      return { start: pyInt(value.start), stop: pyInt(value.stop), step: pyInt(value.step) };
    case "slice":
      return { start: value.lower, stop: value.upper, step: value.step };
    default:
      return {};
  }
}

export function dataAttribute(value: PyData, name: string, machine: Machine): PyValue {
  const exists = isListed(value.kind, name, machine.version);
  const method = exists === false ? undefined : methodOf(value.kind, name);
  const attribute = method ? new BoundNative(value, name, method) : entryOf(fieldsOf(value), name);
  if (attribute) return attribute;
  if (
    exists === true ||
    value.kind === "iterator" ||
    name.startsWith("__") ||
    UNMODELLED[value.kind]?.split(" ").includes(name)
  ) {
    forget(value);
    throw UNKNOWABLE;
  }
  throw new Raised("AttributeError", `${blame(value)} object has no attribute '${name}'`);
}

const typeAttributes = new Map<string, PyValue>();

/** An attribute of the built-in type itself. Undefined when it is not modelled. */
export function dataTypeAttribute(typeName: string, name: string): PyValue | undefined {
  const qualified = `${typeName}.${name}`;
  const attribute = typeAttributes.get(qualified) ?? makeTypeAttribute(typeName, name);
  if (attribute) typeAttributes.set(qualified, attribute);
  return attribute;
}

function makeTypeAttribute(typeName: string, name: string): PyValue | undefined {
  const qualified = `${typeName}.${name}`;
  const classMethod = entryOf(CLASS_METHODS, qualified);
  if (classMethod) return new NativeFunction(qualified, classMethod);
  const isShared = typeName !== "bool" && Object.hasOwn(METHODS, typeName);
  const isOnAllVersions = name.startsWith("__") || isListed(typeName as Kind, name, 9) !== false;
  const run =
    isShared && isOnAllVersions
      ? (methodOf(typeName as Kind, name) ?? textMethodOf(typeName as Kind, name))
      : undefined;
  if (!run) return undefined;
  return new NativeDescriptor(qualified, ({ positional: [first, ...positional], keywords }, machine) => {
    if (!first) throw typeError(`${qualified}() needs an argument`);
    const receiver = knownData(first);
    if (receiver.kind !== typeName && !(receiver.kind === "bool" && typeName === "int")) {
      throw typeError(`${qualified}() does not apply to ${blame(first)}`);
    }
    chargeForReading(receiver, machine);
    return run(receiver, { positional, keywords }, machine);
  });
}
