import assert from "node:assert/strict";
import fs from "node:fs";
import { PYTHON_VERSIONS } from "@enumlens/runtime/rules";
import { RULES } from "../../server/src/lint/catalog.js";

const read = (name) => fs.readFileSync(new URL(`../../${name}`, import.meta.url), "utf8");
const { commands, configuration } = JSON.parse(read("package.json")).contributes;
const settings = configuration.properties;

describe("the extension's manifest", () => {
  it("offers exactly the rules that exist", () => {
    const names = RULES.map(({ name }) => name).sort();
    assert.deepEqual(settings["enumlens.select"].items.enum, names);
    assert.deepEqual(settings["enumlens.ignore"].items.enum, names);
  });

  it("offers exactly the supported Python versions", () => {
    assert.deepEqual(settings["enumlens.pythonVersion"].enum, [
      "auto",
      ...PYTHON_VERSIONS.map((minor) => `3.${minor}`),
    ]);
  });

  it("has each setting and command in the manual", () => {
    const manual = read("docs/editors.md");
    const names = [...Object.keys(settings), ...commands.map(({ title }) => title)];
    assert.deepEqual(
      names.filter((name) => !manual.includes(name)),
      [],
    );
  });
});
