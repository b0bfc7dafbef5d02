import type { PythonVersion } from "@enumlens/runtime/rules";
import { childPath } from "../host/paths.js";
import { listDirectory, readLeniently } from "../host/read-file.js";
import { ENVIRONMENT_NAMES, readEnvironment, type Environment } from "./environment.js";
import { inOrder, parseRelease, parseSpecifier } from "./python-versions.js";
import { readSettingsFile, type SettingsFile, type SettingsProblem } from "./settings-file.js";

/** Python versions, and the file that names them. */
export interface StatedVersions {
  readonly path: string;
  readonly versions: readonly PythonVersion[] | undefined;
  readonly problem?: SettingsProblem | undefined;
}

/** The nearest of each thing that bears on a directory's settings. */
export interface Project {
  readonly root?: string | undefined;
  readonly settingsFile?: SettingsFile | undefined;
  readonly requiredPython?: StatedVersions | undefined;
  readonly pinnedPython?: StatedVersions | undefined;
  readonly environment?: Environment | undefined;
  /** Of the settings file, and of each `pyproject.toml` on the way to it. */
  readonly problems: readonly SettingsProblem[];
}

export const NO_PROJECT: Project = { problems: [] };

const ROOT_MARKERS = ["enumlens.toml", "pyproject.toml", "setup.py", "setup.cfg", ".git"];

/** The names whose change, creation or removal can change settings. */
export const PROJECT_FILE_NAMES = [...ROOT_MARKERS, ".python-version", "pyvenv.cfg", ...ENVIRONMENT_NAMES];

function readPinnedPython(path: string): StatedVersions | undefined {
  const words = readLeniently(path).replace(/#.*/g, "").split(/\s+/);
  const versions = inOrder(words.flatMap((word) => parseRelease(word) ?? []));
  return versions.length > 0 ? { path, versions } : undefined;
}

function readSetupConfig(path: string): StatedVersions | undefined {
  const specifier = /^python_requires[ \t]*[=:][ \t]*(\S.*)/m.exec(readLeniently(path))?.[1];
  const versions = specifier === undefined ? undefined : parseSpecifier(specifier);
  return versions && { path, versions };
}

/** What holds in `directory`. It is `outer` itself where the directory adds nothing. */
export function enterDirectory(outer: Project, directory: string): Project {
  const listing = listDirectory(directory);
  if (!listing || !PROJECT_FILE_NAMES.some((name) => listing.has(name))) return outer;
  const read = <Result>(name: string, reader: (path: string) => Result) =>
    listing.has(name) ? reader(childPath(directory, name)) : undefined;

  const own = read("enumlens.toml", () => readSettingsFile(directory, "enumlens.toml"));
  const pyproject = read("pyproject.toml", () => readSettingsFile(directory, "pyproject.toml"));
  const settingsFile = own ?? (pyproject?.options && pyproject);
  const required = pyproject?.requiredPython && { path: pyproject.path, ...pyproject.requiredPython };
  const environment = listing.has("pyvenv.cfg")
    ? readEnvironment(directory)
    : ENVIRONMENT_NAMES.map((name) => read(name, readEnvironment)).find(Boolean);
  // A package may have a module called setup.py.
  const isRoot = !listing.has("__init__.py") && ROOT_MARKERS.some((name) => listing.has(name));
  return {
    root: isRoot ? directory : outer.root,
    settingsFile: settingsFile ?? outer.settingsFile,
    requiredPython: required ?? read("setup.cfg", readSetupConfig) ?? outer.requiredPython,
    pinnedPython: read(".python-version", readPinnedPython) ?? outer.pinnedPython,
    environment: environment ?? outer.environment,
    problems: [own, pyproject, settingsFile ? undefined : outer].flatMap((source) => source?.problems ?? []),
  };
}
