import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import * as library from "../../../runtime/src/index.js";
import { dedent } from "../../src/lint/wording.js";
import { DEFAULT_SETTINGS } from "../../src/model/settings.js";
import { createTypeScriptFrontEnd } from "../../src/typescript/front-end.js";

export const TS = { language: "typescript" } as const;

export const IMPORTS = `import { ${Object.keys(library).join(", ")} } from "@enumlens/runtime";\n`;

/** The snippet below an import of all that the library exports. */
export const withLibrary = (snippet: string) => IMPORTS + dedent(snippet);

const frontEnd = createTypeScriptFrontEnd(() => ts);

export const analyzeFile = (text: string, path = "/main.ts") =>
  frontEnd.analyze({ path, text, language: "typescript" }, DEFAULT_SETTINGS);

/** Each enum as `Name: A=1 B=?`. An alias shows its target, and `…` marks a list of names that is not certain. */
export function outline(snippet: string, path?: string) {
  return analyzeFile(dedent(snippet), path).newest.enums.map(({ name, members, complete }) => {
    const shown = members.map((member) => `${member.name}=${member.aliasOf ?? member.value?.repr ?? "?"}`);
    return [`${name}:`, ...shown, ...(complete ? [] : ["…"])].join(" ");
  });
}

/** Runs JavaScript that is in CommonJS form, and gives its exports. */
export function runScript(script: string) {
  const exports = {};
  new Function("exports", "require", script)(exports, () => library);
  return exports as Record<string, never>;
}

export function run(text: string) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  return runScript(ts.transpileModule(text, { compilerOptions }).outputText);
}

/** A program over texts in memory, by their absolute paths. */
export function programOf(texts: ReadonlyMap<string, string>, options: ts.CompilerOptions) {
  const host = ts.createCompilerHost(options);
  const readFile = host.readFile.bind(host);
  host.readFile = (path) => texts.get(path) ?? readFile(path);
  return ts.createProgram([...texts.keys()], { types: [], target: ts.ScriptTarget.ES2022, ...options }, host);
}

export function assertCompiles(texts: readonly string[]) {
  const program = programOf(new Map(texts.map((text, index) => [`/generated${index}.ts`, text])), {
    strict: true,
    noImplicitReturns: true,
    noUnusedLocals: false,
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: {
      "@enumlens/runtime": [fileURLToPath(new URL("../../../runtime/src/index.ts", import.meta.url))],
    },
  });
  for (const path of program.getRootFileNames()) {
    const file = program.getSourceFile(path);
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    const messages = errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    assert.deepEqual(messages, [], file?.text);
  }
}

/** Choices from a list of numbers, so that fast-check can shrink whatever is built from them. */
export class Choices {
  private used = 0;

  constructor(private readonly numbers: readonly number[]) {}

  below(limit: number) {
    return (this.numbers[this.used++] ?? 0) % limit;
  }

  /** True about once in `times`, and false once the numbers run out. */
  onceIn(times: number) {
    return this.below(times) === times - 1;
  }

  of<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }

  upTo<Item>(most: number, make: (index: number) => Item) {
    return Array.from({ length: this.below(most + 1) }, (_, index) => make(index));
  }
}
