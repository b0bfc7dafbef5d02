import assert from "node:assert/strict";
import { bodyGives, itGives, lastEnum } from "./support.js";

describe("an enum's body", () => {
  bodyGives("Enum", "A = 1; B = True; C = 1.0; D = 1 << 70", "A=1 B->A C->A D=1180591620717411303424");
  bodyGives("str, Enum", 'A = 1; B = "1"', "A='1' B->A");
  bodyGives("IntEnum", 'A = "11", 16; B = 2.9', "A=17 B=2");
  bodyGives("tuple, Enum", 'A = 1, 2; B = "xy"', "A=(1, 2) B=('xy',)");
  bodyGives("Enum", "A, B, *C = range(4); D = F = auto", "A=0 B=1 C=[2, 3] D=<class 'enum.auto'> F->D");
  bodyGives("Enum", "A = B = auto(); C = auto()", "A=1 B->A C=2");
  bodyGives("Enum", "A: int = 1; B: int", "A=1");
  bodyGives("Enum", "A = object(); B = object(); C = A", "A=? B=? C->A");
  bodyGives(
    "Enum",
    "A = lambda: 0; B = member(lambda: 0); C = nonmember(3); D = C + 1; F = str.lower; G = len",
    "B=? D=4 G=<built-in function len>",
  );
  bodyGives("Enum", '_ignore_ = "n"\nfor n in range(3):\n    vars()[f"N{n}"] = n * n', "N0=0 N1=1 N2=4");
  bodyGives("Enum", "def helper(n): return n * 2\nA = helper(2)\ndel helper", "A=4");
  bodyGives(
    "Enum",
    "A = 1\ndef _generate_next_value_(name, start, count, last): return count * 10\nB = auto()",
    "A=1 B=10",
  );
  bodyGives("int, Enum", "def __new__(cls, n): return super().__new__(cls, n)\nA = 1", "A=1");

  bodyGives("Enum", "try:\n    A = 1\n    B = auto()\nexcept TypeError:\n    A = None", "A=1 B=2");
  bodyGives("Enum", "A = 1\ntry:\n    A = 2\nexcept TypeError:\n    pass", "A=1");

  describe("faults", () => {
    itGives(
      "a date that does not exist",
      "\nimport datetime\nclass E(Enum):\n    A = datetime.date(2023, 2, 29)",
      { 9: "!rejected-value" },
    );
    bodyGives("IntEnum", "A = member(lambda: 1); B = auto", "!rejected-value !rejected-value");
    bodyGives("Enum", "A = 1; A = 2; _b_ = 3; mro = 4", "!duplicate-name !reserved-name !reserved-name");
    bodyGives("Enum", "def A(self): pass\nA = 1", "!duplicate-name");
    bodyGives("Enum", 'for n in range(5): vars()[f"N{n}"] = n', "!duplicate-name");
    bodyGives("Enum", "A = auto()\ndef _generate_next_value_(*given): return 1", "!late-generator");
    bodyGives("Enum", 'A = 1; _ignore_ = ["A"]', "!ignores-member");
    bodyGives(
      "Enum",
      "def __new__(cls, n): return super().__new__(cls, n)\nA = 1; B = 2",
      "!new-reaches-lookup",
    );
    bodyGives("Enum", "def __init__(self, n): self.value = n\nA = 1", "!rejected-value");
    bodyGives("Enum", "A = 1; del A", "!rejected-value");
    bodyGives("IntEnum", 'A = "x"; B = None', "!rejected-value !rejected-value");
    bodyGives("StrEnum", "A = 1", "!rejected-value");
    bodyGives("Enum, int", "A = 1", "!base-order");
    bodyGives("int, str, Enum", "A = 1", "!several-data-types");
    bodyGives("bool, Enum", "A = 1", "!final-data-type");
    bodyGives("ReprEnum", "A = 1", "!missing-data-type");
    bodyGives("int, IntEnum", "A = 1", "!inconsistent-bases");
  });

  describe("branches that may not run", () => {
    bodyGives("Enum", 'if os.environ.get("X"):\n    A = 1\nelse:\n    A = 2\nB = 3', "A=? B=3");
    bodyGives("Enum", 'if os.environ.get("X"):\n    A = auto()\nB = auto()', "B=? ...");
    bodyGives("Enum", 'A = 1\nif os.environ.get("X"):\n    A = 2', "A=1");
    bodyGives("Enum", 'A = 1\nif os.environ.get("X"):\n    def extra(self): pass', "A=1");
    bodyGives("Enum", "try:\n    A = os.NO_SUCH_THING\nexcept AttributeError:\n    pass\nB = 1", "B=1 ...");
  });

  itGives(
    "numbers members in a base's __new__",
    `
    class Counted(Enum):
        def __new__(cls, *ignored):
            made = object.__new__(cls)
            made._value_ = len(cls.__members__) + 1
            return made
    class E(Counted):
        def __init__(self, note="none"):
            self.note = note
        A = ()
        B = "second"`,
    "A=1 B=2",
  );

  itGives(
    "follows a constructor that refuses aliases",
    `
    class Strict(Enum):
        def __init__(self, *given):
            if any(other.value == self.value for other in type(self)):
                raise ValueError("taken")
    class E(Strict):
        A = 1
        B = 1`,
    "!rejected-value",
  );

  itGives(
    "goes on past a check that it cannot decide",
    `
    class Byte(int):
        def __new__(cls, number):
            made = super().__new__(cls, number)
            if made > os.getpid() + 255:
                raise ValueError(f"{made} does not fit {cls}")
            return made
    class E(Byte, Enum):
        A = 1
        B = 1`,
    "A=1 B->A",
  );

  itGives(
    "forgets what an undecided branch may set",
    `
    class E(Enum):
        def __new__(cls, number):
            made = object.__new__(cls)
            made._value_ = number
            if os.getpid():
                made._value_ = object()
            return made
        A = 1
        B = 1`,
    "A=? B=?",
  );

  itGives(
    "knows the names under a data type from the standard library",
    `
    from datetime import timedelta
    class E(timedelta, Enum):
        _ignore_ = "E n"
        E = vars()
        for n in range(2):
            E["day_%d" % n] = n`,
    "day_0=? day_1=?",
  );

  itGives(
    "compares named tuples as tuples",
    `
    from collections import namedtuple
    Point = namedtuple("Point", "x y", defaults=[0])
    class E(Enum):
        A = Point(1)
        B = 1, 0`,
    "A=Point(x=1, y=0) B->A",
  );

  itGives(
    "takes values from other enums",
    `
    class Other(IntFlag):
        R = 1
        W = 2
    class E(Enum):
        A = Other.R | Other.W
        B = Other.W.value
        C = Other["R"].name`,
    "A=<Other.R|W: 3> B=2 C='R'",
  );

  itGives(
    "runs every check of verify",
    `
    @verify(UNIQUE, CONTINUOUS, NAMED_FLAGS)
    class E(Flag):
        A = 1
        B = 1
        C = 4
        D = 9`,
    "!not-unique !not-continuous !unnamed-bits",
  );

  it("finds a name that is used before its line", () => {
    assert.equal(lastEnum("\nclass E(Enum):\n    A = B\n    B = 1"), "!rejected-value");
    assert.equal(lastEnum("\nclass E(Enum):\n    A = INJECTED\n    B = 1"), "B=1 ...");
  });

  it("loses only the statement with a syntax error", () => {
    assert.equal(lastEnum("\nclass E(Enum):\n    A = 1\n    B = (2,\n    C = 1\n"), "A=1 C->A ...");
  });

  it("takes `...` in a stub for an unknown value", () => {
    assert.equal(lastEnum("\nclass E(Enum):\n    A = ...\n    B = ...", { path: "main.pyi" }), "A=? B=?");
  });
});
