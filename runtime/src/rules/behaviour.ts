import type { PythonVersion } from "./versions.js";

// What a finished enum and its members can do, where the user's code changes none of it.

const TEXT_METHODS = `capitalize center count endswith expandtabs find index isalnum isalpha isascii isdigit islower
  isspace istitle isupper join ljust lower lstrip maketrans partition removeprefix removesuffix replace rfind rindex
  rjust rpartition rsplit rstrip split splitlines startswith strip swapcase title translate upper zfill`;

const since = (first: PythonVersion, names: string) => ({ first, names: names.split(/\s+/) });

/** The public attributes of each built-in data type, by the version that brought them. */
const DATA_TYPES = new Map(
  Object.entries({
    str: [
      since(
        9,
        `${TEXT_METHODS} casefold encode format format_map isdecimal isidentifier isnumeric isprintable`,
      ),
    ],
    bytes: [since(9, `${TEXT_METHODS} decode fromhex hex`)],
    int: [
      since(9, "as_integer_ratio bit_length conjugate denominator from_bytes imag numerator real to_bytes"),
      since(10, "bit_count"),
      since(12, "is_integer"),
    ],
    float: [
      since(9, "as_integer_ratio conjugate fromhex hex imag is_integer real"),
      since(14, "from_number"),
    ],
    complex: [since(9, "conjugate imag real"), since(14, "from_number")],
    tuple: [since(9, "count index")],
    frozenset: [
      since(9, "copy difference intersection isdisjoint issubset issuperset symmetric_difference union"),
    ],
  }),
);

/** The public attributes of a built-in data type. Undefined for any other type. */
export function dataTypeAttributes(type: string, version: PythonVersion): string[] | undefined {
  return DATA_TYPES.get(type)?.reduce<string[]>(
    (all, { first, names }) => (first <= version ? all.concat(names) : all),
    [],
  );
}

/** The public attributes that `Enum` itself gives. Those of a member can be neither set nor deleted. */
export const ENUM_ATTRIBUTES = { enum: ["mro"], member: ["name", "value"] } as const;

/** Whether `value in Color` is allowed; before, anything but a member raised TypeError. */
export const findsValuesWithIn = (version: PythonVersion): boolean => version >= 12;

/** Whether a `(str, Enum)` or `(int, Enum)` member turns into `Color.RED` rather than into its value. */
export const formatsAsName = (through: "format" | "str", version: PythonVersion): boolean =>
  through === "str" || version >= 11;

/** Whether members without a data type take the operator. A binary one needs the same flag on both sides. */
export const hasOperator = (operator: string, isFlag: boolean): boolean =>
  isFlag && ["|", "&", "^", "~", "in", "not in"].includes(operator);

/** Whether a member may lack a hash, so that looking for it in a set or dict raises TypeError. A tuple may hold a list. */
export const mayBeUnhashable = (dataType: string | undefined): boolean => dataType === "tuple";

/** Whether `in` on a flag's member tests its bits. A data type such as `str` comes before `Flag`, and has its own way. */
export const testsBitsWithIn = (dataType: string | undefined): boolean => (dataType ?? "int") === "int";
