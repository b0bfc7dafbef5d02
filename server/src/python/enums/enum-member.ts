import { checkAvailable, formatsAsName, hasTrait, invertFlagsOn } from "@enumlens/runtime/rules";
import * as data from "../data/index.js";
import type { Operator } from "../data/object.js";
import { pyInt, pyStr, UNKNOWABLE, UNKNOWN, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { knownText } from "../evaluate/objects/callable.js";
import { Instance } from "../evaluate/objects/instance.js";
import { operatorMethod } from "../evaluate/objects/operator-methods.js";
import { settled } from "../evaluate/unknown.js";
import { integerOf } from "./describe.js";
import type { EnumClass } from "./enum-class.js";
import { lookUp } from "./lookup.js";
import { Violated } from "./markers.js";

/** A member, or a combination of flags. */
export class EnumMember extends Instance {
  declare readonly type: EnumClass;
  /** The name that it was made for; undefined for a combination that no member names. */
  declaredName: string | undefined;

  /** `_name_` or `_value_`. */
  core(attribute: "_name_" | "_value_", evaluation: Evaluation): PyValue {
    const value = this.attributes.get(attribute);
    if (!value || this.type.record?.isAltered || this.type.tampering === "rewrites") throw UNKNOWABLE;
    // It may be an alias of an earlier member, whose name it would then have.
    if (attribute === "_name_" && this.mayBeAlias) throw UNKNOWABLE;
    return this.evaluation === evaluation ? value : settled(value);
  }

  private get mayBeAlias(): boolean {
    const slot = this.type.slots.get(this.declaredName ?? "");
    return slot !== undefined && slot.canonical === undefined;
  }

  private get bits(): bigint {
    const bits = integerOf(this.attributes.get("_value_") ?? UNKNOWN);
    if (bits === undefined) throw UNKNOWABLE;
    return bits;
  }

  override getAttribute(name: string, evaluation: Evaluation): PyValue {
    if (name === "_name_" || name === "_value_") return this.core(name, evaluation);
    // From 3.11 a member that is still to be made hides what the bases have under its name.
    if (this.type.pending.has(name) && !this.type.slots.has(name) && !this.attributes.has(name))
      throw UNKNOWABLE;
    if (!this.attributes.has(name) && !this.type.definer(name)) {
      const unavailable = name.startsWith("_add_") ? checkAvailable(name, evaluation.version) : undefined;
      if (unavailable) throw new Violated("AttributeError", unavailable);
      const sibling = this.type.slots.get(name);
      if (sibling && !this.type.isBuilding) return sibling.member;
      const isNamed = this.type.record?.bindings.some((binding) => binding.name === name && binding.value);
      if (isNamed || !this.type.isComplete) throw UNKNOWABLE;
    }
    return super.getAttribute(name, evaluation);
  }

  protected override survivesEscape(name: string): boolean {
    if (name !== "_value_") return name === "_name_";
    return !this.type.lineage.some(({ declaration }) => {
      const methods = declaration?.statement.body.filter(
        (statement) => statement.keyword === "def" && statement.name !== "__new__",
      );
      return methods?.some(({ start, end }) =>
        /\._value_\s*=[^=]|setattr|__dict__|vars\(/.test(
          declaration?.module.source.text.slice(start, end) ?? "",
        ),
      );
    });
  }

  override key(evaluation: Evaluation): string {
    if (!this.data && this.mayBeAlias) throw UNKNOWABLE;
    return super.key(evaluation);
  }

  /** The result of a `__repr__`, `__str__` or `__format__` that the user's enum classes define. */
  private printedByUser(name: string, args: readonly PyValue[], evaluation: Evaluation): string | undefined {
    const { lineage, record } = this.type;
    // A mixin's method or a decorator changes the text in ways that differ between versions.
    const hasMixinMethod = lineage.some(
      (type) =>
        !type.isEnum &&
        type.library !== "builtins" &&
        ["__repr__", "__str__", "__format__"].some((each) => type.own(each)),
    );
    if (
      hasMixinMethod ||
      this.type.isPatched(name) ||
      record?.decorators.some((decorator) => decorator.name === "enum.global_enum")
    )
      throw UNKNOWABLE;
    const owner = lineage.find((type) => type.isEnum && type.own(name));
    const method = owner?.own(name);
    if (
      owner &&
      owner !== this.type &&
      lineage.indexOf(owner) > lineage.findIndex((type) => type.library === "enum")
    )
      throw UNKNOWABLE;
    return method && knownText(data.callValue(method, { positional: [this, ...args] }, evaluation));
  }

  private label(evaluation: Evaluation): string {
    if (this.declaredName === undefined && !hasTrait("flag-combinations-are-named", evaluation.version))
      throw UNKNOWABLE;
    return `${this.type.name}.${knownText(this.core("_name_", evaluation))}`;
  }

  private printsAsData(evaluation: Evaluation): boolean {
    return (
      this.type.descendsFrom("ReprEnum") &&
      (!checkAvailable("ReprEnum", evaluation.version) || this.type.descendsFrom("StrEnum"))
    );
  }

  override repr(evaluation: Evaluation): string {
    return (
      this.printedByUser("__repr__", [], evaluation) ??
      `<${this.label(evaluation)}: ${data.reprOf(this.core("_value_", evaluation), evaluation)}>`
    );
  }

  override str(evaluation: Evaluation): string {
    const printed = this.printedByUser("__str__", [], evaluation);
    if (printed !== undefined) return printed;
    if (!this.printsAsData(evaluation)) return this.label(evaluation);
    return data.strOf(this.builtin, evaluation);
  }

  override format(specification: string, evaluation: Evaluation): string {
    const printed = this.printedByUser("__format__", [pyStr(specification)], evaluation);
    if (printed !== undefined) return printed;
    const hasOwnStr = this.type.lineage.some((type) => type.isEnum && type.own("__str__"));
    if (this.type.dataType && (hasOwnStr || this.type.dataType.library !== "builtins")) throw UNKNOWABLE;
    const asData =
      this.type.dataType && (!formatsAsName("format", evaluation.version) || this.printsAsData(evaluation));
    if (
      asData &&
      data.keyOf(this.builtin, evaluation) !== data.keyOf(this.core("_value_", evaluation), evaluation)
    )
      throw UNKNOWABLE;
    return data.formatValue(asData ? this.builtin : pyStr(this.str(evaluation)), specification, evaluation);
  }

  override truth(evaluation: Evaluation): boolean {
    return this.type.isFlag && !this.special("__bool__") ? this.bits !== 0n : super.truth(evaluation);
  }

  override contains(item: PyValue, evaluation: Evaluation): boolean {
    if (!this.type.isFlag || this.special("__contains__")) return super.contains(item, evaluation);
    if (!(item instanceof EnumMember) || item.type !== this.type) throw UNKNOWABLE;
    return (item.bits & this.bits) === item.bits;
  }

  override iterate(evaluation: Evaluation): Iterable<PyValue> {
    if (this.type.isFlag) throw UNKNOWABLE;
    return super.iterate(evaluation);
  }

  override operate(
    operator: Operator,
    other: PyValue,
    reflected: boolean,
    evaluation: Evaluation,
  ): PyValue | undefined {
    const isBitwise = operator === "|" || operator === "&" || operator === "^";
    if (!this.type.isFlag || !isBitwise || this.special(operatorMethod(operator, reflected))) {
      return super.operate(operator, other, reflected, evaluation);
    }
    const isSameFlag = other instanceof EnumMember && other.type === this.type;
    // An int subclass on the left decides for itself.
    if (!isSameFlag && (other.kind === "unknown" || (other.kind === "object" && reflected))) throw UNKNOWABLE;
    const bits = isSameFlag ? other.bits : this.data && integerOf(other);
    if (bits === undefined) return undefined;
    return lookUp(
      this.type,
      data.binaryOperation(operator, pyInt(this.bits), pyInt(bits), evaluation),
      evaluation,
    );
  }

  override operateUnary(operator: "+" | "-" | "~", evaluation: Evaluation): PyValue | undefined {
    const { isFlag, boundary } = this.type;
    if (!isFlag || operator !== "~" || this.special("__invert__"))
      return super.operateUnary(operator, evaluation);
    if (!boundary || !this.type.isComplete) throw UNKNOWABLE;
    return lookUp(
      this.type,
      pyInt(invertFlagsOn(evaluation.version, this.bits, this.type.flagShape, boundary)),
      evaluation,
    );
  }
}
