import assert from "node:assert/strict";
import { IMPORTS, outline } from "./support.js";

const PACKAGE = '"@enumlens/runtime"';
const made = (snippet: string) => outline(IMPORTS + snippet);

describe("ways to import the library", () => {
  const members = '("E", "A B")';
  for (const text of [
    `import { Enum } from ${PACKAGE}; Enum${members};`,
    `import { Enum as Define } from ${PACKAGE}; Define${members};`,
    `import * as e from ${PACKAGE}; e.Enum${members};`,
    `import * as e from ${PACKAGE}; const { Enum: Define } = e; Define${members};`,
    `import * as e from ${PACKAGE}; import Define = e.Enum; Define${members};`,
    `import e = require(${PACKAGE}); e["Enum"]${members};`,
    `const { Enum } = require(${PACKAGE}); Enum${members};`,
    `var e = require(${PACKAGE}); (0, e.Enum)${members};`,
    `let Define = require(${PACKAGE}).Enum; Define${members};`,
    `const load = createRequire(import.meta.url); load(${PACKAGE}).Enum${members};`,
    `const { Enum } = await import(${PACKAGE}); Enum${members};`,
    `(await import(${PACKAGE})).Enum${members};`,
    `import(${PACKAGE}).then(({ Enum }) => Enum${members});`,
    `import(${PACKAGE}).then(function (e) { e.Enum${members}; });`,
  ])
    it(`follows ${text}`, () => assert.deepEqual(outline(text), ["E: A=1 B=2"]));

  for (const text of [
    `import { Flag } from ${PACKAGE}; import { Enum } from "other"; Enum${members};`,
    `import { Enum } from ${PACKAGE}; function f(Enum) { Enum${members}; }`,
    `import { Enum } from ${PACKAGE}; { Enum${members}; function Enum() {} }`,
    `import type { Enum } from ${PACKAGE}; Enum${members};`,
    `let { Enum } = require(${PACKAGE}); [Enum] = others; Enum${members};`,
    `function f(require) { require(${PACKAGE}).Enum${members}; }`,
    `import(${PACKAGE}).Enum${members};`,
    `import { Enum } from ${PACKAGE}; Backbone.Model.extend${members};`,
  ])
    it(`is not misled by ${text}`, () => assert.deepEqual(outline(text), []));

  it("reads JavaScript", () => {
    for (const path of ["/a.js", "/a.mjs", "/a.cjs", "/a.jsx"])
      assert.deepEqual(outline(`${IMPORTS}Flag("F", "A B C");`, path), ["F: A=1 B=2 C=4"]);
  });
});

describe("the model of a library enum", () => {
  it("follows constants, spreads and native members", () => {
    const text = `
      enum Native { Five = 5 }
      const NAMES = ["A", "B"], SHARED = { X: Native.Five } as const, Y = 2 ** 40;
      Enum("List", [...NAMES, "C"]);
      Enum("Object", { ...SHARED, Y, ["Z" + 1]: auto() });`;
    assert.deepEqual(made(text), [
      "Native: Five=5",
      "List: A=1 B=2 C=3",
      "Object: X=5 Y=1099511627776 Z1=1099511627777",
    ]);
  });

  it("does not trust a list that other code may change", () => {
    assert.deepEqual(made('const NAMES = ["A"]; NAMES.push("B"); Enum("E", NAMES);'), ["E: …"]);
    assert.deepEqual(made('const NAMES = ["A"]; fill(NAMES); Enum("E", pairs({ paired: NAMES }));'), [
      "E: …",
    ]);
    assert.deepEqual(made('const NAMES = ["A"]; NAMES.includes(x); Enum("E", pairs({ paired: NAMES }));'), [
      "E: A=2 BIZARRO_A=3",
    ]);
  });

  it("says less around what is unknown", () => {
    assert.deepEqual(made('IntEnum("E", { A: 1, ...more, B: 5, C: auto() });'), ["E: A=? B=5 C=? …"]);
    assert.deepEqual(made('IntEnum("E", { A: limit, B: auto(), C: 3 });'), ["E: A=? B=? C=3"]);
    assert.deepEqual(made('Enum("E", { A: maybeAFunction });'), ["E: A=? …"]);
    assert.deepEqual(made('Enum("E", { A: 1 }, options);'), ["E: …"]);
    assert.deepEqual(made("const Named = Enum(name, config.names);"), ["Named: …"]);
  });

  it("leaves to hooks what they decide, also in a base", () => {
    assert.deepEqual(made('Enum("E", { A: 1, B: auto() }, { generateNextValue: (name) => name });'), [
      "E: A=1 B=?",
    ]);
    const text =
      'const Base = Enum("Base", {}, { toValue: () => 1 }); Base.extend("E", { A: 1, B: 1, C: alias("A") });';
    assert.deepEqual(made(text), ["Base:", "E: A=? B=? C=A"]);
  });

  it("knows that addAlias adds names", () => {
    assert.deepEqual(made('const E = Enum("E", "A"); E.addAlias("B", E.A);'), ["E: A=1 …"]);
  });
});
