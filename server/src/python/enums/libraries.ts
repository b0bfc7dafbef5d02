import type { PythonVersion } from "@enumlens/runtime/rules";
import { dataOf, pyStr, UNKNOWABLE, UNKNOWN, type PyValue } from "../data/value.js";
import { argument, Intrinsic, knownText } from "../evaluate/objects/callable.js";
import { bodyOf, PyClass } from "../evaluate/objects/class.js";
import { UNKNOWN_DESCRIPTOR } from "../evaluate/unknown.js";
import { cached } from "../modules/source-module.js";
import { builtinType, enumModuleValue, libraryEnum, makeStringMember } from "./enum-module.js";
import { AUTO } from "./markers.js";
import { AENUM_TYPE, CHOICES_TYPE } from "./metaclass.js";

const DJANGO = /^django\.db\.models(\.enums)?$/;
const LIBRARY_MODULE = /^(enum|aenum|strenum|backports(\.strenum)?|django(\.db(\.models(\.enums)?)?)?)$/;

export const isEnumLibraryModule = (name: string | undefined): boolean => LIBRARY_MODULE.test(name ?? "");
export const isEnumLibraryBase = (dottedName: string): boolean =>
  /\.(\w*(Enum|Flag)|(Text|Integer)?Choices)$/.test(dottedName);

const fromName = (change: (name: string) => string): PyValue =>
  new Intrinsic("_generate_next_value_", (args) => pyStr(change(knownText(argument(args, 0)))));

/** Releases of these libraries disagree on what is no single string. */
const makeTextMember = new Intrinsic("__new__", (args, evaluation) => {
  if (
    args.positional.length !== 2 ||
    dataOf(argument(args, 1)).kind !== "str" ||
    argument(args, 1).kind !== "str"
  )
    throw UNKNOWABLE;
  return makeStringMember(args, evaluation);
});

function makeLibraries(version: PythonVersion): Map<string, PyValue> {
  const standard = (name: string): PyClass[] =>
    [enumModuleValue(name, version)].filter((value) => value instanceof PyClass);
  const [int, str] = [builtinType("int"), builtinType("str")];
  const choices = libraryEnum(
    "django.db.models.Choices",
    standard("Enum"),
    {
      label: UNKNOWN_DESCRIPTOR,
      do_not_call_in_templates: UNKNOWN,
      __str__: UNKNOWN_DESCRIPTOR,
      __repr__: UNKNOWN_DESCRIPTOR,
    },
    { metaclass: CHOICES_TYPE },
  );
  const text = { __new_member__: makeTextMember, __str__: UNKNOWN_DESCRIPTOR };
  const strEnum = libraryEnum("strenum.StrEnum", [...str, ...standard("Enum")], {
    ...text,
    _generate_next_value_: fromName((name) => name),
  });
  const unknownMetaclass = new PyClass({
    name: "EnumType",
    library: "aenum",
    ancestors: AENUM_TYPE.lineage,
    body: bodyOf(new Map([["__prepare__", UNKNOWN]])),
  });
  const classes = [
    choices,
    libraryEnum("django.db.models.IntegerChoices", [...int, choices]),
    libraryEnum("django.db.models.TextChoices", [...str, choices], {
      __new_member__: makeTextMember,
      _generate_next_value_: fromName((name) => name),
    }),
    strEnum,
    libraryEnum("strenum.LowercaseStrEnum", [strEnum], {
      _generate_next_value_: fromName((name) => name.toLowerCase()),
    }),
    libraryEnum("strenum.UppercaseStrEnum", [strEnum], {
      _generate_next_value_: fromName((name) => name.toUpperCase()),
    }),
    ...["Camel", "Pascal", "Kebab", "Snake", "Macro"].map((style) =>
      libraryEnum(`strenum.${style}CaseStrEnum`, [strEnum], { _generate_next_value_: UNKNOWN }),
    ),
    libraryEnum("backports.strenum.StrEnum", [...str, ...standard("Enum")], {
      ...text,
      _generate_next_value_: fromName((name) => name.toLowerCase()),
    }),
    ...["Enum", "IntEnum", "StrEnum", "Flag", "IntFlag"].map((name) =>
      libraryEnum(`aenum.${name}`, standard(name), {}, { metaclass: AENUM_TYPE }),
    ),
    ...["MultiValue", "AutoNumber", "Auto", "NoAlias", "Ordered", "Unique"].map((kind) =>
      libraryEnum(`aenum.${kind}Enum`, standard("Enum"), {}, { metaclass: unknownMetaclass }),
    ),
  ];
  return new Map<string, PyValue>([
    ...classes.map((type) => [type.qualifiedName, type] as const),
    ["django.db.models.ChoicesMeta", CHOICES_TYPE],
    ["django.db.models.ChoicesType", CHOICES_TYPE],
    ["aenum.auto", AUTO],
  ]);
}

const libraries = new Map<PythonVersion, Map<string, PyValue>>();

/** A name of `enum`, or of a library of enums, whether or not that is installed. */
export function enumLibraryValue(module: string, name: string, version: PythonVersion): PyValue | undefined {
  if (module === "enum") return enumModuleValue(name, version);
  if (!isEnumLibraryModule(module)) return undefined;
  return cached(libraries, version, () => makeLibraries(version)).get(
    `${DJANGO.test(module) ? "django.db.models" : module}.${name}`,
  );
}
