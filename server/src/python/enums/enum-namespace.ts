import {
  checkIgnored,
  judgeBinding,
  resolvesAutoInTuples,
  splitNames,
  type BodyNames,
  type Violation,
} from "@enumlens/runtime/rules";
import { iterate, mappingItemsOf } from "../data/index.js";
import { PyObject } from "../data/object.js";
import {
  dataOf,
  forget,
  NONE,
  pyInt,
  pyList,
  pyStr,
  pyTuple,
  Raised,
  UNKNOWABLE,
  UNKNOWN,
  type PyValue,
} from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import type { Namespace, Origin } from "../evaluate/namespace.js";
import { natureOf } from "../evaluate/nature.js";
import { argument, Intrinsic, knownText } from "../evaluate/objects/callable.js";
import { StaticMethod } from "../evaluate/objects/descriptors.js";
import { hintsOf, unknown, UNKNOWN_DATA } from "../evaluate/unknown.js";
import { boundNames } from "../syntax/walk.js";
import { EarlierValues, generateValue } from "./auto-values.js";
import { describe } from "./describe.js";
import type { EnumClass } from "./enum-class.js";
import { Auto, Violated, Wrapped } from "./markers.js";
import { payloadOf } from "./payload.js";
import type { Binding, EnumRecord, PendingFault } from "./record.js";

const FIRST_VALUE = pyInt(1);

/** The body of an enum while it runs. It asks the enum rules what each name becomes, and notes their objections. */
export class EnumNamespace extends PyObject implements Namespace, BodyNames {
  readonly typeName = "EnumDict";
  readonly enumName: string;
  /** The latest binding of each name that is certainly bound. */
  readonly bound = new Map<string, Binding>();
  readonly members = new Map<string, Binding>();
  /** Names that may or may not be bound. */
  readonly doubted = new Set<string>();
  ignored = new Set<string>();
  usedAuto = false;
  /** Where the running statement is, for names that are bound through `vars()`. */
  currentOrigin: (() => Origin) | undefined;
  /** The class, once the metaclass has made it. */
  made: EnumClass | undefined;
  onCreate: ((type: EnumClass) => void) | undefined;
  /** Code that was not followed got hold of it. */
  escaped = false;
  private readonly tryDepth: number;
  private ignoredIsKnown = true;
  private firstAuto: Origin | undefined;
  private readonly earlier = new EarlierValues();
  /** Later lines see what was meant, so that one fault does not cause others. */
  private readonly rejected = new Map<string, PyValue>();
  private readonly faultKeys = new Set<string>();

  constructor(
    readonly record: EnumRecord,
    private generator: PyValue,
    readonly evaluation: Evaluation,
  ) {
    super();
    this.enumName = record.header.name;
    this.tryDepth = evaluation.tryDepth;
  }

  get(name: string): PyValue | undefined {
    return this.doubted.has(name) ? UNKNOWN : (this.rejected.get(name) ?? this.bound.get(name)?.value);
  }

  set(name: string, given: PyValue | undefined, origin?: Origin): void {
    if (!given) {
      this.remove(name, origin);
      return;
    }
    const payload = payloadOf(name, given, origin, this.enumName);
    const verdict = judgeBinding(
      name,
      payload === "likely" ? "value" : (payload ?? "descriptor"),
      this,
      this.evaluation.version,
    );
    if (typeof verdict === "object") {
      this.reject(name, given, origin, verdict, payload === "likely");
      return;
    }
    const mayBeMember = verdict === "member" ? !this.ignoredIsKnown : !payload && this.isOrdinary(name);
    if (mayBeMember) this.doubt(name, origin, given);
    else if (verdict === "member") this.addMember(name, given, origin, payload === "likely");
    else this.addOther(name === "__order__" ? "_order_" : name, verdict, given, origin);
  }

  doubt(name: string, origin?: Origin, value: PyValue = UNKNOWN): void {
    if (this.members.has(name)) return;
    const mayBeMember = this.isOrdinary(name) && natureOf(value) !== "descriptor";
    if (mayBeMember) this.blur();
    if (name === "_generate_next_value_") this.generator = UNKNOWN;
    if (name === "_ignore_") this.ignoredIsKnown = false;
    this.doubted.add(name);
    this.note({
      name,
      role: mayBeMember ? "unknown" : "attribute",
      origin,
      value: UNKNOWN,
      assigned: undefined,
    });
  }

