import type { Alias, Auto, Combination, Nonmember, Wrapped } from "../markers.js";
import type { Definer, Traits } from "./definer.js";
import type { AnyEnum, Coercible, FlagFamily, FlagMember, Flags, Member } from "./members.js";
import type { Entries, PartnerName, PrefixOf } from "./source.js";

/** All that the compiler knows of one definition. */
export interface Definition {
  readonly name: string;
  readonly source: unknown;
  readonly ignored: unknown;
  readonly traits: Traits;
}

type Callable = ((...parameters: never) => unknown) | (abstract new (...parameters: never) => unknown);
type Unwrapped<Assigned> = Assigned extends Wrapped<infer Value, unknown> ? Value : Assigned;

// The compiler caches a conditional type but recomputes `keyof`, which would make large enums quadratic.
type Keys<Table> = Table extends unknown ? keyof Table : never;
type At<Table, Key> = Key extends Keys<Table> ? Table[Key] : never;

type Or<Type, Fallback> = [Type] extends [never] ? Fallback : Type;
type IsFlag<Of extends Definition> = Of["traits"]["kind"] extends "Flag" | "IntFlag" ? true : false;

type RoleOf<Of extends Definition, Name, Assigned> = Name extends Of["ignored"]
  ? "ignored"
  : Name extends `_${Of["name"]}__${string}`
    ? "constant"
    : 0 extends 1 & Assigned
      ? "member"
      : [Assigned] extends [Nonmember | Callable]
        ? "constant"
        : "member";

type WithRole<Of extends Definition, Role, All = Entries<Of["source"]>> = {
  [Name in keyof All as RoleOf<Of, Name, All[Name]> extends Role ? Name & string : never]: All[Name];
};

/** What is assigned to each member's name. */
export type Body<Of extends Definition> = WithRole<Of, "member">;

/** `number` or `bigint`. */
export type IntegerOf<Of extends Definition> = true extends Of["traits"]["bigint"]
  ? bigint
  : [Extract<Of["traits"]["start"] | Unwrapped<Body<Of>[keyof Body<Of>]>, bigint>] extends [never]
    ? number
    : bigint;

type AutoValue<Of extends Definition, Name, Count> = Or<
  Of["traits"]["generated"],
  Of["traits"]["kind"] extends "StrEnum"
    ? Lowercase<Name & string>
    : [IsFlag<Of>, IntegerOf<Of>, Of["ignored"] | Of["traits"]["start"]] extends [false, number, never]
      ? Count
      : IntegerOf<Of>
>;

type Resolved<Of extends Definition, Name, Written> =
  Written extends Auto<infer Count>
    ? AutoValue<Of, Name, Count>
    : Written extends Combination
      ? IntegerOf<Of>
      : Written extends readonly unknown[]
        ? {
            [Index in keyof Written]: Written[Index] extends Auto
              ? AutoValue<Of, Name, number>
              : Written[Index];
          }
        : Written;

/** The names that are not written as `alias()`, with their values before `toValue` sees them. */
export type Assigned<Of extends Definition> = {
  [
    Name in keyof Body<Of> as [Body<Of>[Name]] extends [Alias]
      ? 0 extends 1 & Body<Of>[Name]
        ? Name
        : never
      : Name
  ]: Resolved<Of, Name, Unwrapped<Body<Of>[Name]>>;
};

type AsBigint<Value> = Value extends number
  ? `${Value}` extends `${infer Big extends bigint}`
    ? Big
    : bigint
  : Value;

type Stored<Of extends Definition, Value> = [Of["traits"]["kind"], IntegerOf<Of>] extends [
  "IntEnum" | "Flag" | "IntFlag",
  bigint,
]
  ? AsBigint<Value>
  : Value;

type ValueOf<Of extends Definition, Name> = Stored<Of, Or<Of["traits"]["value"], At<Assigned<Of>, Name>>>;

/** A key for a literal number or string; `never` for a wider type. */
type LiteralKey<Value> = [Value] extends [string | number | bigint]
  ? object extends
      | Record<`${Value}`, 0>
      | (number extends Value ? object : never)
      | (bigint extends Value ? object : never)
    ? never
    : `${Value extends string ? "'" : ""}${Value}`
  : never;

type NamesByValue<Of extends Definition> = {
  [Name in keyof Assigned<Of> as LiteralKey<ValueOf<Of, Name>>]: Name;
};

/** The compiler cannot tell which of two names with one value came first, so either may be the member's. */
type NameOf<Of extends Definition, Name> = (Name | At<NamesByValue<Of>, LiteralKey<ValueOf<Of, Name>>>) &
  string;

type Extra<Of extends Definition, Value> = Of["traits"]["methods"] &
  (Of["traits"]["kind"] extends "Enum" | "Flag" ? unknown : Coercible<Value>);

