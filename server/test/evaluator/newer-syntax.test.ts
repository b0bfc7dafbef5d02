import assert from "node:assert/strict";
import { check } from "../../src/lint/check.js";
import { analyzeText } from "../support/index.js";
import { lastEnum } from "./support.js";

const files = { "colors.py": "lazy from enum import Enum\nclass Color(Enum):\n    RED = 1\n" };
const rulesOn = (text: string) => check(analyzeText(text, { files })).findings.map(({ rule }) => rule);

// No interpreter that the tests can count on has this syntax. The expectations are what 3.15.1 does.
describe("the syntax of Python 3.15", () => {
  for (const [imported, name] of [
    ["lazy import colors", "colors.Color"],
    ["lazy from colors import Color", "Color"],
    ["pass; lazy \\\n  from colors import (Color as Hue)", "Hue"],
  ])
    it(`follows ${JSON.stringify(imported)}`, () => {
      assert.deepEqual(rulesOn(`${imported}\n${name}.RED\n${name}.READ\n`), ["unknown-member"]);
    });

  it("lets a lazy import rebind a name", () => {
    const text =
      "import enum\nclass Color(enum.Enum):\n    BLUE = 1\nlazy from colors import Color\nColor.RED\n";
    assert.deepEqual(rulesOn(text), []);
  });

  it("still takes `lazy` for a name", () => {
    assert.equal(
      lastEnum("\nlazy = 1\nclass E(Enum):\n    lazy = lazy\n    lazy_import = 2"),
      "lazy=1 lazy_import=2",
    );
  });

  it("claims nothing of unpacking in a comprehension", () => {
    const snippet = `
      SIZES = [1]
      SIZES = [*row for row in [[2, 3]]]
      class E(Enum):
          A = len(SIZES)
          B = 1`;
    assert.equal(lastEnum(snippet), "A=? B=1");
  });
});
