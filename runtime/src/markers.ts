// Registered, so that a marker from the CommonJS build is understood by the ESM build.
const MARK: unique symbol = Symbol.for("enumlens.marker");

/** `Count` is the position in a list of names, where the compiler can tell it. */
export interface Auto<Count extends number = number> {
  readonly [MARK]: "auto";
  readonly count?: Count;
}
export interface Alias<Name extends string = string> {
  readonly [MARK]: "alias";
  readonly name: Name;
}
export interface Combination {
  readonly [MARK]: "combine";
  readonly names: readonly string[];
}
export interface Wrapped<Value = unknown, Data = object> {
  readonly [MARK]: "member";
  readonly value: Value;
  readonly data: Data | undefined;
}
export interface Nonmember<Value = unknown> {
  readonly [MARK]: "nonmember";
  readonly value: Value;
}
export interface Pairs<
  Unpaired extends string = string,
  Paired extends string = string,
  Prefix extends string = string,
> {
  readonly [MARK]: "pairs";
  readonly lists: PairLists<Unpaired, Paired, Prefix>;
}
export interface PairLists<Unpaired, Paired, Prefix> {
  /** Names that are their own partner. */
  readonly unpaired?: readonly Unpaired[] | undefined;
  /** Names that each get a partner. */
  readonly paired: readonly Paired[];
  /** Leads the partners' names, and names the accessor. `BIZARRO` by default. */
  readonly prefix?: Prefix | undefined;
}

type Marker = Auto | Alias | Combination | Wrapped | Nonmember | Pairs;

export function isMarker<Kind extends Marker[typeof MARK]>(
  value: unknown,
  kind: Kind,
): value is Extract<Marker, { readonly [MARK]: Kind }> {
  return (value as Partial<Marker> | null | undefined)?.[MARK] === kind;
}

/** The next value: one more than the highest, the next bit of a flag, or a `StrEnum`'s name in lower case. */
export const auto = (): Auto => ({ [MARK]: "auto" });

/** Another name for an earlier member. */
export const alias = <Name extends string>(name: Name): Alias<Name> => ({ [MARK]: "alias", name });

/** The bits of earlier members of a flag, together. */
export const combine = (...names: string[]): Combination => ({ [MARK]: "combine", names });

/** A member, even if the value is a function. The fields of `data` become its properties. */
export function member<const Value, const Data extends object = object>(
  value: Value,
  data?: Data,
): Wrapped<Value, NoInfer<Data>> {
  return { [MARK]: "member", value, data };
}

/** A constant that stands on the enum without being a member. */
export const nonmember = <const Value>(value: Value): Nonmember<Value> => ({ [MARK]: "nonmember", value });

/** The members of a paired enum: adjacent values in an `Enum`, a marker bit in a `Flag`. */
export function pairs<
  Paired extends string,
  Unpaired extends string = never,
  Prefix extends string = "BIZARRO",
>(lists: PairLists<Unpaired, Paired, Prefix>): Pairs<NoInfer<Unpaired>, NoInfer<Paired>, NoInfer<Prefix>> {
  return { [MARK]: "pairs", lists };
}