// Conditional only so that hovers show the result, not the whole definition.
type FamilyOf<Of extends Definition> = Of extends unknown
  ? FlagFamily<
      Of["name"],
      IntegerOf<Of>,
      Of["traits"]["kind"] extends "IntFlag"
        ? number | bigint | (Member & Coercible<number | bigint>)
        : never,
      "EJECT" extends Of["traits"]["boundary"] ? IntegerOf<Of> : never,
      Extra<Of, IntegerOf<Of>>,
      PrefixOf<Of["source"]>
    >
  : never;

/** A member as `init` sees it, before it has its data. */
export type BareMember<Of extends Definition, Name extends string, Value> = (IsFlag<Of> extends true
  ? FlagMember<FamilyOf<Of>, Name, Value>
  : Member<Of["name"], Name, Value>) &
  Extra<Of, Value>;

export type Partnered<Of extends Definition, Name> = {
  readonly [Prefix in PrefixOf<Of["source"]>]: MemberNamed<Of, PartnerName<Of["source"], Name>>;
};

export type MemberNamed<Of extends Definition, Name> =
  Name extends Keys<Assigned<Of>>
    ? BareMember<Of, NameOf<Of, Name>, ValueOf<Of, Name>> &
        Of["traits"]["data"] &
        (At<Body<Of>, Name> extends Wrapped<unknown, infer Data> ? Data : unknown) &
        ([PrefixOf<Of["source"]>] extends [never] ? unknown : Partnered<Of, Name>)
    : At<Body<Of>, Name> extends Alias<infer Target>
      ? Target extends Exclude<Keys<Body<Of>>, Name>
        ? MemberNamed<Of, Target>
        : never
      : never;

/** The members that have a name. In a base, they are those of whatever extends it. */
export type Named<Of extends Definition> = [keyof Body<Of>] extends [never]
  ? BareMember<Of, string, Or<Of["traits"]["value"], KindValue<Of>>> & Of["traits"]["data"]
  : MemberNamed<Of, keyof Assigned<Of> & string>;

export type KindValue<Of extends Definition> = Of["traits"]["kind"] extends "Enum"
  ? unknown
  : Of["traits"]["kind"] extends "StrEnum"
    ? string
    : IntegerOf<Of>;

/** Any member; of a flag, any combination too. */
export type AnyMember<Of extends Definition> = IsFlag<Of> extends true ? Flags<FamilyOf<Of>> : Named<Of>;

type Found<Of extends Definition> = AnyMember<Of> | FamilyOf<Of>["ejected"];

export interface EnumApi<Of extends Definition> extends AnyEnum<Of["name"]> {
  readonly members: ReadonlyMap<string, Named<Of> & Member>;
  /** The member with this value. Throws an `EnumLookupError` if there is none. */
  readonly fromValue: (value: unknown) => Found<Of>;
  readonly tryFromValue: (value: unknown) => Found<Of> | undefined;
  /** The member with this name or alias. Throws an `EnumLookupError` if there is none. */
  readonly fromName: <Name extends string>(
    name: Name,
  ) => (Name extends keyof Body<Of> ? MemberNamed<Of, Name> : Named<Of>) & Member;
  /** The member that was written as this JSON value. */
  readonly fromJSON: (json: unknown) => Found<Of>;
  readonly reversed: () => Named<Of>[];
  /** Gives a member another name. Returns the enum, with that name in its type. */
  addAlias<Name extends string, Target extends Member<Of["name"]>>(
    name: Name,
    member: Target,
  ): this & Readonly<Record<Name, Target>>;
  /** Makes `fromValue` find a member by another value too. */
  readonly addValueAlias: (value: unknown, member: Member<Of["name"]>) => void;
  /** Defines an enum that inherits this one's options. Only an enum without members can be extended. */
  readonly extend: [keyof Body<Of>] extends [never]
    ? Definer<Of["traits"] & { readonly statics: Constants<Of> }>
    : never;
  [Symbol.iterator](): Iterator<Named<Of> & Member>;
  [Symbol.hasInstance](candidate: unknown): candidate is AnyMember<Of>;
}

type Constants<Of extends Definition, All = WithRole<Of, "constant">> = {
  readonly [Name in keyof All]: All[Name] extends Nonmember<infer Value> ? Value : All[Name];
} & (IsFlag<Of> extends true ? Readonly<Record<`_${PrefixOf<Of["source"]>}`, IntegerOf<Of>>> : unknown);

export type EnumType<Of extends Definition> = EnumApi<Of> & {
  readonly [Name in keyof Body<Of>]: MemberNamed<Of, Name>;
} & Constants<Of> &
  Of["traits"]["statics"];

/** The type of an enum's members: `type Color = MemberOf<typeof Color>`. */
export type MemberOf<Type extends AnyEnum> = Type extends {
  [Symbol.hasInstance](candidate: unknown): candidate is infer Each;
}
  ? Each
  : Member;
