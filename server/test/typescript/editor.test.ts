import assert from "node:assert/strict";
import { complete, hover, inlayHints } from "../../src/features/index.js";
import { analyzeAtCursor } from "../support/index.js";
import { analyzeFile, IMPORTS, TS } from "./support.js";

function hoverText(snippet: string) {
  const { analysis, offset } = analyzeAtCursor(snippet, TS);
  return hover(analysis, offset)?.markdown;
}

function offered(snippet: string) {
  const { analysis, offset } = analyzeAtCursor(snippet, TS);
  return complete(analysis, offset).map(({ text }) => text);
}

const MODE = "enum Mode { Read = 1, Write = 2, Run = 4, Both = Read | Write }\n";
const STYLE = `${IMPORTS}const Style = Flag("Style", "BOLD THIN WIDE");\n`;
const PLANET = `${IMPORTS}const Planet = Enum("Planet", pairs({ paired: ["MARS"] }));\n`;

describe("hover in TypeScript", () => {
  it("adds nothing to a native member whose value the compiler shows", () => {
    assert.equal(hoverText("enum E { A, B }\nE.‸B;"), undefined);
  });

  it("shows the bits of native flags and of expressions", () => {
    assert.match(hoverText(`${MODE}Mode.Bo‸th;`), /`0x3`[^]*`Read` \| `Write`/);
    assert.match(hoverText(`${MODE}open(Mode.‸Read | Mode.Run);`), /`Mode.Read \| Mode.Run`[^]*`5`/);
    assert.match(hoverText(`${MODE}open(Mode.Both ‸& ~Mode.Read);`), /is `Mode.Write = 2`/);
    assert.match(hoverText(`${MODE}let mode: Mo‸de;`), /Read[^]*Both/);
  });

  it("shows the values of the library's members, which their types do not", () => {
    assert.match(hoverText(`${STYLE}Style.WI‸DE;`), /`Style.WIDE = 4`/);
    assert.match(hoverText(`${STYLE}Style.BOLD.‸or(Style.WIDE);`), /`5`[^]*`BOLD` \| `WIDE`/);
    assert.match(hoverText(`${STYLE}Style.BOLD.inv‸ert();`), /`6`/);
    assert.match(hoverText(`${STYLE}Style.from‸Value(2);`), /is `Style.THIN = 2`/);
    assert.match(hoverText(`${PLANET}Planet.MARS.BIZ‸ARRO;`), /leads to `Planet.BIZARRO_MARS = 3`/);
  });

  it("respects shadowing", () => {
    assert.equal(hoverText(`${STYLE}function f(Style) { Style.WI‸DE; }`), undefined);
    assert.equal(hoverText(`${MODE}function f(Mode) { Mode.Bo‸th; }`), undefined);
  });
});

describe("inlay hints in TypeScript", () => {
  it("shows the values that the source does not", () => {
    const text = `${IMPORTS}enum E { A = 4, B = A * 2 }\nFlag("F", { X: auto(), Y: 2, Z: combine("X", "Y") });`;
    const hints = inlayHints(analyzeFile(text), { start: 0, end: text.length });
    assert.deepEqual(
      hints.map(({ offset, label }) => `${text.slice(offset - 3, offset)} ${label}`),
      ["* 2 = 8", "o() = 1", 'Y") = 3'],
    );
  });
});

describe("completion in TypeScript", () => {
  it("offers the next value or bit", () => {
    assert.deepEqual(offered("enum E {\n  A = 1 << 0,\n  B = 1 << 1,\n  C = ‸\n}"), ["1 << 2"]);
    assert.deepEqual(offered("enum E {\n  A = 1,\n  B = ‸\n  C = 2,\n}"), ["3"]);
    assert.deepEqual(offered(`${IMPORTS}Flag("F", { A: 0x01, B: ‸ });`), ["0x02"]);
  });

  it("offers a missing partner as a whole line", () => {
    const head =
      "enum P {\n  _BIZARRO = 1,\n  MARS = 2,\n  VENUS = 4,\n  BIZARRO_MARS = MARS | _BIZARRO,\n  ";
    for (const typed of ["", "BIZ"])
      assert.deepEqual(offered(`${head}${typed}‸\n}`), ["BIZARRO_VENUS = VENUS | _BIZARRO,"]);
    assert.deepEqual(offered(`${head}// BIZ‸\n}`), []);
  });

  it("leaves members after a dot to the compiler", () => {
    assert.deepEqual(offered(`${MODE}Mode.‸`), []);
    assert.deepEqual(offered(`${PLANET}Planet.MARS.‸`), []);
  });
});
