import assert from "node:assert/strict";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import { expectFix, expectNoFix, fixAll } from "../support/index.js";
import { analyzeFile, TS, withLibrary } from "./support.js";

const ALIAS = { ...TS, title: "alias", safe: true };
const from = (names: string) => `import { ${names} } from '@enumlens/runtime';\n`;

describe("fixes in native enums", () => {
  it("gives a value in the style of the old one", () => {
    expectFix(
      "enum E { A = 0x01, B = 0x02, C = 0x04, D = 0x04 }",
      "enum E { A = 0x01, B = 0x02, C = 0x04, D = 0x08 }",
      TS,
    );
    expectFix("enum E { Open = 'open', Shut = 'open' }", "enum E { Open = 'open', Shut = 'shut' }", TS);
  });

  it("keeps the values of the members that count on", () => {
    expectFix("enum E { A = 5, B = 4, C, D }", "enum E { A = 5, B = 4, C = 7, D = 6 }", TS);
    expectFix("enum E { A = 1, B = 1, C }", "enum E { A = 1, B = A, C }", ALIAS);
    expectFix("enum E {\n  A,\n  A, // again\n  B,\n}", "enum E {\n  A,\n  // again\n  B = 2,\n}", {
      ...TS,
      title: "Remove",
    });
  });

  it("names members that are no plain words through the enum", () => {
    expectFix('enum E { "a-b" = 1, C = 1 }', 'enum E { "a-b" = 1, C = E["a-b"] }', ALIAS);
    expectFix("enum E { default = 1, C = 1 }", "enum E { default = 1, C = E.default }", ALIAS);
  });

  it("spells out a combination", () => {
    expectFix("enum Flags { A = 1, B = 2, AB = 3 }", "enum Flags { A = 1, B = 2, AB = A | B }", {
      ...TS,
      title: "Spell",
      safe: true,
    });
  });

  it("renames", () => {
    expectFix("enum E { A, A }", "enum E { A, A2 }", { ...TS, title: "Rename" });
    expectFix("enum E { A, 404 = 4 }", "enum E { A, _404 = 4 }", TS);
  });

  it("deletes no comment", () => {
    expectNoFix("enum E { A = 2, B = 1 /* and */ + 1 }", TS);
  });

  it("mends many faults at once, with the file's line ends", () => {
    const text = "enum E {\r\n\tA = 1,\r\n\tB = 1,\r\n\tC = 1\r\n}";
    assert.equal(fixAll(text, { ...TS, unsafe: true }), "enum E {\r\n\tA = 1,\r\n\tB = 2,\r\n\tC = 3\r\n}");
  });
});

describe("fixes in library enums", () => {
  it("does not call it safe to drop the only bigint", () => {
    expectNoFix(withLibrary('const E = Enum("E", { A: auto(), B: 1n });'), ALIAS);
  });

  it("imports what it calls", () => {
    expectFix(
      `${from("Enum")}Enum('E', { A: 1, B: 1 });`,
      `${from("alias, Enum")}Enum('E', { A: 1, B: alias('A') });`,
      ALIAS,
    );
    expectFix(
      "const { Enum } = require('@enumlens/runtime');\nEnum('E', [['A', 1], ['B', 1]]);",
      "const { alias, Enum } = require('@enumlens/runtime');\nEnum('E', [['A', 1], ['B', alias('A')]]);",
      ALIAS,
    );
  });

  it("imports it once for several fixes", () => {
    const fixed = fixAll(`${from("Enum")}Enum('E', { A: 1, B: 1, C: 1 });`, TS);
    assert.equal(fixed, `${from("alias, Enum")}Enum('E', { A: 1, B: alias('A'), C: alias('A') });`);
  });

  it("uses the names that the file has for the library", () => {
    const renamed = from("Enum, alias as same");
    expectFix(`${renamed}Enum('E', { A: 1, B: 1 });`, `${renamed}Enum('E', { A: 1, B: same('A') });`, ALIAS);
    const whole = 'import * as e from "@enumlens/runtime";\n';
    expectFix(
      `${whole}e.Flag("E", { A: 1, B: 2, AB: 3 });`,
      `${whole}e.Flag("E", { A: 1, B: 2, AB: e.combine("A", "B") });`,
      { ...TS, title: "Spell" },
    );
    expectNoFix(`${from("Enum")}const alias = 1;\nEnum('E', { A: 1, B: 1 });`, ALIAS);
  });

  it("keeps bigints, data and the form of a list", () => {
    const fix = (before: string, after: string) => expectFix(withLibrary(before), withLibrary(after), TS);
    fix('Flag("E", { A: 1n << 70n, B: 1n << 70n });', 'Flag("E", { A: 1n << 70n, B: 1n << 71n });');
    fix('Enum("E", { A: 1, B: member(1, { mass: 2 }) });', 'Enum("E", { A: 1, B: member(2, { mass: 2 }) });');
    fix('const B = 1;\nEnum("E", { A: 1, B });', 'const B = 1;\nEnum("E", { A: 1, B: 2 });');
    fix('Enum("E", "A size");', 'Enum("E", "A SIZE");');
    fix("Enum('E', ['A', 'mro']);", "Enum('E', ['A', 'MRO']);");
  });
});

describe("suppression comments", () => {
  function suppress(text: string, word: string) {
    const change = analyzeFile(text).writer.suppressLine("a-rule", text.indexOf(word));
    return change && applyEdits(text, change());
  }

  it("go at the end of the line, or into the one that is there", () => {
    assert.equal(suppress("enum E {\n  A, \n}", "A"), "enum E {\n  A, // enumlens: ignore[a-rule]\n}");
    assert.equal(suppress("enum E { A } // why", "A"), "enum E { A } // why // enumlens: ignore[a-rule]");
    assert.equal(
      suppress("enum E { A } // enumlens: ignore[b]", "A"),
      "enum E { A } // enumlens: ignore[b, a-rule]",
    );
  });

  it("never go into a template or another comment", () => {
    assert.equal(suppress("enum E { A = `one\ntwo` }", "A"), undefined);
    assert.equal(suppress("enum E { A /* one\ntwo */ }", "A"), undefined);
  });

  it("silence a file below its shebang", () => {
    const text = "#!/usr/bin/env tsx\nenum E { A }";
    const edits = analyzeFile(text).writer.suppressFile("a-rule")();
    assert.equal(
      applyEdits(text, edits),
      "#!/usr/bin/env tsx\n// enumlens: ignore-file[a-rule]\nenum E { A }",
    );
  });
});
