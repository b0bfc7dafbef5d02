import { snippetsFor } from "./support.js";

const { reports, fixes, hasNoFix } = snippetsFor("invalid-lookup");

describe("invalid-lookup", () => {
  it("reports values that no member has", () => {
    reports(`
      LIMIT = 3
      a = Color(9), Color(value=LIMIT), Region("NORTH")
      #         ^ error: raises ValueError. Its values are \`1\` and \`2\`.
      #                         ^^^^^
      #                                        ^^^^^^^ : That is a member's name
      b = Access(4), Color(Status.OPEN), Color[1]
      #          ^ : no combination of flags
      #                    ^^^^^^^^^^^ : is a member of \`Status\`
      #                                        ^ : raises KeyError
      c = Color(1), Color(1.0), Color(Color.RED), Color(Level.LOW), Color(a.b), Access(3), Access(0), Mode(64)
      d = [Color(LIMIT) for LIMIT in (1, 2)]`);
  });

  it("names no exception for a tuple in brackets, which may have no hash", () => {
    reports(`
      from enum import Enum
      class Route(tuple, Enum):
          SHORT = [[1]]
      a = Route[Route.SHORT]`);
  });

  it("points at a stray comma", () => {
    reports(`
      from enum import Enum
      class Parcel(Enum):
          PACKED = "packed",
      a = Parcel("packed")
      #          ^^^^^^^^ : is the tuple`);
  });

  it("does not take a member called `name` from behind a metaclass's hook, where that serves it", () => {
    const snippet = (mark: string) => `
      import enum
      class Upper(enum.EnumMeta):
          def __getattr__(cls, name): return super().__getattr__(name.upper())
      class Field(enum.Enum, metaclass=Upper):
          name = 7
      Color(Field.name.value)
      ${mark}`;
    reports(snippet(""), { versions: [10] });
    reports(snippet("#     ^^^^^^^^^^^^^^^^"), { versions: [11] });
  });

  it("is silent with a hook, an unknown value, added members or an expected exception", () => {
    reports(`
      from contextlib import suppress
      from enum import Enum, Flag, KEEP
      class Hooked(Enum):
          A = 1
          @classmethod
          def _missing_(cls, value): return None
      class Computed(Enum):
          A = compute()
      class Open(Flag, boundary=KEEP):
          A = 1
      a = Hooked(2), Computed(2), Open(2)
      with suppress(ValueError):
          Color(9)`);
    reports("assert_fails(ValueError, lambda: Color(9))");
    reports("Color.RED._add_value_alias_(9)\nColor(9)");
  });

  it("still reports where another exception is expected", () => {
    reports("try:\n    Color(9)\n    #     ^\nexcept KeyError: pass");
  });

  it("switches between the two kinds of lookup", () => {
    fixes('Color("RED")', 'Color["RED"]');
    fixes("Color[1]", "Color(1)");
    hasNoFix('Color(value="RED")');
    hasNoFix('Color("RED",)');
  });
});
