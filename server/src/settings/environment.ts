import type { PythonVersion } from "@enumlens/runtime/rules";
import { absolutePath, childPath } from "../host/paths.js";
import { kindAt, listDirectory, readLeniently } from "../host/read-file.js";
import { parseRelease } from "./python-versions.js";

/** A virtual environment, known from its files alone: its interpreter is never started. */
export interface Environment {
  readonly path: string;
  readonly version: PythonVersion | undefined;
  /** Its site-packages, then the directories of its editable installs. */
  readonly importRoots: readonly string[];
}

/** Where a project usually keeps its environment. */
export const ENVIRONMENT_NAMES = [".venv", "venv", ".env", "env"];

function namesIn(directory: string): string[] {
  return [...(listDirectory(directory)?.keys() ?? [])].sort();
}

function editableInstalls(sitePackages: string): string[] {
  return namesIn(sitePackages)
    .filter((name) => name.endsWith(".pth"))
    .flatMap((name) => readLeniently(childPath(sitePackages, name)).split(/\r?\n/))
    .filter((line) => !/^(#|import\s|\s*$)/.test(line))
    .map((line) => absolutePath(sitePackages, line.trimEnd()))
    .filter((path) => kindAt(path) === "directory");
}

export function readEnvironment(path: string): Environment | undefined {
  const config = childPath(path, "pyvenv.cfg");
  if (!kindAt(config) && !kindAt(childPath(path, "conda-meta"))) return undefined;
  const libraries = namesIn(childPath(path, "lib")).filter((name) => /^(python|pypy)\d\.\d/.test(name));
  // Conda links `python3.1` to `python3.12`.
  libraries.sort((a, b) => b.length - a.length);
  const stated = /^version(?:_info)?\s*=(.*)/m.exec(readLeniently(config))?.[1];
  const sitePackages = [...libraries.map((name) => `lib/${name}`), "Lib"]
    .map((library) => childPath(path, `${library}/site-packages`))
    .find((candidate) => kindAt(candidate) === "directory");
  return {
    path,
    version: parseRelease(stated ?? libraries[0] ?? ""),
    importRoots: sitePackages ? [sitePackages, ...editableInstalls(sitePackages)] : [],
  };
}
