import assert from "node:assert/strict";
import { complete } from "../../src/features/index.js";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import { analyzeAtCursor, analyzeText, program } from "../support/index.js";
import { fixture, PLANETS, TWINS } from "./support.js";

function items(snippet, options?) {
  const { analysis, offset } = analyzeAtCursor(snippet, options);
  return complete(analysis, offset);
}
const labels = (snippet, options?) => items(snippet, options).map(({ label }) => label);
const detailed = (snippet) => items(snippet).map(({ label, detail }) => `${label} ${detail}`);

function accept(snippet, options?) {
  const [{ span, text, additionalEdits = [] }] = items(snippet, options);
  return applyEdits(program(snippet).replace("‸", ""), [...additionalEdits, { span, text }]);
}

const COLORS = program(`
  from enum import Enum

  class Color(Enum):
      RED = "r"
      GREEN = "g"
      LIME = GREEN
`);
const NAMES = ["RED", "GREEN", "LIME"];
const QUALIFIED = ["Color.RED", "Color.GREEN"];

describe("completion", () => {
  it("offers members with their values and partners", () => {
    assert.deepEqual(detailed(`${PLANETS}Planet.‸`), [
      "SUN = 0",
      "VENUS = 2, partner of BIZARRO_VENUS",
      "MARS = 4, partner of BIZARRO_MARS",
      "BIZARRO_VENUS = 3, partner of VENUS",
      "BIZARRO_MARS = 5, partner of MARS",
    ]);
  });

  it("shows where the accessor leads, along a chain", () => {
    assert.deepEqual(detailed(`${PLANETS}Planet.MARS.‸`), [
      "BIZARRO → Planet.BIZARRO_MARS",
      "name = 'MARS'",
      "value = 4",
    ]);
    assert.equal(detailed(`${PLANETS}Planet.MARS.BIZARRO.‸`)[0], "BIZARRO → Planet.MARS");
    assert.equal(detailed(`${PLANETS}Planet["SUN"].B‸`)[0], "BIZARRO → Planet.SUN");
  });

  for (const line of [
    "print(1, [Color.‸",
    "print(\n    Color.‸\n",
    "if x == Color.‸",
    "if x: y = Color.‸",
    "x = 1; y = not Color.R‸E",
    'print(f"{{ {Color.‸}")',
    'print(f"{Color.‸',
    "def f(a=Color.‸",
    "def f():\n    return (Color).‸\nx = 1",
    'Color["‸',
    "Color['R‸']",
    'Color.__members__["‸"]',
  ])
    it(`works in ${JSON.stringify(line)}`, () => assert.deepEqual(labels(COLORS + line), NAMES));

  for (const line of [
    "# Color.‸",
    '"Color.‸"',
    'x = """\nColor.‸\n"""',
    "other.Color.‸",
    "Color = 3\nColor.‸",
    "def f(Color):\n    Color.‸",
    "[Color.‸ for Color in x]",
    "x = 1.‸",
    "print(‸",
    'Color("r", ‸',
    "Color.RED.value.‸",
    "‸",
  ])
    it(`is quiet in ${JSON.stringify(line)}`, () => assert.deepEqual(labels(COLORS + line), []));

  it("knows cls and self", () => {
    assert.deepEqual(labels(`${COLORS}    @classmethod\n    def f(cls):\n        return cls.‸`), NAMES);
    assert.deepEqual(labels(`${COLORS}    def f(self):\n        self.‸`), ["name", "value", ...NAMES]);
  });

  it("follows imports and factories", () => {
    const files = { "twins.py": TWINS, "bits.py": 'from twins import twins\nQuark = twins("Quark", ["UP"])' };
    assert.deepEqual(labels("import bits as b\nb.Quark.‸", { files }), ["UP", "ANTI_UP"]);
  });

  it("replaces the whole word, and keeps quotes", () => {
    assert.equal(accept(`${COLORS}Color.G‸RE.name`), `${COLORS}Color.RED.name\n`);
    assert.equal(accept(`${COLORS}Color['G‸R']`), `${COLORS}Color['RED']\n`);
    assert.equal(accept(`${COLORS}Color[‸]`), `${COLORS}Color["RED"]\n`);
  });

  it("offers each value once inside a call", () => {
    assert.deepEqual(detailed(`${COLORS}Color(‸`), ["'r' Color.RED", "'g' Color.GREEN"]);
    assert.deepEqual(labels(`${COLORS}Color("‸")`), ["r", "g"]);
  });

  it("offers the unhandled members after case", () => {
    const match = `${COLORS}def f(c: Color):\n    match c:\n        case Color.LIME: pass\n        case Color.RED if x: pass\n`;
    assert.deepEqual(labels(`${match}        case ‸`), ["Color.RED"]);
    assert.deepEqual(labels(`${match}        case Color.‸`), ["RED"]);
    assert.deepEqual(labels(`${match}        case Color.RED | ‸`), []);
    assert.deepEqual(labels(`${match.replace(": Color", "")}        case C‸:\n            pass`), [
      "Color.RED",
    ]);
  });

  it("offers qualified members where an annotation expects the enum", () => {
    const text = fixture("complete-members-by-type.py");
    const found = complete(analyzeText(text), text.lastIndexOf("tie(") + 4);
    assert.deepEqual(
      found.map(({ label }) => label),
      ["Knot.REEF", "Knot.BOWLINE"],
    );
  });

  for (const line of [
    "def f(a, b: 'Color | None'): ...\nf(g(1, 2), ‸",
    "def f(a, *, b: Color): ...\nf(b=‸)",
    "class Pen:\n    def __init__(self, ink: Color): ...\nPen(‸)",
    "ink: Color = ‸",
    "def f(a: int, ink: Color = ‸): ...",
    "def f() -> Color:\n    return ‸",
    "def f(c: Color):\n    if c is not ‸",
    "def f(c: Color):\n    return c not in (Color.RED, ‸)",
  ])
    it(`expects a member in ${JSON.stringify(line)}`, () =>
      assert.deepEqual(labels(COLORS + line), QUALIFIED));

  it("names the enum as the file does, or imports it", () => {
    const files = { "inks.py": `${COLORS}def fill(c: Color): ...` };
    assert.equal(labels("import inks as i\ni.fill(‸)", { files })[0], "i.Color.RED");
    assert.equal(labels("from inks import fill, Color as C\nfill(‸)", { files })[0], "C.RED");
    assert.equal(
      accept("from inks import fill\nfill(‸)", { files }),
      "from inks import Color, fill\nfill(Color.RED)\n",
    );
  });

  describe("in a class body", () => {
    const body = (base, lines) =>
      `from enum import *\nclass E(${base}):\n    ${lines.join("\n    ")}\n\nx = 1`;

    it("offers the hooks that are legal there", () => {
      const hooks = ["_missing_", "_generate_next_value_", "_ignore_", "_order_"];
      assert.deepEqual(labels(body("Enum", ["A = 1", "_‸"])), hooks);
      assert.deepEqual(labels(body("Flag", ["‸"])), [...hooks, "_numeric_repr_"]);
      assert.deepEqual(labels(body("Flag", ["_ignore_ = []", "A = auto()", "‸"]), { versions: [9, 14] }), [
        "_missing_",
        "_order_",
      ]);
      assert.deepEqual(labels(body("Enum", ["def f(self):", "    ‸"])), []);
    });

    it("indents a hook for editors without snippets", () => {
      const hook = ["@classmethod", "def _missing_(cls, value):", "    return None"];
      assert.equal(accept(body("Enum", ["_mi‸"])), `${body("Enum", hook)}\n`);
    });

    it("offers the next free value or bit, in the enum's style", () => {
      assert.deepEqual(labels(body("Enum", ["A = 1", "B = ‸", "C = 7"])), ["8"]);
      assert.deepEqual(labels(body("Flag", ["A = 0x01", "ALL = 0xFF", "B = 0x08", "C = ‸"])), ["0x10"]);
      assert.deepEqual(labels(body("Flag", ["A = 1 << 0", "B = 1‸"])), ["1 << 1"]);
      assert.deepEqual(labels(body("Enum", ["A = 'a'", "BIG = ‸"])), ["'big'"]);
      assert.deepEqual(labels(body("Enum", ["A = 1, 2", "B = ‸"])), []);
    });

    it("offers the missing partner", () => {
      const line = "BIZARRO_MARS = MARS | _BIZARRO";
      for (const typed of ["‸", "BIZ‸", "BIZARRO_MARS = ‸"])
        assert.equal(accept(PLANETS.replace(line, typed)), PLANETS);
    });
  });
});
