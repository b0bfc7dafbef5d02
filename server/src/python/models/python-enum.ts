import type { Boundary, PythonVersion, Violation } from "@enumlens/runtime/rules";
import type {
  Attribute,
  Decorator,
  Entry,
  EnumForm,
  EnumModel,
  Fault,
  Member,
  Outcome,
  Value,
} from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { Subject } from "../../model/subject.js";
import { pyStr, Raised, type PyValue } from "../data/value.js";
import { describe, integerOf, recreate } from "../enums/describe.js";
import { EnumClass } from "../enums/enum-class.js";
import { EnumMember } from "../enums/enum-member.js";
import { FailedLookup } from "../enums/markers.js";
import type { Binding, EnumRecord, PendingFault } from "../enums/record.js";
import { Evaluation } from "../evaluate/evaluation.js";
import { hintsOf } from "../evaluate/unknown.js";
import type { RunningModule } from "../modules/running-module.js";
import { isExcused } from "../scopes/excuses.js";
import type { Statement } from "../syntax/ast.js";
import { targetsOf } from "../syntax/walk.js";
import { attributesOf, metaclassAttributesOf } from "./attributes.js";
import { entriesOf, spanOf } from "./entries.js";

const VALUE_FAULTS: readonly Violation["kind"][] = [
  "rejected-value",
  "auto-cannot-continue",
  "order-mismatch",
  "unusable-hook",
];
const VALUE_ERRORS: readonly Violation["kind"][] = [
  "reserved-name",
  "not-unique",
  "not-continuous",
  "unnamed-bits",
  "ignores-member",
];

function exceptionOf(violation: Violation, form: EnumForm): string | undefined {
  if (violation.kind === "extends-members" && form !== "class") return undefined;
  // Some versions wrap what a constructor raises.
  if (
    violation.kind === "rejected-value" ||
    violation.kind === "new-reaches-lookup" ||
    violation.kind === "unavailable-feature"
  )
    return undefined;
  return VALUE_ERRORS.includes(violation.kind) ? "ValueError" : "TypeError";
}

/** The model of an enum that an evaluation made. Its costlier parts are worked out on demand. */
class PythonEnum implements EnumModel {
  readonly name: string;
  readonly form: EnumForm;
  readonly path: string;
  readonly text: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly bases: EnumModel["bases"];
  readonly ancestors: readonly string[];
  readonly decorators: readonly Decorator[];
  readonly version: PythonVersion;
  readonly isStub: boolean;
  readonly isFlag: boolean;
  readonly boundary: Boundary | undefined;
  readonly dataType: string | undefined;
  readonly entries: readonly Entry[];
  readonly members: readonly Member[];
  readonly memberByName = new Map<string, Member>();
  readonly complete: boolean;
  readonly opaque: boolean;
  readonly faults: readonly Fault[];
  private readonly statement: Statement;
  private knownAttributes: Map<string, Attribute> | undefined;
  private knownMetaclassAttributes: Set<string> | undefined;

  constructor(
    private readonly type: EnumClass,
    private readonly record: EnumRecord,
    private readonly module: RunningModule,
    root: Statement,
  ) {
    const { source } = module;
    const { site, header } = record;
    this.statement = site?.statement ?? record.declaration?.statement ?? root;
    this.name = type.name;
    this.form = !site ? "class" : record.isDirect ? "functional" : "factory";
    [this.path, this.text, this.isStub, this.version] = [
      source.path,
      source.text,
      source.isStub,
      module.version,
    ];
    this.span = site
      ? { start: this.statement.start, end: this.statement.headerEnd }
      : spanOf(this.statement);
    this.nameSpan = site
      ? spanOf(targetsOf(this.statement.syntax)[0] ?? site.call.callee)
      : source.nameSpanOf(this.statement);
    this.bases = header.bases.map(({ base, written }) => ({
      name: base.name,
      span: spanOf(site?.call.callee ?? written ?? this.nameSpan),
    }));
    this.ancestors = type.lineage.slice(1).map((ancestor) => ancestor.qualifiedName);
    this.decorators = site
      ? record.decorators.map(({ name }) => ({ name, span: this.nameSpan }))
      : record.decorators;
    [this.isFlag, this.boundary, this.dataType] = [type.isFlag, type.boundary, type.dataType?.name];
    this.complete = type.isComplete;
    this.opaque = type.isOpaque || type.lineage.some((ancestor) => ancestor.isForeign);

    const entries = entriesOf(record, this.nameSpan, source.text);
    for (const [name, { binding, value, aliasOf, canonical }] of type.slots) {
      const entry = entries.get(binding);
      if (entry)
        this.memberByName.set(
          name,
          Object.assign(entry, { role: "member" as const, value, aliasOf, canonical }),
        );
    }
    this.entries = [...entries.values()];
    this.members = [...this.memberByName.values()];
    this.faults = record.faults.map((fault) => this.place(fault, entries));
  }

