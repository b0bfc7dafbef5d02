import type { Attribute, Member, Outcome } from "../../model/enum-model.js";
import type { Place } from "../../model/source.js";
import type { PyValue } from "../data/value.js";
import { describe } from "../enums/describe.js";
import { EnumClass } from "../enums/enum-class.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { natureOf } from "../evaluate/nature.js";
import type { PyClass } from "../evaluate/objects/class.js";
import { Property } from "../evaluate/objects/descriptors.js";
import { spanOf } from "./entries.js";

/** Hooks of a modelled library, which are none of the user's doing. */
const LIBRARY_HOOKS = ["__new__", "__new_member__", "_generate_next_value_"];

export type Reader = (name: string, member: Member) => Outcome | undefined;

/** The names that a class defines in its source, with their values and places. */
function definitionsOf(
  owner: PyClass,
): Map<string, { value: PyValue | undefined; place: Place | undefined }> {
  const { declaration } = owner;
  const definitions = new Map<string, { value: PyValue | undefined; place: Place | undefined }>();
  const record = owner instanceof EnumClass ? owner.record : undefined;
  for (const name of owner.ownNames()) {
    if (owner.isEnum && LIBRARY_HOOKS.includes(name)) continue;
    const binder = declaration?.module.source.bindingsOf(declaration.statement).candidatesFor(name).at(-1);
    const span =
      declaration &&
      binder &&
      (binder.name === undefined
        ? { start: binder.start, end: binder.start + name.length }
        : declaration.module.source.nameSpanOf(binder));
    definitions.set(name, {
      value: owner.own(name),
      place: span && { path: declaration.module.source.path, span },
    });
  }
  for (const { name, role, origin, value } of record?.bindings ?? []) {
    if (!value || (role !== "attribute" && role !== "hook") || !owner.own(name)) continue;
    definitions.set(name, {
      value,
      place: origin?.name && { path: origin.module.source.path, span: spanOf(origin.name) },
    });
  }
  return definitions;
}

/** The nearest definition of each name in the user's classes and in those of libraries other than Python's own. */
export function attributesOf(type: EnumClass, evaluation: Evaluation, read: Reader): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const owner of type.lineage) {
    if (owner.library === "enum" || owner.library === "builtins") continue;
    for (const [name, { value, place }] of definitionsOf(owner)) {
      if (attributes.has(name) || !value) continue;
      const isProperty = value instanceof Property || (name === "label" && owner.library !== undefined);
      const kind = isProperty ? "property" : natureOf(value) === "descriptor" ? "method" : "data";
      attributes.set(name, {
        name,
        kind,
        owner: owner.name,
        inherited: owner !== type,
        place,
        value: kind === "data" ? describe(value, evaluation) : undefined,
        read: isProperty ? (member) => read(name, member) : undefined,
      });
    }
  }
  return attributes;
}

export function metaclassAttributesOf(type: EnumClass): Set<string> {
  const metaclasses = type.metaclass?.lineage.filter(
    ({ library }) => library !== "enum" && library !== "builtins",
  );
  return new Set(metaclasses?.flatMap((metaclass) => metaclass.ownNames()));
}
