import { dataTypeAttributes, NEWEST_VERSION } from "@enumlens/runtime/rules";
import { construct, dataTypeAttribute } from "../../data/index.js";
import {
  NONE,
  pyStr,
  pyTuple,
  Raised,
  UNKNOWABLE,
  UNKNOWN,
  type Arguments,
  type PyValue,
} from "../../data/value.js";
import type { Evaluation } from "../evaluation.js";
import { known, UNKNOWN_DATA } from "../unknown.js";
import { argument, Intrinsic, IntrinsicMethod, knownText, withoutFirst, type Behaviour } from "./callable.js";
import { bodyOf, PyClass, type ClassBody } from "./class.js";
import { Instance } from "./instance.js";

const MUTABLE_TYPES = ["list", "dict", "set"];
const FINAL_TYPES = ["bool", "range", "slice"];
const DATA_TYPES = [
  "int",
  "float",
  "complex",
  "str",
  "bytes",
  "tuple",
  "frozenset",
  ...MUTABLE_TYPES,
  ...FINAL_TYPES,
];

/** The special methods that every built-in data type has, or that are left to its data. */
const DATA_METHODS = /^__(repr|eq|ne|lt|le|gt|ge|hash)__$/;

export function classArgument(args: Arguments): PyClass {
  const type = argument(args, 0);
  if (!(type instanceof PyClass)) throw UNKNOWABLE;
  return type;
}

export function instanceArgument(args: Arguments): Instance {
  const instance = argument(args, 0);
  if (!(instance instanceof Instance)) throw UNKNOWABLE;
  return instance;
}

const hasMore = (args: Arguments): boolean => args.positional.length > 1 || (args.keywords?.size ?? 0) > 0;
const isKnownLineage = (type: PyClass): boolean => type.lineage.every((ancestor) => !ancestor.isForeign);

/** `int`, `str` and the other types whose instances are built-in data. */
class DataType extends PyClass {
  constructor(name: string, ancestors: readonly PyClass[] = []) {
    const methods = new Map<string, PyValue>();
    const publicNames = new Set(dataTypeAttributes(name, NEWEST_VERSION));
    const body: ClassBody = {
      get: (attribute) =>
        methods.get(attribute) ??
        (DATA_METHODS.test(attribute) || publicNames.has(attribute) ? UNKNOWN : undefined),
      names: () => methods.keys(),
    };
    super({ name, ancestors, body, library: "builtins" });
    this.isFinal = FINAL_TYPES.includes(name);
    const isMutable = MUTABLE_TYPES.includes(name);
    methods.set(
      "__new__",
      new Intrinsic(name, (args, evaluation) => {
        const type = classArgument(args);
        const data = this.call(isMutable ? { positional: [] } : withoutFirst(args), evaluation);
        if (type === this) return data;
        if (!type.inherits(this) && isKnownLineage(type))
          throw new Raised("TypeError", `${type.name} is no subclass of ${name}`);
        return Object.assign(type.allocate(evaluation), { data });
      }),
    );
    if (!isMutable) return;
    methods.set(
      "__init__",
      new IntrinsicMethod((args, evaluation) => {
        instanceArgument(args).data = this.call(withoutFirst(args), evaluation);
        return NONE;
      }),
    );
  }

  override get builtinData(): string {
    return this.name;
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
    const data = known(() => construct(this.name, args, evaluation));
    if (data) return data;
    if (args.positional.some((value) => value.kind === "iterator") || MUTABLE_TYPES.includes(this.name))
      throw UNKNOWABLE;
    evaluation.doubts++;
    return UNKNOWN_DATA;
  }

  override getAttribute(name: string): PyValue {
    if (name === "__name__") return pyStr(this.name);
    const found =
      dataTypeAttribute(this.name, name) ??
      this.own(name) ??
      (name === "__init__" ? OBJECT.own(name) : undefined);
    if (!found) throw UNKNOWABLE;
    return found;
  }
}

export function libraryClass(
  qualifiedName: string,
  base: PyClass | undefined,
  attributes: Record<string, PyValue> = {},
): PyClass {
  const dot = qualifiedName.lastIndexOf(".");
  return new PyClass({
    name: qualifiedName.slice(dot + 1),
    library: qualifiedName.slice(0, dot),
    ancestors: base?.lineage ?? [],
    body: bodyOf(new Map(Object.entries(attributes))),
  });
}

const allocateObject: Behaviour = (args, evaluation) => {
  const type = classArgument(args);
  if (!isKnownLineage(type)) throw UNKNOWABLE;
  const { builtinData } = type;
  if (builtinData !== undefined)
    throw new Raised("TypeError", `object.__new__ cannot make a ${builtinData}; use ${builtinData}.__new__`);
  if (hasMore(args) && type !== OBJECT && type.definer("__new__"))
    throw new Raised("TypeError", "object.__new__ takes only the class");
  return type.allocate(evaluation);
};

export const OBJECT: PyClass = libraryClass("builtins.object", undefined, {
  __new__: new Intrinsic("object.__new__", allocateObject),
  __init__: new IntrinsicMethod((args) => {
    if (hasMore(args) && instanceArgument(args).special("__init__"))
      throw new Raised("TypeError", "object.__init__ takes no values");
    return NONE;
  }),
  __setattr__: new IntrinsicMethod((args, evaluation) => {
    instanceArgument(args).store(knownText(argument(args, 1)), argument(args, 2), evaluation);
    return NONE;
  }),
  __init_subclass__: new Intrinsic("object.__init_subclass__", (args) => {
    if (args.keywords?.size) throw new Raised("TypeError", "__init_subclass__ takes no keywords");
    return NONE;
  }),
});

const BASE_EXCEPTION = libraryClass("builtins.BaseException", undefined, {
  __new__: new Intrinsic("BaseException.__new__", (args, evaluation) => {
    const exception = classArgument(args).allocate(evaluation);
    // Enums of exceptions exist, but their values are no plain data.
    if (exception.type.isEnum) throw UNKNOWABLE;
    exception.attributes.set("args", pyTuple(args.positional.slice(1)));
    exception.escaped = true;
    return exception;
  }),
  __init__: new IntrinsicMethod(() => NONE),
});

const EXCEPTIONS: readonly (readonly [base: string, names: string])[] = [
  ["BaseException", "Exception"],
  [
    "Exception",
    "ArithmeticError AssertionError AttributeError ImportError LookupError NameError RuntimeError StopIteration TypeError ValueError",
  ],
  ["ArithmeticError", "OverflowError ZeroDivisionError"],
  ["ImportError", "ModuleNotFoundError"],
  ["LookupError", "IndexError KeyError"],
  ["RuntimeError", "NotImplementedError"],
  ["ValueError", "UnicodeError"],
  ["UnicodeError", "UnicodeDecodeError UnicodeEncodeError"],
];

const exceptions = new Map([["BaseException", BASE_EXCEPTION]]);
for (const [base, names] of EXCEPTIONS) {
  for (const name of names.split(" "))
    exceptions.set(name, libraryClass(`builtins.${name}`, exceptions.get(base)));
}

const dataTypes = new Map<string, PyClass>();
for (const name of DATA_TYPES)
  dataTypes.set(name, new DataType(name, name === "bool" ? dataTypes.get("int")?.lineage : []));

export const exceptionClass = (name: string): PyClass | undefined => exceptions.get(name);
export const dataTypeNamed = (name: string): PyClass | undefined => dataTypes.get(name);