  declare(name: string, origin: Origin): void {
    // Older stubs list members by annotation alone.
    if (origin.module.source.isStub && this.isOrdinary(name)) this.record.complete = false;
    this.note({ name, role: "attribute", origin, value: undefined, assigned: undefined });
  }

  blur(): void {
    this.record.complete = false;
    this.earlier.blur();
  }

  recover(error: Raised, origin: Origin): void {
    const { syntax } = origin.statement;
    const [target] = boundNames(syntax);
    const span =
      "value" in syntax && syntax.value
        ? syntax.value
        : { start: origin.statement.start, end: origin.statement.headerEnd };
    this.addFault({ violation: rejection(error, target?.name ?? this.enumName, ""), span });
  }

  addFault(fault: PendingFault): void {
    // A `try` in the body may catch it.
    if (this.evaluation.tryDepth > this.tryDepth) {
      this.blur();
      return;
    }
    const { violation, binding, span } = fault;
    // A loop, or a constructor that fails for every member, would say the same thing many times.
    const key = `${violation.kind} ${"name" in violation ? violation.name : ""} ${span?.start ?? binding?.origin?.statement.start ?? ""}`;
    if (!this.faultKeys.has(key)) this.record.faults.push(fault);
    this.faultKeys.add(key);
  }

  private isOrdinary(name: string): boolean {
    const verdict = judgeBinding(name, "value", this, this.evaluation.version);
    return verdict === "member" || (typeof verdict === "object" && verdict.kind === "duplicate-name");
  }

  private note(binding: Binding): Binding {
    const previous = this.bound.get(binding.name);
    const isRepeat =
      previous?.origin !== undefined &&
      previous.origin.statement === binding.origin?.statement &&
      binding.role !== "member";
    if (!isRepeat) this.record.bindings.push(binding);
    return binding;
  }

  private reject(
    name: string,
    value: PyValue,
    origin: Origin | undefined,
    violation: Violation,
    isLikely: boolean,
  ): void {
    const earlier = this.bound.get(name);
    const binding = this.note({
      name,
      role: "rejected",
      origin,
      value,
      assigned: describe(value, this.evaluation),
    });
    const isCertain = violation.kind !== "duplicate-name" || !(isLikely && earlier?.role !== "member");
    if (isCertain && this.ignoredIsKnown) {
      this.addFault({
        violation,
        binding,
        related: violation.kind === "late-generator" ? this.firstAuto : earlier?.origin,
      });
    }
    this.rejected.set(name, value instanceof Auto ? UNKNOWN_DATA : value);
    if (violation.kind === "late-generator") this.generator = UNKNOWN;
  }

  private remove(name: string, origin: Origin | undefined): void {
    const binding = this.bound.get(name);
    if (binding?.role === "member") {
      const violation = rejection(new Raised("KeyError", "a member cannot be deleted"), name, "del");
      this.addFault({ violation, binding, span: origin?.name, related: binding.origin });
      return;
    }
    if (binding) binding.role = "ignored";
    this.bound.delete(name);
  }

  private addOther(name: string, role: Binding["role"], given: PyValue, origin: Origin | undefined): void {
    // Only a name that would have become a member loses its wrapper.
    const wrapper = given instanceof Wrapped && this.isOrdinary(name) ? given : undefined;
    const value = wrapper?.value ?? given;
    const binding = this.note({
      name,
      role,
      origin,
      value,
      wrapper: wrapper?.typeName,
      assigned: describe(value, this.evaluation),
    });
    this.bound.set(name, binding);
    this.doubted.delete(name);
    if (name === "_generate_next_value_")
      this.generator = value instanceof StaticMethod && this.evaluation.version >= 11 ? value.target : value;
    if (name === "_ignore_") this.ignore(binding, value);
  }

  /** The names in `_ignore_` or `_order_`; undefined when they are unknown or unusable. */
  namesIn(binding: Binding, value: PyValue): string[] | undefined {
    try {
      return this.evaluation.attempt(() =>
        value.kind === "str" ? splitNames(value.value) : [...iterate(value, this.evaluation)].map(knownText),
      );
    } catch (error) {
      if (!(error instanceof Raised)) throw error;
      this.addFault({
        violation: {
          kind: "unusable-hook",
          name: binding.name,
          detail: "it must be a string or a list of names",
        },
        binding,
      });
      return undefined;
    }
  }

