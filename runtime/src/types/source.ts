import type { Auto, Pairs } from "../markers.js";

/** The members of a definition: an object, names, `[name, value]` pairs, or `pairs()`. */
export type Source = string | Iterable<string | readonly [string, unknown]> | object;

export type Names = string | readonly string[];

/** `"A B, C"` as `["A", "B", "C"]`. */
export type SplitNames<Text extends string> = string extends Text
  ? string[]
  : Words<Blank<Blank<Blank<Blank<Text, ",">, "\n">, "\r">, "\t">>;

type Blank<
  Text extends string,
  Separator extends string,
  Done extends string = "",
> = Text extends `${infer Head}${Separator}${infer Rest}`
  ? Blank<Rest, Separator, `${Done}${Head} `>
  : `${Done}${Text}`;

type Words<Text extends string, Done extends string[] = []> = Text extends `${infer Head} ${infer Rest}`
  ? Words<Rest, Head extends "" ? Done : [...Done, Head]>
  : Text extends ""
    ? Done
    : [...Done, Text];

export type NameIn<List> = List extends string
  ? SplitNames<List>[number]
  : List extends readonly (infer Name)[]
    ? Name
    : never;

type Indices<List> = { [Index in keyof List]: Index extends `${infer Count extends number}` ? Count : never };

/** `[1, 2, 3]` for a list of three. */
type Counts<List extends readonly unknown[]> = [0, ...List] extends infer Longer
  ? Indices<Longer> extends [0, ...infer Rest]
    ? Rest
    : never
  : never;

type ItemName<Item> = Item extends readonly [infer Name, unknown] ? Name & string : Item & string;

type FromItems<Items> = {
  [Item in Items as ItemName<Item>]: Item extends readonly [string, infer Value] ? Value : Auto;
};

type Counted<List extends readonly string[], Count = Counts<List>> = number extends List["length"]
  ? Record<List[number], Auto>
  : FromItems<
      {
        [Index in keyof List]: [
          List[Index],
          Count extends Record<Index, infer Each extends number> ? Auto<Each> : Auto,
        ];
      }[number]
    >;

/** Any source as an object from names to what is assigned to them. */
export type Entries<From> =
  From extends Pairs<infer Unpaired, infer Paired, infer Prefix>
    ? Record<string extends Paired | Prefix ? string : Unpaired | Paired | `${Prefix}_${Paired}`, number>
    : From extends string
      ? Counted<SplitNames<From>>
      : From extends readonly string[]
        ? Counted<From>
        : From extends Iterable<infer Items>
          ? FromItems<Items>
          : From;

/** The name of the partner of `Name`. */
export type PartnerName<From, Name> =
  From extends Pairs<string, infer Paired, infer Prefix>
    ? string extends Paired | Prefix
      ? string
      : Name extends Paired
        ? `${Prefix}_${Name}`
        : Name extends `${Prefix}_${infer Primary extends Paired}`
          ? Primary
          : Name
    : never;

/** The name of the accessor, where it is known. */
export type PrefixOf<From> =
  From extends Pairs<string, string, infer Prefix> ? (string extends Prefix ? never : Prefix) : never;
