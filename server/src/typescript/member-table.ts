import { NEWEST_VERSION, placeMember, type PlacedMember } from "@enumlens/runtime/rules";
import type { Entry, EnumModel, Fault, Member, Outcome, Value } from "../model/enum-model.js";
import type { ParsedFile } from "./parsed-file.js";

/** An entry whose role is still to be decided. */
export type Draft = Omit<Entry, "role" | "form">;

type Declared = Pick<EnumModel, "name" | "form" | "span" | "nameSpan" | "isFlag" | "complete"> &
  Partial<EnumModel>;

/** Collects the entries of one enum in order, and finds the aliases among them. */
export class MemberTable {
  readonly entries: Entry[] = [];
  readonly faults: Fault[] = [];
  readonly members = new Map<string, Member>();
  private readonly byValue = new Map<string, Member>();
  /** An earlier value is unknown, so any later member may be its alias. */
  private inDoubt = false;

  /** `skipsCombinations`: iteration yields only single bits, as that of a `Flag` does. */
  constructor(
    private readonly file: ParsedFile,
    private readonly skipsCombinations: boolean,
  ) {}

  addMember(draft: Draft, value: Value | undefined, assigned = draft.assigned): Member {
    const named = draft.spelling === "member" ? this.members.get(draft.references[0] ?? "") : undefined;
    const key = value?.key;
    const earlier = key === undefined ? (named?.aliasOf ?? named?.name) : this.byValue.get(key)?.name;
    const { aliasOf, canonical } = placeMember(
      earlier,
      value?.integer,
      this.skipsCombinations,
      NEWEST_VERSION,
    );
    this.inDoubt ||= key === undefined && earlier === undefined;
    const isCertain = !this.inDoubt || earlier !== undefined || (!canonical && key !== undefined);
    // Field by field: a spread that gains fields takes V8 ten times as long.
    const member: Member = {
      name: draft.name,
      source: draft.source,
      span: draft.span,
      spelling: draft.spelling,
      references: draft.references,
      assigned,
      wrapper: draft.wrapper,
      unwrapped: draft.unwrapped,
      role: "member",
      form: "assignment",
      value,
      aliasOf,
      canonical: isCertain ? canonical : undefined,
    };
    if (key !== undefined && earlier === undefined) this.byValue.set(key, member);
    this.members.set(member.name, member);
    this.entries.push(member);
    return member;
  }

  addOther(draft: Draft, role: Exclude<Entry["role"], "member">, form: Entry["form"] = "assignment"): Entry {
    const entry = { ...draft, role, form };
    this.inDoubt ||= role === "unknown";
    this.entries.push(entry);
    return entry;
  }

  /** Names may have been added here that the source does not show. */
  addUnseen(): void {
    this.inDoubt = true;
  }

  /** The members as the checks on a whole enum take them. Undefined unless every value is known. */
  placed(): PlacedMember[] | undefined {
    if (this.inDoubt) return undefined;
    return Array.from(this.members.values(), ({ name, aliasOf, canonical = false, value }) => ({
      name,
      aliasOf,
      canonical,
      integer: value?.integer,
    }));
  }

  /** `onMiss` tells what looking up a value that no member has gives. */
  toModel(declared: Declared, onMiss: (value: Value) => Outcome | undefined): EnumModel {
    const { path, text } = this.file.source;
    return {
      path,
      text,
      bases: [],
      ancestors: [],
      decorators: [],
      version: NEWEST_VERSION,
      isStub: this.file.tree.isDeclarationFile,
      boundary: undefined,
      dataType: undefined,
      entries: this.entries,
      members: [...this.members.values()],
      memberByName: this.members,
      opaque: false,
      attributes: new Map(),
      metaclassAttributes: new Set(),
      faults: this.faults,
      lookup: (value): Outcome | undefined => {
        const member = value.key === undefined ? undefined : this.byValue.get(value.key);
        if (member) return { kind: "member", member };
        return this.inDoubt || !declared.complete || value.key === undefined ? undefined : onMiss(value);
      },
      ...declared,
    };
  }
}
