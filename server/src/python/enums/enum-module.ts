import { checkAvailable, hasTrait, type PythonVersion } from "@enumlens/runtime/rules";
import { construct, keyOf } from "../data/index.js";
import { PyObject } from "../data/object.js";
import { dataOf, NONE, Raised, UNKNOWABLE, type Arguments, type PyValue } from "../data/value.js";
import { makeProperty } from "../evaluate/library/builtins.js";
import { dataTypeNamed } from "../evaluate/objects/builtin-classes.js";
import {
  argument,
  Intrinsic,
  IntrinsicMethod,
  withoutFirst,
  type Behaviour,
} from "../evaluate/objects/callable.js";
import { bodyOf, linearize, type PyClass } from "../evaluate/objects/class.js";
import { ClassMethod, computedProperty } from "../evaluate/objects/descriptors.js";
import { UNKNOWN_DESCRIPTOR } from "../evaluate/unknown.js";
import { cached } from "../modules/source-module.js";
import { BuiltinGenerator } from "./auto-values.js";
import { unique, verify } from "./decorators.js";
import { EnumClass, type EnumParts } from "./enum-class.js";
import { EnumMember } from "./enum-member.js";
import { combineFlags, lookUp } from "./lookup.js";
import { AUTO, Violated, Wrapped } from "./markers.js";
import { ENUM_TYPE, enumArgument } from "./metaclass.js";

/** A boundary, or a check for `verify`. */
export class LibraryConstant extends PyObject {
  readonly typeName = "str";

  constructor(readonly name: string) {
    super();
  }

  override key(): string {
    throw UNKNOWABLE;
  }
}

/** `FlagBoundary` or `EnumCheck`. */
class ConstantGroup extends PyObject {
  readonly typeName = "type";

  override getAttribute(name: string): PyValue {
    return new LibraryConstant(name);
  }
}

/** The `__new__` of every finished enum, which looks members up and makes none. */
export const LOOKUP_NEW = new Intrinsic("enum.Enum.__new__", (args, evaluation) => {
  const type = enumArgument(args);
  if (!type.isBuilding) return lookUp(type, argument(args, 1), evaluation);
  const mayCombine = type.isFlag && !hasTrait("flag-lookup-takes-any-type", evaluation.version);
  if (type.definer("_missing_")?.declaration || mayCombine) throw UNKNOWABLE;
  if (
    type.slots.size > 0 &&
    !type.record?.faults.some(({ violation }) => violation.kind === "new-reaches-lookup")
  )
    throw UNKNOWABLE;
  throw new Violated("TypeError", { kind: "new-reaches-lookup" });
});

function asMember(value: PyValue): EnumMember {
  if (!(value instanceof EnumMember)) throw UNKNOWABLE;
  return value;
}

const addValueAlias: Behaviour = (args, evaluation) => {
  const member = asMember(argument(args, 0));
  const { type } = member;
  if (!type.isBuilding) throw UNKNOWABLE;
  const key = keyOf(argument(args, 1), evaluation);
  if ((type.byValue.get(key) ?? member) !== member)
    throw new Raised("ValueError", "another member has that value");
  type.byValue.set(key, member);
  return NONE;
};

export const makeStringMember: Behaviour = (args, evaluation) => {
  const values = args.positional.slice(1).map(dataOf);
  if (values.some((value) => value.kind === "unknown")) throw UNKNOWABLE;
  if (values.slice(values.length === 1 ? 0 : 1).some((value) => value.kind !== "str"))
    throw new Raised("TypeError", "it is not a string");
  const member = enumArgument(args).allocate(evaluation);
  member.data = construct("str", withoutFirst(args), evaluation);
  member.attributes.set("_value_", member.data);
  return member;
};

