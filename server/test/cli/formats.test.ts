import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { scratch } from "../host/scratch.js";
import { ALIASED, CLEAN, enumlens } from "./command.js";

const output = (root: string, format: string) => enumlens(root, `check --output-format ${format}`).stdout;

describe("output formats", () => {
  const root = scratch({ "a.py": ALIASED });

  it("text shows both lines involved, the fixes and a summary", () => {
    const lines = output(root, "text").split("\n");
    assert.equal(lines[0], "a.py:5:5: warning[unintended-alias]");
    assert.match(lines[1], /BLUE.*RED/);
    assert.deepEqual(
      [lines[2], lines[4], lines[5]],
      ["  4 |     RED = 1", "  5 |     BLUE = 1", "    |     ^^^^"],
    );
    assert.match(lines[3], /^ {4}\| {5}--- \S/);
    assert.ok(lines.some((line) => line.startsWith("  fix: ")));
    assert.deepEqual(lines.slice(-3), ["Checked 1 file: 1 warning.", "1 can be fixed with --fix.", ""]);
  });

  it("text underlines the right cells after tabs and wide characters, and in a long line", () => {
    const source = (value: string) => `import enum\nclass E(enum.Enum):\n\tA = '${value}'; 名 = '${value}'\n`;
    const text = output(scratch({ "a.py": source("😀e\u0301"), "b.py": source("x".repeat(5000)) }), "text");
    assert.ok(
      text.includes(`  3 |     A = '😀e\u0301'; 名 = '😀e\u0301'\n    | ${" ".repeat(15)}^^\n`),
      text,
    );
    const [, shown, indent] = /\| (….*…)\n +\| ( *)\^\^\n/.exec(text);
    assert.equal(shown.indexOf("名"), indent.length);
    assert.ok(shown.length <= 160);
  });

  it("text is coloured only on a terminal or on request", () => {
    const isColoured = (options) => enumlens(root, "check", options).stdout.includes("\x1b[");
    const preload = "process.stdout.isTTY = true;";
    const cases = [
      { env: { CI: "true" } },
      { preload },
      { preload, env: { NO_COLOR: "1" } },
      { env: { FORCE_COLOR: "1" } },
    ];
    assert.deepEqual(cases.map(isColoured), [false, true, false, true]);
  });

  it("concise gives one line a finding and nothing else", () => {
    assert.match(output(root, "concise"), /^a\.py:5:5: warning\[unintended-alias\] [^\n]+\n$/);
  });

  it("json gives the promised fields, and an empty list when clean", () => {
    const [{ message, fixes, related, ...rest }] = JSON.parse(output(root, "json"));
    const [start, end] = [5, 9].map((column) => ({ line: 5, column }));
    assert.deepEqual(rest, { file: "a.py", rule: "unintended-alias", severity: "warning", start, end });
    assert.match(message, /BLUE/);
    assert.ok(fixes.some(({ title, safe }) => typeof title === "string" && safe === true));
    assert.deepEqual(related[0].start, { line: 4, column: 5 });
    assert.equal(output(scratch({ "a.py": CLEAN }), "json"), "[]\n");
  });

  it("github gives an annotation", () => {
    const annotation =
      "::warning file=a.py,line=5,endLine=5,col=5,endColumn=9,title=Enumlens (unintended-alias)::";
    assert.equal(output(root, "github").slice(0, annotation.length), annotation);
  });

  describe("with names that hold control characters", () => {
    const file = "x,y%0A\n::error::\x1b[2J é.py";
    const name = String.raw`a\n::error::\x1b[2J\x9b\u202e%0A[x](y)`;
    const source = `from enum import Enum\nE = Enum("E", [("${name}", 1), ("B", 1)])  # \x1b[2J\x07\n`;
    const odd = scratch({ [file]: source, "bad\x1b.py": "\0" });

    for (const args of ["text", "concise", "json", "github", "sarif"]
      .map((format) => `check --output-format ${format}`)
      .concat("inspect .")) {
      it(`${args} passes none on`, () => {
        const { stdout, stderr } = enumlens(odd, args);
        assert.match(stdout, /::error::/);
        assert.doesNotMatch((stdout + stderr).replaceAll("\n", ""), /[\p{Cc}\u202e]/u);
        assert.doesNotMatch(stdout, /^\s*::error::/m);
      });
    }

    it("github escapes its own separators", () => {
      const [finding, trouble, end] = output(odd, "github").split("\n");
      assert.match(finding, /^::warning file=x%2Cy%250A\\n%3A%3Aerror%3A%3A[^:,]+,line=2,/);
      assert.match(trouble, /^::error file=bad.*binary/);
      assert.equal(end, "");
    });

    it("json keeps them as data", () => assert.equal(JSON.parse(output(odd, "json"))[0].file, file));

    it("sarif is valid against its schema", () => {
      const schemaUrl = new URL(
        "../assets/sarif-2.1.0.schema.json",
        pathToFileURL(createRequire(import.meta.url).resolve("@microsoft/sarif-multitool-ts")),
      );
      const ajv = addFormats(new Ajv2020({ strict: false, unicodeRegExp: false }));
      const validate = ajv.compile(JSON.parse(readFileSync(schemaUrl, "utf8")));
      const log = JSON.parse(output(odd, "sarif"));
      assert.ok(validate(log), ajv.errorsText(validate.errors));

      const [{ results, tool, invocations }] = log.runs;
      assert.equal(tool.driver.rules[results[0].ruleIndex].id, "unintended-alias");
      assert.equal(decodeURIComponent(results[0].locations[0].physicalLocation.artifactLocation.uri), file);
      assert.match(results[0].message.text, /\\\[x\\\]\(y\)/);
      assert.equal(invocations[0].executionSuccessful, false);
      results[0].level = "hint";
      assert.equal(validate(log), false);
    });
  });
});
