import assert from "node:assert/strict";
import { applyEdits, fixSource } from "../../src/lint/apply-fixes.js";
import { check } from "../../src/lint/check.js";
import { insertAt } from "../../src/model/lines.js";
import { analyzeText, fixAll, program } from "../support/index.js";
import { withEnum } from "./declarations/support.js";

describe("applyEdits", () => {
  it("applies edits in any order, and a repeated one once", () => {
    const edits = [
      { span: { start: 1, end: 2 }, text: "B" },
      insertAt(1, "+"),
      insertAt(1, "+"),
      insertAt(0, ">"),
    ];
    assert.equal(applyEdits("abc", edits), ">a+Bc");
  });

  it("refuses edits that overlap", () => {
    assert.throws(
      () => applyEdits("abc", [{ span: { start: 0, end: 2 }, text: "" }, insertAt(1, "x")]),
      /overlap/,
    );
  });
});

describe("fixSource", () => {
  const counted = withEnum(`
    class E(Flag):
        A = 1
        B = 2
        C = 3
        D = 4
        F = 5
        G = 4`);

  it("applies only safe fixes unless asked", () => {
    assert.match(fixAll(counted), /C = A \| B\n {4}D = 4\n {4}F = A \| D\n {4}G = D\n$/);
  });

  it("gives each member of one enum a value of its own in one pass", () => {
    const fixed = fixSource((text) => analyzeText(text), counted, { unsafe: true });
    assert.deepEqual([fixed.applied, fixed.result.findings], [3, []]);
  });

  it("leaves room for the auto()s that follow a fixed member", () => {
    const before = withEnum("class E(Enum):\n    A = 1\n    B = 1\n    C = auto()\n    D = 1");
    const fixed = fixSource((text) => analyzeText(text), before, { unsafe: true });
    assert.deepEqual([fixed.applied, fixed.result.findings], [2, []]);
  });

  it("imports a name once, and keeps tabs and line ends", () => {
    const lines = (...all: string[]) => all.join("\r\n");
    const before = lines(
      "from enum import Enum",
      "class E(Enum):",
      "\tA = 1",
      "\t_a = [1]",
      "\t_b = [2]",
      "\tdef __eq__(self, other):",
      "\t\treturn True",
    );
    const after = lines(
      ...[
        "from enum import Enum, nonmember",
        "class E(Enum):",
        "\tA = 1",
        "\t_a = nonmember([1])",
        "\t_b = nonmember([2])",
      ],
      ...[
        "\tdef __eq__(self, other):",
        "\t\treturn True",
        "",
        "\tdef __hash__(self):",
        "\t\treturn hash(self.name)",
      ],
    );
    assert.equal(fixAll(before, { unsafe: true }), after);
  });

  it("leaves out a fix that would add a syntax error, and applies the others", () => {
    const apply: typeof applyEdits = (text, edits) => applyEdits(text, edits).replace("C = A | B", "C = = 3");
    const { text } = fixSource((next) => analyzeText(next), counted, { unsafe: false, apply });
    assert.match(text, /C = 3\n {4}D = 4\n {4}F = A \| D\n {4}G = D\n$/);
  });

  it("fixes an enum of thousands of members", () => {
    const members = Array.from({ length: 3000 }, (_, index) => `    M${index} = ${index >> 1}`);
    const fixed = fixAll(program(`from enum import Enum\nclass E(Enum):\n${members.join("\n")}`), {
      unsafe: true,
    });
    assert.deepEqual(check(analyzeText(fixed)).findings, []);
  });
});
