import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { transformSync } from "esbuild";
import * as runtime from "@enumlens/runtime";
import { typeErrors } from "./compile.js";

// In an example, `expression; // => text` is what Node prints, and `expression; // throws text` the error's message.
const CLAIM = /^(.+); \/\/ (=>|throws) (.+)$/gm;
const IMPORT = `import { ${Object.keys(runtime).join()}, type Member, type MemberOf } from "@enumlens/runtime";\n`;

function examplesIn(page: string) {
  const text = readFileSync(new URL(page, import.meta.url), "utf8").replaceAll("\r\n", "\n");
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(({ 1: code, index }) => ({
    title: text
      .slice(0, index)
      .match(/^#+ .+/gm)
      ?.at(-1)
      ?.replace(/#+ /, ""),
    code: code.includes("import {") ? code : IMPORT + code,
  }));
}

describe("the runtime's manual", () => {
  const examples = ["../../docs/runtime.md", "../README.md"].flatMap(examplesIn);

  for (const { title, code } of examples) {
    it(`is right about: ${title}`, () => {
      let claims = 0;
      const check = (run, verb, text) => {
        claims++;
        if (verb === "throws") assert.throws(run, { message: text });
        else assert.equal(inspect(run(), { breakLength: Infinity }), text);
      };
      const checked = code.replace(
        CLAIM,
        (_, expression, verb, text) => `check(() => ${expression}, "${verb}", ${JSON.stringify(text)});`,
      );
      const script = transformSync(checked, { loader: "ts", format: "cjs" }).code;
      new Function("require", "module", "check", script)(() => runtime, {}, check);
      assert.ok(claims > 0 && claims === code.match(/\/\/ (=>|throws) /g)?.length);
    });
  }

  it("shows each recipe of Python's cookbook", () => {
    const titles = examples.map(({ title }) => title);
    for (const recipe of [
      "AutoNumber",
      "OrderedEnum",
      "DuplicateFreeEnum",
      "MultiValueEnum",
      "Planet",
      "TimePeriod",
    ])
      assert.ok(titles.includes(recipe), recipe);
  });

  it("has examples that compile under strict", () => {
    const folder = mkdtempSync(join(tmpdir(), "enumlens-examples-"));
    try {
      const files = examples.map(({ title, code }, index) => {
        const file = join(folder, `${index}-${title?.replace(/\W+/g, "-")}.mts`);
        writeFileSync(file, code);
        return file;
      });
      assert.equal(typeErrors(files), "");
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
