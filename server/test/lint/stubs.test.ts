import assert from "node:assert/strict";
import { complete, definition, hover } from "../../src/features/index.js";
import { analyzeAtCursor, expectDiagnostics, program } from "../support/index.js";

const files = {
  "native.pyi": `
    from enum import Enum, EnumMeta
    def code(name: str) -> int: ...
    class Key(Enum):
        CPU = 0
        GPU = 0
    class Level(Enum):
        LOW = 1
        HIGH = 2
    class Named(Enum): ...
    class Labelled(Enum):
        def __new__(cls, value: int, label: str): ...
    class Counted(Enum):
        @staticmethod
        def _generate_next_value_(name, start, count, last): ...
    class Meta(EnumMeta): ...
    class Handle: ...
    class Limits:
        MOST = 0
    TABLE: dict[str, int] = {}
    FIRST = 0
    SECOND = 0
    SEVEN = 7`,
};

const whole = (snippet: string) => `from enum import *\nfrom native import *\n${program(snippet)}`;
const reports = (snippet: string) => expectDiagnostics(whole(snippet), { files });
const uniqueEnum = (bases: string, ...values: string[]) =>
  `@unique\nclass E(${bases}):\n${values.map((value, index) => `    M${index} = ${value}\n`).join("")}`;

describe("a module that has only a stub", () => {
  for (const [what, snippet] of Object.entries({
    "lists too few members": 'Key.XPU, Key["XPU"], Key(5)',
    "calls a class of C++ an enum": "Key.CPU < Key.GPU, Level.LOW == 1, Level.LOW | Level.HIGH",
    "leaves out an enum's operators": uniqueEnum("Enum", "int(Level.LOW)", "Level.LOW + 5", "Level(9)"),
    "leaves out a base's hooks": `${uniqueEnum("Named", "1")}E("m0"), E.M0.label, E.M0 < E.M0`,
    "leaves out a metaclass's hooks": `${uniqueEnum("Enum, metaclass=Meta", "1")}E("m0"), E.M1`,
    "leaves out a constructor": `${uniqueEnum("Enum", "Handle(1)")}${uniqueEnum("Handle, Enum", "1, 2")}`,
    "has no body for a function": uniqueEnum("Enum", 'code("a")', 'code("b")'),
    "has no body for a constructor": uniqueEnum("Labelled", '1, "a"'),
    "has no body for a hook": uniqueEnum("Counted", "auto()", "auto()"),
    "has placeholders for members": uniqueEnum(
      "Enum",
      "Key.CPU.value",
      "Key.GPU.value",
      "Key.CPU",
      "Key.GPU",
    ),
    "has placeholders that another enum looks up": `${uniqueEnum("IntEnum", "4")}E(Key.CPU.value), E(Key.CPU), E.M0 == Key.CPU`,
    "has placeholders for constants": uniqueEnum("Enum", "FIRST", "SECOND", "Limits.MOST", 'TABLE["a"]'),
    "lists members that do not bar a subclass": uniqueEnum("Level", "3"),
  }))
    it(`causes no finding where it ${what}`, () => reports(snippet));

  it("gives its constants and bases", () => {
    reports(`
      class E(Named):
          A = SEVEN
          B = 7
      #   ^ warning unintended-alias: repeats the value`);
  });

  it("serves completion, hover and definitions", () => {
    const at = (feature, snippet: string) => {
      const { analysis, offset } = analyzeAtCursor(whole(snippet), { files });
      return feature(analysis, offset);
    };
    assert.deepEqual(
      at(complete, "Level.‸").map(({ label }) => label),
      ["LOW", "HIGH"],
    );
    for (const use of ["Level.HI‸GH", "Level['HI‸GH']"]) {
      assert.match(at(hover, use).markdown, /Level\.HIGH = 2/);
      assert.match(JSON.stringify(at(definition, use)), /native\.pyi/);
    }
  });
});
