import assert from "node:assert/strict";
import { CONTINUOUS, Enum, Flag, NAMED_FLAGS, UNIQUE, unique, verify } from "@enumlens/runtime";
import { assertRefused } from "./support.js";

describe("verification", () => {
  it("returns an enum that passes", () => {
    const E = Flag("E", { A: 1, B: 2, BOTH: 3 });
    assert.equal(verify(unique(E), UNIQUE, CONTINUOUS, NAMED_FLAGS), E);
  });

  it("says what fails, in the message and as data", () => {
    const violation = { kind: "not-unique", name: "B", aliasOf: "A" };
    assert.throws(() => unique(Enum("E", { A: 1, B: 1 })), {
      enumName: "E",
      violation,
      message: "E: B is an alias of A",
    });
    assertRefused(() => verify(Enum("E", { A: 1, B: 4 }), CONTINUOUS), "E: no member has 2, 3");
    assertRefused(
      () => verify(Enum("E", { A: 0, B: 1e15 }), CONTINUOUS),
      /8 or 999999999999991 more values$/,
    );
    assertRefused(() => verify(Flag("E", { A: 1, B: 8 }), CONTINUOUS), "E: no member has 2, 4");
    assertRefused(
      () => verify(Flag("E", { A: 1, B: 17 }), NAMED_FLAGS),
      "E: B holds bits that have no name: 0x10",
    );
  });

  it("refuses what is no check or no enum", () => {
    assertRefused(() => verify(Enum("E", "A"), "UNIQE"), /the nearest is UNIQUE/);
    assert.throws(() => unique({ A: 1 }), { message: "verify: {'A': 1} is not an enum" });
  });
});
