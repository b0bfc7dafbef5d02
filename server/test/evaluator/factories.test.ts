import { itGives } from "./support.js";

describe("the functional form and helpers that call it", () => {
  itGives("a string", 'E = Enum("E", "A, B C", start=5)', { 9: "A=5 B=6 C=7" });
  itGives("a flag from names", 'E = Flag("E", ["A", "B", "C"])', { 9: "A=1 B=2 C=4" });
  itGives("pairs with a data type", 'E = Enum("E", [("A", 1), ("B", "1")], type=str)', { 9: "A='1' B->A" });
  itGives("a mapping", 'E = enum.IntEnum("E", names={n.upper(): len(n) for n in ["a", "bb"]})', {
    9: "A=1 BB=2",
  });
  itGives("a repeated and an empty name", 'E = Enum("E", ["A", "A", ""])', {
    9: "!duplicate-name !reserved-name",
  });
  itGives("unknown names", 'E = Enum("E", os.environ.get("X", "A B"))', "...");
  itGives("a name that is no string", 'E = Enum("E", ["A", ("B", 2)])', { 9: "!rejected-value" });
  itGives("a base with members", '\nclass Base(Enum):\n    A = 1\nE = Base("E", "B C")', {
    9: "!extends-members",
  });
  itGives("a check by call", 'E = unique(Enum("E", {"A": 1, "B": 1}))', "!not-unique");

  itGives(
    "a helper that lays pairs on a marker bit",
    `
    class Mirrored(Flag):
        _ANTI = nonmember(1)
    def mirrored(title, names):
        bits = {name: 2**place for place, name in enumerate(names, start=1)}
        return Mirrored(title, {"VOID": 0, **bits, **{f"ANTI_{n}": b | Mirrored._ANTI for n, b in bits.items()}})
    E = mirrored("E", ["UP", "DOWN"])`,
    { 11: "VOID=0 UP=2 DOWN=4 ANTI_UP=3 ANTI_DOWN=5" },
  );

  itGives(
    "a static method that chains generators",
    `
    class Twinned(Enum):
        @staticmethod
        def build(title, single, twins):
            single = ((name, -place) for place, name in enumerate(single, start=1))
            both = (name for twin in twins for name in (twin, f"ANTI_{twin}"))
            both = ((name, place) for place, name in enumerate(both, start=2))
            return Twinned(title, (*single, *both))
    E = Twinned.build("E", ["VOID"], ["UP"])`,
    { 9: "VOID=-1 UP=2 ANTI_UP=3" },
  );

  itGives(
    "a base that a function returns",
    `
    def counting_by(step):
        class Base(Enum):
            def _generate_next_value_(name, start, count, last):
                return count * step
        return Base
    class E(counting_by(5)):
        A = auto()
        B = auto()`,
    { 9: "A=0 B=5" },
  );

  itGives(
    "a helper that catches the fault",
    `
    def lenient(title, names):
        try:
            return Enum(title, names)
        except TypeError:
            return Enum(title, "Z")
    E = lenient("E", "A A")`,
    "no enum",
  );
});
