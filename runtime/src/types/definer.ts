import type { Boundary, LibraryKind } from "../rules/index.js";
import type {
  AnyMember,
  Assigned,
  BareMember,
  Definition,
  EnumApi,
  EnumType,
  IntegerOf,
  KindValue,
} from "./enum-type.js";
import type { AnyEnum, Member } from "./members.js";
import type { NameIn, Names, Source } from "./source.js";

/** The types of the options that an enum passes on. `never` stands for one that is not given. */
export interface Traits {
  readonly kind: LibraryKind;
  readonly start: unknown;
  readonly bigint: unknown;
  readonly boundary: unknown;
  readonly generated: unknown;
  readonly value: unknown;
  readonly data: unknown;
  readonly methods: unknown;
  readonly statics: unknown;
}

export interface RootTraits<Kind extends LibraryKind> extends Traits {
  readonly kind: Kind;
  readonly start: never;
  readonly bigint: never;
  readonly boundary: never;
  readonly generated: never;
  readonly value: never;
}

type Over<Own, Inherited> = [Own] extends [never] ? Inherited : Own;

export interface Defined<
  Base extends Traits,
  Name extends string,
  From,
  Ignore = never,
  Start = never,
  Big = never,
  Edge = never,
  Generated = never,
  Value = never,
  Data = never,
  Methods = unknown,
  Statics = unknown,
> {
  readonly name: Name;
  readonly source: From;
  readonly ignored: NameIn<Ignore>;
  readonly traits: {
    readonly kind: Base["kind"];
    readonly start: Over<Start, Base["start"]>;
    readonly bigint: Over<Big, Base["bigint"]>;
    readonly boundary: Over<Edge, Base["boundary"]>;
    readonly generated: Over<Generated, Base["generated"]>;
    readonly value: Over<Value, Base["value"]>;
    readonly data: [Data] extends [never] ? Base["data"] : Data extends object ? Readonly<Data> : unknown;
    readonly methods: Methods & Base["methods"];
    readonly statics: Statics & Base["statics"];
  };
}

/** What the hooks of a definition receive. Those of a base may declare it themselves. */
export type AssignedIn<Of extends Definition> = [keyof Assigned<Of>] extends [never]
  ? unknown
  : Assigned<Of>[keyof Assigned<Of>];

// Each group of options is typed by what the groups before it have settled.

export interface PlainOptions<Ignore, Start, Big, Edge> {
  /** The first value of `auto()` and of a list of names. 1 by default. */
  readonly start?: Start;
  /** Makes the enum's integers bigints, as any bigint among its values does. */
  readonly bigint?: Big;
  /** What a flag does with bits that no member has. */
  readonly boundary?: Edge;
  /** How members are written as JSON. By value, by default. */
  readonly json?: "value" | "name";
  /** Names in the source that are left out. */
  readonly ignore?: Ignore;
  /** The order that the members must have. */
  readonly order?: Names;
}

export interface LookupHooks<Of extends Definition, Generated> {
  /** Gives the value of each `auto()`. */
  generateNextValue?(
    name: string,
    start: IntegerOf<Of>,
    count: number,
    lastValues: readonly unknown[],
  ): Generated;
  /** Is asked when no member has a value. */
  missing?(this: EnumType<Of>, value: unknown): Member | null | undefined;
}

export interface ValueHook<Of extends Definition, Value> {
  /** Python's `__new__`: makes a member's value from what was assigned to it. */
  toValue?(assigned: AssignedIn<Of>, soFar: AnyEnum): Value;
}

export interface InitHook<Of extends Definition, Data> {
  /** Python's `__init__`: runs for each member. The fields that it returns become the member's properties. */
  init?(
    this: { readonly enum: EnumApi<Of> } & BareMember<
      Of,
      string,
      Over<Of["traits"]["value"], AssignedIn<Of> & KindValue<Of>>
    >,
    assigned: AssignedIn<Of>,
  ): Data;
}

export interface Behaviour<Of extends Definition, Methods, Statics> {
  /** Methods and getters of the members. */
  readonly methods?: Methods & ThisType<{ readonly enum: EnumType<Of> } & AnyMember<Of>>;
  /** Methods and getters of the enum. */
  readonly statics?: Statics & ThisType<EnumType<Of>>;
}

/** JavaScript drops the key `__proto__` from an object literal, so only the compiler can object to it. */
type WithoutProto<From> = string extends keyof From
  ? unknown
  : "__proto__" extends keyof From
    ? never
    : unknown;

/** Defines an enum. The compiler infers every type parameter. */
export type Definer<Base extends Traits> = <
  const Name extends string,
  const From extends Source,
  const Ignore extends Names = never,
  Start extends number | bigint = never,
  Big extends boolean = never,
  Edge extends Boundary = never,
  Generated = never,
  Value = never,
  Data = never,
  Methods = unknown,
  Statics = unknown,
>(
  name: Name,
  members: From & WithoutProto<From>,
  options?: PlainOptions<Ignore, Start, Big, Base["kind"] extends "Flag" | "IntFlag" ? Edge : never> &
    LookupHooks<Defined<Base, Name, From, Ignore, Start, Big, Edge>, Generated> &
    ValueHook<Defined<Base, Name, From, Ignore, Start, Big, Edge, Generated>, Value> &
    InitHook<Defined<Base, Name, From, Ignore, Start, Big, Edge, Generated, Value>, Data> &
    Behaviour<
      Defined<Base, Name, From, Ignore, Start, Big, Edge, Generated, Value, Data, Methods, Statics>,
      Methods,
      Statics
    >,
) => EnumType<Defined<Base, Name, From, Ignore, Start, Big, Edge, Generated, Value, Data, Methods, Statics>>;
