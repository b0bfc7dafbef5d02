import { posix } from "node:path";
import type { PythonVersion } from "@enumlens/runtime/rules";
import { absolutePath, childPath, parentPath, pathBelow } from "../host/paths.js";
import { kindAt } from "../host/read-file.js";
import { DEFAULT_SETTINGS, type Settings } from "../model/settings.js";
import { readEnvironment, type Environment } from "./environment.js";
import { readOption, SETTING_KEYS, type Options, type SettingKey } from "./options.js";
import { enterDirectory, NO_PROJECT, PROJECT_FILE_NAMES, type Project } from "./project.js";
import { versionsOfScript } from "./script-metadata.js";
import type { SettingsProblem } from "./settings-file.js";

/** What flags or the editor say. It wins over settings files. */
export interface Overrides {
  /** The working directory or workspace folder, where the patterns and paths in `values` start. */
  readonly directory: string;
  /** Not yet validated. Undefined, null and "" set nothing. */
  readonly values?: Readonly<Partial<Record<SettingKey, unknown>>>;
  /** How the user knows a key, for messages: `--select`, `enumlens.select`. */
  readonly nameOf?: (key: SettingKey) => string;
  /** The active virtual environment, for projects that hold none of their own. */
  readonly environment?: string | undefined;
}

export interface VersionSource {
  readonly kind:
    "override" | "setting" | "script" | "requires-python" | "python-version-file" | "environment" | "default";
  /** The file or environment that says so. */
  readonly path?: string | undefined;
}

export interface ResolvedSettings {
  /** Equal settings are the same object, also after `invalidate`, so analyses stay cached. */
  readonly settings: Settings;
  readonly versionSource: VersionSource;
  readonly settingsFile: string | undefined;
  /** Of the files consulted. What is valid in them still applies. Each problem stays one object until `invalidate`. */
  readonly problems: readonly SettingsProblem[];
}

/** Finds the settings of a file, for the command line and the language server alike. Paths are absolute. */
export class SettingsResolver {
  /** What is wrong with the overrides. */
  readonly problems: SettingsProblem[] = [];
  private readonly overrides: Options = {};
  private readonly directory: string;
  private readonly activeEnvironment: Environment | undefined;
  private readonly projects = new Map<string, Project>();
  private readonly resolved = new Map<Project, Map<string, ResolvedSettings>>();
  private readonly interned = new Map<string, Settings>();

  constructor({ directory, values = {}, nameOf = String, environment = process.env.VIRTUAL_ENV }: Overrides) {
    this.directory = absolutePath(directory);
    this.activeEnvironment = environment ? readEnvironment(absolutePath(environment)) : undefined;
    for (const key of SETTING_KEYS) {
      if ((values[key] ?? "") === "") continue;
      const complain = (cause: string) =>
        this.problems.push({ path: undefined, message: `${nameOf(key)}: ${cause}` });
      Object.assign(this.overrides, readOption(key, values[key], this.directory, complain));
    }
  }

  /** The file need not exist. Its text may name the versions that it runs on. */
  resolve(path: string, text = ""): ResolvedSettings {
    const project = this.projectIn(parentPath(path));
    const ignoredHere = [project.settingsFile?.options, this.overrides]
      .flatMap((options) => options?.perFileIgnores ?? [])
      .flatMap(({ matches, rules }) => (matches(path) ? rules : []));
    const root = project.root ?? (pathBelow(this.directory, path) ? this.directory : undefined);
    const variants = remember(this.resolved, project, () => new Map<string, ResolvedSettings>());
    const ofScript = versionsOfScript(text);
    return remember(variants, [root, ofScript?.join(" "), ...ignoredHere].join(), () =>
      this.merge(project, root, ignoredHere, ofScript),
    );
  }

  /** Whether `exclude` matches a file or directory, or a directory above it. */
  isExcluded(path: string): boolean {
    const file = this.projectIn(parentPath(path)).settingsFile;
    const patterns = [...(file?.options?.exclude ?? []), ...(this.overrides.exclude ?? [])];
    // An outer settings file may exclude the directory of the nearest one.
    return (
      patterns.some((matches) => matches(path)) || (file !== undefined && this.isExcluded(file.directory))
    );
  }

  /** Takes any path that changed, appeared or vanished. Returns whether settings may have changed with it. */
  invalidate(path: string): boolean {
    const name = posix.basename(path);
    const isKnownDirectory = this.projects.has(path) && kindAt(path) !== "directory";
    if (!PROJECT_FILE_NAMES.includes(name) && name !== "src" && !isKnownDirectory) return false;
    this.projects.clear();
    this.resolved.clear();
    return true;
  }

  private projectIn(directory: string | undefined): Project {
    if (directory === undefined) return NO_PROJECT;
    return remember(this.projects, directory, () =>
      enterDirectory(this.projectIn(parentPath(directory)), directory),
    );
  }

  private merge(
    project: Project,
    root: string | undefined,
    ignoredHere: readonly string[],
    ofScript: readonly PythonVersion[] | undefined,
  ): ResolvedSettings {
    const { overrides } = this;
    const file = project.settingsFile?.options ?? {};
    const environment = project.environment ?? this.activeEnvironment;
    const { versions, source, problem } = this.target(project, environment, ofScript);
    const select = overrides.select ?? file.select;
    // A rule that is asked for by name runs even though the file ignores it.
    const ignored = (file.ignore ?? []).filter((rule) => !overrides.select?.includes(rule));
    const projectRoots = root
      ? [root, childPath(root, "src")].filter((path) => kindAt(path) === "directory")
      : [];
    const namedRoots = overrides.importRoots ?? file.importRoots ?? [];
    const settings: Settings = {
      pythonVersions: versions,
      select: select && new Set(select),
      ignore: new Set([...ignored, ...(overrides.ignore ?? []), ...ignoredHere]),
      severities: new Map([...(file.severities ?? []), ...(overrides.severities ?? [])]),
      pairPrefixes: overrides.pairPrefixes ?? file.pairPrefixes ?? [],
      importRoots: [...new Set([...namedRoots, ...projectRoots, ...(environment?.importRoots ?? [])])],
    };
    const key = JSON.stringify(settings, (_, value: unknown) =>
      value instanceof Set || value instanceof Map ? [...value] : value,
    );
    return {
      settings: remember(this.interned, key, () => settings),
      versionSource: source,
      settingsFile: project.settingsFile?.path,
      problems: problem ? [...project.problems, problem] : project.problems,
    };
  }

  private target(
    { settingsFile, requiredPython, pinnedPython }: Project,
    environment: Environment | undefined,
    ofScript: readonly PythonVersion[] | undefined,
  ) {
    const candidates: [VersionSource["kind"], string | undefined, readonly PythonVersion[] | undefined][] = [
      ["override", undefined, this.overrides.pythonVersions],
      ["setting", settingsFile?.path, settingsFile?.options?.pythonVersions],
      ["script", undefined, ofScript],
      ["requires-python", requiredPython?.path, requiredPython?.versions],
      ["python-version-file", pinnedPython?.path, pinnedPython?.versions],
      ["environment", environment?.path, environment?.version && [environment.version]],
    ];
    const [kind = "default", path, versions = DEFAULT_SETTINGS.pythonVersions] =
      candidates.find(([, , stated]) => stated) ?? [];
    const problem = kind === "override" || kind === "setting" ? undefined : requiredPython?.problem;
    return { versions, source: { kind, path }, problem };
  }
}

function remember<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}
