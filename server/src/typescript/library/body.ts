import {
  isLibraryFlag,
  judgeBinding,
  makesIntegersBig,
  NEWEST_VERSION,
  refuseLibraryName,
  refuseLibraryProperty,
  type Role,
  type Violation,
} from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { Span } from "../../model/source.js";
import type { Draft, MemberTable } from "../member-table.js";
import type { Datum } from "./data.js";
import type { Definition } from "./definition.js";
import type { WithGaps } from "./expressions.js";
import { isViolation, Numbering, type Resolved } from "./numbering.js";
import { withNearest, type Options } from "./options.js";
import type { Binding } from "./source.js";
import { readWrittenValue, type WrittenValue } from "./written-value.js";

/** Beyond this, a search for the nearest name in each of many faults would not be linear. */
const MOST_NAMES_SEARCHED = 500;

/** Whether the enum's integers are bigints. Undefined if a value that is unknown could make them so. */
function hasBigints({ options, opaque }: Options, values: WithGaps<WrittenValue>): boolean | undefined {
  const samples = [options.get("bigint"), options.get("start")].flatMap((option) =>
    option ? [option.datum] : [],
  );
  if (samples.some((datum) => datum?.sample === true || makesIntegersBig(typeof datum?.sample))) return true;
  let isCertain = !opaque && !samples.includes(undefined);
  for (const written of values) {
    if (written?.wrapper === "nonmember" || written?.names || written?.spelling === "generated") continue;
    const value = written?.value;
    if (typeof value === "object" && "sample" in value && makesIntegersBig(typeof value.sample)) return true;
    isCertain &&= value !== undefined;
  }
  return isCertain ? false : undefined;
}

/** Runs a definition's bindings as the library does, but goes on after a fault. */
export class Body {
  /** The list of names is certain. */
  complete = true;
  /** Some name is certainly a member. */
  hasMembers = false;
  private readonly numbering: Numbering;
  /** What each member was assigned, also one that is rejected, so that a fault causes no others. */
  private readonly members = new Map<string, Datum | undefined>();
  private readonly bound = new Map<string, Span | undefined>();
  private readonly ignored: ReadonlySet<string>;
  private hasGap = false;

  constructor(
    private readonly definition: Definition,
    private readonly enumName: string,
    private readonly options: Options,
    private readonly table: MemberTable,
    bindings: WithGaps<Binding>,
  ) {
    const values = bindings.map((binding) => binding && readWrittenValue(definition, binding.assigned));
    this.numbering = new Numbering(options, hasBigints(options, values));
    this.ignored = new Set(options.ignore);
    for (const [name, { inherited, property }] of options.behaviour)
      if (!inherited) this.bound.set(name, definition.file.nameSpanOf(property.nameNode));
    bindings.forEach((binding, index) => {
      const written = values[index];
      if (binding && written) this.bind(binding, written);
      else this.skipUnknown();
    });
  }

  private skipUnknown(): void {
    [this.hasGap, this.complete] = [true, false];
    this.numbering.resolve("", undefined);
    this.table.addUnseen();
  }

  private judge({ name, isKey = false }: Binding, { payload }: WrittenValue): Role | Violation {
    const { enumName, members, bound, ignored } = this;
    const role = judgeBinding(
      name,
      payload,
      { enumName, members, bound, ignored, usedAuto: false },
      NEWEST_VERSION,
    );
    const detail =
      typeof role === "object" || role === "ignored" ? undefined : refuseLibraryName(name, isKey);
    return detail ? { kind: "refused", part: "name", name, detail } : role;
  }

