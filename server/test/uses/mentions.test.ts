import assert from "node:assert/strict";
import { namingOf } from "../../src/model/use.js";
import { analyze } from "../support/index.js";

describe("the uses of a member's name", () => {
  it("are all found, and nothing else is", () => {
    const analysis = analyze(`
      from enum import Flag
      RED = 4
      class Color(Flag):
          _order_ = "RED BLUE"
          RED = RED
          BLUE = 1
          BOTH = RED | BLUE
          def mix(self, other=RED): return self.RED, RED, lambda Color: Color.RED
      a = Color.RED, Color["RED"], getattr(Color, "RED"), Color.__members__["RED"], f"{Color.RED}", "RED"
      b = Color.__members__.get("RED"), "RED" in Color.__members__, other.RED
      def f(c: "Literal[Color.RED]"):
          match c:
              case [Color.RED]: pass`);
    const spans = analysis.newest
      .uses()
      .flatMap((use) => (namingOf(use)?.name === "RED" ? namingOf(use).span : []));
    const renamed = spans.reduceRight(
      (text, { start, end }) => `${text.slice(0, start)}_${text.slice(end)}`,
      analysis.source.text,
    );
    assert.deepEqual(renamed.split("\n").slice(1, -1), [
      "RED = 4",
      "class Color(Flag):",
      '    _order_ = "_ BLUE"',
      "    RED = RED",
      "    BLUE = 1",
      "    BOTH = _ | BLUE",
      "    def mix(self, other=_): return self._, RED, lambda Color: Color.RED",
      'a = Color._, Color["_"], getattr(Color, "_"), Color.__members__["_"], f"{Color._}", "RED"',
      'b = Color.__members__.get("_"), "_" in Color.__members__, other.RED',
      'def f(c: "Literal[Color._]"):',
      "    match c:",
      "        case [Color._]: pass",
    ]);
  });
});
