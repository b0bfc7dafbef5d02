import assert from "node:assert/strict";
import { RULES } from "../../src/lint/catalog.js";
import { check } from "../../src/lint/check.js";
import { safeFix, type Rule } from "../../src/lint/rule.js";
import { LimitError } from "../../src/model/analysis.js";
import type { Settings } from "../../src/model/settings.js";
import { analyze, expectDiagnostics } from "../support/index.js";
import { ALL_VERSIONS, withEnum } from "./declarations/support.js";

const TWO_FAULTS = withEnum(`
  class E(Flag):
      A = 1
      B = 1
      ALL = 0xFF`);

const span = { start: 0, end: 1 };
const ruleThat = (run: Rule["check"]): Rule => ({ ...RULES[0], name: "probe", check: run }) as Rule;
const found = (settings: Partial<Settings>) =>
  check(analyze(TWO_FAULTS, { settings })).findings.map(({ rule, severity }) => `${severity} ${rule}`);

describe("check", () => {
  it("selects and ignores rules", () => {
    assert.deepEqual(found({}), ["warning unintended-alias", "hint non-power-of-two-flag"]);
    assert.deepEqual(found({ select: new Set(["unintended-alias"]) }), ["warning unintended-alias"]);
    assert.deepEqual(found({ ignore: new Set(["unintended-alias"]) }), ["hint non-power-of-two-flag"]);
  });

  it("sets severities, and leaves a hint a hint", () => {
    const severities = new Map(RULES.map(({ name }) => [name, "error" as const]));
    assert.deepEqual(found({ severities }), ["error unintended-alias", "hint non-power-of-two-flag"]);
  });

  it("merges versions, and keeps a fix safe only if it is so on all", () => {
    const rule = ruleThat(({ version }) => [
      { span, message: "Always.", fixes: [safeFix("Fix", () => [])] },
      ...(version === 12 ? [] : [{ span, message: "Mostly.", fixes: [safeFix("Fix", () => [])] }]),
    ]);
    const { findings } = check(analyze(TWO_FAULTS, { versions: ALL_VERSIONS }), [rule]);
    assert.deepEqual(
      findings.map(({ message, fixes }) => [message, fixes[0]?.safe]),
      [
        ["Always.", true],
        ["On Python 3.9 to 3.11, 3.13 and 3.14: Mostly.", false],
      ],
    );
  });

  it("offers the same names and values when an analysis is checked again", () => {
    const analysis = analyze(`${TWO_FAULTS}    A = 4`);
    const titles = () => check(analysis).findings.flatMap(({ fixes }) => fixes.map(({ title }) => title));
    assert.deepEqual(titles(), titles());
  });

  it("loses only the rule that fails", () => {
    const failing = ruleThat(() => assert.fail("out of order"));
    const { findings, failures } = check(analyze(TWO_FAULTS), [failing, ...RULES]);
    assert.equal(findings.length, 2);
    assert.deepEqual(failures, ["The rule probe failed: out of order"]);
  });

  it("reports a passed limit once, in its own words", () => {
    const limited = ruleThat(() => {
      throw new LimitError("The file is too deep.");
    });
    assert.deepEqual(check(analyze(TWO_FAULTS), [limited, limited]).failures, ["The file is too deep."]);
  });
});

describe("suppressions", () => {
  it("silence their own line and rule only", () => {
    expectDiagnostics(
      withEnum(`
      class E(Enum):
          A = 1
          B = 1  # enumlens: ignore[unintended-alias]
          C = 1
      #   ^ unintended-alias
          D = 1,  #enumlens:ignore[ unintended-alias , unused-suppression ]
      #        ^ trailing-comma`),
    );
  });

  it("silence a whole enum from its first line, with or without decorators", () => {
    expectDiagnostics(
      withEnum(`
      @unique  # enumlens: ignore[failed-verification]
      class E(Enum):
          A = 1
          B = 1
      @global_enum
      class F(Enum):  # enumlens: ignore[unintended-alias]
          C = 1
          D = 1
      G = Enum(  # enumlens: ignore
          "G", {"A": 1, "B": 1})
      class H(Enum):
          A = 1
          B = 1
      #   ^ unintended-alias`),
    );
  });

  it("silence a file from anywhere in it", () => {
    expectDiagnostics(`${TWO_FAULTS}# enumlens: ignore-file[unintended-alias, non-power-of-two-flag]`);
  });

  it("are not read from strings", () => {
    expectDiagnostics(
      withEnum(`
      class E(Enum):
          A = "# enumlens: ignore"
          B = "# enumlens: ignore"
      #   ^ unintended-alias`),
    );
  });

  it("silence one part of a merged TypeScript enum", () => {
    expectDiagnostics(
      `
      enum E { // enumlens: ignore[unintended-alias]
        A = 1,
        B = 1,
      }
      enum E {
        C = 1, /* enumlens: ignore[unintended-alias] */
        D = 1,
      //^ unintended-alias
      }`,
      { language: "typescript" },
    );
  });
});
