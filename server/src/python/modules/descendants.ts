import { memoize } from "../../model/attachment.js";
import { directoryOf, type ModuleTarget } from "./finder.js";
import type { SourceModule } from "./source-module.js";
import { importsIn } from "./written-imports.js";

/** How many of the modules that one imports, however indirectly, are looked into. */
export const MOST_DESCENDANTS = 100;
const QUOTED_NAME = /["'](\w+)["']/g;

/** A star import loads the submodules that `__all__` names. */
function listedIn(file: string | undefined, importer: SourceModule): string[] {
  const source = file === undefined ? undefined : importer.project.load(file, importer, "text");
  return source?.text.includes("__all__") ? source.matchesOf(QUOTED_NAME).map(([, name = ""]) => name) : [];
}

/** The files that the imports of a module may run: for `from a.b import c`, those of `a`, `a.b` and `a.b.c`. */
export const filesRunBy = memoize((source: SourceModule): ReadonlySet<string> => {
  const { project } = source;
  const files = new Set<string>();
  const add = (target: ModuleTarget | undefined): void => {
    if (target?.kind === "local" && target.file?.endsWith(".py")) files.add(target.file);
  };
  for (const { level, loaded, attribute } of importsIn(source.text)) {
    const parts = loaded.split(".");
    for (let count = 1; count < parts.length; count++)
      add(project.find(source, level, parts.slice(0, count).join(".")));
    const target = project.find(source, level, loaded);
    add(target);
    if (attribute === undefined || target.kind !== "local" || target.directory === undefined) continue;
    for (const name of attribute === "*" ? listedIn(target.file, source) : [attribute])
      add(project.finder.below(target.directory, [name]));
  }
  return files;
});

/** The `__init__.py` files that start before a module does. */
export function packagesAround({ path, directory, project }: SourceModule): string[] {
  const files: string[] = [];
  for (let around = directory; around !== ""; around = directoryOf(around)) {
    const file = project.finder.below(around, [])?.file;
    if (file === undefined) break;
    if (file !== path) files.push(file);
  }
  return files;
}

/** The files that a module's imports may run, nearest first. They are read only as far as they are asked for. */
export class Descendants {
  private readonly seen: Set<string>;
  private readonly paths: string[];
  private expanded = 0;

  /** The packages around the root count too, or else are left out with all that only they import. */
  constructor(
    private readonly root: SourceModule,
    packages: "with packages" | "without packages",
  ) {
    const around = packagesAround(root);
    this.seen = new Set([root.path, ...around]);
    this.paths = packages === "with packages" ? around : [];
    this.add(root);
  }

  /** Undefined past the last. */
  at(index: number): string | undefined {
    const { paths, root } = this;
    for (let next; paths.length <= index && (next = paths[this.expanded]) !== undefined; this.expanded++)
      this.add(root.project.load(next, root, "text"));
    return paths[index];
  }

  private add(source: SourceModule | undefined): void {
    for (const file of source ? filesRunBy(source) : []) {
      if (this.paths.length > MOST_DESCENDANTS) return;
      if (!this.seen.has(file)) this.paths.push(file);
      this.seen.add(file);
    }
  }
}

/** The other modules that run along with one, as far as its own imports and packages show. */
export const companionsOf = memoize((root: SourceModule): readonly SourceModule[] => {
  const descendants = new Descendants(root, "with packages");
  return Array.from({ length: MOST_DESCENDANTS }, (_, index) => descendants.at(index)).flatMap((path) =>
    path === undefined ? [] : (root.project.load(path, root, "text") ?? []),
  );
});
