import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { check } from "../../src/lint/check.js";
import { expectDiagnostics } from "../support/index.js";
import { analyzeFile, TS, withLibrary } from "./support.js";

describe("real TypeScript", () => {
  it("is silenced by one comment on the enum's first line", () => {
    const text = readFileSync(
      new URL("../lint/fixtures/deliberate-shared-values.ts", import.meta.url),
      "utf8",
    );
    assert.equal(check(analyzeFile(text)).findings.length, 2);
    assert.deepEqual(
      check(analyzeFile(text.replace("{", "{ // enumlens: ignore[unintended-alias]"))).findings,
      [],
    );
  });

  it("gets no finding in the compiler's own declarations", () => {
    const text = readFileSync(new URL("typescript.d.ts", import.meta.resolve("typescript")), "utf8");
    const analysis = analyzeFile(text, "/typescript.d.ts");
    assert.ok(analysis.newest.enums.length > 50);
    assert.deepEqual(check(analysis), { findings: [], failures: [] });
  });
});

describe("rules on native enums", () => {
  it("finds values that meet", () => {
    expectDiagnostics(
      `
      enum Step {
          Pack = 1,
          Wait = 0,
          Ship,
      //  ^^^^ warning unintended-alias: is given \`1\`
          Send = Pack,
      }
      const enum Mode {
          Read = 1 << 2,
          Write = 1 << 2,
      //  ^^^^^ warning unintended-alias
      }`,
      TS,
    );
  });

  it("finds repeats across merged declarations, each of which one comment silences", () => {
    expectDiagnostics(
      `
      enum Step { Pack = 1 }
      enum Step { Ship = 1, Pack = 2 }
      //          ^^^^ unintended-alias
      //                    ^^^^ error duplicate-name
      enum Step { // enumlens: ignore[unintended-alias]
        Send = 1,
      }`,
      TS,
    );
  });

  it("knows TypeScript's reserved names, and not Python's", () => {
    const findings = expectDiagnostics(
      `
      enum Key { _sunder_, mro, __dunder__, "", "1e3", Infinity, "10", __proto__ }
      //                                                          ^^ error reserved-name
      //                                                               ^^^^^^^^^ error reserved-name
      const enum Inlined { __proto__ }`,
      TS,
    );
    assert.deepEqual(
      findings.map(({ shownByCompiler }) => !!shownByCompiler),
      [true, false],
    );
  });

  it("finds a flag with several bits only in a set of flags", () => {
    expectDiagnostics(
      `
      enum Level { Low = 1, Middle = 2, High = 3 }
      enum OpenFlags { Read = 1, Write = 2, Append = 3, Create = 4 }
      //                                             ^ warning non-power-of-two-flag
      enum Mode { Read = 1 << 0, Write = 1 << 1, Append }
      //                                         ^^^^^^ warning non-power-of-two-flag
      enum Fine { None = 0, Read = 1, Write = 2, Both = Read | Write }`,
      TS,
    );
  });
});

describe("rules on library enums", () => {
  it("places every fault of a definition", () => {
    expectDiagnostics(
      withLibrary(`
      const Rank = IntEnum("Rank", {
          size: 1,
      //  ^^^^ error reserved-name: is a property of every enum
          _top_: 2,
      //  ^^^^^ error reserved-name
          HALF: 1.5,
      //        ^^^ error invalid-value: is not an integer
          HIGH: 3,
          BEST: alias("HIHG"),
      //               ^^^^ error invalid-value: the nearest is \`HIGH\`
          ALSO: alias("size"),
          BOTH: combine("HIGH"),
      //        ^^^^^^^^^^^^^^^ error invalid-value: for flags only
      }, { strat: 0, boundary: KEEP });
      //   ^^^^^ error invalid-hook: the nearest is \`start\`
      //             ^^^^^^^^ error invalid-hook`),
      TS,
    );
  });

  it("points into strings and lists of names", () => {
    expectDiagnostics(
      withLibrary(`
      Enum("Tree", "OAK ASH, OAK");
      //                     ^^^ error duplicate-name
      Enum("Tree", ["OAK", ["mro", 5]], { methods: { OAK() {} } });
      //             ^^^ error duplicate-name
      //                     ^^^ error reserved-name
      Enum("Tree", pairs({ unpaired: ["BIZARRO_OAK"], paired: ["OAK"] }));
      //                                                        ^^^ error duplicate-name`),
      TS,
    );
  });

  it("checks bases, order and verification, also in later statements", () => {
    expectDiagnostics(
      withLibrary(`
      const Floor = Enum("Floor", { FIRST: 1, THIRD: 3, TOP: 3 }, { order: "THIRD FIRST" });
      //                                                ^^^ error failed-verification
      //                                                                   ^^^^^^^^^^^^^ error invalid-hook
      verify(unique(Floor), CONTINUOUS);
      //                    ^^^^^^^^^^ error failed-verification
      void Floor.extend("Roof", "ATTIC");
      //   ^^^^^ error invalid-bases`),
      TS,
    );
  });

  it("warns of aliases and flags", () => {
    expectDiagnostics(
      withLibrary(`
      Enum("Tree", { OAK: auto(), ASH: 1, ELM: alias("OAK") });
      //                          ^^^ warning unintended-alias
      Flag("Style", { BOLD: 1, WIDE: 2, THIN: 3, TALL: 4, LOUD: combine("BOLD", "TALL") });
      //                                      ^ warning non-power-of-two-flag`),
      TS,
    );
  });

  it("warns of keys that JavaScript drops, unless a spread is overridden", () => {
    const findings = expectDiagnostics(
      withLibrary(`
      Enum("Tree", { OAK: 1, OAK: 2, __proto__: 3 });
      //                     ^^^ warning duplicate-name
      //                             ^^^^^^^^^ warning reserved-name
      Enum("Tree", { ...{ OAK: 1 }, OAK: 2 });`),
      { path: "main.js" },
    );
    assert.ok(findings.every(({ shownByCompiler }) => !shownByCompiler));
  });

  it("is silent where the error is expected, or may not happen", () => {
    expectDiagnostics(
      withLibrary(`
      assert.throws(() => Enum("E", "A A"));
      expect(() => unique(Enum("E", { A: 1, B: 1 }))).toThrow();
      try { Enum("E", "mro"); } catch {}
      verify(IntEnum("E", { A: 1, B: unknown, C: 3 }), CONTINUOUS);
      Flag("E", { ...more, B: alias("A") }, { order: "A B" });
      Enum("E", { size: 1 }, { ignore: names });
      Enum("E", { helper: imported }).extend("F", "A");
      StrEnum("E", { A: 1 }, { toValue: String });`),
      TS,
    );
  });
});
