import { dataOf, UNKNOWABLE, type Machine, type PyValue } from "./value.js";

const MAX_CHARACTERS = 1_000_000;
const MAX_ITEMS = 100_000;
/** Room for a flag of far more than 10,000 members. */
const MAX_INTEGER_BITS = 65_536;
const MAX_NESTING = 64;

/** Python refuses to convert longer integers to or from decimal text, unless it is set up otherwise. */
export const MAX_DECIMAL_DIGITS = 4300;

/** Call these before making a value: they refuse one that is too large, and charge for any other. */
export function reserveText(length: number, machine: Machine): void {
  if (length > MAX_CHARACTERS) throw UNKNOWABLE;
  machine.spend(length >> 5);
}

export function reserveItems(count: number, machine: Machine): void {
  if (count > MAX_ITEMS) throw UNKNOWABLE;
  machine.spend(count >> 2);
}

export function reserveBits(bits: number, machine: Machine): void {
  if (bits > MAX_INTEGER_BITS) throw UNKNOWABLE;
  // Multiplying, dividing and printing take more than linear time.
  machine.spend((bits >> 11) ** 2);
}

/** Most functions and methods read all of a text that they are given. */
export function chargeForReading(value: PyValue, machine: Machine): void {
  const data = dataOf(value);
  if (data.kind === "str" || data.kind === "bytes") machine.spend(data.value.length >> 4);
}

/** Joins pieces whose total length is not yet known to be within the limit. */
export function joinText(pieces: readonly string[], separator: string, machine: Machine): string {
  reserveText(
    pieces.reduce((length, piece) => length + piece.length + separator.length, 0),
    machine,
  );
  return pieces.join(separator);
}

let nesting = 0;

/** Descends into a container, which may hold itself or share its parts exponentially often. */
export function descend<Result>(machine: Machine, work: () => Result): Result {
  if (nesting >= MAX_NESTING) throw UNKNOWABLE;
  machine.spend(8);
  nesting++;
  try {
    return work();
  } finally {
    nesting--;
  }
}
