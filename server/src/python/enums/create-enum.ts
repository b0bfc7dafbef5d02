import {
  checkAvailable,
  checkOrder,
  defaultBoundary,
  hasTrait,
  judgeBases,
  type Boundary,
  type Violation,
} from "@enumlens/runtime/rules";
import { callValue } from "../data/index.js";
import { UNKNOWN, type PyValue } from "../data/value.js";
import { bodyOf, linearize, type PyClass } from "../evaluate/objects/class.js";
import { ClassMethod, StaticMethod } from "../evaluate/objects/descriptors.js";
import { PyFunction } from "../evaluate/objects/function.js";
import { addMembers } from "./add-members.js";
import { generatorOf } from "./creation-steps.js";
import { addCheckFaults } from "./decorators.js";
import { quietly } from "./describe.js";
import { EnumClass } from "./enum-class.js";
import type { EnumNamespace } from "./enum-namespace.js";
import { LibraryConstant, LOOKUP_NEW } from "./enum-module.js";
import { CHOICES_TYPE } from "./metaclass.js";
import { definitionOf } from "./record.js";

const BOUNDARIES: readonly Boundary[] = ["STRICT", "CONFORM", "EJECT", "KEEP"];

/** The ancestors and the data type. `isSound` is false when Python would not get as far as making members. */
function resolveBases(namespace: EnumNamespace): {
  ancestors: readonly PyClass[];
  dataType: PyClass | undefined;
  isSound: boolean;
} {
  const { bases: written, metaclassConflict } = namespace.record.header;
  const bases = written.map(({ base }) => base);
  const { dataType, violations } = judgeBases(bases, namespace.evaluation.version);
  const ancestors = linearize(bases);
  const isMisordered = bases.some((base) => base.qualifiedName === "builtins.object");
  if (violations.length === 0 && (!ancestors || metaclassConflict || isMisordered)) {
    violations.push({ kind: "inconsistent-bases", bases: bases.map((base) => base.name) });
  }
  // Nobody knows whether a class from the standard library is a data type.
  const hasForeign = bases.some((base) => base.lineage.some((ancestor) => ancestor.isForeign));
  for (const violation of violations) {
    if (hasForeign && violation.kind === "several-data-types") continue;
    const culprit = written.findLast(({ base }) => base.name === culpritOf(violation)) ?? written[0];
    const related =
      violation.kind === "extends-members" ? definitionOf(culprit?.base.declaration) : undefined;
    namespace.addFault({ violation, span: culprit?.written, related });
  }
  return {
    ancestors: ancestors ?? [...new Set(bases.flatMap((base) => base.lineage))],
    dataType,
    isSound: !hasForeign && violations.every((violation) => violation.kind === "extends-members"),
  };
}

function culpritOf(violation: Violation): string | undefined {
  if (violation.kind === "several-data-types") return violation.types[1];
  if (violation.kind === "missing-data-type") return "ReprEnum";
  return "base" in violation
    ? violation.base
    : violation.kind === "final-data-type"
      ? violation.type
      : undefined;
}

function boundaryOf(
  namespace: EnumNamespace,
  given: PyValue | undefined,
  ancestors: readonly PyClass[],
): Boundary | undefined {
  const { evaluation, record } = namespace;
  const isIntFlag = ancestors.some((ancestor) => ancestor.qualifiedName === "enum.IntFlag");
  const unavailable = given && checkAvailable("boundary", evaluation.version);
  if (unavailable && !ancestors.some((ancestor) => ancestor.own("__init_subclass__"))) {
    const syntax = record.declaration?.statement.syntax;
    const span =
      syntax?.kind === "class"
        ? syntax.args.find((each) => each.keyword?.name === "boundary")?.keyword
        : undefined;
    namespace.addFault({ violation: unavailable, span });
  }
  if (!ancestors.some((ancestor) => ancestor.qualifiedName === "enum.Flag")) return undefined;
  if (checkAvailable("boundary", evaluation.version)) return defaultBoundary(isIntFlag);
  if (given && given.kind !== "none")
    return BOUNDARIES.find((name) => given instanceof LibraryConstant && given.name === name);
  const last = record.header.bases.at(-1)?.base;
  return last instanceof EnumClass ? last.boundary : undefined;
}

