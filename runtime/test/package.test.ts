import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import ts from "typescript";

const SIZE_LIMIT = 10_000;

const CONSUMER = `
import { auto, Enum, Flag, type MemberOf, pairs } from "@enumlens/runtime";
import { isSingleBit } from "@enumlens/runtime/rules";
declare const console: { log(text: string): void };
export const Planet = Enum("Planet", pairs({ paired: ["MARS"] }));
export const Style = Flag("Style", { BOLD: auto(), WIDE: 2 }, { methods: { css: () => "" } });
export const { BOLD } = Style;
export const mars = Planet.MARS;
export const Base = Enum("Base", {});
const partner: "BIZARRO_MARS" = Planet.MARS.BIZARRO.name;
// @ts-expect-error: the declarations are found, and are not \`any\`
export const stray: MemberOf<typeof Planet> = BOLD;
console.log([partner, BOLD.or(Style.WIDE), isSingleBit(4n)].join(" "));
`;

describe("the packed runtime", () => {
  let project: string;
  const node = (...parameters) =>
    execFileSync(process.execPath, parameters, { cwd: project, encoding: "utf8" }).trim();

  before(() => {
    project = mkdtempSync(join(tmpdir(), "enumlens-consumer-"));
    writeFileSync(join(project, "package.json"), '{ "private": true }');
    const workspace = fileURLToPath(new URL("..", import.meta.url));
    execSync(`npm pack --silent --pack-destination "${project}"`, { cwd: workspace });
    const tarball = readdirSync(project).find((name) => name.endsWith(".tgz"));
    execSync(`npm install --offline --no-audit --no-fund --silent ./${tarball}`, { cwd: project });
  });
  after(() => rmSync(project, { recursive: true, force: true }));

  it("brings its README and licence, and no other package", () => {
    const installed = join(project, "node_modules/@enumlens/runtime");
    assert.deepEqual(readdirSync(installed).sort(), ["LICENSE", "README.md", "dist", "package.json"]);
    const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
    assert.deepEqual(Object.keys(packages), ["", "node_modules/@enumlens/runtime"]);
  });

  it("compiles and runs as ESM and as CommonJS, in a project that exports its enums", () => {
    const files = ["main.mts", "main.cts"].map((name) => join(project, name));
    for (const file of files) writeFileSync(file, CONSUMER);
    const program = ts.createProgram(files, {
      module: ts.ModuleKind.Node16,
      lib: ["lib.es2022.d.ts"],
      types: [],
      strict: true,
      declaration: true,
      skipDefaultLibCheck: true,
    });
    const problems = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
    assert.equal(ts.formatDiagnostics(problems, ts.createCompilerHost({})), "");
    for (const output of ["main.mjs", "main.cjs"])
      assert.equal(node(output), "BIZARRO_MARS Style.BOLD|WIDE true");
  });

  it("lets its two builds work together", () => {
    const script = `const cjs = require("@enumlens/runtime");
      import("@enumlens/runtime").then((esm) => console.log(cjs.unique(esm.Enum("E", { A: cjs.auto() })).A))`;
    assert.equal(node("-e", script), "<E.A: 1>");
  });

  it("is at most 10 kB minified and gzipped, and needs nothing but the language", () => {
    const stdin = { contents: 'export * from "@enumlens/runtime"', resolveDir: project };
    const bundle = (options) =>
      buildSync({ stdin, bundle: true, minify: true, write: false, ...options }).outputFiles[0].text;
    const size = gzipSync(bundle({ format: "esm" })).length;
    assert.ok(size <= SIZE_LIMIT, `${size} bytes`);
    assert.equal(
      runInNewContext(`${bundle({ globalName: "lib" })}; lib.Flag("E", "A B").fromValue(3).repr()`),
      "<E.A|B: 3>",
    );
  });
});
