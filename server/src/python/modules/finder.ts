import type { FileReader } from "../../model/source.js";
import { cached } from "./source-module.js";
import { canBeShadowed, isModelledModule, isStandardModule } from "./standard-modules.js";
import { importsIn, type WrittenImport } from "./written-imports.js";

/** Where an import leads. */
export type ModuleTarget =
  /** A module has a file, a namespace package a directory, and an ordinary package both. */
  | { readonly kind: "local"; readonly file: string | undefined; readonly directory: string | undefined }
  /** Not followed. The name is unknown for a relative import that leads nowhere. */
  | { readonly kind: "external"; readonly name: string | undefined };

type Listing = ReturnType<FileReader["listDirectory"]>;

export const directoryOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

const ENDINGS = [".py", ".pyi"];

/** Finds modules as Python's import system would, from directory listings alone. */
export class ModuleFinder {
  private readonly listings = new Map<string, Listing>();

  constructor(private readonly files: FileReader) {}

  find(importer: string, level: number, written: string, importRoots: readonly string[]): ModuleTarget {
    const parts = written === "" ? [] : written.split(".");
    if (level > 0) {
      let directory = importer;
      for (let up = 0; up < level; up++) directory = directoryOf(directory);
      return this.below(directory, parts) ?? { kind: "external", name: undefined };
    }
    const name = written.replace(/^typing_extensions\b/, "typing");
    if (isModelledModule(name))
      return { kind: "external", name: this.isShadowed(importer, parts[0] ?? "") ? undefined : name };
    const roots = this.rootsFor(importer, parts[0] ?? "", importRoots);
    // A project's `types.py` or `token.py` is rarely what `import types` means, unless the project is Python itself.
    const searched = isStandardModule(name) ? roots.filter((root) => this.isStandardLibrary(root)) : roots;
    const found = searched
      .flatMap((root) => this.below(root, parts) ?? [])
      .filter((target) => target.file !== importer || parts.length > 1 || target.directory);
    return found.find((target) => target.file !== undefined) ?? found[0] ?? { kind: "external", name };
  }

  /** The module or package that the parts of a dotted name lead to from a directory. */
  below(directory: string, parts: readonly string[]): (ModuleTarget & { kind: "local" }) | undefined {
    const [name, ...rest] = parts;
    if (name === undefined) return { kind: "local", file: this.moduleFile(directory, "__init__"), directory };
    const isDirectory = this.list(directory)?.get(name) === "directory";
    const inner = isDirectory ? this.below(`${directory}/${name}`, rest) : undefined;
    const file =
      rest.length === 0 && inner?.file === undefined ? this.moduleFile(directory, name) : undefined;
    return file === undefined ? inner : { kind: "local", file, directory: undefined };
  }

  /** The Python sources of a directory, in order. */
  sourcesIn(directory: string): string[] {
    const entries = [...(this.list(directory) ?? [])];
    return entries
      .flatMap(([name, kind]) => (kind === "file" && name.endsWith(".py") ? `${directory}/${name}` : []))
      .sort();
  }

  /** Forgets the listings that a changed path touches, and tells whether an import may now lead elsewhere. */
  refresh(path: string): boolean {
    let changed = false;
    for (const [directory, listing] of this.listings) {
      if (!`${path}/`.startsWith(`${directory}/`) && !directory.startsWith(`${path}/`)) continue;
      const current = this.files.listDirectory(directory || "/");
      this.listings.set(directory, current);
      changed ||= listing !== current && importable(listing) !== importable(current);
    }
    return changed;
  }

  private list(directory: string): Listing {
    return cached(this.listings, directory, () => this.files.listDirectory(directory || "/"));
  }

  private moduleFile(directory: string, name: string): string | undefined {
    const ending = ENDINGS.find((each) => this.list(directory)?.get(name + each) === "file");
    return ending && `${directory}/${name}${ending}`;
  }

  private isStandardLibrary(directory: string): boolean {
    return this.moduleFile(directory, "os") !== undefined && this.moduleFile(directory, "enum") !== undefined;
  }

  /** A script's own `enum.py` or `string.py` beside it takes the place of Python's, unless it is built on Python's. */
  private isShadowed(importer: string, name: string): boolean {
    const directory = directoryOf(importer);
    const file = canBeShadowed(name) ? this.below(directory, [name])?.file : undefined;
    if (!file?.endsWith(".py") || file === importer || this.moduleFile(directory, "__init__") !== undefined)
      return false;
    const importsNamesake = ({ level, loaded }: WrittenImport) => level === 0 && loaded === name;
    return (
      !this.isStandardLibrary(directory) && !importsIn(this.files.readText(file) ?? "").some(importsNamesake)
    );
  }

  private rootsFor(importer: string, packageName: string, importRoots: readonly string[]): string[] {
    let top = directoryOf(importer);
    while (top !== "" && this.moduleFile(top, "__init__") !== undefined) top = directoryOf(top);
    // Inside a namespace package no `__init__.py` shows where the tree starts, but the package's name does.
    const inside = importer.lastIndexOf(`/${packageName}/`);
    return [...new Set([top, ...importRoots, ...(inside < 0 ? [] : [importer.slice(0, inside)])])];
  }
}

function importable(listing: Listing): string {
  const names = [...(listing ?? [])].flatMap(([name, kind]) =>
    kind === "directory" || /\.pyi?$/.test(name) ? name : [],
  );
  return names.sort().join("/");
}
