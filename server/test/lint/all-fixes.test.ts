import assert from "node:assert/strict";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import { check } from "../../src/lint/check.js";
import { generatePrograms } from "../differential/generator/programs.js";
import { analyzeText } from "../support/index.js";
import { ALL_VERSIONS } from "./declarations/support.js";

describe("every fix of generated programs", () => {
  it("changes the text, and adds no syntax error and loses no comment", () => {
    let tried = 0;
    for (const [index, { path, text, files }] of generatePrograms(11, 400, 14).entries()) {
      const options = { path, files, versions: index % 3 ? undefined : ALL_VERSIONS };
      const analysis = analyzeText(text, options);
      const { findings, failures } = check(analysis);
      assert.deepEqual(failures, [], text);
      const [errors, comments] = [analysis.syntaxErrors(), analysis.comments().length];
      const results = findings.flatMap(({ fixes }) =>
        fixes.map((fix) => [fix.title, applyEdits(text, fix.edits())]),
      );
      for (const [title, fixed = ""] of results) {
        const after = analyzeText(fixed, options);
        const shown = `${title}:\n${text}\nbecame\n${fixed}`;
        assert.notEqual(fixed, text, shown);
        assert.deepEqual([after.syntaxErrors(), after.comments().length], [errors, comments], shown);
        tried++;
      }
    }
    assert.ok(tried > 100, `Only ${tried} fixes were tried.`);
  });
});
