import { flagsMustBeIntegers, placeMember, type Violation } from "@enumlens/runtime/rules";
import type { Value } from "../../model/enum-model.js";
import { callValue } from "../data/index.js";
import { dataOf, forget, pyStr, pyTuple, Raised, UNKNOWABLE, UNKNOWN, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { TRANSLATION } from "../evaluate/library/external.js";
import { OBJECT } from "../evaluate/objects/builtin-classes.js";
import { StaticMethod } from "../evaluate/objects/descriptors.js";
import { PyFunction } from "../evaluate/objects/function.js";
import { initialize, Instance } from "../evaluate/objects/instance.js";
import { UNKNOWN_DATA } from "../evaluate/unknown.js";
import { describe } from "./describe.js";
import type { EnumClass } from "./enum-class.js";
import { EnumMember } from "./enum-member.js";
import { LOOKUP_NEW } from "./enum-module.js";
import { rejection, type EnumNamespace } from "./enum-namespace.js";
import { AENUM_TYPE, CHOICES_TYPE } from "./metaclass.js";
import { definitionOf, type Binding, type PendingFault } from "./record.js";

/** The `__new__` that makes members; undefined when it is `object`'s, which is not given the value. */
function findAllocator(type: EnumClass): PyValue | undefined {
  const sources = [type.dataType, type.record?.header.bases.at(-1)?.base];
  const inherited = ["__new_member__", "__new__"].flatMap((name) =>
    sources.flatMap((source) => source?.definer(name)?.own(name) ?? []),
  );
  const found = type.own("__new__") ?? inherited.find((method) => method !== LOOKUP_NEW);
  const allocator = found instanceof StaticMethod ? found.target : found;
  return allocator === OBJECT.own("__new__") ? undefined : allocator;
}

function withoutLabel(value: PyValue): PyValue {
  if ((value.kind !== "tuple" && value.kind !== "list") || value.items.length < 2) return value;
  const label = dataOf(value.items.at(-1) ?? UNKNOWN);
  if (label === TRANSLATION || label.kind === "str") return pyTuple(value.items.slice(0, -1));
  return label.kind === "unknown" ? UNKNOWN_DATA : value;
}

/** Makes the members of one enum, in order. */
class MemberMaker {
  private readonly evaluation: Evaluation;
  private readonly allocator: PyValue | undefined;
  private readonly hasUserConstructor: boolean;
  private readonly firstByKey = new Map<string | PyValue, EnumMember>();
  /** The step that is running, which is to blame if it raises. */
  private step = "";
  /** `_value_` before `__init__`, under which the member is looked up. */
  private firstValue: PyValue = UNKNOWN;

  constructor(
    private readonly type: EnumClass,
    private readonly namespace: EnumNamespace,
    private readonly canRun: boolean,
  ) {
    this.evaluation = namespace.evaluation;
    this.allocator = findAllocator(type);
    this.hasUserConstructor =
      this.allocator instanceof PyFunction || type.definer("__init__")?.declaration !== undefined;
  }

  add(binding: Binding): void {
    const { type, evaluation } = this;
    const assigned = binding.value ?? UNKNOWN;
    // aenum counts on in ways of its own.
    const isOwnWay = type.metaclass?.inherits(AENUM_TYPE) && binding.isAuto && !this.hasOnlyAuto();
    const given = type.metaclass?.inherits(CHOICES_TYPE)
      ? withoutLabel(assigned)
      : isOwnWay
        ? UNKNOWN_DATA
        : assigned;
    // An unknown value may be a tuple of any length, so no constructor can be followed with it.
    const made = this.canRun && given.kind !== "unknown" ? this.tryToMake(binding, given) : undefined;
    if (!made && this.hasUserConstructor) forget(type);
    const member = made ?? this.unknownMember(binding.name);
    const value = member.attributes.get("_value_") ?? UNKNOWN;
    const described =
      value === assigned &&
      binding.assigned?.items === undefined &&
      value.kind !== "dict" &&
      value.kind !== "set"
        ? binding.assigned
        : describe(value, evaluation);
    const lookupKey = !made
      ? undefined
      : this.firstValue === value
        ? described?.key
        : describe(this.firstValue, evaluation)?.key;
    const identity = this.canRun && !this.hasUserConstructor && "isMemberValue" in given ? given : undefined;
    this.checkFlagValue(binding, described, value);
    this.place(
      binding,
      member,
      described,
      (evaluation.version < 11 ? described?.key : lookupKey) ?? identity,
      lookupKey,
    );
  }

  private hasOnlyAuto(): boolean {
    this.onlyAuto ??= [...this.namespace.members.values()].every((binding) => binding.isAuto);
    return this.onlyAuto;
  }

  private onlyAuto: boolean | undefined;

  private unknownMember(name: string): EnumMember {
    const member = this.type.allocate(this.evaluation);
    member.attributes.set("_name_", pyStr(name)).set("_value_", UNKNOWN);
    member.data = this.type.dataType && UNKNOWN;
    member.escaped = true;
    return member;
  }

  private tryToMake(binding: Binding, given: PyValue): EnumMember | undefined {
    try {
      return this.evaluation.attempt(() => this.make(binding.name, given));
    } catch (error) {
      if (!(error instanceof Raised)) throw error;
      this.namespace.addFault(this.faultFor(rejection(error, binding.name, this.step), binding));
      return undefined;
    }
  }

  private make(name: string, given: PyValue): EnumMember {
    const { type, allocator, evaluation } = this;
    const { dataType } = type;
    const data = dataOf(given);
    if (data.kind === "unknown") throw UNKNOWABLE;
    const spread = data.kind === "tuple" ? data.items : [given];
    const positional =
      dataType?.qualifiedName === "builtins.tuple"
        ? [data.kind === "tuple" ? given : pyTuple(spread)]
        : spread;

    this.step =
      allocator instanceof PyFunction
        ? "__new__"
        : type.descendsFrom("StrEnum")
          ? "StrEnum"
          : (dataType?.name ?? "__new__");
    const member = allocator
      ? callValue(allocator, { positional: [type, ...positional] }, evaluation)
      : type.allocate(evaluation);
    if (member.kind === "none") throw new Raised("AttributeError", "it returns None instead of the member");
    if (!(member instanceof EnumMember) || member.type !== type || member.declaredName !== undefined)
      throw UNKNOWABLE;

    if (!member.attributes.has("_value_")) {
      if (member.escaped || type.definer("_value_")) throw UNKNOWABLE;
      this.step = dataType?.name ?? "";
      const isConverted = dataType && (allocator !== undefined || evaluation.version >= 11);
      member.attributes.set("_value_", isConverted ? dataType.call({ positional }, evaluation) : given);
    }
    this.firstValue = member.attributes.get("_value_") ?? UNKNOWN;
    member.attributes.set("_name_", pyStr(name));
    this.step = "__init__";
    const { doubts } = evaluation;
    const finished = evaluation.attempt(() => (initialize(member, { positional }, evaluation), true));
    if (!finished) forget(member);
    // Code that was not followed may have registered more values for it.
    if (evaluation.doubts !== doubts && this.mentions(/_value2member_map_|_add_value_alias_/))
      type.hasUnknownValues = true;
    return member;
  }

  private mentions(pattern: RegExp): boolean {
    return this.type.lineage.some(
      ({ declaration }) =>
        declaration &&
        pattern.test(
          declaration.module.source.text.slice(declaration.statement.start, declaration.statement.end),
        ),
    );
  }

  private faultFor(violation: Violation, binding: Binding): PendingFault {
    const method = this.step === "__new__" ? this.allocator : this.type.definer(this.step)?.own(this.step);
    if (!(method instanceof PyFunction)) return { violation, binding };
    const declaration = { module: method.closure.module, statement: method.statement };
    const related = definitionOf(declaration);
    if (violation.kind === "rejected-value") return { violation, binding, related };
    // The fault is in the constructor, whichever member meets it first.
    const own = this.namespace.bound.get(this.step);
    if (!own) return { violation, binding: this.namespace.members.values().next().value, related };
    const culprit =
      violation.kind === "unavailable-feature"
        ? new RegExp(violation.feature)
        : /(super\([^()]*\)|\w*(Enum|Flag))\.__new__/;
    const match = culprit.exec(
      declaration.module.source.text.slice(method.statement.start, method.statement.end),
    );
    const start = method.statement.start + (match?.index ?? 0);
    return { violation, binding: own, span: match ? { start, end: start + match[0].length } : related?.name };
  }

  private checkFlagValue(binding: Binding, described: Value | undefined, value: PyValue): void {
    const isWrong =
      this.type.isFlag &&
      described?.integer === undefined &&
      value.kind !== "unknown" &&
      !(value instanceof Instance && (value.data || value.special("__ror__") || value instanceof EnumMember));
    if (!isWrong || !flagsMustBeIntegers(this.evaluation.version)) return;
    this.namespace.addFault({
      violation: rejection(new Raised("TypeError", "a flag must be an integer"), binding.name, "Flag"),
      binding,
    });
  }

  private place(
    binding: Binding,
    member: EnumMember,
    value: Value | undefined,
    key: string | PyValue | undefined,
    lookupKey: string | undefined,
  ): void {
    const { type, evaluation } = this;
    const { name } = binding;
    // From 3.11 a value that a constructor registered counts as taken, even by the member itself.
    const registered =
      evaluation.version >= 11 && typeof key === "string" ? type.byValue.get(key) : undefined;
    const earlier = registered ?? (key === undefined ? undefined : this.firstByKey.get(key));
    const { aliasOf, canonical } = placeMember(
      earlier?.declaredName,
      value?.integer,
      type.isFlag,
      evaluation.version,
    );
    const dependsOnBits =
      type.isFlag && (evaluation.version >= 11 || type.metaclass?.inherits(AENUM_TYPE) === true);
    const isFirst =
      type.slots.size === 0 &&
      this.namespace.record.bindings.find((each) => each.role === "unknown" || each === binding) === binding;
    const isAlone =
      isFirst || (typeof key === "string" && !type.hasUnknownValues && this.namespace.record.complete);
    const isCertain =
      earlier !== undefined ||
      (dependsOnBits && value?.integer !== undefined && !canonical && evaluation.version >= 11) ||
      (isAlone && !(dependsOnBits && (!value || (!canonical && value.integer !== undefined))));

    member.declaredName ??= name;
    const bound = earlier ?? member;
    const shown = earlier && earlier !== member ? type.slots.get(earlier.declaredName ?? "")?.value : value;
    type.slots.set(name, {
      binding,
      member: bound,
      value: shown,
      aliasOf,
      canonical: isCertain ? canonical && !earlier : undefined,
    });
    if (key !== undefined && !earlier) this.firstByKey.set(key, member);
    if (lookupKey === undefined) type.hasUnknownValues = true;
    else if (evaluation.version < 11 || !type.byValue.has(lookupKey)) type.byValue.set(lookupKey, bound);
  }
}

/** `canRun` is false when something unknown takes part, which leaves only the names. */
export function addMembers(type: EnumClass, namespace: EnumNamespace, canRun: boolean): void {
  const maker = new MemberMaker(type, namespace, canRun);
  type.isBuilding = true;
  type.pending = namespace.members;
  try {
    for (const binding of namespace.members.values()) maker.add(binding);
  } finally {
    type.isBuilding = false;
  }
}
