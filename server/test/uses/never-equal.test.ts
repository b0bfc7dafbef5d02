import { snippetsFor } from "./support.js";

const { reports, fixes, hasNoFix } = snippetsFor("never-equal");

describe("never-equal", () => {
  it("reports a plain member beside a value, a name or another enum", () => {
    reports(`
      def f(color: Color, access: Access):
          a = Color.RED == 1, "RED" != color, color is Status.OPEN
          #   ^^^^^^^^^^^^^^ warning: is always false: a member of \`Color\` equals only itself, not its value
          #                   ^^^^^^^^^^^^^^ : is always true
          #                                   ^^^^^^^^^^^^^^^^^^^^ : never a member of \`Status\`
          b = access & Access.READ != 0, color in (1, 2), color.value == Color.RED
          #   ^^^^^^^^^^^^^^^^^^^^^^^^^
          #                              ^^^^^^^^^^^^^^^
          #                                               ^^^^^^^^^^^^^^^^^^^^^^^^
          return color == Color.RED, color.value == 1, color is None, color == None, color == a.b, color in ()`);
  });

  it("reports a member with a data type only where it cannot match", () => {
    reports(`
      def f(region: Region, level: Level):
          a = region == "NORTH", level == "1", level is 1
          #   ^^^^^^^^^^^^^^^^^ : equals its value, not its name
          #                      ^^^^^^^^^^^^
          #                                    ^^^^^^^^^^
          return region == "north", region == "west", level == 1.0, level == Floor.FIRST`);
  });

  it("knows an optional parameter, but no wider union", () => {
    reports(`
      from typing import Optional, Union
      def f(a: Optional[Color], b: "Color | None", c: Union[Color, int], d: Color | int, *e: Color):
          return a == 1, b == 1, c == 1, d == 1, e == 1, a == None, b is not None
          #      ^^^^^^
          #              ^^^^^^`);
  });

  it("allows that the annotation is wrong, where a member's own value is asked for", () => {
    reports(`
      def f(color: Color):
          a = color == Color.RED.name
          #   ^^^^^^^^^^^^^^^^^^^^^^^ : is always false if \`color\` is a member, as annotated: a member
          b = color not in (Color.RED.value, 2)
          #   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ : is always true if \`color\` is a member
          c = Color.RED == Color.RED.value
          #   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ : is always false: a member`);
  });

  it("reports cases", () => {
    reports(`
      def f(status: Status):
          match status:
              case "open": pass
              #    ^^^^^^ : This case never matches
              case Color.RED: pass
              #    ^^^^^^^^^
              case Status.CLOSED | "closed": pass
              case None: pass`);
  });

  it("reports a name that is looked for among the values", () => {
    reports('a = "RED" in Color, "open" in Status\n#   ^^^^^^^^^^^^^^ : __members__');
  });

  it("is silent where the author allows for both", () => {
    reports(`
      from enum import Enum
      class Loose(Enum):
          A = 1
          def __eq__(self, other): return self.value == other
      def either(status: Status):
          return status == Status.OPEN or status == "open", status in (Status.OPEN, "open"), Loose.A == 1
      def checked(status: Status):
          return isinstance(status, str) and status == "open"
      def converted(status: "Status"):
          return Status(status) if status == "open" else status
      def defaulted(status: Status = "open"):
          return status == "open"
      Access.__eq__ = compare_values
      Access.READ == 1
      assert Color.RED != 1
      assert not Color.RED == 1
      self.assertFalse(Color.RED == 1)
      assert Color.RED == 1
      #      ^^^^^^^^^^^^^^`);
  });

  it("is silent where looking for a tuple may raise instead", () => {
    reports(`
      import enum
      class Pair(tuple, enum.Enum):
          EMPTY = [], []
      a = Pair.EMPTY in {1, 2}
      b = Pair.EMPTY == 1
      #   ^^^^^^^^^^^^^^^`);
  });

  it("compares the value or the name", () => {
    fixes("Color.RED == 1", "Color.RED.value == 1");
    fixes('Color.RED in ("RED", "GREEN")', 'Color.RED.name in ("RED", "GREEN")');
    hasNoFix("Color.RED == Status.OPEN");
  });
});
