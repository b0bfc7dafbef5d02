import { snippetsFor } from "./support.js";

const { reports, fixes, hasNoFix } = snippetsFor("invalid-operation");

describe("invalid-operation", () => {
  it("leaves `in` to a flag's data type, where that has one", () => {
    reports(
      `
      import enum
      class Text(str, enum.Flag):
          ONE = 1
      class Number(int, enum.Flag):
          ONE = 1
      a = "1" in Text.ONE
      b = "1" in Number.ONE
      #   ^^^^^^^^^^^^^^^^^ : can hold only each other`,
      { versions: [10] },
    );
  });

  it("reports order and arithmetic on plain members", () => {
    reports(`
      def f(color: Color, other):
          a = 0 <= color < Color.GREEN
          #   ^^^^^^^^^^ error: have no order
          #        ^^^^^^^^^^^^^^^^^^^
          b = "state: " + Status.OPEN, -color
          #   ^^^^^^^^^^^^^^^^^^^^^^^ : do not support \`+\`
          #                            ^^^^^^
          c = Color.RED | Color.GREEN
          #   ^^^^^^^^^^^^^^^^^^^^^^^ : Those of a \`Flag\` do
          return color < other, "%s" % color, Level.LOW < 2, Region.NORTH + "/", Color | None`);
  });

  it("reports a flag beside anything but its own kind", () => {
    reports(`
      def f(access: Access):
          a = Access.READ | Access.WRITE | Mode.FAST
          #   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ : not with members of \`Mode\`
          b = ~access & 1, Mode.FAST in access
          #   ^^^^^^^^^^^ : not with plain values
          #                ^^^^^^^^^^^^^^^^^^^
          return access & ~Access.READ, Access.READ in access, Mode.FAST | 4, Mode.FAST | Level.HIGH`);
  });

  it("reports changes to members", () => {
    reports(`
      if a:
          Color.RED, Color.RED.label = 5, 6
          #<^^^^^^^ : cannot be assigned
          del Color.GREEN
          #   ^^^^^^^^^^^ : cannot be deleted
          Status.OPEN.value += "ed"
          #<^^^^^^^^^^^^^^^
          Color.DEFAULT = Color.RED`);
  });

  it("reports a value in an enum before Python 3.12", () => {
    reports("a = 1 in Color\n#   ^^^^^^^^^^ : On Python 3.11:", { versions: [11, 12] });
  });

  it("is silent where a method may answer, or the exception is expected", () => {
    reports(`
      from enum import Enum
      class Ordered(Enum):
          def __gt__(self, other): return True
      class Size(Ordered):
          S = 1
      a = Size.S < Size.S, Color.RED < Size.S
      setattr(Status, "__lt__", compare)
      Access.__add__ = Access.__or__
      b = Status.OPEN < Status.CLOSED, Access.READ + Access.WRITE
      with self.assertRaises(TypeError):
          Color.RED < Color.GREEN`);
  });

  it("is silent on a name that may be no member", () => {
    reports(`
      from aenum import Enum, constant
      class Circle(Enum):
          PI = constant(3.14)
      a = 2 * Circle.PI`);
  });

  it("takes only self for a member, in a method that may be called on the class", () => {
    reports(`
      from enum import Enum
      class Device(Enum):
          PLUG = 1
          def parse(label): return "plug" in label
          def has(self, label): return label in self
          #                            ^^^^^^^^^^^^^
          def __lt__(a, b): return a + 1
          #                        ^^^^^`);
  });

  it("applies the operation to integer values", () => {
    fixes("Color.RED < Color.GREEN", "Color.RED.value < Color.GREEN.value");
    fixes("~Access.READ & 1", "(~Access.READ).value & 1");
    hasNoFix("Status.OPEN < Status.CLOSED");
  });
});
