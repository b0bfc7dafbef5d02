import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { findInterpreters } from "../test-support/cpython.js";

/** The options of the command. */
export interface Setup {
  readonly stdlib?: string;
  readonly large?: string;
  readonly runs: number;
  readonly profile?: string;
}

export const inRepository = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "enumlens-bench-"));
process.once("exit", () => {
  rmSync(scratch, { recursive: true, force: true });
});

/** A new folder that holds these files. */
export function folderWith(files: Readonly<Record<string, string>> = {}): string {
  const folder = mkdtempSync(join(scratch, "folder-"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** A script of children/, compiled ahead so that no loader is timed with it. */
export function childScript(name: string): string {
  const outfile = join(scratch, `${name}.cjs`);
  const entryPoints = [inRepository(`bench/children/${name}.ts`)];
  if (!existsSync(outfile)) buildSync({ entryPoints, outfile, bundle: true, platform: "node" });
  return outfile;
}

/** Node's arguments for the built command line. */
export function enumlens({ profile }: Setup, ...parameters: string[]): string[] {
  const profiling = profile ? ["--cpu-prof", `--cpu-prof-dir=${resolve(profile)}`] : [];
  return [...profiling, inRepository("dist/enumlens.cjs"), ...parameters];
}

let foundLibrary: Promise<string> | undefined;

async function findStandardLibrary(): Promise<string> {
  const executable = (await findInterpreters()).findLast((python) => python.executable)?.executable;
  if (!executable) throw new Error("no Python was found; pass --stdlib PATH");
  const question = "import sysconfig; print(sysconfig.get_path('stdlib'))";
  return execFileSync(executable, ["-I", "-c", question], { encoding: "utf8" }).trim();
}

export async function standardLibrary({ stdlib }: Setup): Promise<string> {
  return stdlib ? resolve(stdlib) : (foundLibrary ??= findStandardLibrary());
}

export async function largestTree(setup: Setup): Promise<string> {
  return setup.large ? resolve(setup.large) : standardLibrary(setup);
}
