import { fileURLToPath } from "node:url";
import ts from "typescript";

export const SOURCE_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: [],
  strict: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
  paths: { "@enumlens/runtime": [fileURLToPath(new URL("../src/index.ts", import.meta.url))] },
};

/** The compiler's complaints about these files, as text. */
export function typeErrors(files: string[], options = SOURCE_OPTIONS): string {
  const program = ts.createProgram(files, options);
  const problems = files.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)));
  return ts.formatDiagnostics(problems, ts.createCompilerHost(options));
}
