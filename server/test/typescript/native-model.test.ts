import assert from "node:assert/strict";
import { analyzeFile, outline } from "./support.js";

const isFlags = (text: string) => analyzeFile(text).newest.enums[0].isFlag;

describe("the model of a native enum", () => {
  it("counts from 0, and on from the member before", () => {
    assert.deepEqual(outline("enum E { A, B, C = 10, D, E = 0, F }"), ["E: A=0 B=1 C=10 D=11 E=A F=B"]);
  });

  it("counts in an ambient enum only if it is const", () => {
    assert.deepEqual(outline("declare enum E { A, B = 2, C } declare const enum F { A, B }"), [
      "E: A=? B=2 C=?",
      "F: A=0 B=1",
    ]);
    assert.deepEqual(outline("export enum E { A, B = 2 }", "/types.d.ts"), ["E: A=? B=2"]);
    assert.deepEqual(outline("declare namespace N { enum E { A } }"), ["E: A=?"]);
  });

  it("merges declarations of one scope, and of merged namespaces that export them", () => {
    const text = `
      enum E { A }
      namespace N { export enum E { B } enum Own { X } }
      enum E { C = A + 1 }
      namespace N { export enum E { D = B + 5 } enum Own { Y } }
      function f() { enum E { Z } }`;
    assert.deepEqual(outline(text), ["E: A=0 C=1", "E: B=0 D=5", "Own: X=0", "Own: Y=0", "E: Z=0"]);
  });

  it("follows constants, unless something nearer has their name", () => {
    const text = `
      const BASE = 100, PREFIX = "app";
      enum Outer { A = BASE, B = \`\${PREFIX}/\${BASE}\` }
      function byParameter(BASE) { enum E { A = BASE } }
      function byHoisting() { enum E { A = BASE } if (x) { var BASE = 1; } }
      function byPattern({ a: [BASE] }) { enum E { A = BASE } }
      try {} catch (BASE) { enum E { A = BASE } }
      for (const BASE of list) { enum E { A = BASE } }
      enum Member { BASE = 1, A = BASE + 1 }`;
    assert.deepEqual(outline(text), [
      'Outer: A=100 B="app/100"',
      ...Array(5).fill("E: A=?"),
      "Member: BASE=1 A=2",
    ]);
  });

  it("knows nothing from other files, from calls or from members further down", () => {
    const text = `
      import { LIMIT } from "./limits";
      enum E { A = LIMIT, B, C = f(), D = Z, Z = 1, SAME = A }`;
    assert.deepEqual(outline(text), ["E: A=? B=? C=? D=? Z=1 SAME=A"]);
    assert.equal(analyzeFile(text).newest.enums[0].memberByName.get("Z").canonical, undefined);
  });

  it("knows that an augmentation adds to members that it cannot see", () => {
    assert.deepEqual(outline('export {}; declare module "m" { enum E { A = 1 } }'), ["E: A=1 …"]);
    assert.deepEqual(outline('declare module "m" { enum E { A = 1 } }'), ["E: A=1"]);
  });

  it("compares values as === does", () => {
    assert.deepEqual(outline('enum E { A = 1, B = "1", C = NaN, D = NaN, E = 0, F = -0 }'), [
      'E: A=1 B="1" C=NaN D=NaN E=0 F=E',
    ]);
  });

  it("reads TSX, where JavaScript has no enums", () => {
    const text = "const view = <p>enum Not { A }</p>;\nenum E { A }";
    assert.deepEqual(outline(text, "/view.tsx"), ["E: A=0"]);
    assert.deepEqual(outline(text, "/view.jsx"), []);
  });

  for (const text of [
    "enum E { A = 1 << 0, B = 1 << 1, C = 3 }",
    "enum E { A = 1, B = 2, C = 4 }",
    "enum E { A = 1, B = 2, C = 4, D = 8, E = 12 }",
    "enum E { A = 0x01, B = 0x80 }",
    "enum E { A = 1, B = 2, C = 3, Both = A | B }",
    "enum OpenFlags { A = 1, B = 2, C = 3 }",
    "enum E { None, A, B, C } open(E.A | E.B);",
  ])
    it(`takes for flags: ${text}`, () => assert.equal(isFlags(text), true));

  for (const text of [
    "enum E { A = 1, B = 2, C = 3, D = 4 }",
    "enum E { A = 0x01, B = 0x02 }",
    "enum Size { KB = 1 << 10, MB = 1 << 20, TB = 2 ** 40 }",
    "enum FeatureFlags { A = 1, B = 2, C = 3 }",
    "enum CompilerFlags { A, B, C, D }",
    "enum KeySize { A = 128, B = 192, C = 256 }",
    "enum E { A, B, C, D } type Some = E.A | E.B;",
    'enum Flags { A = 1, B = 2, C = 4, D = "d" }',
  ])
    it(`takes for no flags: ${text}`, () => assert.equal(isFlags(text), false));
});
