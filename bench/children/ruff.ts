// Checks the files of a list with the enum rules of Ruff's WebAssembly build.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

interface Ruff {
  Workspace: new (settings: object, encoding: number) => { check(text: string): { code: string | null }[] };
  PositionEncoding: { Utf16: number };
}

const [list = "", module = ""] = process.argv.slice(2);
const { Workspace, PositionEncoding } = createRequire(module)(module) as Ruff;
const settings = { "target-version": "py314", lint: { select: ["PIE796", "RUF049", "UP042"] } };
const workspace = new Workspace(settings, PositionEncoding.Utf16);

const paths = JSON.parse(readFileSync(list, "utf8")) as string[];
let findings = 0;
for (const path of paths) findings += workspace.check(readFileSync(path, "utf8")).length;
console.log(`Checked ${paths.length} files: ${findings} findings`);
