import { bytesIn } from "../construct.js";
import { ratioOf } from "../floats.js";
import { bitLength, digitsOf } from "../integers.js";
import { reserveBits } from "../limits.js";
import { smallIntegerOf, stringOf, typeError, valueError } from "../operands.js";
import { truthOf } from "../protocols.js";
import { method, native, type Methods } from "../signature.js";
import {
  NONE,
  pyBool,
  pyBytes,
  pyInt,
  pyTuple,
  Raised,
  UNKNOWABLE,
  type DataOf,
  type Machine,
  type PyValue,
} from "../value.js";

/** Brings bytes from the given order to the big-endian one, or back. */
function inOrder(bytes: string, byteorder: PyValue | undefined, machine: Machine): string {
  if (!byteorder && machine.version < 11) throw typeError("the argument byteorder is missing");
  const order = byteorder ? stringOf(byteorder) : "big";
  if (order !== "big" && order !== "little") throw valueError("byteorder must be either 'little' or 'big'");
  return order === "big" ? bytes : bytes.split("").reverse().join("");
}

const fromHex = (digits: string) => digits.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)));

export const INT_METHODS: Methods<DataOf<"int" | "bool">> = {
  bit_length: method("", (self) => pyInt(bitLength(BigInt(self.value)))),
  bit_count: method("", (self, machine) =>
    pyInt(digitsOf(BigInt(self.value), 2, machine).replaceAll("0", "").length),
  ),
  to_bytes: method(
    "length? byteorder? * signed?",
    (self, machine, length?: PyValue, byteorder?: PyValue, signed: PyValue = NONE) => {
      if ((!length || !byteorder) && machine.version < 11)
        throw typeError("length and byteorder are required");
      const [integer, bits] = [BigInt(self.value), 8 * (length ? smallIntegerOf(length) : 1)];
      if (bits <= 0) throw UNKNOWABLE;
      reserveBits(bits, machine);
      const unsigned = BigInt.asUintN(bits, integer);
      const bytes = inOrder(fromHex(unsigned.toString(16).padStart(bits / 4, "0")), byteorder, machine);
      const stored = truthOf(signed, machine) ? BigInt.asIntN(bits, integer) : unsigned;
      if (stored !== integer) throw new Raised("OverflowError", "the int does not fit into the bytes");
      return pyBytes(bytes);
    },
  ),
};

export const FLOAT_METHODS: Methods<DataOf<"float">> = {
  is_integer: method("", (self) => pyBool(Number.isInteger(self.value))),
  as_integer_ratio: method("", (self, machine) => {
    const ratio = ratioOf(self.value);
    machine.spend(bitLength(ratio[1]) >> 2);
    return pyTuple(ratio.map(pyInt));
  }),
};

export const intFromBytes = native(
  "bytes byteorder? * signed?",
  (machine, source, byteorder?: PyValue, signed: PyValue = NONE) => {
    inOrder("", byteorder, machine);
    if (source.kind === "object") throw UNKNOWABLE;
    const bytes = inOrder(bytesIn(source, machine), byteorder, machine);
    reserveBits(8 * bytes.length, machine);
    const unsigned = BigInt(
      `0x0${bytes.replace(/./gs, (byte) => byte.charCodeAt(0).toString(16).padStart(2, "0"))}`,
    );
    return pyInt(truthOf(signed, machine) ? BigInt.asIntN(8 * bytes.length, unsigned) : unsigned);
  },
);

export const bytesFromHex = native("string /", (machine, string) => {
  if (string.kind === "bytes") throw UNKNOWABLE;
  const text = stringOf(string);
  machine.spend(text.length);
  const groups = text.split(/[\t-\r ]+/);
  if (groups.some((group) => group.length % 2 === 1 || /[^\da-f]/i.test(group)))
    throw valueError("the text is not made of pairs of hexadecimal digits");
  return pyBytes(fromHex(groups.join("")));
});
