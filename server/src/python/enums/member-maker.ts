import { hasTrait, type Violation } from "@enumlens/runtime/rules";
import { textOf } from "../../model/source.js";
import { callValue } from "../data/index.js";
import { dataOf, forget, pyStr, pyTuple, Raised, UNKNOWABLE, UNKNOWN, type PyValue } from "../data/value.js";
import { OBJECT } from "../evaluate/objects/builtin-classes.js";
import { StaticMethod } from "../evaluate/objects/descriptors.js";
import { PyFunction } from "../evaluate/objects/function.js";
import { initialize } from "../evaluate/objects/instance.js";
import type { EnumClass } from "./enum-class.js";
import { EnumMember } from "./enum-member.js";
import { LOOKUP_NEW } from "./enum-module.js";
import type { EnumNamespace } from "./enum-namespace.js";
import { rejection } from "./fault-log.js";
import { definitionOf, type Binding, type PendingFault } from "./record.js";

export interface MadeMember {
  readonly member: EnumMember;
  /** `_value_` before `__init__`, under which it is looked up. */
  readonly firstValue: PyValue;
}

const REGISTERS_VALUES = /_value2member_map_|_add_value_alias_/;
const INHERITED_NEW = /(super\([^()]*\)|\w*(Enum|Flag))\.__new__/;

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

/** Passes values through an enum's `__new__`, data type and `__init__`. */
export class MemberMaker {
  readonly hasUserConstructor: boolean;
  private readonly allocator: PyValue | undefined;
  private readonly allocatorName: string;
  /** The step that is running, which is to blame if it raises. */
  private step = "";

  constructor(
    private readonly type: EnumClass,
    private readonly namespace: EnumNamespace,
  ) {
    this.allocator = findAllocator(type);
    const isUsers = this.allocator instanceof PyFunction;
    const builtin = type.descendsFrom("StrEnum") ? "StrEnum" : type.dataType?.name;
    this.allocatorName = isUsers ? "__new__" : (builtin ?? "__new__");
    this.hasUserConstructor = isUsers || type.definer("__init__")?.declaration !== undefined;
  }

  /** Undefined when the constructors raise or cannot be followed. */
  make(binding: Binding, given: PyValue): MadeMember | undefined {
    try {
      return this.namespace.evaluation.attempt(() => this.construct(binding.name, given));
    } catch (error) {
      if (!(error instanceof Raised)) throw error;
      this.namespace.addFault(this.faultFor(rejection(error, binding.name, this.step), binding));
      return undefined;
    }
  }

  /** A member of which only the name is known. */
  standIn(name: string): MadeMember {
    const { type } = this;
    if (this.hasUserConstructor) forget(type);
    const member = type.allocate(this.namespace.evaluation);
    member.attributes.set("_name_", pyStr(name)).set("_value_", UNKNOWN);
    member.data = type.dataType && UNKNOWN;
    member.escaped = true;
    return { member, firstValue: UNKNOWN };
  }

  private argumentsFor(given: PyValue): readonly PyValue[] {
    const data = dataOf(given);
    // It may be a tuple of any length.
    if (data.kind === "unknown") throw UNKNOWABLE;
    const takesTuple = this.type.dataType?.qualifiedName === "builtins.tuple";
    if (data.kind === "tuple") return takesTuple ? [given] : data.items;
    return takesTuple ? [pyTuple([given])] : [given];
  }

  private construct(name: string, given: PyValue): MadeMember {
    const { type, allocator } = this;
    const { evaluation } = this.namespace;
    const { dataType } = type;
    const { doubts } = evaluation;
    // Python sets `_value_` and `_name_` through it.
    if (type.definer("__setattr__")) throw UNKNOWABLE;
    const positional = this.argumentsFor(given);

    this.step = this.allocatorName;
    const member = allocator
      ? callValue(allocator, { positional: [type, ...positional] }, evaluation)
      : type.allocate(evaluation);
    if (member.kind === "none") throw new Raised("AttributeError", "it returns None instead of the member");
    if (!(member instanceof EnumMember) || member.type !== type || member.declaredName !== undefined)
      throw UNKNOWABLE;

    let firstValue = member.attributes.get("_value_");
    if (!firstValue) {
      if (member.escaped || type.definer("_value_")) throw UNKNOWABLE;
      this.step = dataType?.name ?? "";
      const isConverted =
        dataType && (allocator !== undefined || hasTrait("data-type-always-converts", evaluation.version));
      firstValue = isConverted ? dataType.call({ positional }, evaluation) : given;
    }
    member.attributes.set("_value_", firstValue).set("_name_", pyStr(name));

    this.step = "__init__";
    if (
      !evaluation.completes(() => {
        initialize(member, { positional }, evaluation);
      })
    )
      forget(member);
    if (evaluation.doubts !== doubts && this.mayRegisterValues()) type.hasUnknownValues = true;
    return { member, firstValue };
  }

  private mayRegisterValues(): boolean {
    const declarations = this.hasUserConstructor
      ? this.type.lineage.flatMap(({ declaration }) => declaration ?? [])
      : [];
    const methods = declarations.flatMap(({ module, statement }) =>
      statement.body.flatMap((inner) => (inner.keyword === "def" ? textOf(module.source.text, inner) : [])),
    );
    return methods.some((text) => REGISTERS_VALUES.test(text));
  }

  private faultFor(violation: Violation, binding: Binding): PendingFault {
    const method = this.step === "__new__" ? this.allocator : this.type.definer(this.step)?.own(this.step);
    if (!(method instanceof PyFunction)) return { violation, binding };
    const { statement, closure } = method;
    const related = definitionOf({ module: closure.module, statement });
    if (violation.kind === "rejected-value") return { violation, binding, related };
    // The fault is in the constructor, whichever member meets it first.
    const own = this.namespace.bound.get(this.step);
    if (!own) return { violation, binding: this.namespace.members.values().next().value, related };
    const culprit = violation.kind === "unavailable-feature" ? new RegExp(violation.feature) : INHERITED_NEW;
    const match = culprit.exec(textOf(closure.module.source.text, statement));
    const start = statement.start + (match?.index ?? 0);
    return { violation, binding: own, span: match ? { start, end: start + match[0].length } : related?.name };
  }
}
