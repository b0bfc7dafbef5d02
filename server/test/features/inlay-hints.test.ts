import assert from "node:assert/strict";
import { inlayHints } from "../../src/features/index.js";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import { insertAt } from "../../src/model/lines.js";
import { analyzeText, program } from "../support/index.js";
import { fixture } from "./support.js";

const hintsIn = (text, start = 0) => inlayHints(analyzeText(text), { start, end: text.length });

describe("inlay hints", () => {
  it("show what auto() gives, within the range", () => {
    const text = fixture("show-auto-values.py");
    const labels = (start) => hintsIn(text, start).map(({ label }) => label);
    assert.deepEqual(labels(0), ["= 1", "= 11", "= 1", "= 2", "= 4", "= 'slow_walk'"]);
    assert.deepEqual(labels(text.indexOf("CREAM")), ["= 4", "= 'slow_walk'"]);
  });

  it("are the same for a range as for the whole file", () => {
    const text = program(`
      from enum import Enum, auto

      class Outer(Enum):
          A = auto()
          class Inner(Enum):
              B = auto()
          C = auto()

      def make():
          class Local(Enum):
              D = auto()
          return Local

      Made = make()
      if unknown():
          Left = Enum("Left", "E F")
      else:
          class Right(Enum): G = auto()
      Last = Enum("Last", [
          "H",
      ])`);
    const all = hintsIn(text);
    assert.ok(all.length >= 7);
    for (let start = 0; start <= text.length; start++) {
      const span = { start, end: start + 9 };
      const inside = all.filter(({ offset }) => span.start <= offset && offset <= span.end);
      assert.deepEqual(inlayHints(analyzeText(text), span), inside, `from ${start}`);
    }
  });

  it("stand after what they explain, and have a kind", () => {
    const expected = program(`
      from enum import Enum, Flag, auto

      class F(Flag):
          A = auto()«auto = 1»  # first
          B = 1 << 1«combination = 2»
          C = 0x04
          AB = A | B«combination = 3»
          FIRST = A«alias = 1»
          FOUR = 4«alias alias of C»
          OTHER = unknown()

      G = Enum("G", "X«auto = 1» Y«auto = 2»")
      H = Enum("H", ["X"«auto = 1»])
    `);
    const text = expected.replace(/«.*?»/g, "");
    const edits = hintsIn(text).map(({ offset, kind, label }) => insertAt(offset, `«${kind} ${label}»`));
    assert.equal(applyEdits(text, edits), expected);
  });
});
