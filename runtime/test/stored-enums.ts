import { Enum, Flag, IntFlag } from "../src/index.js";

/** The enums of fixtures/stored-members.json, and the member behind each of its keys. */
export function storedEnums(json: "value" | "name") {
  const Mixed = Enum(
    "Mixed",
    {
      ONE: 1,
      TWO: "two",
      DIGITS: "42",
      ARRAY: [1, "a"],
      OBJECT: { x: 1.5 },
      NULL: null,
      TRUE: true,
      BIG: 2n ** 64n,
      UNO: 1,
    },
    { json },
  );
  const Bits = IntFlag("Bits", { A: 1, B: 2, C: 4, AC: 5 }, { json });
  const Wide = Flag("Wide", { LOW: 1n, HIGH: 1n << 100n }, { json });
  const members = {
    integer: Mixed.ONE,
    string: Mixed.TWO,
    digits: Mixed.DIGITS,
    array: Mixed.ARRAY,
    object: Mixed.OBJECT,
    null: Mixed.NULL,
    boolean: Mixed.TRUE,
    bigint: Mixed.BIG,
    alias: Mixed.UNO,
    flag: Bits.C,
    combination: Bits.A.or(Bits.B),
    namedCombination: Bits.AC,
    empty: Bits.fromValue(0),
    keptBits: Bits.A.or(8),
    bit52: Bits.A.or(2 ** 52),
    bigFlag: Wide.LOW,
    bigCombination: Wide.LOW.or(Wide.HIGH),
  };
  return { enums: [Mixed, Bits, Wide], members };
}
