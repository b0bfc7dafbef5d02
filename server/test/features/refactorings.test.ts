import assert from "node:assert/strict";
import { suppressActions } from "../../src/features/index.js";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import { check } from "../../src/lint/check.js";
import { analyzeText } from "../support/index.js";
import { fixture, refactor, titles } from "./support.js";

const enumOf = (base, ...lines) =>
  `from enum import ${base}, auto\nclass ‸E(${base}):\n    ${lines.join("\n    ")}\n`;
const plain = (text) => text.replace("‸", "");
const offers = (snippet, title, options?) => titles(snippet, options).some((each) => each.includes(title));

describe("filling match cases", () => {
  const text = fixture("fill-match-cases.py");
  const marked = text.replace("match", "ma‸tch");
  const added = "        case Meal.LUNCH:\n            pass\n        case Meal.DINNER:\n            pass\n";

  it("adds each missing member, and no alias", () => {
    assert.equal(
      refactor(marked, "Add the 2 missing cases"),
      text.replace("return 7\n", `return 7\n${added}`),
    );
  });

  it("goes above a wildcard, and finds the enum from the cases", () => {
    const withFallback = (source, cases) =>
      source
        .replace(": Meal", "")
        .replace("return 7\n", `return 7\n${cases}        # else\n        case _:\n            return 0\n`);
    assert.equal(refactor(withFallback(marked, ""), "missing cases"), withFallback(text, added));
  });

  it("counts alternatives and aliases, but no guarded case", () => {
    const withCase = (pattern) => marked.replace("case Meal.BREAKFAST", `case ${pattern}`);
    assert.deepEqual(titles(withCase("(Meal.BREAKFAST | Meal.LUNCH | Meal.SUPPER) as m")), []);
    assert.deepEqual(titles(withCase("Meal.BREAKFAST if late")), ["Add the 3 missing cases"]);
  });

  it("fills a match that has no case yet", () => {
    const empty = marked.replace(/ +case.*\n.*\n/, "");
    assert.match(refactor(empty, "missing cases"), /match meal:\n {8}case Meal.BREAKFAST:\n {12}pass\n/);
  });
});

describe("auto()", () => {
  it("is not offered where a base stands in for StrEnum on some versions", () => {
    const text = [
      "import enum, sys",
      "if sys.version_info >= (3, 11): from enum import StrEnum",
      "else:\n    class StrEnum(str, enum.Enum): pass",
      'class ‸E(StrEnum):\n    A = "a"\n',
    ].join("\n");
    assert.ok(offers(text, "with auto()", { versions: [11, 13] }));
    assert.ok(!offers(text, "with auto()", { versions: [10, 13] }));
  });

  it("goes to explicit values and back", () => {
    for (const [base, implicit, explicit] of [
      ["Enum", ["A = auto()", "B = 10", "C = auto()  # last"], ["A = 1", "B = 10", "C = 11  # last"]],
      [
        "Flag",
        ["A = auto()", "B = auto()", "AB = A | B", "C = auto()"],
        ["A = 1", "B = 2", "AB = A | B", "C = 4"],
      ],
      ["StrEnum", ["A_B = auto()", 'C = "see"'], ['A_B = "a_b"', 'C = "see"']],
    ]) {
      assert.equal(refactor(enumOf(base, ...implicit), "explicit"), plain(enumOf(base, ...explicit)));
      assert.equal(refactor(enumOf(base, ...explicit), "with auto()"), plain(enumOf(base, ...implicit)));
    }
  });

  it("is imported once", () => {
    const before = enumOf("Enum", "A = 1", "B = 2").replace(", auto", "");
    assert.equal(refactor(before, "with auto()"), plain(enumOf("Enum", "A = auto()", "B = auto()")));
  });

  it("is left alone where a value would change on some version", () => {
    const versions = [10, 13];
    assert.ok(offers(enumOf("Enum", "A = 5", "B = 3", "C = 6"), "with auto()"));
    assert.ok(!offers(enumOf("Enum", "A = 5", "B = 3", "C = 6"), "with auto()", { versions }));
    assert.ok(!offers(enumOf("Enum", "A = 5", "B = 3", "C = auto()"), "explicit", { versions }));
    assert.ok(!offers(enumOf("Enum", "A = 0", "B = True"), "with auto()"));
    assert.ok(!offers(enumOf("Enum", "def _generate_next_value_(n, *_): return n", "A = 1"), "with auto()"));
  });
});

describe("other refactorings", () => {
  it("converts the functional form", () => {
    assert.match(
      refactor('from enum import Enum\n‸E = Enum("E", {"A": 1, "B": 5})', "to a class"),
      /class E\(Enum\):\n {4}A = 1\n {4}B = 5\n/,
    );
  });

  it("does not write out what another targeted version has differently", () => {
    const versions = [10, 13];
    const table = 'import enum, sys\nT = {"A": sys.version_info[1]}\n‸E = enum.Enum("E", T)';
    assert.ok(offers(table, "to a class"));
    assert.ok(!offers(table, "to a class", { versions }));
    const init = "def __init__(self, code, label): self._value_ = code";
    const aliased = enumOf("Enum", "A = 1, 'a'", "B = 1, 'b'", init);
    assert.ok(!offers(aliased, "@unique", { versions }));
  });

  it("does not count on from an alias that is yet to be converted", () => {
    const text = refactor(enumOf("IntEnum", "A = 1", "B = '1'", "C = 2"), "with auto()");
    assert.match(text, /A = auto\(\)\n.*\n {4}C = 2/);
  });

  it("keeps an auto() whose unconverted value a later line uses", () => {
    assert.ok(offers(enumOf("Enum", "A = auto()", "B = A * 2"), "explicit"));
    const text = enumOf("Enum", "A = auto()", "B = A * 2").replace("(Enum)", "(str, Enum)");
    assert.ok(!offers(text, "explicit"));
  });

  it("adds @unique only where it passes and is missing", () => {
    const checked = refactor(enumOf("Enum", "A = 1"), "@unique");
    assert.equal(checked, "from enum import Enum, auto, unique\n@unique\nclass E(Enum):\n    A = 1\n");
    for (const text of [
      checked.replace("class", "‸class"),
      enumOf("Enum", "A = 1", "B = 1"),
      enumOf("Enum", "A = f()"),
    ])
      assert.ok(!offers(text, "@unique"), text);
  });

  it("offers nothing inside a method or outside the enum", () => {
    assert.deepEqual(titles(plain(enumOf("Enum", "A = 1", "def f(self):")) + "        ‸pass"), []);
    assert.deepEqual(titles(`${plain(enumOf("Enum", "A = 1"))}‸x = 1`), []);
  });

  it("suppresses a finding on its line, in its enum or in its file", () => {
    const text = plain(enumOf("Enum", "A = 1", "B = 1", "C = 1")) + "class F(Enum):\n    A = 1\n    B = 1\n";
    const analysis = analyzeText(text);
    const remaining = suppressActions(analysis, check(analysis).findings[0]).map(({ title, edits }) => [
      title,
      check(analyzeText(applyEdits(text, edits()))).findings.length,
    ]);
    assert.deepEqual(remaining, [
      ["Ignore unintended-alias on this line", 2],
      ["Ignore unintended-alias in E", 1],
      ["Ignore unintended-alias in this file", 0],
    ]);
  });
});
