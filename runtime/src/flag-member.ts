import { EnumOperationError } from "./errors.js";
import { bitsOf, type Found, fromValue, shapeOf } from "./lookup.js";
import { BaseMember } from "./member.js";
import { brief } from "./repr.js";
import { invertFlags, libraryInteger, splitBits } from "./rules/index.js";
import { type Instance, isMemberOf, STATE, type State, uncoerce } from "./state.js";

type Bits = number | bigint;

// JavaScript's operators are right on numbers only within 32 bits.
const isSmall = (bits: Bits): bits is number => typeof bits === "number" && (bits | 0) === bits;
const or = (a: Bits, b: Bits) => (isSmall(a) && isSmall(b) ? a | b : BigInt(a) | BigInt(b));
const and = (a: Bits, b: Bits) => (isSmall(a) && isSmall(b) ? a & b : BigInt(a) & BigInt(b));
const xor = (a: Bits, b: Bits) => (isSmall(a) && isSmall(b) ? a ^ b : BigInt(a) ^ BigInt(b));

function operand(state: State, other: unknown, allowInteger: boolean): Bits {
  if (isMemberOf(state, other)) return other.value as Bits;
  const value = uncoerce(other);
  if (allowInteger && libraryInteger(value) !== undefined) return value as Bits;
  const expected = allowInteger ? ", a safe integer or a bigint" : "";
  throw new EnumOperationError(state.name, `${brief(other)} is not one of its members${expected}`);
}

function apply(flags: BaseFlags, others: unknown[], operator: typeof or): Found {
  const state = flags[STATE];
  let bits = flags.value;
  for (const other of others) bits = operator(bits, operand(state, other, state.coerces));
  return fromValue(state, bits);
}

const inverses = new WeakMap<object, Found>();

/** What the members and combinations of a flag can do. */
export abstract class BaseFlags extends BaseMember {
  declare readonly value: Bits;

  or(...others: unknown[]): Found {
    return apply(this, others, or);
  }

  and(...others: unknown[]): Found {
    return apply(this, others, and);
  }

  xor(...others: unknown[]): Found {
    return apply(this, others, xor);
  }

  invert(): Found {
    const state = this[STATE];
    let inverse = inverses.get(this);
    if (inverse === undefined) {
      inverse = fromValue(state, invertFlags(bitsOf(this), shapeOf(state), state.boundary));
      inverses.set(this, inverse);
    }
    return inverse;
  }

  has(other: unknown): boolean {
    const bits = operand(this[STATE], other, false);
    // Loose, as one side may be a number and the other a bigint.
    return and(this.value, bits) == bits;
  }

  get size(): number {
    const bits = bitsOf(this);
    return splitBits(bits < 0n ? -bits : bits).length;
  }

  get isEmpty(): boolean {
    return !this.value;
  }

  [Symbol.iterator](): Iterator<Instance> {
    return this[STATE].canonical.filter((single) => and(this.value, single.value as Bits)).values();
  }
}
