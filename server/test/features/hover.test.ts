import assert from "node:assert/strict";
import { hover } from "../../src/features/index.js";
import { analyzeAtCursor, program } from "../support/index.js";
import { fixture, PLANETS } from "./support.js";

function shown(snippet, options?) {
  const { analysis, offset } = analyzeAtCursor(snippet, options);
  return hover(analysis, offset)?.markdown.split("\n\n");
}

const PERM = program(`
  from enum import Flag

  class Perm(Flag):
      X = 1
      W = 2
      R = 4
      RW = R | W
`);
const enumOf = (...lines) => `from enum import *\nclass E(Enum):\n    ${lines.join("\n    ")}\n`;

describe("hover", () => {
  it("shows a member's value and the string under it, also from another file", () => {
    const text = fixture("hover-member-docs.py");
    const expected = ["`Steep.BRIEF = 90`", "Seconds for delicate leaves."];
    assert.deepEqual(shown(text.replace("BRIEF", "BR‸IEF")), expected);
    assert.deepEqual(shown(text.replace(".BRIEF", ".‸BRIEF")), expected);
    assert.deepEqual(
      shown("from tea import Steep\nSteep['BRI‸EF']", { files: { "tea.py": text } }),
      expected,
    );
  });

  it("takes a comment beside or above, without what it says to tools", () => {
    assert.equal(shown(enumOf("‸A = 1  # The first  # noqa: E501"))[1], "The first");
    assert.equal(
      shown(enumOf("A = 1  # Not this", "#: Two", "#: lines", "‸B = 2  # type: ignore"))[1],
      "Two\nlines",
    );
    assert.deepEqual(shown(enumOf("A = 1  # Not this", "‸B = 2")), ["`E.B = 2`"]);
  });

  it("tells aliases from both sides", () => {
    assert.deepEqual(shown(`${enumOf("A = 1", "B = A")}E.‸B`), ["`E.B = 1`", "Alias of `E.A`"]);
    assert.deepEqual(shown(enumOf("A = 1", "B = ‸A")), ["`E.A = 1`", "Also named `B`"]);
  });

  it("names the partner, and where the accessor leads", () => {
    assert.equal(shown(`${PLANETS}Planet.MA‸RS`).at(-1), "Partner: `Planet.BIZARRO_MARS`");
    assert.equal(shown(`${PLANETS}Planet.SU‸N`).at(-1), "Unpaired: it is its own partner");
    assert.deepEqual(shown(`${PLANETS}Planet.MARS.BIZ‸ARRO`), [
      "`Planet.MARS.BIZARRO` leads to `Planet.BIZARRO_MARS = 5`",
      "`5` · `0x5` · `0b101`",
      "Bits: `MARS` | `_BIZARRO`",
      "Partner: `Planet.MARS`",
    ]);
  });

  it("spells out flag expressions", () => {
    const union = ["`Perm.R | Perm.X`", "`5` · `0x5` · `0b101`", "Bits: `X` | `R`"];
    assert.deepEqual(shown(`${PERM}Perm.R ‸| Perm.X`), union);
    assert.deepEqual(shown(`${PERM}print(Perm.R | Perm.‸X)`), [
      "`Perm.X = 1`",
      "`1` · `0x1` · `0b001`",
      "---",
      ...union,
    ]);
    assert.equal(shown(`${PERM}‸~Perm.X`)[0], "`~Perm.X` is `Perm.RW = 6`");
    for (const call of ["Pe‸rm(3)", "Perm(‸3)"]) assert.equal(shown(PERM + call)[2], "Bits: `X` | `W`");
    assert.equal(shown(`${PERM.replaceAll("Flag", "IntFlag")}Perm(‸9)`)[2], "Bits: `X` | `0x8` (unnamed)");
  });

  it("draws a flag as a grid", () => {
    assert.deepEqual(shown(PERM.replace("Perm", "Pe‸rm")), [
      "`Perm`: flag with 4 members",
      program(`
        | Member | \u2800Value | \u2800Bit | 2 | 1 | 0 |
        | :-- | --: | --: | :-: | :-: | :-: |
        | \`X\` | \u2800\`1\` | \u2800  | ○ | ○ | ● |
        | \`W\` | \u2800\`2\` | \u2800  | ○ | ● | ○ |
        | \`R\` | \u2800\`4\` | \u2800  | ● | ○ | ○ |
        | \`RW\` | \u2800\`6\` | \u2800  | ● | ● | ○ |`).trimEnd(),
    ]);
  });

  it("cuts a long enum short", () => {
    const [title, rows, rest] = shown(
      `${enumOf(...Array.from({ length: 100 }, (_, n) => `M${n} = ${n}`))}‸E`,
    );
    assert.deepEqual(
      [title, rows.split("\n").length, rest],
      ["`E`: enum with 100 members", 26, "… and 76 more"],
    );
  });

  it("keeps the user's text text", () => {
    const text = enumOf("A = 'a|`b`'", '"""# <b>[x](y)</b> *z* snake_case"""');
    assert.deepEqual(shown(`${text}E.‸A`), [
      "`` E.A = 'a|`b`' ``",
      "\\# \\<b\\>\\[x\\](y)\\</b\\> \\*z\\* snake_case",
    ]);
    assert.match(shown(`${text}‸E`)[1], /\| \u2800`` 'a\\\|`b`' `` \|$/);
  });

  it("works on a line that does not parse", () => {
    assert.equal(shown(`${PERM}if x == Perm.‸W and`)[0], "`Perm.W = 2`");
  });

  it("is quiet where it has nothing to add", () => {
    for (const line of [
      "pri‸nt(Perm.R)",
      "Perm.R.val‸ue",
      "# Perm.‸R",
      "[Perm.‸R for Perm in x]",
      "1 ‸| 2",
      "'Perm.‸R'",
    ])
      assert.equal(shown(PERM + line), undefined, line);
  });

  it("does not repeat TypeScript's own hover", () => {
    assert.equal(shown("enum E { A, ‸B }", { language: "typescript" }), undefined);
    assert.equal(
      shown("enum E { A = 1 << 0, B = 1 << 1, ‸C = A | B }", { language: "typescript" })[2],
      "Bits: `A` | `B`",
    );
  });
});
