import assert from "node:assert/strict";
import { PLANETS, refactor, titles, TWINS } from "../features/support.js";
import { program } from "../support/index.js";

const GENERATE = "Generate paired members";
const enumOf = (base, ...lines) => `from enum import *\nclass ‸E(${base}):\n    ${lines.join("\n    ")}\n`;

describe("generating pairs", () => {
  it("pairs a plain enum by name, leaving the member at the cursor unpaired", () => {
    const before = `
      from enum import Enum, auto

      class Planet(Enum):
          ‸SUN = auto()
          VENUS = auto()
          MARS = auto()  # red`;
    const after = `
      from enum import Enum, auto

      class Planet(Enum):
          SUN = auto()
          VENUS = auto()
          MARS = auto()  # red

          BIZARRO_VENUS = auto()
          BIZARRO_MARS = auto()

          @property
          def BIZARRO(self) -> "Planet":
              if self is Planet.SUN:
                  return self
              if self.name.startswith("BIZARRO_"):
                  return Planet[self.name.removeprefix("BIZARRO_")]
              return Planet["BIZARRO_" + self.name]`;
    assert.equal(refactor(before, "leaving SUN unpaired"), program(after));
  });

  it("pairs a flag by a marker bit", () => {
    const before = `
      from enum import Flag, auto

      class ‸Spin(Flag):
          """Which way."""

          NONE = 0
          UP = auto()
          DOWN = auto()`;
    const after = `
      from enum import Flag, auto, nonmember

      class Spin(Flag):
          """Which way."""

          _ANTI = nonmember(0x100)

          NONE = 0
          UP = auto()
          DOWN = auto()

          ANTI_UP = UP | _ANTI
          ANTI_DOWN = DOWN | _ANTI

          @property
          def ANTI(self) -> "Spin":
              if self is Spin.NONE:
                  return self
              return Spin(self.value ^ Spin._ANTI)`;
    const settings = { pairPrefixes: ["ANTI"] };
    assert.equal(refactor(before, GENERATE, { settings }), program(after));
    assert.match(refactor(before, GENERATE, { settings, versions: [9, 14] }), /ANTI_UP = UP \| 0x100\n/);
  });

  it("leaves a selection unpaired", () => {
    const text = enumOf("Enum", "‸A = 1", "B = 2‸", "C = 3").replace("‸", "");
    assert.match(
      refactor(text, "leaving the 2 selected unpaired"),
      /C = 3\n\n {4}BIZARRO_C = 4\n[^]*self in \(E.A, E.B\)/,
    );
  });

  it("makes strings in the style of their members'", () => {
    const text = refactor(enumOf("Enum", "A = 'a'", "B = 'red-giant'", "C = 'Big Dog'"), GENERATE);
    assert.match(text, /_A = 'bizarro_a'\n.*_B = 'bizarro-red-giant'\n.*_C = 'Bizarro Big Dog'\n/);
  });

  it("follows an inherited accessor", () => {
    const text = "from twins import Twinned\nclass ‸E(Twinned):\n    X = -1\n    UP = 2\n    TOP = 8\n";
    const options = { files: { "twins.py": TWINS } };
    assert.equal(
      refactor(text, GENERATE, options),
      `${text.replace("‸", "")}\n    ANTI_UP = 3\n    ANTI_TOP = 9\n`,
    );
    const settings = { pairPrefixes: ["ANTI"] };
    assert.equal(
      refactor(text.replace("8", "3"), GENERATE, { ...options, settings }),
      "UP already leads to TOP.",
    );
  });

  it("adds only the accessor to an enum that has its pairs", () => {
    const bare = PLANETS.replace(/\n +@property[^]*/, "").replace("Planet", "‸Planet");
    assert.match(
      refactor(bare, "Add the BIZARRO accessor"),
      /_BIZARRO\n\n {4}@property[^]*Planet\(self.value \^ Planet._BIZARRO\)\n$/,
    );
    assert.ok(!titles(PLANETS.replace("Planet", "‸Planet")).some((title) => /pair|accessor/.test(title)));
  });

  it("leaves no auto() to count on from a partner that is inserted above it", () => {
    const paired = refactor(enumOf("Enum", "B = auto()", "BIZARRO_A = 5", "C = 100"), GENERATE);
    assert.match(paired, /A = 102\n {4}C = 100\n\s+BIZARRO_B = 101\n {4}BIZARRO_C = 103\n/);
  });

  it("reaches the built-in names that the file hides", () => {
    const text =
      "import enum\nproperty = type = builtins = _builtins = 1\nclass Outer:\n    class ‸E(enum.Enum):\n        A = 1\n";
    assert.match(
      refactor(text, GENERATE),
      /^import builtins as _builtins2\n[^]*@_builtins2.property\n.*\n +cls = self.__class__\n/,
    );
  });

  it("does not call a member that is named auto", () => {
    assert.match(refactor(enumOf("Enum", "on = auto()", "auto = auto()"), GENERATE), /BIZARRO_on = 3\n/);
  });

  it("does not build a partner on a value that is yet to be converted", () => {
    const paired = refactor(enumOf("IntFlag", "A = 1.0", "B = 2"), GENERATE);
    assert.match(paired, /BIZARRO_A = 257\n {4}BIZARRO_B = B \| _BIZARRO/);
  });

  it("refuses an enum that raises on an older targeted version", () => {
    const text = enumOf("Enum", "_order_ = 'A B'", "A = 1", "B = A");
    assert.match(refactor(text, GENERATE, { versions: [10, 11] }), /must be mended first/);
    assert.match(refactor(text, GENERATE, { versions: [11] }), /BIZARRO_A = 2/);
  });

  for (const [reason, text] of [
    [/only you can choose/, enumOf("Enum", "A = 1, 2", "def __init__(self, x, y): pass")],
    [/not known|not all known/, enumOf("Enum", "A = f()")],
    [/name BIZARRO is in use/, enumOf("Enum", "BIZARRO = 1")],
    [/of another pair/, enumOf("Enum", "A = 1", "B = 2", "BIZARRO_B = 3", "BIZARRO_A = 3", "C = 4")],
    [/CONTINUOUS/, enumOf("Enum", "A = 'a'").replace("class", "@verify(CONTINUOUS)\nclass")],
    [/no free bit/, enumOf("IntFlag", "A = 1", "ALL = -1")],
    [/NAMED_FLAGS/, enumOf("Flag", "A = 1").replace("class", "@verify(NAMED_FLAGS)\nclass")],
    [/Convert it to a class/, 'from enum import Enum\n‸E = Enum("E", "A B")'],
  ])
    it(`refuses with the reason: ${reason.source}`, () => assert.match(refactor(text, GENERATE), reason));
});
