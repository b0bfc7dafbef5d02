import type { PythonVersion } from "@enumlens/runtime/rules";
import type { PyObject } from "./object.js";

export type PyValue = PyData | PyObject | Unknown;

export interface Unknown {
  readonly kind: "unknown";
}

/** Python's built-in data. A container may hold unknown items. */
export type PyData =
  | { readonly kind: "none" }
  | { readonly kind: "ellipsis" }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "int"; readonly value: bigint }
  | { readonly kind: "float"; readonly value: number }
  | { readonly kind: "complex"; readonly real: number; readonly imaginary: number }
  | { readonly kind: "str"; readonly value: string }
  /** One character for each byte. */
  | { readonly kind: "bytes"; readonly value: string }
  | { readonly kind: "tuple"; readonly items: readonly PyValue[] }
  | { readonly kind: "list"; readonly items: PyValue[] }
  /** Sets and dicts are indexed by `keyOf`. */
  | { readonly kind: "set"; readonly items: Map<string, PyValue> }
  | { readonly kind: "frozenset"; readonly items: ReadonlyMap<string, PyValue> }
  | { readonly kind: "dict"; readonly entries: Map<string, readonly [PyValue, PyValue]> }
  | { readonly kind: "range"; readonly start: bigint; readonly stop: bigint; readonly step: bigint }
  | { readonly kind: "slice"; readonly lower: PyValue; readonly upper: PyValue; readonly step: PyValue }
  /** Consumed as it is read: a generator, `enumerate`, `zip`. */
  | {
      readonly kind: "iterator";
      readonly source: Iterator<PyValue>;
      /** What reading it may consume, call or hand out. */
      readonly holds?: readonly PyValue[];
    };

export type DataOf<Kind extends PyData["kind"]> = Extract<PyData, { readonly kind: Kind }>;

export interface Arguments {
  readonly positional: readonly PyValue[];
  readonly keywords?: ReadonlyMap<string, PyValue> | undefined;
}

/** The running evaluation, as operations on values see it. */
export interface Machine {
  readonly version: PythonVersion;
  /** Charges work to the budget, and throws `Exhausted` when it is used up. */
  spend(steps: number): void;
}

/** Python certainly raises here. */
export class Raised extends Error {
  constructor(
    /** The exception's class, as `TypeError`. */
    readonly exception: string,
    /** The cause in a few words, or empty. */
    readonly detail = "",
  ) {
    super(detail);
  }
}

/** The result cannot be computed. The interpreter catches it and goes on with an unknown value. */
export class Unknowable extends Error {}

/** A limit on steps or depth was reached, which ends the whole evaluation. */
export class Exhausted extends Error {}

// Thrown often, and a new error would capture a stack each time.
export const UNKNOWABLE = new Unknowable();

export const UNKNOWN: Unknown = Object.freeze({ kind: "unknown" });
export const NONE: DataOf<"none"> = { kind: "none" };
export const ELLIPSIS: DataOf<"ellipsis"> = { kind: "ellipsis" };
const TRUE: DataOf<"bool"> = { kind: "bool", value: true };
const FALSE: DataOf<"bool"> = { kind: "bool", value: false };

export const pyBool = (value: boolean): DataOf<"bool"> => (value ? TRUE : FALSE);
export const pyInt = (value: bigint | number): DataOf<"int"> => ({ kind: "int", value: BigInt(value) });
export const pyFloat = (value: number): DataOf<"float"> => ({ kind: "float", value });
export const pyStr = (value: string): DataOf<"str"> => ({ kind: "str", value });
export const pyTuple = (items: readonly PyValue[]): DataOf<"tuple"> => ({ kind: "tuple", items });
export const pyList = (items: PyValue[]): DataOf<"list"> => ({ kind: "list", items });
export const pyBytes = (value: string): DataOf<"bytes"> => ({ kind: "bytes", value });
export const pyComplex = (real: number, imaginary: number): DataOf<"complex"> => ({
  kind: "complex",
  real,
  imaginary,
});
export const pyIterator = (
  source: Iterator<PyValue>,
  holds: readonly PyValue[] = [],
): DataOf<"iterator"> => ({ kind: "iterator", source, holds });

/** The built-in data that a value is, or that an instance of a subclass of `int`, `str` and so on holds. */
export function dataOf(value: PyValue): PyValue {
  return value.kind === "object" ? (value.data ?? value) : value;
}

const CHANGEABLE = new Set<PyValue["kind"]>(["list", "set", "dict", "iterator"]);

/** Tuples in which nothing is left to forget. A large table may be passed to many calls. */
const inertTuples = new WeakSet<PyValue>();

function isInert(value: PyValue): boolean {
  if (value.kind === "tuple") return inertTuples.has(value);
  return value.kind !== "object" && !CHANGEABLE.has(value.kind);
}

/** Marks all that is mutable in a value as unknown, in place, because code that cannot be followed may change it. */
export function forget(value: PyValue, seen = new Set<PyValue>()): void {
  if (isInert(value) || seen.has(value)) return;
  seen.add(value);
  if (value.kind === "object") {
    value.escape();
  } else if (value.kind === "tuple" || value.kind === "list") {
    for (const item of value.items) forget(item, seen);
    if (value.kind === "tuple" && value.items.every(isInert)) inertTuples.add(value);
  } else if (value.kind === "dict") {
    for (const [, item] of value.entries.values()) forget(item, seen);
  } else if (value.kind === "iterator") {
    for (const held of value.holds ?? []) forget(held, seen);
  }
  if (CHANGEABLE.has(value.kind)) Object.assign(value, UNKNOWN);
}

/** Runs a change to a container. If it stops half-way, the container's content is no longer known. */
export function changing<Result>(container: PyValue, change: () => Result): Result {
  try {
    return change();
  } catch (error) {
    forget(container);
    throw error;
  }
}
