import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type { PythonVersion } from "@enumlens/runtime/rules";
import { check } from "../../src/lint/check.js";
import { analyzeText } from "../support/index.js";

const read = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const numbers = (list = "") => list.split(" ").filter(Boolean).map(Number);

describe("cases after public bug reports", () => {
  for (const row of read("expected.tsv").trim().split("\n").slice(1)) {
    const [path = "", python = "", must, may, why] = row.split("\t");
    it(`${path}: ${why}`, () => {
      const text = read(path);
      const versions = [Number(python.slice(2)) as PythonVersion];
      const { findings, failures } = check(analyzeText(text, { path, versions }));
      const lines = findings
        .filter(({ severity }) => severity !== "hint")
        .map(({ span }) => text.slice(0, span.start).split("\n").length);
      assert.deepEqual(failures, []);
      assert.deepEqual(
        [...new Set(lines)].filter((line) => !numbers(may).includes(line)),
        numbers(must),
      );
    });
  }
});
