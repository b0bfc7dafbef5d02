import assert from "node:assert/strict";
import { definition } from "../../src/features/index.js";
import { analyzeAtCursor } from "../support/index.js";
import { TWINS } from "./support.js";

const files = {
  "twins.py": TWINS,
  "kinds.py": `
    from enum import Enum
    from twins import twins
    class Color(Enum):
        RED = 1
        RUBY = RED
    Size = Enum("Size", "S M")
    Quark = twins("Quark", ["UP", "TOP"])`,
};

function found(line) {
  const { analysis, offset } = analyzeAtCursor(`from kinds import *\n${line}`, { files });
  return definition(analysis, offset).map(
    ({ path, span, text }) =>
      `${path} ${text.slice(span.start, span.end)}@${text.slice(0, span.start).split("\n").length}`,
  );
}

describe("definition", () => {
  for (const [line, expected] of [
    ["Color.R‸ED", "RED@4"],
    ["Color.R‸UBY", "RUBY@5"],
    ['Color["R‸ED"]', "RED@4"],
    ["Size.‸M", "M@6"],
    ["Quark.T‸OP", "TOP@7"],
    ["Quark.ANTI_T‸OP", "TOP@7"],
  ])
    it(`finds ${line}`, () => assert.deepEqual(found(line), [`/project/kinds.py ${expected}`]));

  it("leaves other names alone", () => {
    for (const line of ["Col‸or.RED", "x = Color.RED\n‸x", "Color.NO‸NE"]) assert.deepEqual(found(line), []);
  });
});
