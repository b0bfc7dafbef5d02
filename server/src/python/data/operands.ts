import { dataOf, Raised, UNKNOWABLE, type DataOf, type PyData, type PyValue } from "./value.js";

export type Text = DataOf<"str" | "bytes">;

export const isText = (value: PyValue): value is Text => value.kind === "str" || value.kind === "bytes";

export const typeError = (detail: string): Raised => new Raised("TypeError", detail);
export const valueError = (detail: string): Raised => new Raised("ValueError", detail);

export function typeNameOf(value: PyValue): string | undefined {
  if (value.kind === "unknown" || value.kind === "iterator") return undefined;
  if (value.kind === "object") return value.typeName;
  return value.kind === "none" ? "NoneType" : value.kind;
}

/** The type's name, for the message of an exception. An unknown value is never the certain cause of one. */
export function blame(value: PyValue): string {
  if (dataOf(value).kind === "unknown") throw UNKNOWABLE;
  return `'${typeNameOf(value) ?? "iterator"}'`;
}

/** The built-in data in a value. Anything else is unknowable. */
export function knownData(value: PyValue): PyData {
  const data = dataOf(value);
  if (data.kind === "object" || data.kind === "unknown") throw UNKNOWABLE;
  return data;
}

/** Refuses an object that defines one of these special methods, and with it its own conversion. */
export function assumeNoSpecial(value: PyValue, ...names: readonly string[]): void {
  if (value.kind === "object" && names.some((name) => value.special(name))) throw UNKNOWABLE;
}

/** Undefined unless it is an `int` or a `bool`. */
export function integerIn(value: PyValue): bigint | undefined {
  const data = dataOf(value);
  if (data.kind === "bool") return data.value ? 1n : 0n;
  return data.kind === "int" ? data.value : undefined;
}

/** An argument that must be an integer. */
export function integerOf(value: PyValue): bigint {
  const integer = integerIn(value);
  if (integer !== undefined) return integer;
  assumeNoSpecial(value, "__index__", "__int__");
  throw typeError(`${blame(value)} object cannot be interpreted as an integer`);
}

/** An integer argument that Python stores in a machine word, whose size depends on the platform. */
export function smallIntegerOf(value: PyValue): number {
  const integer = Number(integerOf(value));
  if (Math.abs(integer) >= 2 ** 31) throw UNKNOWABLE;
  return integer;
}

/** An argument that must be a string. */
export function stringOf(value: PyValue): string {
  const data = dataOf(value);
  if (data.kind !== "str") throw typeError(`a str is needed, not ${blame(value)}`);
  return data.value;
}

/** An optional argument for which `None` means that it is left out. */
export function given(value: PyValue | undefined): PyValue | undefined {
  return value?.kind === "none" ? undefined : value;
}
