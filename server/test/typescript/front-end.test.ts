import assert from "node:assert/strict";
import ts from "typescript";
import { complete, hover, inlayHints, refactorings } from "../../src/features/index.js";
import { check } from "../../src/lint/check.js";
import { DEFAULT_SETTINGS } from "../../src/model/settings.js";
import { textOf } from "../../src/model/source.js";
import { createTypeScriptFrontEnd } from "../../src/typescript/front-end.js";
import { analyzeFile, IMPORTS, outline } from "./support.js";

function loadsCompiler(text: string, path = "/main.ts") {
  let loaded = false;
  const frontEnd = createTypeScriptFrontEnd(() => ((loaded = true), ts));
  const analysis = frontEnd.analyze({ path, text, language: "typescript" }, DEFAULT_SETTINGS);
  const whole = { start: 0, end: text.length };
  assert.deepEqual(check(analysis).failures, []);
  hover(analysis, 3);
  complete(analysis, 3);
  inlayHints(analysis, whole);
  refactorings(analysis, whole);
  return loaded;
}

const rulesIn = (text: string) => check(analyzeFile(text)).findings.map(({ rule }) => rule);

describe("the TypeScript front end", () => {
  it("leaves the compiler unloaded for text that cannot hold an enum", () => {
    for (const text of [
      "Object.defineProperty(a, b, { enumerable: true });",
      "// This was an enum\n// once upon a time {\nclass A {}",
      "/** An enum of things. @enum {string} */ const schema = { enum: [1] }; z.enum(names);",
      "const isEnum = my_enum as { a: 1 };",
    ])
      assert.equal(loadsCompiler(text), false, text);
    assert.equal(loadsCompiler("enum E { A }", "/main.js"), false);
  });

  it("finds a declaration however it is spaced", () => {
    const long = `/*${"x".repeat(5000)}*/`;
    for (const head of [
      "enum E{",
      "enum\nE\r\n{",
      "enum/**/E/* { */{",
      "enum // a\nE // b\n{",
      `enum ${long} E {`,
      "enum\u00a0\\u0045\u200b{",
      ";enum \\u{45} {",
    ])
      assert.deepEqual(outline(`${head} A }`), ["E: A=0"], head);
  });

  it("gives the same analysis for the same text and settings", () => {
    assert.equal(analyzeFile("enum E { A }"), analyzeFile("enum E { A }"));
    assert.deepEqual(outline("enum E { B }"), ["E: B=0"]);
  });

  it("finds comments, and none inside literals", () => {
    const text =
      '#!/bin/x // no\nenum E { A = "//no" /* a */ } // b\nconst t = `// ${/* c */ /\\/*/} //`, v = <p>// no</p>; // d';
    assert.deepEqual(
      analyzeFile(text, "/a.tsx")
        .comments()
        .map((span) => textOf(text, span)),
      ["/* a */", "// b", "/* c */", "// d"],
    );
  });

  it("refuses nesting that the parser cannot follow, and then goes on", () => {
    const { failures } = check(analyzeFile(`enum E { A = ${"(".repeat(50_000)}1 }`));
    assert.match(failures.join(), /nested more deeply/);
    assert.deepEqual(outline("enum E { A }"), ["E: A=0"]);
  });

  it("bounds what it computes", () => {
    const doubling = Array.from(
      { length: 60 },
      (_, index) =>
        `const s${index + 1} = s${index} + s${index}, l${index + 1} = [...l${index}, ...l${index}], n${index + 1} = [n${index}, n${index}] as const;`,
    );
    const text = `${IMPORTS}const s0 = "x", l0 = ["A"], n0 = 1; ${doubling.join("\n")}
      enum N { A = s60, B = ${Array(20_000).fill("1").join(" | ")} }
      Enum("Big", { A: s60, B: 2n ** 10n ** 12n, C: 1n << 10n ** 12n, D: n60 });
      Enum("Long", l60);
      function late() { return Enum("Cycle", { A: a }); }
      const a = b, b = a;`;
    assert.deepEqual(outline(text), ["N: A=? B=1", "Big: A=? B=? C=? D=? …", "Long: …", "Cycle: A=? …"]);
  });
});

describe("half-typed TypeScript", () => {
  it("loses only the member that holds the error", () => {
    assert.deepEqual(outline("enum E {\n A = 1,\n B\n C = 2,\n D }"), ["E: A=1 C=2 D=3 …"]);
    assert.deepEqual(outline("enum E { A = 1, B = , C, D = 7 }"), ["E: A=1 C=? D=7 …"]);
    assert.deepEqual(outline("enum E {\n A = 1,\n B =\n C = 2,\n}"), ["E: A=1 C=2 …"]);
    assert.deepEqual(outline("enum E {\n A = 1,\n B = A |\n C = 2,\n}"), ["E: A=1 C=2 …"]);
  });

  it("keeps the declarations after an open brace", () => {
    assert.deepEqual(outline("enum E {\n A,\n\nexport enum F { X = 1, Y = 1 }"), ["E: A=0 …", "F: X=1 Y=X"]);
  });

  it("still reports on the rest", () => {
    assert.deepEqual(rulesIn("enum E {\n A = 1,\n B = 1,\n C = 1 2\n}\nfunction ("), ["unintended-alias"]);
    assert.deepEqual(rulesIn(`${IMPORTS}Enum("E", {\n A: 1,\n B: 1,\n C: ,\n D: auto(),\n});`), [
      "unintended-alias",
    ]);
  });

  it("reports no error and never fails while valid code is typed", () => {
    const text = `${IMPORTS}export enum Mode {
      Read = 1 << 0, // "first"
      Write = 1 << 1,
      "Read write" = Read | Write,
    }
    const Base = Flag("Base", {}, { boundary: "KEEP" });
    export const Style = verify(Base.extend("Style", {
      BOLD: auto(),
      WIDE: member(2, { cost: 1 }),
      BOTH: combine("BOLD", "WIDE"),
    }, { order: "BOLD WIDE" }), UNIQUE);
    const Planet = IntEnum("Planet", pairs({ unpaired: ["SUN"], paired: ["MARS"] }));
    const Tree = StrEnum("Tree", [["OAK", "oak"], "ASH"]);
    Style.BOLD.or(Style.WIDE);`;
    for (let end = IMPORTS.length; end <= text.length; end++) {
      const typed = text.slice(0, end);
      const analysis = analyzeFile(typed);
      const { findings, failures } = check(analysis);
      assert.deepEqual(
        [
          ...failures,
          ...findings.filter(({ severity }) => severity === "error").map(({ message }) => message),
        ],
        [],
        typed,
      );
      complete(analysis, end);
      hover(analysis, end - 1);
      refactorings(analysis, { start: end - 1, end });
    }
  });
});