/** An enum without members that a library provides. */
export function libraryEnum(
  qualifiedName: string,
  bases: readonly PyClass[],
  attributes: Record<string, PyValue> = {},
  parts: Partial<EnumParts> = {},
): EnumClass {
  const dot = qualifiedName.lastIndexOf(".");
  const last = bases.at(-1);
  const inherited = last?.definer("_generate_next_value_")?.own("_generate_next_value_");
  return new EnumClass({
    name: qualifiedName.slice(dot + 1),
    library: qualifiedName.slice(0, dot),
    ancestors: linearize(bases) ?? [],
    body: bodyOf(
      new Map(
        Object.entries({
          __new__: LOOKUP_NEW,
          ...(inherited && { _generate_next_value_: inherited }),
          ...attributes,
        }),
      ),
    ),
    metaclass: last?.metaclass ?? ENUM_TYPE,
    dataType: bases.find((base) => !base.isEnum) ?? last?.dataType,
    boundary: last instanceof EnumClass ? last.boundary : undefined,
    ...parts,
  });
}

export const builtinType = (name: string): PyClass[] => [dataTypeNamed(name) ?? []].flat();

function makeClasses(version: PythonVersion): EnumClass[] {
  const plain = libraryEnum("enum.Enum", [], {
    name: computedProperty((member, evaluation) => asMember(member).core("_name_", evaluation)),
    value: computedProperty((member, evaluation) => asMember(member).core("_value_", evaluation)),
    _missing_: new ClassMethod(new Intrinsic("enum.Enum._missing_", () => NONE)),
    _generate_next_value_: new BuiltinGenerator("count"),
    ...(hasTrait("enum-has-init", version) && { __init__: new IntrinsicMethod(() => NONE) }),
    ...(!checkAvailable("_add_alias_", version) && {
      _add_value_alias_: new IntrinsicMethod(addValueAlias),
      _add_alias_: UNKNOWN_DESCRIPTOR,
    }),
  });
  const repr = Object.assign(libraryEnum("enum.ReprEnum", [plain]), { needsDataType: true });
  const missing = new Intrinsic("enum.Flag._missing_", (args, evaluation) =>
    combineFlags(enumArgument(args), argument(args, 1), evaluation),
  );
  const flag = libraryEnum(
    "enum.Flag",
    [plain],
    { _missing_: new ClassMethod(missing), _generate_next_value_: new BuiltinGenerator("bit") },
    { boundary: "STRICT" },
  );
  const printsData = checkAvailable("ReprEnum", version) ? [] : [repr];
  return [
    plain,
    repr,
    flag,
    libraryEnum("enum.IntEnum", [...builtinType("int"), printsData[0] ?? plain]),
    libraryEnum("enum.IntFlag", [...builtinType("int"), ...printsData, flag], {}, { boundary: "KEEP" }),
    libraryEnum("enum.StrEnum", [...builtinType("str"), repr], {
      __new_member__: new Intrinsic("enum.StrEnum.__new__", makeStringMember),
      _generate_next_value_: new BuiltinGenerator("name"),
    }),
  ];
}

function makeModule(version: PythonVersion): Map<string, PyValue> {
  const wrapper = (name: "member" | "nonmember") => (args: Arguments) =>
    new Wrapped(name, argument(args, 0, "value"));
  const functions: Record<string, Behaviour> = {
    member: wrapper("member"),
    nonmember: wrapper("nonmember"),
    property: makeProperty,
    global_enum: (args) => argument(args, 0),
    unique,
    verify,
  };
  return new Map<string, PyValue>([
    ...makeClasses(version).map((type) => [type.name, type] as const),
    ...Object.entries(functions).map(
      ([name, behaviour]) => [name, new Intrinsic(`enum.${name}`, behaviour)] as const,
    ),
    ...["STRICT", "CONFORM", "EJECT", "KEEP", "UNIQUE", "CONTINUOUS", "NAMED_FLAGS"].map(
      (name) => [name, new LibraryConstant(name)] as const,
    ),
    ...["FlagBoundary", "EnumCheck"].map((name) => [name, new ConstantGroup()] as const),
    ...["pickle_by_enum_name", "pickle_by_global_name"].map((name) => [name, UNKNOWN_DESCRIPTOR] as const),
    ["auto", AUTO],
    ["EnumMeta", ENUM_TYPE],
    ["EnumType", ENUM_TYPE],
  ]);
}

const modules = new Map<PythonVersion, Map<string, PyValue>>();

/** A name of the `enum` module. One that the version lacks is there all the same, so that one fault hides no other. */
export function enumModuleValue(name: string, version: PythonVersion): PyValue | undefined {
  return cached(modules, version, () => makeModule(version)).get(name);
}
