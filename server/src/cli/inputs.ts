import { isAbsolute, relative, sep } from "node:path";
import { buffer } from "node:stream/consumers";
import { discoverFiles, type Discovery, type Exclusions } from "../host/discover.js";
import { absolutePath, kindOfFile, pathBelow } from "../host/paths.js";
import { UsageError } from "./exit.js";

export interface InputFlags {
  readonly stdinFilename?: string;
  readonly forceExclude?: boolean;
}

/** What the command line names: files and directories, or standard input. */
export interface Inputs {
  readonly found: readonly Discovery[];
  /** The content of the one file in `found`, when it comes from standard input. */
  readonly stdin: Buffer | undefined;
  /** How to call a file in the output: relative, unless it lies elsewhere and was named absolutely. */
  readonly nameOf: (path: string) => string;
}

const STDIN = "-";

export async function findInputs(
  paths: readonly string[],
  flags: InputFlags,
  exclusions: Exclusions,
): Promise<Inputs> {
  const readsStdin = flags.stdinFilename !== undefined || paths.includes(STDIN);
  if (readsStdin && paths.some((path) => path !== STDIN)) {
    throw new UsageError("standard input cannot be read together with other paths");
  }
  if (paths.includes("") || flags.stdinFilename === "") throw new UsageError("a path is empty");
  const named = readsStdin ? [flags.stdinFilename ?? STDIN] : paths.length > 0 ? paths : ["."];
  const kept = named
    .map((path) => absolutePath(path))
    .filter((path) => !(flags.forceExclude && exclusions.isExcluded(path)));

  const directory = absolutePath(".");
  const staysAbsolute = named.some((path) => isAbsolute(path));
  const nameOf = (path: string) =>
    pathBelow(directory, path) ??
    (staysAbsolute ? path : relative(directory, path).replaceAll(sep, "/") || ".");

  if (!readsStdin) return { found: [...discoverFiles(kept, exclusions)], stdin: undefined, nameOf };
  const found = kept.map((path) => ({ kind: kindOfFile(path) ?? "python", path }));
  return { found, stdin: await buffer(process.stdin), nameOf };
}
