import { readFileSync } from "node:fs";
import type { Interpreter } from "../../../test-support/cpython.js";

export interface Program {
  /** Which part of the generator made it, or where it was found. */
  readonly origin: string;
  readonly path: string;
  readonly text: string;
  /** The modules that it may import, by their paths. */
  readonly files: Readonly<Record<string, string>>;
  /** The only class to compare, where the names of others are bound several times. */
  readonly subject?: string;
}

export interface RealMember {
  readonly name: string;
  readonly value: string | null;
  /** The `repr` is the same in every run, so an exact model must have it. */
  readonly reproducible: boolean;
  readonly canonical: boolean;
  readonly aliasOf: string | null;
}

export interface RealClass {
  readonly name: string;
  readonly variable: string;
  /** Null for a class that is no enum. */
  readonly members: readonly RealMember[] | null;
}

/** What CPython did with a program. */
export interface Truth {
  /** The lines are those of the top-level statement that raised. */
  readonly raised: {
    readonly exception: string;
    readonly message: string;
    readonly firstLine: number;
    readonly lastLine: number;
  } | null;
  readonly classes: readonly RealClass[];
}

/** Runs Python files beside this one in one scope, after the helpers of `observe.py`. */
export function runScript<Output>(
  python: Interpreter,
  scripts: readonly string[],
  input: unknown,
): Promise<Output> {
  const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
  return python.run<Output>(["observe.py", ...scripts].map(read).join("\n"), input);
}

/** Null for a program that is not valid Python on this version. */
export function observe(python: Interpreter, programs: readonly Program[]): Promise<(Truth | null)[]> {
  return runScript(python, ["bounds.py", "importer.py", "run-programs.py"], programs);
}
