import assert from "node:assert/strict";
import { bodyGives, itGives, lastEnum } from "./support.js";

describe("what differs between versions of Python", () => {
  bodyGives("Enum", "A = 5; B = 1; C = auto()", { 9: "A=5 B=1 C=2", 11: "A=5 B=1 C=6" });
  bodyGives("Flag", "A = 8; B = 1; C = auto()", { 9: "A=8 B=1 C=2", 11: "A=8 B=1 C=16" });
  bodyGives("Enum", 'A = "a"; B = auto()', { 9: "A='a' B=1", 13: "!auto-cannot-continue" });
  bodyGives("Enum", 'A = 7; B = "b"; C = 2; D = auto()', {
    9: "A=7 B='b' C=2 D=3",
    13: "!auto-cannot-continue",
  });
  bodyGives("Enum", "A = auto(),", { 9: "A=?", 11: "A=(1,)" });
  bodyGives("Enum", "A = 1\nclass Inner: pass", { 9: "A=1 Inner=?", 13: "A=1" });
  bodyGives("Enum", "__x = 1; A = 2", { 9: "_E__x=1 A=2", 11: "A=2" });
  bodyGives("Enum", "A = 1\ndef _repr_html_(self): pass", { 9: "!reserved-name", 13: "A=1" });
  bodyGives("Flag", 'A = 1; B = "b"', { 9: "A=1 B='b'", 11: undefined, 13: "A=1 B='b'" });
  // Their first patch releases raise, so an installed interpreter cannot be asked to confirm these.
  it("models a flag that is no integer as the later releases of 3.11 and 3.12 build it", () => {
    for (const version of [11, 12] as const)
      assert.equal(lastEnum('class E(Flag): A = 1; B = "b"', { versions: [version] }), "A=1 B='b'");
  });
  bodyGives("Enum", '_order_ = "A B"; A = 1; B = 1', { 9: "!order-mismatch", 11: "A=1 B->A" });
  bodyGives("Flag", '_order_ = "B"; A = 1; B = 1', { 9: "!order-mismatch" });
  bodyGives("Enum", "A = 1\ndef __init__(self, value): super().__init__(value)", {
    9: "!rejected-value",
    11: "A=1",
    14: "!rejected-value",
  });
  bodyGives("Enum", "@staticmethod\ndef _generate_next_value_(name, *rest): return name\nA = auto()", {
    9: "!rejected-value",
    10: "A='A'",
  });
  bodyGives("Enum", "if sys.version_info >= (3, 12):\n    A = 1\nelse:\n    B = 2", { 9: "B=2", 12: "A=1" });
  bodyGives("Enum", "if sys.version_info[:2] == (3, 10): A = 1\nB = 2", {
    9: "B=2",
    10: "A=1 B=2",
    11: "B=2",
  });
  bodyGives("Enum", "if sys.version_info >= (3, 12, 1): A = 1\nB = 2", {
    9: "B=2",
    12: "B=2 ...",
    13: "A=1 B=2",
  });

  bodyGives("Enum", 'A = 1; vars().update({"B": 2})', { 9: "A=1", 11: "A=1 B=2" });
  bodyGives("Enum", "A = 1; vars().update(B=2)", { 9: "A=1", 11: "!rejected-value" });

  bodyGives("Flag", "A = 3; B = 3.0; C = auto()", { 13: "A=3 B->A C=4" });
  bodyGives("Enum", "A = 3; B = 3.0; C = auto()", { 9: "A=3 B->A C=4.0" });

  bodyGives("Enum", "A = {1}; B = frozenset({1})", { 9: "A={1} B->A", 11: "A={1} B=frozenset({1})" });

  itGives(
    "a partial",
    `
    from functools import partial
    class E(Enum):
        A = partial(round, ndigits=1)
        B = 1`,
    { 9: "A=? B=1", 13: "B=1" },
  );

  itGives(
    "a flag without single bits can be extended from 3.11",
    `
    class Base(Flag):
        NONE = 0
    class E(Base):
        A = 1`,
    { 9: "!extends-members", 11: "A=1" },
  );

  itGives(
    "a dataclass is a data type from 3.11",
    `
    from dataclasses import dataclass
    @dataclass
    class Boat:
        masts: int
        rig: str = "gaff"
    class E(Boat, Enum):
        KETCH = 2, "bermuda"
        CUTTER = 1`,
    {
      9: "KETCH=(2, 'bermuda') CUTTER=1",
      11: "KETCH=Boat(masts=2, rig='bermuda') CUTTER=Boat(masts=1, rig='gaff')",
    },
  );

  itGives(
    "a fallback for StrEnum",
    `
    try:
        from enum import StrEnum
    except ImportError:
        class StrEnum(str, Enum): pass
    class E(StrEnum):
        A = auto()`,
    { 9: "A='1'", 11: "A='a'" },
  );

  itGives(
    "further values for a member",
    `
    class E(Enum):
        def __new__(cls, first, *others):
            made = object.__new__(cls)
            made._value_ = first
            for other in others:
                made._add_value_alias_(other)
            return made
        A = "a", 1
        B = "b", 2`,
    { 9: "!unavailable-feature", 13: "A='a' B='b'" },
  );
});
