import assert from "node:assert/strict";
import { PLANETS, TWINS } from "../features/support.js";
import { expectDiagnostics, expectFix, expectNoFix, fixAll } from "../support/index.js";

const files = { "twins.py": TWINS };
const classOf = (base, ...lines) =>
  `from enum import *\nfrom twins import *\nclass E(${base}):\n    ${lines.join("\n    ")}\n`;
const property = (name, ...lines) => [
  "@property",
  `def ${name}(self):`,
  ...lines.map((line) => `    ${line}`),
];
/** Puts a marker under the name that starts a line. */
const mark = (text, name, label) =>
  text.replace(new RegExp(`^    ${name} = .*\n`, "m"), `$&#   ${"^".repeat(name.length)} ${label}\n`);
const without = (text, ...names) => text.replace(new RegExp(`^    (${names.join("|")}) = .*\n`, "gm"), "");

describe("missing-pair", () => {
  const options = { rule: "missing-pair", files };

  it("is silent on each complete layout", () => {
    expectDiagnostics(PLANETS);
    expectDiagnostics(classOf("Twinned", "PHOTON = -1", "UP = 2", "ANTI_UP = 3", "U = UP"), { files });
    expectDiagnostics(`${TWINS}Quark = twins("Quark", ["UP", "TOP"])`);
  });

  it("says what the accessor does", () => {
    const message =
      "missing-pair: `MARS` has no partner `BIZARRO_MARS`, so `Planet.MARS.BIZARRO` raises ValueError.";
    expectDiagnostics(mark(without(PLANETS, "BIZARRO_MARS"), "MARS", message));
  });

  it("restores a removed line, safely", () => {
    for (const name of ["BIZARRO_VENUS", "BIZARRO_MARS"])
      expectFix(without(PLANETS, name), PLANETS, { title: `Add ${name}`, safe: true });
    const bare = without(PLANETS, "BIZARRO_VENUS", "BIZARRO_MARS");
    const restored = PLANETS.replace("    BIZARRO_VENUS", "\n$&");
    expectFix(bare, restored, { title: "Add all 2 missing partners" });
    assert.equal(fixAll(bare), restored);
    assert.equal(fixAll(bare.replaceAll("\n", "\r\n")), restored.replaceAll("\n", "\r\n"));
  });

  it("follows an inherited accessor and the adjacent layout, from either side", () => {
    const full = classOf(
      "Twinned",
      "UP = 2",
      "ANTI_UP = 3",
      "TOP = 4",
      '"""Heavy."""',
      "ANTI_TOP = 5",
      "X = -1",
    );
    expectFix(without(full, "ANTI_TOP"), full, { ...options, safe: false });
    expectFix(without(full, "UP"), full.replace(/( +UP = 2\n)(.*\n)/, "$2$1"), options);
  });

  it("takes the value that an unusual accessor looks for", () => {
    const full = classOf(
      "Enum",
      "A = 1",
      "MINUS_A = -1",
      "B = 7",
      "MINUS_B = -7",
      ...property("minus", "return E(-self.value)"),
    );
    expectFix(without(full, "MINUS_B"), full, options);
  });

  it("has no fix that would change a value", () => {
    const text = classOf("Twinned", "UP = 2", "ANTI_UP = auto()", "TOP = auto()", "CHARM = auto()");
    expectNoFix(text, options);
    expectDiagnostics(mark(mark(text, "TOP", ": `E.TOP.anti` is `CHARM`"), "CHARM", ""), options);
  });

  it("adds to the functional form", () => {
    for (const [before, after] of [
      ['"UP ANTI_UP TOP", start=2', '"UP ANTI_UP TOP ANTI_TOP", start=2'],
      ['["UP", "ANTI_UP", "TOP"], start=2', '["UP", "ANTI_UP", "TOP", "ANTI_TOP"], start=2'],
      ["{'TOP': 4, 'UP': 2, 'ANTI_UP': 3}", "{'TOP': 4, 'ANTI_TOP': 5, 'UP': 2, 'ANTI_UP': 3}"],
    ])
      expectFix(`${TWINS}E = Twinned("E", ${before})`, `${TWINS}E = Twinned("E", ${after})`, options);
  });

  it("renames a mistyped partner", () => {
    const typo = PLANETS.replace("BIZARRO_MARS", "BIZARRO_MRAS");
    expectDiagnostics(mark(typo, "BIZARRO_MRAS", "missing-pair: belongs to `MARS`"));
    expectFix(typo, PLANETS, { safe: false });
  });

  it("needs a sign that names are meant as pairs", () => {
    const text = classOf("Enum", "FOUND = 1", "NOT_FOUND = 2", "GONE = 7");
    expectDiagnostics(text, options);
    expectDiagnostics(mark(text, "GONE", ": no partner `NOT_GONE`."), {
      ...options,
      settings: { pairPrefixes: ["NOT"] },
    });
    const marked = classOf("Flag", "_ANTI = nonmember(1)", "UP = 2");
    expectDiagnostics(mark(marked, "UP", ""), options);
  });

  for (const [what, base, ...lines] of [
    ["a constant", "Flag", "_SHIFT = nonmember(4)", "A = 1", "B = 2"],
    ["a constant of 1", "Flag", "_BASE = nonmember(1)", "A = _BASE << 1", "B = _BASE << 2"],
    ["a test", "Enum", "RED = 1", "DARK_RED = 2", "BLUE = 3", ...property("dark", "return self.value == 2")],
    [
      "an unknown accessor",
      "Enum",
      "A = 1",
      "MAX_A = 2",
      "MAX_B = 3",
      "C = 4",
      ...property("max", "return f(self)"),
    ],
    [
      "members paired by hand",
      "Enum",
      "A = 1",
      "INV_A = -1",
      "UP = 5",
      "DOWN = -5",
      ...property("inv", "return E(-self.value)"),
    ],
    [
      "an accessor that gives None",
      "Enum",
      "A = 1",
      "UN_A = 2",
      "B = 9",
      ...property("un", "return {1: E.UN_A, 2: E.A}.get(self.value)"),
    ],
    [
      "unnamed combinations",
      "Flag, boundary=KEEP",
      "_ANTI = nonmember(1)",
      "A = 2",
      ...property("anti", "return E(self.value ^ 1)"),
    ],
    [
      "a combination",
      "Flag",
      "_NO = nonmember(1)",
      "A = 2",
      "B = 4",
      "AB = A | B",
      "NO_A = A | _NO",
      "NO_B = B | _NO",
    ],
    [
      "a mask",
      "Flag",
      "_NO = nonmember(1)",
      "A = 2",
      "NO_A = 3",
      "ALL = 0xFF",
      ...property("no", "return E(self.value ^ 1)"),
    ],
    ["unknown members", "Twinned", "UP = 2", "ANTI_UP = 3", "TOP = 4", "vars().update(more())"],
    ["a one-way accessor", "Enum", "A = 2", "BIG_A = 3", ...property("big", "return E(self.value | 1)")],
  ])
    it(`is silent on ${what}, as mismatched-pair is`, () => {
      for (const rule of ["missing-pair", "mismatched-pair"])
        expectDiagnostics(classOf(base, ...lines), { rule, files });
    });
});

