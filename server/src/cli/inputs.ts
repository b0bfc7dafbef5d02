import { isAbsolute, relative, sep } from "node:path";
import { buffer } from "node:stream/consumers";
import { discoverFiles, type Discovery, type Exclusions } from "../host/discover.js";
import { absolutePath, kindOfFile, pathBelow, type FileKind } from "../host/paths.js";
import { UsageError } from "./exit.js";

export interface InputFlags {
  readonly stdinFilename?: string;
  readonly forceExclude?: boolean;
}

export interface Input {
  readonly kind: FileKind;
  readonly path: string;
}

/** What the command line names: files and directories, or standard input. */
export interface Inputs {
  readonly files: readonly Input[];
  readonly skipped: readonly Exclude<Discovery, Input>[];
  /** The content of the one file, when it comes from standard input. */
  readonly stdin: Buffer | undefined;
  readonly staysAbsolute: boolean;
  readonly nameOf: (path: string) => string;
}

const STDIN = "-";

/** How to call a file in the output: relative, unless it lies elsewhere and paths were named absolutely. */
export function createNamer(staysAbsolute: boolean): Inputs["nameOf"] {
  const directory = absolutePath(".");
  return (path) =>
    pathBelow(directory, path) ??
    (staysAbsolute ? path : relative(directory, path).replaceAll(sep, "/") || ".");
}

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

  const staysAbsolute = named.some((path) => isAbsolute(path));
  const found: Discovery[] = readsStdin
    ? kept.map((path) => ({ kind: kindOfFile(path) ?? "python", path }))
    : [...discoverFiles(kept, exclusions)];
  return {
    files: found.filter((each) => !isSkipped(each)),
    skipped: found.filter(isSkipped),
    stdin: readsStdin ? await buffer(process.stdin) : undefined,
    staysAbsolute,
    nameOf: createNamer(staysAbsolute),
  };
}

const isSkipped = (found: Discovery) => found.kind === "unreadable" || found.kind === "loop";