  private bind(binding: Binding, written: WrittenValue): void {
    const { definition, table, numbering } = this;
    const { name, span, source, assigned } = binding;
    const { spelling, wrapper, unwrapped, names = [] } = written;
    const value = "value" in assigned ? numbering.integer(assigned.value) : written.value;
    const references = names.flatMap((node) => definition.expressions.textOf(node) ?? []);
    const known = typeof value === "object" && "sample" in value ? value.value : undefined;
    const draft: Draft = { name, span, source, spelling, wrapper, unwrapped, references, assigned: known };
    if (!this.options.ignore) {
      table.addOther(draft, "unknown");
      this.skipUnknown();
      return;
    }

    const role = this.judge(binding, written);
    if (typeof role === "object") {
      const isRepeat = role.kind === "duplicate-name";
      const related = isRepeat ? this.bound.get(name) : undefined;
      // A function may take the name of a method, and an unknown value may be one.
      if (written.doubtful && !this.members.has(name) && (isRepeat || name === "mro" || name === ""))
        table.addOther(draft, "unknown");
      else definition.fault(role, span, { entry: table.addOther(draft, "rejected"), related });
      if (!isRepeat || !this.members.has(name)) {
        this.complete = false;
        this.members.set(name, undefined);
        numbering.resolve(name, undefined);
      }
      return;
    }
    if (role !== "ignored") this.bound.set(name, span);
    if (role !== "member") {
      table.addOther(draft, role, written.payload === "descriptor" ? "function" : "assignment");
      return;
    }

    const isDoubtful = written.doubtful === true && this.options.kind === "Enum";
    this.complete &&= !isDoubtful;
    this.hasMembers ||= !isDoubtful;
    if (written.data && spelling !== "member") this.checkData(written.data);
    if (spelling === "member") this.addAlias(draft, names);
    else this.addMember(draft, numbering.resolve(name, written.names ? this.combine(draft, names) : value));
  }

  private addMember(draft: Draft, resolved: Resolved): void {
    const assigned = isViolation(resolved) ? undefined : resolved;
    const value = isViolation(resolved) ? resolved : this.numbering.convert(draft.name, assigned);
    this.members.set(draft.name, assigned);
    if (!isViolation(value)) {
      this.table.addMember(draft, value?.value, assigned?.value);
      return;
    }
    const entry = this.table.addOther(draft, "rejected");
    this.definition.fault(value, draft.source?.value ?? draft.span, { entry });
    this.complete = false;
  }

  private addAlias(draft: Draft, names: readonly TS.Expression[]): void {
    const [target = ""] = this.earlierNames(names) ?? [];
    const assigned = this.members.get(target);
    this.numbering.resolve(draft.name, assigned);
    this.members.set(draft.name, assigned);
    const earlier = this.table.members.get(target);
    this.table.addMember(
      { ...draft, references: earlier ? [target] : [], assigned: assigned?.value },
      earlier?.value,
    );
  }

  private combine({ name, source, span }: Draft, names: readonly TS.Expression[]): Datum | undefined {
    if (!isLibraryFlag(this.options.kind)) {
      const detail = "uses `combine()`, which is for flags only";
      this.definition.fault({ kind: "refused", part: "value", name, detail }, source?.value ?? span);
      return undefined;
    }
    const parts = this.earlierNames(names)?.map((part) => this.table.members.get(part)?.value?.integer);
    if (!parts || parts.includes(undefined)) return undefined;
    return this.numbering.integer(parts.reduce<bigint>((bits, part = 0n) => bits | part, 0n));
  }

  /** Undefined unless each of them names an earlier member. */
  private earlierNames(nodes: readonly TS.Expression[]): string[] | undefined {
    const names = nodes.flatMap((node) => {
      const name = this.definition.expressions.textOf(node);
      if (name === undefined || this.members.has(name)) return name ?? [];
      const known = this.members.size > MOST_NAMES_SEARCHED ? [] : [...this.members.keys()];
      if (!this.hasGap)
        this.definition.refuse("value", name, withNearest("is not an earlier member", name, known), node);
      return [];
    });
    return names.length === nodes.length ? names : undefined;
  }

  private checkData(node: TS.Expression): void {
    const { definition } = this;
    const type = definition.data.of(node)?.value.type;
    if (type && type !== "object" && type !== "undefined")
      definition.refuseText("value", "is not a plain object of data", node);
    for (const property of definition.expressions.propertiesOf(node) ?? []) {
      if (!property || property.setsPrototype) continue;
      const reason = refuseLibraryProperty(property.name, isLibraryFlag(this.options.kind));
      if (reason) definition.refuse("name", property.name, reason, property.nameNode);
    }
  }
}