describe("mismatched-pair", () => {
  const options = { rule: "mismatched-pair", files };

  it("finds a copied line", () => {
    const copied = PLANETS.replace("= MARS |", "= VENUS |");
    expectDiagnostics(
      mark(copied, "BIZARRO_MARS", ": raises ValueError instead of leading to `BIZARRO_MARS`"),
      options,
    );
    expectFix(copied, PLANETS, { ...options, safe: false });
  });

  it("finds pairs that auto() has put out of step", () => {
    const text = classOf("Twinned", "X = 2", "UP = auto()", "ANTI_UP = auto()");
    expectDiagnostics(mark(text, "ANTI_UP", ": `E.UP.anti` is `X`, not `ANTI_UP`."), options);
    expectNoFix(text, options);
  });

  it("checks the way back", () => {
    const text = classOf("Enum", "A = 1", "UN_A = 2", ...property("un", "return E(self.value + 1)"));
    expectDiagnostics(mark(text, "UN_A", ": `E.UN_A.un` raises"), options);
  });

  it("goes by the marker where there is no accessor", () => {
    const text = classOf("Flag", "_NO = nonmember(1)", "A = 2", "NO_A = 4");
    expectDiagnostics(mark(text, "NO_A", ": `NO_A` is 4, but `A | _NO` is 3."), options);
  });

  it("finds a member on the marker bit, and moves it", () => {
    const text = PLANETS.replace("VENUS = 2", "VENUS = auto()");
    expectDiagnostics(mark(text, "VENUS", ": uses the bit that `_BIZARRO` keeps"), options);
    expectFix(text, PLANETS, { ...options, safe: false });
  });
});