function attributesOf(namespace: EnumNamespace): Map<string, PyValue> {
  const attributes = new Map([
    ["_generate_next_value_", asStatic(generatorOf(namespace.record.header, namespace.evaluation))],
  ]);
  for (const [name, { role, value }] of namespace.bound) {
    if (
      !value ||
      role === "member" ||
      namespace.ignored.has(name) ||
      name === "_ignore_" ||
      name === "_order_"
    )
      continue;
    attributes.set(name, name === "_generate_next_value_" && value instanceof ClassMethod ? UNKNOWN : value);
  }
  for (const name of namespace.doubted) attributes.set(name, UNKNOWN);
  return attributes;
}

const asStatic = (value: PyValue): PyValue => (value instanceof PyFunction ? new StaticMethod(value) : value);

function checkDeclaredOrder(type: EnumClass, namespace: EnumNamespace): void {
  const binding = namespace.doubted.has("_order_") ? undefined : namespace.bound.get("_order_");
  const { value } = binding ?? {};
  if (!binding || (value?.kind !== "str" && value?.kind !== "list" && value?.kind !== "tuple")) return;
  const declared = namespace.namesIn(binding, value);
  const members = [...type.slots].flatMap(([name, { canonical, value }]) =>
    canonical === undefined ? [] : { name, canonical, integer: value?.integer },
  );
  if (!declared || !namespace.record.complete || members.length < type.slots.size) return;
  const { version } = namespace.evaluation;
  if (value.kind === "tuple" && !hasTrait("order-takes-tuple", version)) {
    namespace.addFault({
      violation: { kind: "unusable-hook", name: "_order_", detail: "it must be a string or a list" },
      binding,
    });
  } else {
    for (const violation of checkOrder(declared, members, type.isFlag, version))
      namespace.addFault({ violation, binding });
  }
}

/** Runs a base's `__init_subclass__`. */
function tellBases(
  type: EnumClass,
  keywords: ReadonlyMap<string, PyValue>,
  { evaluation, record }: EnumNamespace,
): void {
  const hook = type.definer("__init_subclass__", 1);
  if (!hook?.declaration) return;
  const method = hook.own("__init_subclass__") ?? UNKNOWN;
  const escapes = type.escapes;
  const given = new Map([...keywords].filter(([name]) => name !== "boundary"));
  const ran = quietly(evaluation, () =>
    callValue(
      method instanceof ClassMethod ? method.target : method,
      { positional: [type], keywords: given },
      evaluation,
    ),
  );
  record.isAltered ||= !ran || type.escapes > escapes;
}

/** What `EnumType` does with a finished body. */
export function createEnum(namespace: EnumNamespace, keywords: ReadonlyMap<string, PyValue>): EnumClass {
  const { evaluation, record } = namespace;
  const { name, metaclass } = record.header;
  const { ancestors, dataType, isSound } = resolveBases(namespace);
  const attributes = attributesOf(namespace);
  const boundary = boundaryOf(namespace, keywords.get("boundary"), ancestors);
  const { declaration } = record;
  const type = new EnumClass({
    name,
    ancestors,
    body: bodyOf(attributes),
    metaclass,
    declaration,
    evaluation,
    dataType,
    boundary,
    record,
  });
  namespace.made = type;
  if (namespace.frame) namespace.frame.definedClass = type;

  const showsMembers = hasTrait("init-subclass-sees-members", evaluation.version);
  if (!showsMembers) tellBases(type, keywords, namespace);
  addMembers(type, namespace, isSound && !record.isForeign);
  if (showsMembers) tellBases(type, keywords, namespace);
  // From here on `__new__` is the lookup, and subclasses find the one that makes members under another name.
  const own = attributes.get("__new__");
  if (own) attributes.set("__new_member__", own);
  attributes.set("__new__", LOOKUP_NEW);

  checkDeclaredOrder(type, namespace);
  if (metaclass?.inherits(CHOICES_TYPE)) {
    addCheckFaults(
      type,
      "UNIQUE",
      undefined,
      ancestors.find((ancestor) => ancestor.library?.startsWith("django"))?.name,
    );
  }
  return type;
}
