import assert from "node:assert/strict";
import { refactorings } from "../../src/features/index.js";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import { check } from "../../src/lint/check.js";
import { pairingOf } from "../../src/pairs/pairing.js";
import { analyzeAtCursor, expectDiagnostics, expectFix, program } from "../support/index.js";
import { analyzeFile, assertCompiles, IMPORTS, run, TS } from "./support.js";

function generate(snippet: string, title = "Generate paired members") {
  const { analysis, offset } = analyzeAtCursor(snippet, TS);
  const actions = refactorings(analysis, { start: offset, end: offset });
  const action = actions.find((each) => each.title === title);
  assert.ok(action && "edits" in action, JSON.stringify(actions));
  return { before: analysis.source.text, after: applyEdits(analysis.source.text, action.edits()) };
}

const LEAVING_SUN = "Generate paired members, leaving SUN unpaired";
const NATIVE = [
  "export enum Planet { ‸SUN, MARS, VENUS }",
  "export enum Planet {\n\t‸SUN = 10, // hot\n\tMARS = 4,\n\tVENUS // bright\n}",
  "export enum Planet {\n  ‸SUN = 'sun',\n  MARS = 'mars',\n  'RED DWARF' = 'red dwarf',\n}",
  "export enum Planet { ‸SUN = 1 << 0, MARS = 1 << 1, VENUS = 1 << 2, INNER = MARS | VENUS }",
  "export const enum Planet { ‸SUN = 1, MARS = 2, RED = MARS }",
  "export enum Planet { ‸SUN }\nexport enum Planet { MARS = 5 }",
];
const MADE = [
  'Enum("Planet", { ‸SUN: auto(), MARS: auto() })',
  'Enum("Planet", "‸SUN, MARS")',
  'StrEnum("Planet", ["‸SUN", "MARS"], {})',
  'IntEnum("Planet", [["‸SUN", 5], ["MARS", 9]], { json: "name" })',
  'Flag("Planet", {\n  ‸SUN: 1,\n  MARS: 2,\n})',
  'IntFlag("Planet", { ‸SUN: 1n, MARS: 1n << 70n })',
  'Flag("Planet", { ‸SUN: 1, MARS: 2 ** 40 })',
  'Enum("Planet", { ‸SUN: 1, MARS: 2 }, {\n  methods: {\n    hello() { return 1; },\n  },\n})',
  'Enum("Planet", { ‸SUN: 1, MARS: 2 }, { missing(value) { return value ? undefined : null; } })',
].map((call) => `${IMPORTS}export const Planet = ${call};`);

describe("generating pairs in TypeScript", () => {
  it("turns no number into a bigint, and no bigint into a number", () => {
    const last = `${IMPORTS}const ‸E = Enum("E", "A", { start: 2 ** 53 - 1 });`;
    assert.throws(() => generate(last), /needs a bigint/);
    const mixed = `${IMPORTS}const ‸E = Enum("E", { A: 1, B: auto() }, { bigint: true });`;
    assert.match(generate(mixed, "Replace auto() with explicit values").after, /A: 1, B: 2n/);
  });

  it("writes partners and a function for a native enum", () => {
    const { after } = generate("export enum Planet {\n  ‸SUN = 1,\n  MARS = 2,\n}", LEAVING_SUN);
    const expected = `
      export enum Planet {
        SUN = 1,
        MARS = 2,

        BIZARRO_MARS = 3,
      }

      export function bizarroPlanet(planet: Planet): Planet {
        switch (planet) {
          case Planet.MARS:
            return Planet.BIZARRO_MARS;
          case Planet.BIZARRO_MARS:
            return Planet.MARS;
          case Planet.SUN:
            return Planet.SUN;
        }
      }`;
    assert.equal(after, program(expected));
  });

  const results = (snippets: string[]) =>
    snippets.flatMap((snippet) => [generate(snippet), generate(snippet, LEAVING_SUN)]);

  it("leads there and back, keeps every value, and is recognised afterwards", () => {
    for (const { before, after } of results([...NATIVE, ...MADE])) {
      const [{ Planet: Old }, { Planet, bizarroPlanet = (member) => member.BIZARRO }] = [
        run(before),
        run(after),
      ];
      const analysis = analyzeFile(after);
      const [model] = analysis.newest.enums;
      for (const { name } of analyzeFile(before).newest.enums[0].members)
        assert.equal(Planet[name].value ?? Planet[name], Old[name].value ?? Old[name], after);
      assert.equal(bizarroPlanet(Planet.MARS), Planet.BIZARRO_MARS, after);
      assert.equal(bizarroPlanet(Planet.BIZARRO_MARS), Planet.MARS, after);
      assert.equal(bizarroPlanet(Planet.SUN), Planet.BIZARRO_SUN ?? Planet.SUN, after);
      assert.deepEqual(
        check(analysis).findings.map(({ message }) => message),
        [],
        after,
      );
      const pairing = pairingOf(model, analysis.settings);
      assert.ok(
        pairing?.leads(model.memberByName.get("MARS"), model.memberByName.get("BIZARRO_MARS")),
        after,
      );
    }
  });

  it("compiles under strict", () => {
    assertCompiles(results([...NATIVE, ...MADE]).map(({ after }) => after));
  });
});

describe("pair rules in TypeScript", () => {
  const withSwitch = (members: string, cases = "") => `
    enum Side { ${members} }
    function anti(side: Side): Side {
      switch (side) {
        case Side.UP:
          return Side.ANTI_UP;
        case Side.ANTI_UP:
          return Side.UP;${cases}
      }
    }`;

  it("adds a partner together with its cases", () => {
    const cases = `
        case Side.DOWN:
          return Side.ANTI_DOWN;
        case Side.ANTI_DOWN:
          return Side.DOWN;`;
    const whole = withSwitch("UP = 2, ANTI_UP = 3, DOWN = 4, ANTI_DOWN = 5", cases);
    expectFix(withSwitch("UP = 2, ANTI_UP = 3, DOWN = 4"), whole, { ...TS, rule: "missing-pair" });
    expectFix(withSwitch("UP = 2, ANTI_UP = 3, DOWN = 4", cases), whole, { ...TS, rule: "missing-pair" });
  });

  it("follows a function that flips a bit", () => {
    expectDiagnostics(
      `
      enum Side { NONE = -1, UP = 2, ANTI_UP = 3, IN = 4, ANTI_IN = 5, OUT = 6 }
      //                                                               ^^^ missing-pair
      const toAnti = (side: Side): Side => (side < 0 ? side : side ^ 1);`,
      TS,
    );
  });

  it("knows a marker member", () => {
    expectFix(
      "enum P { _BIZARRO = 1, MARS = 2, VENUS = 4, BIZARRO_MARS = MARS | _BIZARRO }",
      "enum P { _BIZARRO = 1, MARS = 2, VENUS = 4, BIZARRO_MARS = MARS | _BIZARRO, BIZARRO_VENUS = VENUS | _BIZARRO }",
      TS,
    );
  });

  it("sees no pairs in names alone, or in a function that gives no member", () => {
    expectDiagnostics("enum S { FOUND, NOT_FOUND, GONE }\nfunction not(s: S): boolean { return !s; }", TS);
  });

  it("finds nothing missing in pairs()", () => {
    expectDiagnostics(
      `${IMPORTS}Flag("P", pairs({ unpaired: ["SUN", "MOON"], paired: ["MARS"], prefix: "ANTI" }));`,
      TS,
    );
  });
});
