import { lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { causeOf } from "./file-error.js";
import { GitIgnore } from "./gitignore.js";
import { absolutePath, childPath, kindOfFile, pathBelow, type FileKind } from "./paths.js";
import { kindAt, readLeniently } from "./read-file.js";

export type Discovery =
  | { readonly kind: FileKind; readonly path: string }
  /** A path that should have been checked and cannot be. */
  | { readonly kind: "unreadable"; readonly path: string; readonly cause: string }
  /** A link to a directory above itself. Skipping it loses nothing. */
  | { readonly kind: "loop"; readonly path: string };

/** What the `exclude` setting says of paths. A `SettingsResolver` is one. */
export interface Exclusions {
  isExcluded(path: string): boolean;
}

const FOREIGN_DIRECTORIES = new Set([
  ...[".git", ".hg", ".svn", ".jj"],
  ...["node_modules", "site-packages", "__pypackages__", ".venv", ".tox", ".nox", ".eggs", ".pixi"],
  ...["__pycache__", ".mypy_cache", ".pytest_cache", ".ruff_cache", ".ipynb_checkpoints"],
]);

function isEnvironment(path: string, has: (name: string) => boolean): boolean {
  return has("pyvenv.cfg") || has("conda-meta") || (path.endsWith("/venv") && !has("__init__.py"));
}

/** A named file needs no known ending: scripts often have none. */
function namedFile(path: string): Discovery {
  const kind = kindOfFile(path);
  if (kind) return { kind, path };
  const firstLine = /^#!.*/.exec(readLeniently(path))?.[0];
  const isPython = firstLine ? /python|pypy|\buv\b/.test(firstLine) : !/\.[^/]*$/.test(path);
  if (isPython) return { kind: "python", path };
  return { kind: "unreadable", path, cause: "it is not a Python, notebook, TypeScript or JavaScript file" };
}

interface Link {
  readonly path: string;
  /** Where the link itself lies, with the links above it resolved. */
  readonly real: string;
  readonly gitIgnore: GitIgnore;
}

class Walk {
  /** Real paths, so that a file is found once however many links lead to it. */
  private readonly seen = new Set<string>();
  /** They wait until the end, so that a file is found under its own name when it can be. */
  private readonly links: Link[] = [];

  constructor(private readonly exclusions: Exclusions | undefined) {}

  *run(paths: readonly string[]): Generator<Discovery> {
    for (const path of paths) yield* guarded(path, this.named(path));
    for (const link of this.links) yield* guarded(link.path, this.follow(link));
  }

  private isNew(real: string): boolean {
    return !this.seen.has(real) && Boolean(this.seen.add(real));
  }

  private *named(path: string): Generator<Discovery> {
    const real = absolutePath(realpathSync.native(path));
    if (statSync(real).isDirectory()) {
      const exclusions = this.exclusions?.isExcluded(path) ? undefined : this.exclusions;
      yield* this.directory(path, real, GitIgnore.above(path), exclusions, true);
    } else if (this.isNew(real)) yield namedFile(path);
  }

  private *follow({ path, real: location, gitIgnore }: Link): Generator<Discovery> {
    const real = absolutePath(realpathSync.native(path));
    const kind = kindOfFile(path);
    if (!statSync(real).isDirectory()) {
      if (kind && this.isNew(real)) yield { kind, path };
    } else if (pathBelow(real, location) !== undefined) yield { kind: "loop", path };
    else yield* this.directory(path, real, gitIgnore, this.exclusions, false);
  }

  private *directory(
    directory: string,
    realDirectory: string,
    outer: GitIgnore,
    exclusions: Exclusions | undefined,
    isNamed: boolean,
  ): Generator<Discovery> {
    if (this.seen.has(realDirectory)) return;
    const entries = readdirSync(directory, { withFileTypes: true });
    const names = new Set(entries.map(({ name }) => name));
    const has = (name: string) => names.has(name);
    if (!isNamed && isEnvironment(directory, has)) return;
    this.seen.add(realDirectory);
    const gitIgnore = outer.enter(directory, has);
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = childPath(directory, entry.name);
      const real = childPath(realDirectory, entry.name);
      const kind = kindOfFile(entry.name);
      const isDirectory = entry.isSymbolicLink() ? kindAt(path) === "directory" : entry.isDirectory();
      if (isDirectory ? FOREIGN_DIRECTORIES.has(entry.name) : !kind || isEditorLock(entry.name)) continue;
      if (gitIgnore.ignores(path, isDirectory) || exclusions?.isExcluded(path)) continue;
      if (entry.isSymbolicLink()) this.links.push({ path, real, gitIgnore });
      else if (isDirectory) yield* guarded(path, this.directory(path, real, gitIgnore, exclusions, false));
      else if (kind && this.isNew(real)) yield { kind, path };
    }
  }
}

/** Emacs marks an edited `a.py` with a dangling link `.#a.py`; macOS keeps its metadata in a binary `._a.py`. */
function isEditorLock(name: string): boolean {
  return name.startsWith(".#") || name.startsWith("._");
}

function* guarded(path: string, discoveries: Iterable<Discovery>): Generator<Discovery> {
  try {
    yield* discoveries;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    const dangles = code === "ENOENT" && syscall === "realpath" && lstatSync(path, { throwIfNoEntry: false });
    yield { kind: "unreadable", path, cause: dangles ? "it is a link to a missing file" : causeOf(error) };
  }
}

/**
 * The source files at or below `paths`, lazily, each once. What is ignored by Git, excluded, or part of a
 * virtual environment or `node_modules` is skipped, unless it is one of `paths`.
 */
export function discoverFiles(paths: readonly string[], exclusions?: Exclusions): Generator<Discovery> {
  return new Walk(exclusions).run(paths.map((path) => absolutePath(path)));
}
