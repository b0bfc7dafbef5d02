import { createAttachment } from "../../model/attachment.js";
import type { Attribute, EnumModel, Outcome } from "../../model/enum-model.js";
import type { Subject } from "../../model/subject.js";
import { Raised, UNKNOWABLE, type PyValue } from "../data/value.js";
import { describe, integerOf, recreate } from "../enums/describe.js";
import { EnumClass } from "../enums/enum-class.js";
import { EnumMember } from "../enums/enum-member.js";
import { FailedLookup } from "../enums/markers.js";
import { Evaluation } from "../evaluate/evaluation.js";
import { hintsOf } from "../evaluate/unknown.js";
import type { SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { factsOf, type Facts } from "./facts.js";

type Question = (type: EnumClass, evaluation: Evaluation) => PyValue;

const homes = createAttachment<EnumModel, SourceModule>();

/** The module that declares an enum. What is learnt of its text is kept there, for all of its importers. */
export function homeOf(model: EnumModel): SourceModule {
  const home = homes.get(model);
  if (!home) throw new Error(`${model.name} is not declared in Python.`);
  return home;
}

function subjectOfMember(member: EnumMember, model: EnumModel): Subject {
  const declared =
    member.declaredName === undefined ? undefined : model.memberByName.get(member.declaredName);
  if (declared) return { kind: "member", model, member: declared };
  const [name, value] = [member.attributes.get("_name_"), member.attributes.get("_value_")];
  const bits = model.isFlag && value ? integerOf(value) : undefined;
  if (bits === undefined) return { kind: "instance", model };
  return { kind: "flags", model, bits, name: name?.kind === "str" ? name.value : undefined };
}

function outcomeOf(question: Question, type: EnumClass | undefined, model: EnumModel): Outcome | undefined {
  if (!type?.evaluation) return undefined;
  const evaluation = new Evaluation(type.evaluation.module, type.evaluation.statement, true);
  try {
    const result = evaluation.attempt(() => question(type, evaluation));
    if (!result || result.kind === "unknown") return undefined;
    const subject =
      result instanceof EnumMember && result.type === type ? subjectOfMember(result, model) : undefined;
    return subject?.kind === "member" || subject?.kind === "flags" ? subject : { kind: "other" };
  } catch (error) {
    if (!(error instanceof Raised)) throw error;
    const sought = error instanceof FailedLookup ? error.sought : {};
    const soughtValue = sought.value && describe(sought.value, evaluation);
    return { kind: "raises", exception: error.exception, soughtValue, soughtName: sought.name };
  } finally {
    evaluation.finished = true;
  }
}

/** A model that answers from its facts, and asks for the class only to run a lookup or a property. */
export function modelFrom(
  facts: Facts,
  source: SourceModule,
  classOf: () => EnumClass | undefined,
): EnumModel {
  const ask = (question: Question): Outcome | undefined => outcomeOf(question, classOf(), model);
  const readable = (attribute: Attribute): Attribute => ({
    ...attribute,
    read: ({ name }) =>
      ask((type, evaluation) => {
        const slot = type.slots.get(name);
        if (!slot) throw UNKNOWABLE;
        return slot.member.getAttribute(attribute.name, evaluation);
      }),
  });
  const attributes = new Map(facts.attributes);
  for (const [name, attribute] of attributes)
    if (attribute.kind === "property") attributes.set(name, readable(attribute));
  const model: EnumModel = {
    // Adding to a literal that starts with a spread would give each model a hidden class of its own in V8.
    text: source.text,
    ...facts,
    attributes,
    lookup: (value) =>
      ask((type, evaluation) => {
        const found =
          value.key === undefined || facts.metaclassAttributes.has("__call__")
            ? undefined
            : type.byValue.get(value.key);
        return found ?? type.call({ positional: [recreate(value)] }, evaluation);
      }),
  };
  homes.set(model, source);
  return model;
}

/** The statement that an enum's model points at. */
function declaringStatement({ record, evaluation }: EnumClass): Statement | undefined {
  return record?.site?.statement ?? record?.declaration?.statement ?? evaluation?.statement;
}

/** Undefined for a library's own classes. */
export function modelOf(type: EnumClass): EnumModel | undefined {
  const { record, evaluation } = type;
  const statement = declaringStatement(type);
  if (type.model || !record || !evaluation || !statement) return type.model;
  const { module } = evaluation;
  type.model = evaluation.statement === statement ? module.memory.recall(statement) : undefined;
  if (!type.model) {
    const facts = factsOf(type, record, statement, module);
    module.memory.remember(type, facts);
    type.model = modelFrom(facts, module.source, () => type);
  }
  return type.model;
}

export function subjectOfValue(value: PyValue, evaluation: Evaluation): Subject | undefined {
  const type =
    value instanceof EnumClass ? value : value instanceof EnumMember ? value.type : hintsOf(value).memberOf;
  if (!type) {
    const described = describe(value, evaluation);
    return described && { kind: "value", value: described };
  }
  const model = modelOf(type);
  if (!model) return undefined;
  if (value instanceof EnumMember) return subjectOfMember(value, model);
  return type === value
    ? { kind: "enum", model }
    : { kind: "instance", model, byAnnotation: hintsOf(value).byAnnotation };
}
