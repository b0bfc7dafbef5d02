import { splitNames } from "@enumlens/runtime/rules";
import { getItem, iterate, reprOf } from "../../data/index.js";
import { dataOf, pyInt, pyStr, pyTuple, UNKNOWABLE, type PyValue } from "../../data/value.js";
import { bindArguments } from "../objects/bind-arguments.js";
import { classArgument, dataTypeNamed, instanceArgument } from "../objects/builtin-classes.js";
import {
  argument,
  Intrinsic,
  IntrinsicMethod,
  knownText,
  withoutFirst,
  type Behaviour,
} from "../objects/callable.js";
import { bodyOf, PyClass, type ClassParts } from "../objects/class.js";
import { computedProperty } from "../objects/descriptors.js";
import { isReassigned, settled } from "../unknown.js";
import { annotatedFields } from "./fields.js";

function makeNamedTuple(
  parts: Omit<ClassParts, "ancestors">,
  fields: readonly string[],
  defaultOf: (index: number) => PyValue | undefined,
): PyClass {
  if (new Set(fields).size < fields.length || !fields.every((name) => /^\p{L}[\p{L}\d_]*$/u.test(name)))
    throw UNKNOWABLE;
  const type = new PyClass({ ...parts, ancestors: dataTypeNamed("tuple")?.lineage ?? [] });
  const slots = fields.map((name, index) => {
    const given = defaultOf(index);
    return { name, kind: "ordinary" as const, fallback: given && (() => settled(given)) };
  });
  const allocate: Behaviour = (args, evaluation) => {
    // Older code sets defaults afterwards, through `__new__.__defaults__`.
    const count = args.positional.length - 1 + (args.keywords?.size ?? 0);
    if (count < fields.length && isReassigned("__defaults__", parts.evaluation?.module, evaluation))
      throw UNKNOWABLE;
    const data = pyTuple([...bindArguments(slots, withoutFirst(args)).values()]);
    return Object.assign(classArgument(args).allocate(evaluation), { data });
  };
  const represent: Behaviour = (args, evaluation) => {
    const instance = instanceArgument(args);
    const shown = [...iterate(dataOf(instance), evaluation)].map(
      (item, index) => `${fields[index] ?? ""}=${reprOf(item, evaluation)}`,
    );
    return pyStr(`${instance.type.name}(${shown.join(", ")})`);
  };
  type.define("__new__", new Intrinsic(parts.name, allocate));
  if (!type.own("__repr__")) type.define("__repr__", new IntrinsicMethod(represent));
  type.define("_fields", pyTuple(fields.map(pyStr)));
  fields.forEach((name, index) => {
    type.define(
      name,
      computedProperty((instance, evaluation) => getItem(dataOf(instance), pyInt(index), evaluation)),
    );
  });
  return type;
}

/** `collections.namedtuple(...)`. */
export const namedtuple: Behaviour = (args, evaluation) => {
  const names = argument(args, 1, "field_names");
  const fields =
    names.kind === "str" ? splitNames(names.value) : [...iterate(names, evaluation)].map(knownText);
  const given = args.keywords?.get("defaults");
  const defaults = given && given.kind !== "none" ? [...iterate(given, evaluation)] : [];
  if (args.keywords?.has("rename")) throw UNKNOWABLE;
  const parts = { name: knownText(argument(args, 0, "typename")), body: bodyOf(new Map()), evaluation };
  return makeNamedTuple(parts, fields, (index) => defaults[index - fields.length + defaults.length]);
};

/** `typing.NamedTuple(...)`. */
export const typedNamedTuple: Behaviour = (args, evaluation) => {
  if (args.positional.length !== 2) throw UNKNOWABLE;
  const fields = [...iterate(argument(args, 1), evaluation)].map((pair) =>
    knownText(getItem(pair, pyInt(0), evaluation)),
  );
  return makeNamedTuple(
    { name: knownText(argument(args, 0)), body: bodyOf(new Map()), evaluation },
    fields,
    () => undefined,
  );
};

/** `class Point(NamedTuple)`. */
export function makeTypedNamedTuple(parts: ClassParts): PyClass {
  const fields = annotatedFields(parts.declaration);
  return makeNamedTuple(parts, fields, (index) => parts.body.get(fields[index] ?? ""));
}
