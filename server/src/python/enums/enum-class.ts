import {
  flagShape,
  hasTrait,
  isServedByMetaclass,
  type Boundary,
  type FlagShape,
} from "@enumlens/runtime/rules";
import type { EnumModel, Value } from "../../model/enum-model.js";
import { forget, pyList, pyStr, UNKNOWABLE, UNKNOWN, type Arguments, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { PyClass, type ClassParts } from "../evaluate/objects/class.js";
import { EnumMember } from "./enum-member.js";
import { someMemberOf } from "../scopes/annotations.js";
import { callEnum, memberNamed } from "./lookup.js";
import { MemberMap, ValueMap } from "./member-maps.js";
import type { Binding, EnumRecord } from "./record.js";
import { tamperingWith, type Tampering } from "./tampering.js";

/** One name in `__members__`. */
export interface Slot {
  readonly binding: Binding;
  /** For an alias, the member that it is bound to. */
  readonly member: EnumMember;
  readonly value: Value | undefined;
  readonly aliasOf: string | undefined;
  readonly canonical: boolean | undefined;
}

export interface EnumParts extends ClassParts {
  readonly dataType?: PyClass | undefined;
  readonly boundary?: Boundary | undefined;
  readonly record?: EnumRecord;
}

export class EnumClass extends PyClass {
  override readonly isEnum = true;
  override readonly dataType: PyClass | undefined;
  readonly isFlag: boolean;
  /** Undefined when it is no flag, or when the boundary is unknown. */
  readonly boundary: Boundary | undefined;
  /** Undefined for the library's own classes. */
  readonly record: EnumRecord | undefined;
  readonly slots = new Map<string, Slot>();
  /** By the keys of their values. Combinations of flags are added as they are looked up. */
  readonly byValue = new Map<string, EnumMember>();
  /** A lookup may find more than `byValue` holds. */
  hasUnknownValues = false;
  isBuilding = false;
  /** Made on demand, once it is finished. */
  model: EnumModel | undefined;
  /** The names of all its members, made yet or not. */
  pending: { has(name: string): boolean } = this.slots;
  /** How often code that was not followed got hold of it. */
  escapes = 0;
  private shape: FlagShape | undefined;
  private knownTampering: Tampering | "nothing" | undefined;

  constructor(parts: EnumParts) {
    super(parts);
    this.dataType = parts.dataType;
    this.boundary = parts.boundary;
    this.record = parts.record;
    this.isFlag = this.descendsFrom("Flag");
  }

  /** Whether it inherits from a class of the `enum` module. */
  descendsFrom(name: string): boolean {
    return this.lineage.some((ancestor) => ancestor.library === "enum" && ancestor.name === name);
  }

  override get hasMembers(): boolean {
    for (const slot of this.slots.values()) if (slot.canonical && !slot.binding.isLikely) return true;
    return false;
  }

  get isOpaque(): boolean {
    return this.record !== undefined && (this.record.isForeign || this.record.isAltered);
  }

  /** Whether `slots` lists all its names. */
  get isComplete(): boolean {
    if (!this.record) return true;
    return this.record.complete && !this.isOpaque && this.tampering === "nothing";
  }

  get tampering(): Tampering | "nothing" {
    return (this.knownTampering ??= tamperingWith(this));
  }

  get flagShape(): FlagShape {
    const members = (): { name: string; bits: bigint }[] =>
      [...this.slots].flatMap(([name, { value, aliasOf }]) => {
        if (value?.integer === undefined) throw UNKNOWABLE;
        return aliasOf === undefined ? { name, bits: value.integer } : [];
      });
    if (this.isBuilding) throw UNKNOWABLE;
    return (this.shape ??= flagShape(members()));
  }

  /** A stub's values may be placeholders, and its "enum" a class of C++ with other operators and more members. */
  private hidesMembersFrom({ module, isNaming }: Evaluation): boolean {
    if (isNaming || module.source.isStub) return false;
    return this.declaration?.module.source.isStub === true && this.slots.size > 0;
  }

  override allocate(evaluation: Evaluation): EnumMember {
    return new EnumMember(this, evaluation);
  }

  override getAttribute(name: string, evaluation: Evaluation): PyValue {
    const slot = this.slots.get(name);
    if (this.hidesMembersFrom(evaluation)) return slot ? someMemberOf(this) : UNKNOWN;
    if (
      slot &&
      isServedByMetaclass(name, evaluation.version) &&
      this.metaclass?.definer("__getattr__")?.declaration
    )
      throw UNKNOWABLE;
    if (slot) return slot.member;
    if (name === "__members__" || name === "_member_map_") return new MemberMap(this);
    if (name === "_value2member_map_") return new ValueMap(this);
    if (name === "_member_type_" && this.dataType) return this.dataType;
    if (name === "_member_names_")
      return pyList(this.canonicalSlots(evaluation).map((each) => pyStr(each.binding.name)));
    return super.getAttribute(name, evaluation);
  }

  override setAttribute(name: string, value: PyValue | undefined, evaluation: Evaluation): void {
    if (this.slots.has(name) || /^_(member|value2)/.test(name)) throw UNKNOWABLE;
    super.setAttribute(name, value, evaluation);
  }

  override escape(): void {
    if (this.evaluation?.finished ?? true) return;
    this.escapes++;
    if (this.escaped) return;
    super.escape();
    for (const binding of this.record?.bindings ?? [])
      if (binding.role !== "member" && binding.value) forget(binding.value);
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
    if (this.hidesMembersFrom(evaluation)) return someMemberOf(this);
    return this.viaMetaclass("__call__", args, evaluation) ?? callEnum(this, args, evaluation);
  }

  override getItem(index: PyValue, evaluation: Evaluation): PyValue {
    if (this.hidesMembersFrom(evaluation)) return someMemberOf(this);
    return this.viaMetaclass("__getitem__", { positional: [index] }, evaluation) ?? memberNamed(this, index);
  }

  override repr(): string {
    if (this.metaclass?.library !== "enum" || !this.evaluation) throw UNKNOWABLE;
    const isFlag = this.isFlag && hasTrait("flag-class-prints-as-flag", this.evaluation.version);
    return `<${isFlag ? "flag" : "enum"} '${this.name}'>`;
  }

  override length(evaluation: Evaluation): number {
    return this.canonicalSlots(evaluation, "__len__").length;
  }

  override iterate(evaluation: Evaluation): Iterable<PyValue> {
    return this.canonicalSlots(evaluation, "__iter__").map((slot) => slot.member);
  }

  private canonicalSlots(evaluation: Evaluation, method = ""): Slot[] {
    const slots = [...this.slots.values()];
    evaluation.spend(slots.length >> 3);
    const isKnown = this.isComplete && slots.every((slot) => slot.canonical !== undefined);
    if (!isKnown || this.hidesMembersFrom(evaluation) || this.metaclass?.definer(method)?.declaration)
      throw UNKNOWABLE;
    return slots.filter((slot) => slot.canonical);
  }
}
