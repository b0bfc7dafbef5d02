// Builds dist/esm and dist/cjs, each with its declarations.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("..", import.meta.url));
const [esm, cjs] = [join(root, "dist/esm"), join(root, "dist/cjs")];

/** Without Node's types or the DOM's, so that using either fails the build. */
function compile(options: ts.CompilerOptions): void {
  const program = ts.createProgram([join(root, "src/index.ts"), join(root, "src/rules/index.ts")], {
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    types: [],
    strict: true,
    skipLibCheck: true,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    rootDir: join(root, "src"),
    ...options,
  });
  const problems = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  if (problems.length > 0) throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost({})));
}

for (const folder of [esm, cjs]) rmSync(folder, { recursive: true, force: true });
compile({ module: ts.ModuleKind.ES2022, outDir: esm, declaration: true });
// The declarations are the same text for both; the folder's package.json says which kind they are.
cpSync(esm, cjs, { recursive: true });
compile({ module: ts.ModuleKind.CommonJS, outDir: cjs, noCheck: true });
writeFileSync(join(cjs, "package.json"), '{ "type": "commonjs" }\n');
