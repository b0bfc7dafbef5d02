import { createAttachment } from "../../../model/attachment.js";
import { ORDERING_METHODS } from "../../../model/names.js";
import { callValue, reprOf, truthOf } from "../../data/index.js";
import { PyObject } from "../../data/object.js";
import { NONE, pyStr, UNKNOWABLE, UNKNOWN, type Arguments, type PyValue } from "../../data/value.js";
import type { Evaluation } from "../evaluation.js";
import { bindArguments, type Slot } from "../objects/bind-arguments.js";
import { classArgument, instanceArgument } from "../objects/builtin-classes.js";
import { Descriptor, Intrinsic, IntrinsicMethod, withoutFirst, type Behaviour } from "../objects/callable.js";
import type { PyClass } from "../objects/class.js";
import { FieldEquality } from "../objects/instance.js";
import { settled } from "../unknown.js";
import { annotatedFields } from "./fields.js";

type Options = ReadonlyMap<string, PyValue>;

class Field extends PyObject {
  readonly typeName = "Field";

  constructor(readonly options: Options) {
    super();
  }
}

/** Stands in the class for a field without a default value, which only instances have. */
class NoDefault extends Descriptor {
  readonly typeName = "Field";

  read(): PyValue {
    throw UNKNOWABLE;
  }
}

const fieldsByClass = createAttachment<PyClass, ReadonlyMap<string, Options>>();

function isOn(options: Options, name: string, byDefault: boolean, evaluation: Evaluation): boolean {
  const value = options.get(name);
  return value ? truthOf(value, evaluation) : byDefault;
}

function collectFields(type: PyClass, options: Options): Map<string, Options> {
  const fields = new Map(
    type.lineage.toReversed().flatMap((ancestor) => [...(fieldsByClass.get(ancestor) ?? [])]),
  );
  const keywordOnly = [...options].filter(([option]) => option === "kw_only");
  for (const name of annotatedFields(type.declaration)) {
    const given = type.definer(name)?.own(name);
    // An unknown default may be a `field(...)` that changes the signature.
    if (
      given?.kind === "unknown" ||
      given instanceof NoDefault ||
      (!given && type.isPatched(name) && type.escaped)
    )
      throw UNKNOWABLE;
    const own = given instanceof Field ? given.options : given ? [["default", given] as const] : [];
    fields.set(name, new Map([...keywordOnly, ...own]));
    if (given instanceof Field) type.define(name, given.options.get("default") ?? new NoDefault());
  }
  return fields;
}

function initializer(
  fields: ReadonlyMap<string, Options>,
  hasPostInit: boolean,
  isFrozen: boolean,
): IntrinsicMethod {
  return new IntrinsicMethod((args, evaluation) => {
    const instance = instanceArgument(args);
    const all = [...fields].map(([name, options]): Slot & { isPassed: boolean } => {
      const [given, factory] = [options.get("default"), options.get("default_factory")];
      return {
        name,
        kind: isOn(options, "kw_only", false, evaluation) ? "keyword-only" : "ordinary",
        fallback: factory
          ? () => callValue(factory, { positional: [] }, evaluation)
          : given && (() => settled(given)),
        isPassed: isOn(options, "init", true, evaluation),
      };
    });
    const bound = bindArguments(
      all.filter((slot) => slot.isPassed),
      withoutFirst(args),
    );
    for (const { name, fallback } of all) {
      const value = bound.get(name) ?? fallback?.();
      if (value && isFrozen) instance.store(name, value, evaluation);
      else if (value) instance.setAttribute(name, value, evaluation);
    }
    const after = hasPostInit ? instance.special("__post_init__") : undefined;
    if (after) callValue(after, { positional: [instance] }, evaluation);
    return NONE;
  });
}

function representer(names: readonly string[]): IntrinsicMethod {
  return new IntrinsicMethod((args, evaluation) => {
    const instance = instanceArgument(args);
    // It prints the qualified name, which is known only at the top level.
    for (let outer = instance.type.declaration?.statement.parent; outer; outer = outer.parent) {
      if (outer.name !== undefined) throw UNKNOWABLE;
    }
    const shown = names.map(
      (name) => `${name}=${reprOf(instance.getAttribute(name, evaluation), evaluation)}`,
    );
    return pyStr(`${instance.type.name}(${shown.join(", ")})`);
  });
}

function applyDataclass(args: Arguments, options: Options, evaluation: Evaluation): PyValue {
  const type = classArgument(args);
  if (type.evaluation !== evaluation) throw UNKNOWABLE;
  if (type.isEnum) {
    // The members exist already; what changes is how they compare and print.
    if (isOn(options, "slots", false, evaluation)) throw UNKNOWABLE;
    for (const name of ["__eq__", "__repr__"]) type.define(name, UNKNOWN);
    return type;
  }
  if (type.lineage.some((ancestor) => ancestor.isForeign)) throw UNKNOWABLE;
  const fields = collectFields(type, options);
  const namesWith = (option: string): string[] =>
    [...fields].flatMap(([name, own]) => (isOn(own, option, true, evaluation) ? name : []));
  const generated = {
    init: initializer(
      fields,
      type.definer("__post_init__") !== undefined,
      isOn(options, "frozen", false, evaluation),
    ),
    repr: representer(namesWith("repr")),
    eq: new FieldEquality(namesWith("compare")),
  };
  for (const [option, method] of Object.entries(generated)) {
    if (isOn(options, option, true, evaluation) && !type.own(`__${option}__`))
      type.define(`__${option}__`, method);
  }
  if (isOn(options, "order", false, evaluation))
    for (const name of ORDERING_METHODS) type.define(name, UNKNOWN);
  // These change whether an enum can set `_value_` and `_name_` on its members.
  if (isOn(options, "slots", false, evaluation)) type.define("__slots__", UNKNOWN);
  fieldsByClass.set(type, fields);
  type.isDataclass = true;
  return type;
}

export const dataclass: Behaviour = (args, evaluation) => {
  const options = args.keywords ?? new Map<string, PyValue>();
  if (args.positional.length > 0) return applyDataclass(args, options, evaluation);
  return new Intrinsic("dataclasses.dataclass", (later, running) => applyDataclass(later, options, running));
};

export const field: Behaviour = (args) => new Field(args.keywords ?? new Map());