  get attributes(): ReadonlyMap<string, Attribute> {
    return (this.knownAttributes ??= attributesOf(
      this.type,
      new Evaluation(this.module, this.statement),
      (name, member) =>
        this.outcomeOf((evaluation) => this.type.getItem(pyStr(member.name), evaluation), name),
    ));
  }

  get metaclassAttributes(): ReadonlySet<string> {
    return (this.knownMetaclassAttributes ??= metaclassAttributesOf(this.type));
  }

  lookup(value: Value): Outcome | undefined {
    const found =
      value.key === undefined || this.metaclassAttributes.has("__call__")
        ? undefined
        : this.type.byValue.get(value.key);
    return this.outcomeOf(
      (evaluation) => found ?? this.type.call({ positional: [recreate(value)] }, evaluation),
    );
  }

  subjectOf(member: EnumMember): Subject | undefined {
    const declared = this.memberByName.get(member.declaredName ?? "");
    if (declared) return { kind: "member", model: this, member: declared };
    const [name, value] = [member.attributes.get("_name_"), member.attributes.get("_value_")];
    const bits = this.isFlag && value ? integerOf(value) : undefined;
    if (bits === undefined) return { kind: "instance", model: this };
    return { kind: "flags", model: this, bits, name: name?.kind === "str" ? name.value : undefined };
  }

  /** What some work gives, or with `attribute` what that attribute of its result does. */
  private outcomeOf(work: (evaluation: Evaluation) => PyValue, attribute?: string): Outcome | undefined {
    // It stands for a use after the whole module has run.
    const evaluation = new Evaluation(this.module, this.statement, true);
    try {
      const result = evaluation.attempt(() => {
        const value = work(evaluation);
        return attribute !== undefined && value.kind === "object"
          ? value.getAttribute(attribute, evaluation)
          : value;
      });
      if (!result || result.kind === "unknown") return undefined;
      const subject =
        result instanceof EnumMember && result.type === this.type ? this.subjectOf(result) : undefined;
      return subject?.kind === "member" || subject?.kind === "flags" ? subject : { kind: "other" };
    } catch (error) {
      if (!(error instanceof Raised)) throw error;
      const sought = error instanceof FailedLookup ? error.sought : {};
      const soughtValue = "value" in sought ? describe(sought.value as PyValue, evaluation) : undefined;
      return {
        kind: "raises",
        exception: error.exception,
        soughtValue,
        soughtName: "name" in sought ? String(sought.name) : undefined,
      };
    } finally {
      evaluation.finished = true;
    }
  }

  private place(
    { violation, binding, span, related }: PendingFault,
    entries: ReadonlyMap<Binding, Entry>,
  ): Fault {
    const entry = binding && entries.get(binding);
    const { site } = this.record;
    const written = VALUE_FAULTS.includes(violation.kind) ? entry?.source?.value : undefined;
    const keyword =
      violation.kind === "unavailable-feature"
        ? site?.call.args.find((each) => each.keyword?.name === violation.feature)?.keyword
        : undefined;
    const earlier =
      site && "name" in violation
        ? this.entries.find(
            ({ name }) => name === ("aliasOf" in violation ? violation.aliasOf : violation.name),
          )
        : undefined;
    const relatedPlace = related?.name && { path: related.module.source.path, span: spanOf(related.name) };
    return {
      violation,
      span: spanOf((site ? keyword : span) ?? written ?? entry?.span ?? this.nameSpan),
      entry,
      related: earlier && earlier !== entry ? { path: this.path, span: earlier.span } : relatedPlace,
      excused: isExcused(this.statement, exceptionOf(violation, this.form), this.module),
    };
  }
}

const models = new WeakMap<EnumClass, PythonEnum>();

function pythonEnumOf(type: EnumClass): PythonEnum | undefined {
  const { record, evaluation } = type;
  if (!record || !evaluation) return undefined;
  let model = models.get(type);
  if (!model)
    models.set(type, (model = new PythonEnum(type, record, evaluation.module, evaluation.statement)));
  return model;
}

/** Undefined for a library's own classes. */
export const modelOf: (type: EnumClass) => EnumModel | undefined = pythonEnumOf;

export function subjectOfValue(value: PyValue, evaluation: Evaluation): Subject | undefined {
  if (value instanceof EnumMember) return pythonEnumOf(value.type)?.subjectOf(value);
  const type = value instanceof EnumClass ? value : hintsOf(value).memberOf;
  const model = type && modelOf(type);
  if (type) return model && { kind: type === value ? "enum" : "instance", model };
  const described = describe(value, evaluation);
  return described && { kind: "value", value: described };
}
