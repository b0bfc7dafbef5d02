import { NONE, UNKNOWABLE, UNKNOWN, type Arguments } from "../data/value.js";
import { libraryClass } from "../evaluate/objects/builtin-classes.js";
import { argument, Intrinsic, IntrinsicMethod, withoutFirst } from "../evaluate/objects/callable.js";
import type { PyClass } from "../evaluate/objects/class.js";
import { TYPE } from "../evaluate/objects/type-class.js";
import { createEnum } from "./create-enum.js";
import { EnumClass } from "./enum-class.js";
import { EnumNamespace } from "./enum-namespace.js";
import { callEnum, memberNamed } from "./lookup.js";

export function enumArgument(args: Arguments): EnumClass {
  const type = argument(args, 0);
  if (!(type instanceof EnumClass)) throw UNKNOWABLE;
  return type;
}

/** `EnumType`, with the methods that a user's metaclass reaches through `super()`. */
export const ENUM_TYPE = libraryClass("enum.EnumType", TYPE, {
  __new__: new Intrinsic("enum.EnumType.__new__", ({ positional: [, name, bases, namespace], keywords }) => {
    if (!(namespace instanceof EnumNamespace)) throw UNKNOWABLE;
    const { header } = namespace.record;
    const hasSameBases =
      bases?.kind === "tuple" &&
      bases.items.length === header.bases.length &&
      bases.items.every((base, index) => base === header.bases[index]?.base);
    if (name?.kind !== "str" || name.value !== header.name || !hasSameBases) throw UNKNOWABLE;
    return createEnum(namespace, keywords ?? new Map());
  }),
  __init__: new IntrinsicMethod(() => NONE),
  __call__: new IntrinsicMethod((args, evaluation) =>
    callEnum(enumArgument(args), withoutFirst(args), evaluation),
  ),
  __getitem__: new IntrinsicMethod((args) => memberNamed(enumArgument(args), argument(args, 1))),
});

/** Django's metaclass takes labels off the values and demands that those are unique. */
export const CHOICES_TYPE = libraryClass("django.db.models.enums.ChoicesType", ENUM_TYPE, {
  choices: UNKNOWN,
  labels: UNKNOWN,
  names: UNKNOWN,
  values: UNKNOWN,
  __contains__: UNKNOWN,
});

/** `aenum` agrees with `enum` on plain bodies, and allows much that `enum` refuses. */
export const AENUM_TYPE = libraryClass("aenum.EnumType", ENUM_TYPE);

export const isEnumMetaclass = (metaclass: PyClass): boolean => metaclass.inherits(ENUM_TYPE);
