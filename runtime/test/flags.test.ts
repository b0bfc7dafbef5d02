import assert from "node:assert/strict";
import {
  auto,
  combine,
  CONFORM,
  EJECT,
  EnumOperationError,
  Flag,
  IntFlag,
  KEEP,
  STRICT,
} from "@enumlens/runtime";
import { assertRefused, names, values } from "./support.js";

const Style = Flag("Style", {
  PLAIN: 0,
  BOLD: auto(),
  ITALIC: auto(),
  WIDE: auto(),
  LOUD: combine("BOLD", "WIDE"),
});
const { PLAIN, BOLD, ITALIC, WIDE, LOUD } = Style;

describe("flags", () => {
  it("combine into named members or cached combinations", () => {
    assert.equal(BOLD.or(WIDE), LOUD);
    assert.equal(ITALIC.or(BOLD), BOLD.or(ITALIC));
    assert.equal(ITALIC.or(BOLD, WIDE).repr(), "<Style.BOLD|ITALIC|WIDE: 7>");
    assert.deepEqual(
      [LOUD.and(WIDE), LOUD.xor(WIDE), LOUD.invert(), BOLD.and(WIDE)],
      [WIDE, BOLD, ITALIC, PLAIN],
    );
    assert.ok(Object.isFrozen(BOLD.or(ITALIC)));
  });

  it("contain, iterate and count single flags", () => {
    assert.deepEqual([LOUD.has(BOLD), BOLD.has(LOUD), BOLD.has(PLAIN)], [true, false, true]);
    assert.deepEqual(
      [names(Style), names(LOUD), names(PLAIN)],
      [["BOLD", "ITALIC", "WIDE"], ["BOLD", "WIDE"], []],
    );
    assert.deepEqual([LOUD.size, PLAIN.size, PLAIN.isEmpty, BOLD.isEmpty], [2, 0, true, false]);
    assert.deepEqual(names(Flag("E", { R: 4, W: 2, X: 1 }).fromValue(5)), ["R", "X"]);
  });

  it("have no name when they are empty and no member is 0", () => {
    const none = Flag("E", "A").fromValue(0);
    assert.deepEqual([none.name, none.repr(), String(none)], [undefined, "<E: 0>", "E(0)"]);
  });

  it("read a negative value as the complement", () => {
    assert.deepEqual(values([-1, -6, -8].map(Style.fromValue)), [7, 2, 0]);
  });

  it("treat unknown bits as the boundary says", () => {
    const lookup = (boundary) => Flag("E", "A B", { boundary }).fromValue(9);
    assert.throws(() => lookup(STRICT), {
      name: "EnumLookupError",
      message: /^E: 9 has bits that no member has: 8/,
    });
    assert.deepEqual([lookup(CONFORM).name, lookup(EJECT), lookup(KEEP).name], ["A", 9, "A|8"]);
    assert.equal(IntFlag("E", "A").fromValue(9).name, "A|8");
  });

  it("take integers as operands only in an IntFlag", () => {
    const Mask = IntFlag("Mask", "A B");
    assert.deepEqual(
      [Mask.A.or(2).name, Mask.A.or(2n).name, Mask.A | Mask.B, Mask.B + 8],
      ["A|B", "A|B", 3, 10],
    );
    for (const misuse of [
      () => BOLD.or(2),
      () => BOLD.or(Mask.B),
      () => Mask.A.or(BOLD),
      () => Mask.A.or(0.5),
      () => Mask.A.has(1),
      () => BOLD | WIDE,
    ])
      assert.throws(misuse, EnumOperationError);
  });

  it("ask the missing hook about what they reject", () => {
    const E = Flag("E", "A B", {
      missing(value) {
        return value === "all" || value === 64 ? this.fromValue(-1) : undefined;
      },
    });
    assert.deepEqual(values(["all", 64, 3].map(E.fromValue)), [3, 3, 3]);
  });

  it("do not wrap at bits 31 and 32", () => {
    const E = Flag("E", { LOW: 1, B30: 2 ** 30, B31: auto(), B32: auto(), B52: 2 ** 52 });
    assert.deepEqual(
      values([E.B31.or(E.LOW), E.B32.xor(E.B31), E.B52.or(E.LOW)]),
      [2147483649, 6442450944, 4503599627370497],
    );
    assert.deepEqual([E.B32.has(E.LOW), E.LOW.has(E.B32), E.LOW.invert().has(E.B31)], [false, false, true]);
    assertRefused(() => Flag("E", { TOP: 1 << 31 }), /write 2 \*\* 31/);
  });

  it("are exact at bits 53 and 100 with bigints", () => {
    const E = Flag("E", { LOW: 1, B53: 1n << 53n, B100: 1n << 100n });
    assert.deepEqual(values([E.LOW, E.B53.or(E.LOW), E.B53.invert()]), [
      1n,
      9007199254740993n,
      (1n << 100n) + 1n,
    ]);
    const list = Array.from({ length: 101 }, (_, bit) => `B${bit}`);
    assert.equal(Flag("E", list, { bigint: true }).fromValue(-1).size, 101);
    assertRefused(
      () => Flag("E", list),
      "E: B53 = 9007199254740992 is too large for a number; pass the option { bigint: true }",
    );
  });

  it("never round", () => {
    assertRefused(() => Flag("E", { A: 2 ** 53 }), /write it as a bigint/);
    assert.throws(() => Flag("E", { A: 1n << 53n }).fromValue(2 ** 53 + 1), /may have been rounded/);
    assert.throws(() => IntFlag("E", "A").A.or(1n << 60n), /too large for a number/);
  });
});
