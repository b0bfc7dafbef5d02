import { createAttachment } from "../../model/attachment.js";
import type { Attribute } from "../../model/enum-model.js";
import type { Place } from "../../model/source.js";
import type { PyValue } from "../data/value.js";
import { describe } from "../enums/describe.js";
import { EnumClass } from "../enums/enum-class.js";
import { Evaluation } from "../evaluate/evaluation.js";
import { natureOf } from "../evaluate/nature.js";
import type { PyClass } from "../evaluate/objects/class.js";
import { Property } from "../evaluate/objects/descriptors.js";
import { cached } from "../modules/source-module.js";
import { spanOf } from "./entries.js";

/** Every enum class has these; they count only where its body defines them. */
const IMPLICIT_HOOKS = ["__new__", "__new_member__", "_generate_next_value_"];

interface Definition {
  readonly value: PyValue | undefined;
  readonly place?: Place | undefined;
}

const isStandard = ({ library }: PyClass): boolean => library === "enum" || library === "builtins";

function definitionsInEnum(owner: EnumClass): Map<string, Definition> {
  const names = owner.ownNames().filter((name) => !IMPLICIT_HOOKS.includes(name));
  const definitions = new Map<string, Definition>(names.map((name) => [name, { value: owner.own(name) }]));
  for (const { name, role, origin, value } of owner.record?.bindings ?? []) {
    if (!value || (role !== "attribute" && role !== "hook") || !owner.own(name)) continue;
    definitions.set(name, {
      value,
      place: origin?.name && { path: origin.module.source.path, span: spanOf(origin.name) },
    });
  }
  return definitions;
}

function definitionsInMixin(owner: PyClass): Map<string, Definition> {
  const placeOf = (name: string): Place | undefined => {
    if (!owner.declaration) return undefined;
    const { source } = owner.declaration.module;
    const binder = source.bindingsOf(owner.declaration.statement).candidatesFor(name).at(-1);
    const span =
      binder &&
      (binder.name === undefined
        ? { start: binder.start, end: binder.start + name.length }
        : source.nameSpanOf(binder));
    return span && { path: source.path, span };
  };
  return new Map(owner.ownNames().map((name) => [name, { value: owner.own(name), place: placeOf(name) }]));
}

function ownAttributes(owner: PyClass): Attribute[] {
  const definitions = owner instanceof EnumClass ? definitionsInEnum(owner) : definitionsInMixin(owner);
  return [...definitions].flatMap(([name, { value, place }]) => {
    if (!value) return [];
    const isProperty = value instanceof Property || (name === "label" && owner.library !== undefined);
    const kind = isProperty ? "property" : natureOf(value) === "descriptor" ? "method" : "data";
    const maker = kind === "data" ? owner.evaluation : undefined;
    const described = maker && describe(value, new Evaluation(maker.module, maker.statement));
    return { name, kind, owner: owner.name, inherited: true, place, value: described };
  });
}

const ofBases = createAttachment<PyClass, readonly Attribute[]>();

/** The nearest definition of each name in the user's classes and in those of libraries other than Python's own. */
export function attributesOf(type: EnumClass): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const attribute of ownAttributes(type))
    attributes.set(attribute.name, { ...attribute, inherited: false });
  for (const base of type.lineage.slice(1)) {
    if (isStandard(base)) continue;
    for (const attribute of cached(ofBases, base, () => ownAttributes(base))) {
      if (!attributes.has(attribute.name)) attributes.set(attribute.name, attribute);
    }
  }
  return attributes;
}

export function metaclassAttributesOf({ metaclass }: EnumClass): Set<string> {
  return new Set(metaclass?.lineage.flatMap((ancestor) => (isStandard(ancestor) ? [] : ancestor.ownNames())));
}
