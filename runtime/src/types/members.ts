/** What can be asked of any enum. */
export interface AnyEnum<Name extends string = string> extends Iterable<Member> {
  readonly enumName: Name;
  /** Every name, aliases included, in the order of definition. */
  readonly members: ReadonlyMap<string, Member>;
  /** How many members iterating gives. */
  readonly size: number;
  /** Whether this is a member or the value of one. The `missing` hook is not asked. */
  readonly has: (memberOrValue: unknown) => boolean;
  readonly fromValue: (value: unknown) => unknown;
  readonly fromName: (name: string) => Member;
  readonly fromJSON: (json: unknown) => unknown;
}

/** A member of the enum called `EnumName`. */
export interface Member<
  EnumName extends string = string,
  Name extends string | undefined = string | undefined,
  Value = unknown,
> {
  readonly name: Name;
  readonly value: Value;
  readonly enum: AnyEnum<EnumName>;
  /** Python's `repr()`: `<Color.RED: 1>`. */
  repr(): string;
  /** Python's `str()`: `Color.RED`, or the value of an `IntEnum`, `IntFlag` or `StrEnum`. */
  toString(): string;
  toJSON(): unknown;
}

/** A member of an `IntEnum`, `IntFlag` or `StrEnum`. */
export interface Coercible<Value> {
  valueOf(): Value;
}

/** How the members of one flag combine. */
export interface FlagFamily<
  Name extends string = string,
  Bits = unknown,
  Operand = unknown,
  Ejected = unknown,
  Extra = unknown,
  Prefix extends string = string,
> {
  readonly name: Name;
  readonly bits: Bits;
  /** What may be combined with a member, besides other members. */
  readonly operand: Operand;
  /** What an operation may give, besides members. */
  readonly ejected: Ejected;
  /** The methods of the user. */
  readonly extra: Extra;
  /** The name of the accessor that leads to a partner. */
  readonly prefix: Prefix;
}

/** Any member or combination of one flag. */
export type Flags<Family extends FlagFamily> = FlagMember<Family> &
  Family["extra"] &
  ([Family["prefix"]] extends [never] ? unknown : FlagPartner<Family>);

export type FlagPartner<Family extends FlagFamily> = { readonly [Prefix in Family["prefix"]]: Flags<Family> };

export interface FlagMember<
  Family extends FlagFamily,
  Name extends string | undefined = string | undefined,
  Value = Family["bits"],
> extends Member<Family["name"], Name, Value> {
  or(...others: (Member<Family["name"]> | Family["operand"])[]): Flags<Family> | Family["ejected"];
  and(...others: (Member<Family["name"]> | Family["operand"])[]): Flags<Family> | Family["ejected"];
  xor(...others: (Member<Family["name"]> | Family["operand"])[]): Flags<Family> | Family["ejected"];
  invert(): Flags<Family> | Family["ejected"];
  /** Whether all the bits of `other` are set here. */
  has(other: Member<Family["name"]>): boolean;
  /** How many bits are set. */
  readonly size: number;
  readonly isEmpty: boolean;
  /** The single flags that are set, in the order of definition. */
  [Symbol.iterator](): Iterator<Flags<Family>>;
}
