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
    readonly bigint:
      | Over<Big, Base["bigint"]>
      | (Over<Start, Base["start"]> extends infer Each ? (Each extends bigint ? true : never) : never);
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
  members: From,
  options?: {
    /** The first value of `auto()` and of a list of names. 1 by default. */
    readonly start?: Start;
    /** Makes the enum's integers bigints, as any bigint among its values does. */
    readonly bigint?: Big;
    /** What a flag does with bits that no member has. */
    readonly boundary?: Base["kind"] extends "Flag" | "IntFlag" ? Edge : never;
    /** How members are written as JSON. By value, by default. */
    readonly json?: "value" | "name";
    /** Names in the source that are left out. */
    readonly ignore?: Ignore;
    /** The order that the members must have. */
    readonly order?: Names;
    /** Gives the value of each `auto()`. */
    generateNextValue?(
      name: string,
      start: IntegerOf<Defined<Base, Name, From, Ignore, Start, Big>>,
      count: number,
      lastValues: readonly unknown[],
    ): Generated;
    /** Python's `__new__`: makes a member's value from what was assigned to it. */
    toValue?(
      assigned: AssignedIn<Defined<Base, Name, From, Ignore, Start, Big, Edge, Generated>>,
      soFar: AnyEnum,
    ): Value;
    /** Python's `__init__`: runs for each member. The fields that it returns become the member's properties. */
    init?(
      this: InitThis<Defined<Base, Name, From, Ignore, Start, Big, Edge, Generated, Value>>,
      assigned: AssignedIn<Defined<Base, Name, From, Ignore, Start, Big, Edge, Generated>>,
    ): Data;
    /** Is asked when no member has a value. */
    missing?(
      this: EnumType<Defined<Base, Name, From, Ignore, Start, Big, Edge>>,
      value: unknown,
    ): Member | null | undefined;
    /** Methods and getters of the members. */
    readonly methods?: Methods &
      ThisType<
        MethodThis<
          Defined<Base, Name, From, Ignore, Start, Big, Edge, Generated, Value, Data, Methods, Statics>
        >
      >;
    /** Methods and getters of the enum. */
    readonly statics?: Statics &
      ThisType<
        EnumType<
          Defined<Base, Name, From, Ignore, Start, Big, Edge, Generated, Value, Data, Methods, Statics>
        >
      >;
  },
) => EnumType<Defined<Base, Name, From, Ignore, Start, Big, Edge, Generated, Value, Data, Methods, Statics>>;

export type InitThis<Of extends Definition> = { readonly enum: EnumApi<Of> } & BareMember<
  Of,
  string,
  Over<Of["traits"]["value"], AssignedIn<Of> & KindValue<Of>>
>;

export type MethodThis<Of extends Definition> = { readonly enum: EnumType<Of> } & AnyMember<Of>;
