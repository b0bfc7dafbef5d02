import { NEWEST_VERSION, type PythonVersion } from "@enumlens/runtime/rules";
import type { Severity } from "./finding.js";

/** The settings that apply to one file, with flags, editor settings and settings files already merged. */
export interface Settings {
  /** Oldest first, never empty. */
  readonly pythonVersions: readonly PythonVersion[];
  /** Undefined selects every rule. */
  readonly select: ReadonlySet<string> | undefined;
  readonly ignore: ReadonlySet<string>;
  readonly severities: ReadonlyMap<string, Severity>;
  readonly pairPrefixes: readonly string[];
  /** Where absolute imports are looked for after the file's own top-level directory: project, `src/`, site-packages. */
  readonly importRoots: readonly string[];
}

export const DEFAULT_SETTINGS: Settings = {
  pythonVersions: [NEWEST_VERSION],
  select: undefined,
  ignore: new Set(),
  severities: new Map(),
  pairPrefixes: [],
  importRoots: [],
};
