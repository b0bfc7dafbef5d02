import { callValue } from "../data/index.js";
import { pyStr, pyTuple, UNKNOWABLE, UNKNOWN, type PyValue } from "../data/value.js";
import type { ClassHeader } from "../evaluate/classes.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import type { Declaration, PyClass } from "../evaluate/objects/class.js";
import { known } from "../evaluate/unknown.js";
import { createEnum } from "./create-enum.js";
import { quietly } from "./describe.js";
import { EnumClass } from "./enum-class.js";
import { EnumNamespace } from "./enum-namespace.js";
import { AENUM_TYPE } from "./metaclass.js";
import type { EnumRecord } from "./record.js";

/** Metaclass methods that change how a class is built in ways that are not followed. */
const UNFOLLOWED_METHODS = [
  "__prepare__",
  "__setattr__",
  "mro",
  "_get_mixins_",
  "_find_new_",
  "_find_data_type_",
  "_check_for_existing_members",
  "_check_for_existing_members_",
  "_create_",
  "_add_member_",
];

/** A stub tells too little of a mixin, and what it lists as members may not bar a subclass. */
const isVagueInStub = (type: PyClass): boolean =>
  type.declaration?.module.source.isStub === true && (!type.isEnum || type.hasMembers);

function isForeign({ bases, metaclass }: ClassHeader, { module }: Evaluation): boolean {
  const ancestors = bases.flatMap(({ base }) => base.lineage);
  if (
    ancestors.some(
      (type) =>
        (type.isForeign && type.library === undefined) || (type instanceof EnumClass && type.isOpaque),
    )
  )
    return true;
  if (!module.source.isStub && (metaclass?.restsOnStub || ancestors.some(isVagueInStub))) return true;
  return metaclass !== undefined && UNFOLLOWED_METHODS.some((name) => metaclass.definer(name));
}

export function generatorOf({ bases }: ClassHeader, evaluation: Evaluation): PyValue {
  return known(() => bases.at(-1)?.base.getAttribute("_generate_next_value_", evaluation)) ?? UNKNOWN;
}

/** The first step of making an enum: the namespace that its names are bound in. */
export function prepareEnum(
  header: ClassHeader,
  declaration: Declaration | undefined,
  evaluation: Evaluation,
): EnumNamespace {
  const isDirect = evaluation.callDepth === 0;
  const record: EnumRecord = {
    header,
    declaration,
    site: declaration && isDirect ? undefined : evaluation.site,
    isDirect,
    bindings: [],
    faults: [],
    decorators: [],
    complete: true,
    isForeign: isForeign(header, evaluation),
    isAltered: false,
  };
  return new EnumNamespace(record, record.isForeign ? UNKNOWN : generatorOf(header, evaluation), evaluation);
}

/** Runs a user's metaclass. Undefined unless it is followed all the way and returns the class that it was given. */
function throughMetaclass(namespace: EnumNamespace): EnumClass | undefined {
  const { evaluation, record } = namespace;
  const { name, bases, metaclass, keywords } = record.header;
  if (!metaclass) return undefined;
  const rest = [pyStr(name), pyTuple(bases.map(({ base }) => base)), namespace];
  return quietly(evaluation, () => {
    const type = callValue(
      metaclass.getAttribute("__new__", evaluation),
      { positional: [metaclass, ...rest], keywords },
      evaluation,
    );
    if (!(type instanceof EnumClass) || type !== namespace.made) return undefined;
    if (record.declaration)
      callValue(
        metaclass.getAttribute("__init__", evaluation),
        { positional: [type, ...rest], keywords },
        evaluation,
      );
    // Once the namespace has escaped, the values in it may have been replaced.
    if (namespace.escaped) return undefined;
    record.isAltered ||= type.escapes > 0;
    return type;
  });
}

/** The last step: the metaclass makes the class. */
export function finishEnum(namespace: EnumNamespace): EnumClass {
  const { evaluation, record } = namespace;
  const { metaclass, keywords } = record.header;
  if (metaclass?.inherits(AENUM_TYPE)) {
    const hasSettings = record.bindings.some(
      ({ name, role }) => role === "rejected" || (/^_.*_$/.test(name) && role !== "attribute"),
    );
    record.isForeign ||=
      hasSettings ||
      keywords.size > 0 ||
      record.bindings.some(({ name }) => name === "__new__" || name === "__init__");
  }
  const hasOwnSteps =
    !record.isForeign && ["__new__", "__init__"].some((step) => metaclass?.definer(step)?.declaration);
  namespace.escaped = false;
  let type = hasOwnSteps ? throughMetaclass(namespace) : undefined;
  if (!type) {
    record.isForeign ||= hasOwnSteps;
    type = createEnum(namespace, keywords);
  }
  if (record.isForeign || metaclass?.inherits(AENUM_TYPE)) record.faults.length = 0;
  // The exception would be caught, and what happens then is not followed.
  if (record.faults.length > 0 && evaluation.tryDepth > 0) throw UNKNOWABLE;
  evaluation.created.push(type);
  return type;
}
