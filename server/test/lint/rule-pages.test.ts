import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { NEWEST_VERSION } from "@enumlens/runtime/rules";
import { rulePages } from "../../../scripts/rule-pages.js";
import { pyodide } from "../../../test-support/cpython.js";
import { RULES } from "../../src/lint/catalog.js";
import { check } from "../../src/lint/check.js";
import { analyze, program } from "../support/index.js";

const RAISES = `
try:
    exec(INPUT, {"__name__": "__main__"})
    OUTPUT = None
except Exception as error:
    OUTPUT = repr(error)
`;

describe("rule pages", () => {
  it("are current; `npm run docs:rules` writes them", async () => {
    const directory = new URL("../../../docs/rules/", import.meta.url);
    const written = readdirSync(directory).map((name) => [
      name,
      readFileSync(new URL(name, directory), "utf8"),
    ]);
    assert.deepEqual(Object.fromEntries(written), Object.fromEntries(await rulePages()));
  });

  for (const { name, severity, examples } of RULES) {
    it(`${name} has examples that hold`, async () => {
      assert.notEqual(examples.length, 0);
      for (const { bad, good, language = "python", versions } of examples) {
        const rulesIn = (snippet: string) =>
          check(analyze(snippet, { language, versions })).findings.map(({ rule }) => rule);
        assert.ok(rulesIn(bad).includes(name), bad);
        assert.deepEqual(rulesIn(good), [], good);
        if (language !== "python") continue;

        const python = await pyodide();
        assert.equal(await python.run(RAISES, program(good)), null);
        if (severity === "error" && (versions?.includes(NEWEST_VERSION) ?? true))
          assert.notEqual(await python.run(RAISES, program(bad)), null, bad);
      }
    });
  }
});