  private ignore(binding: Binding, value: PyValue): void {
    const names = this.namesIn(binding, value);
    this.ignored = new Set(names);
    this.ignoredIsKnown = names !== undefined;
    for (const violation of checkIgnored(this.ignored, this.members)) {
      const member = "name" in violation ? this.members.get(violation.name) : undefined;
      if (!member?.isLikely) this.addFault({ violation, binding, related: member?.origin });
    }
  }

  private addMember(name: string, given: PyValue, origin: Origin | undefined, isLikely: boolean): void {
    const wrapper = given instanceof Wrapped ? given : undefined;
    const written = wrapper?.value ?? given;
    const faults: Violation[] = [];
    const value = this.withAutoValues(name, written, faults);
    const isAuto = written instanceof Auto;
    const binding = this.note({
      name,
      role: "member",
      origin,
      value,
      wrapper: wrapper?.typeName,
      isAuto,
      isLikely,
      assigned: describe(value, this.evaluation),
    });
    for (const violation of faults)
      this.addFault({ violation, binding, related: [...this.members.values()].at(-1)?.origin });
    if (this.usedAuto) this.firstAuto ??= origin;
    if (isLikely) this.record.complete = false;
    this.members.set(name, binding);
    this.bound.set(name, binding);
    this.doubted.delete(name);
  }

  private withAutoValues(name: string, value: PyValue, faults: Violation[]): PyValue {
    if (value instanceof Auto) return this.resolve(name, value, faults);
    const data = dataOf(value);
    const { version } = this.evaluation;
    if (
      data.kind === "tuple" &&
      resolvesAutoInTuples(version) &&
      data.items.some((item) => item instanceof Auto)
    ) {
      if (data === value)
        return pyTuple(
          data.items.map((item) => (item instanceof Auto ? this.resolve(name, item, faults) : item)),
        );
      this.earlier.blur();
      return unknown({ nature: "data" });
    }
    // An unknown value gets an identity, so that `B = A` is still seen to be an alias.
    const own =
      value.kind === "unknown" && !("isMemberValue" in value)
        ? { ...unknown({ ...hintsOf(value), nature: "data" }), isMemberValue: true }
        : value;
    this.earlier.add(own);
    return own;
  }

  private resolve(name: string, auto: Auto, faults: Violation[]): PyValue {
    const { evaluation } = this;
    let value = auto.evaluation === evaluation ? auto.value : UNKNOWN_DATA;
    if (!value) {
      try {
        value = evaluation.attempt(() =>
          generateValue(this.generator, name, FIRST_VALUE, this.members.size, this.earlier, evaluation),
        );
      } catch (error) {
        if (!(error instanceof Raised)) throw error;
        faults.push(rejection(error, name, "_generate_next_value_"));
      }
      auto.value = value = value && value.kind !== "unknown" ? value : UNKNOWN_DATA;
      this.usedAuto = true;
    }
    this.earlier.add(value);
    return value;
  }

  override getItem(index: PyValue): PyValue {
    const value = this.get(knownText(index));
    if (!value) throw UNKNOWABLE;
    return value;
  }

  override setItem(index: PyValue, value: PyValue | undefined): void {
    this.set(knownText(index), value, this.currentOrigin?.());
  }

  override getAttribute(name: string): PyValue {
    if ((name === "_member_names" || name === "member_names") && this.record.complete)
      return pyList([...this.members.keys()].map(pyStr));
    // Before 3.11, `update` is `dict`'s own and makes no members.
    if (name !== "update" || this.evaluation.version < 11) throw UNKNOWABLE;
    return new Intrinsic("enum.EnumDict.update", (args, evaluation) => {
      const pairs = this.evaluation.attempt(() => [
        ...(mappingItemsOf(argument(args, 0), evaluation) ?? [[UNKNOWN, UNKNOWN] as const]),
      ]);
      if (!pairs || args.keywords || pairs.some(([key]) => key.kind !== "str")) this.blur();
      else for (const [key, value] of pairs) this.setItem(key, value);
      return NONE;
    });
  }

  override escape(): void {
    this.escaped = true;
    this.blur();
    for (const binding of this.bound.values())
      if (binding.value && binding.role !== "member" && binding.value !== this) forget(binding.value);
  }
}

export function rejection(error: Raised, name: string, by: string): Violation {
  return error instanceof Violated
    ? error.violation
    : { kind: "rejected-value", name, by, exception: error.exception, detail: error.detail };
}
