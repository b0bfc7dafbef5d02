import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { scratch } from "../host/scratch.js";

export const COMMAND = fileURLToPath(new URL("../../../dist/enumlens.cjs", import.meta.url));

export const CLEAN = "from enum import Enum\n\nclass Color(Enum):\n    RED = 1\n    BLUE = 2\n";
/** Has a warning at 5:5 whose safe fix gives `FIXED`. */
export const ALIASED = CLEAN.replace("BLUE = 2", "BLUE = 1");
export const FIXED = CLEAN.replace("BLUE = 2", "BLUE = RED");
/** Has an error at 5:5. */
export const DUPLICATED = CLEAN.replace("BLUE", "RED");

interface Options {
  input?: string | Buffer;
  env?: Record<string, string>;
  /** CommonJS that runs first in the same process, to stage a terminal or a fault. */
  preload?: string;
}

/** Runs the built command in `cwd`. `args` is split at spaces unless it is a list. */
export function enumlens(cwd: string, args: string | string[], { input, env, preload }: Options = {}) {
  const node = preload ? ["--require", `${scratch({ "preload.cjs": preload })}/preload.cjs`] : [];
  const words = typeof args === "string" ? args.split(" ") : args;
  const result = spawnSync(process.execPath, [...node, COMMAND, ...words], { cwd, input, env: { ...env } });
  const { status, signal, stdout: bytes } = result;
  return { status, signal, bytes, stdout: bytes.toString(), stderr: result.stderr.toString() };
}

/** The findings of `check`, each as `file:line:column rule`. */
export function findings(cwd: string, args = ".", options?: Options) {
  const { stdout, ...rest } = enumlens(cwd, `check --output-format json ${args}`, options);
  const found = JSON.parse(stdout).map(
    ({ file, cell, start, rule }) => `${file}:${cell ? `${cell}:` : ""}${start.line}:${start.column} ${rule}`,
  );
  return { found, ...rest };
}
