import {
  checkIgnored,
  hasOwnUpdate,
  hasTrait,
  isOrderName,
  judgeBinding,
  splitNames,
  type BodyNames,
  type Violation,
} from "@enumlens/runtime/rules";
import { construct, iterate } from "../data/index.js";
import { PyObject } from "../data/object.js";
import { forget, NONE, pyList, pyStr, Raised, UNKNOWABLE, UNKNOWN, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import type { Frame } from "../evaluate/frame.js";
import type { Namespace, Origin } from "../evaluate/namespace.js";
import { natureOf } from "../evaluate/nature.js";
import { Intrinsic, knownText } from "../evaluate/objects/callable.js";
import { StaticMethod } from "../evaluate/objects/descriptors.js";
import { UNKNOWN_DATA } from "../evaluate/unknown.js";
import { boundNames } from "../syntax/walk.js";
import { BodyValues } from "./body-values.js";
import { describe } from "./describe.js";
import type { EnumClass } from "./enum-class.js";
import { FaultLog, rejection } from "./fault-log.js";
import { Auto, Wrapped } from "./markers.js";
import { isDeclaredOuter, payloadOf } from "./payload.js";
import type { Binding, EnumRecord, PendingFault } from "./record.js";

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
  /** The frame of the class statement's body. */
  frame: Frame | undefined;
  isBodyRunning = false;
  /** The class, once the metaclass has made it. */
  made: EnumClass | undefined;
  /** Code that was not followed got hold of it. */
  escaped = false;
  private readonly tryDepth: number;
  private ignoredIsKnown = true;
  private firstAuto: Origin | undefined;
  private lastMember: Origin | undefined;
  private readonly values: BodyValues;
  /** Later lines see what was meant, so that one fault does not cause others. */
  private readonly rejected = new Map<string, PyValue>();
  private readonly log: FaultLog;

  constructor(
    readonly record: EnumRecord,
    generator: PyValue,
    readonly evaluation: Evaluation,
  ) {
    super();
    this.enumName = record.header.name;
    this.tryDepth = evaluation.tryDepth;
    this.values = new BodyValues(generator, evaluation);
    this.log = new FaultLog(record.faults);
  }

  get usedAuto(): boolean {
    return this.values.usedAuto;
  }

  get(name: string): PyValue | undefined {
    return this.doubted.has(name) ? UNKNOWN : (this.rejected.get(name) ?? this.bound.get(name)?.value);
  }

  set(name: string, given: PyValue | undefined, origin?: Origin): void {
    if (!given) {
      this.remove(name, origin);
      return;
    }
    if (origin && isDeclaredOuter(name, origin)) return;
    const payload = payloadOf(name, given, origin, this.record.header);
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
    else this.addOther(isOrderName(name) ? "_order_" : name, verdict, given, origin);
  }

  doubt(name: string, origin?: Origin, value: PyValue = UNKNOWN): void {
    if (this.members.has(name)) return;
    const mayBeMember = this.isOrdinary(name) && natureOf(value) !== "descriptor";
    if (mayBeMember) this.blur();
    if (name === "_generate_next_value_") this.values.generator = UNKNOWN;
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

  mayRefuse(name: string, value: PyValue): boolean {
    const verdict = judgeBinding(name, "value", this, this.evaluation.version);
    return typeof verdict === "object" || (value instanceof Auto && !this.values.canCount);
  }

  declare(name: string, origin: Origin): void {
    // Older stubs list members by annotation alone.
    if (origin.module.source.isStub && this.isOrdinary(name)) this.record.complete = false;
    this.note({ name, role: "attribute", origin, value: undefined, assigned: undefined });
  }

  blur(): void {
    this.record.complete = false;
    this.values.earlier.blur();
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
    if (this.mayBeCaught) this.blur();
    else this.log.add(fault);
  }

  /** The running statement is inside a `try` of the body. */
  private get mayBeCaught(): boolean {
    return this.evaluation.tryDepth > this.tryDepth;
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
    if (violation.kind === "late-generator") this.values.generator = UNKNOWN;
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
      this.values.generator =
        value instanceof StaticMethod && hasTrait("unwraps-static-generator", this.evaluation.version)
          ? value.target
          : value;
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
    const value = this.values.next(name, written, faults);
    if (faults.length > 0 && this.mayBeCaught) {
      this.doubt(name, origin);
      return;
    }
    const isAuto = written instanceof Auto;
    const binding = this.note({
      name,
      role: "member",
      origin,
      value,
      wrapper: wrapper?.typeName,
      isAuto,
      isLikely,
      followsUnknown: this.values.earlier.isPartial,
      assigned: describe(value, this.evaluation),
    });
    for (const violation of faults) this.addFault({ violation, binding, related: this.lastMember });
    if (this.usedAuto) this.firstAuto ??= origin;
    if (isLikely) this.record.complete = false;
    this.lastMember = origin;
    this.members.set(name, binding);
    this.bound.set(name, binding);
    this.doubted.delete(name);
  }

  /** Where the running statement is, for names that are bound through `vars()`. */
  private get currentOrigin(): Origin | undefined {
    return this.isBodyRunning ? this.frame?.origin(undefined) : undefined;
  }

  override getItem(index: PyValue): PyValue {
    const value = this.get(knownText(index));
    if (!value) throw UNKNOWABLE;
    return value;
  }

  override setItem(index: PyValue, value: PyValue | undefined): void {
    this.set(knownText(index), value, this.currentOrigin);
  }

  override getAttribute(name: string): PyValue {
    if ((name === "_member_names" || name === "member_names") && this.record.complete)
      return pyList([...this.members.keys()].map(pyStr));
    if (name !== "update") throw UNKNOWABLE;
    return new Intrinsic("enum.EnumDict.update", (args, evaluation) => {
      const isOwn = hasOwnUpdate(evaluation.version);
      // Its table is a required parameter, whose name is then no member's.
      const namesTable = isOwn && args.keywords?.has("members") === true;
      if (isOwn && args.positional.length === 0 && !namesTable)
        throw new Raised("TypeError", "update() needs a table of members");
      const table = evaluation.attempt(() => construct("dict", args, evaluation));
      const isMapping = !namesTable && args.positional.every((given) => given.kind === "dict");
      const pairs = table?.kind === "dict" && isMapping ? [...table.entries.values()] : undefined;
      if (!pairs?.every(([key]) => key.kind === "str")) this.blur();
      else for (const [key, value] of pairs) this.update(knownText(key), value);
      return NONE;
    });
  }

  private update(name: string, value: PyValue): void {
    const origin = this.currentOrigin;
    if (hasOwnUpdate(this.evaluation.version)) this.set(name, value, origin);
    else if (this.isOrdinary(name) && !this.members.has(name))
      this.addOther(name, "attribute", value, origin);
    else this.record.isForeign = true;
  }

  override escape(): void {
    this.escaped = true;
    this.blur();
    for (const binding of this.bound.values())
      if (binding.value && binding.role !== "member" && binding.value !== this) forget(binding.value);
  }
}
