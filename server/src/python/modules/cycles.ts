import { memoize } from "../../model/attachment.js";
import type { ModuleTarget } from "./finder.js";
import type { SourceModule } from "./source-module.js";
import { importsIn } from "./written-imports.js";

/** A module that imports more than this, however indirectly, is taken to import anything. */
const MOST_MODULES = 100;
const QUOTED_NAME = /["'](\w+)["']/g;

const isAround = (outer: string, inner: string): boolean =>
  outer.endsWith("/__init__.py") && inner.startsWith(outer.slice(0, -"__init__.py".length));

/** A star import loads the submodules that `__all__` names. */
function listedIn(file: string | undefined, importer: SourceModule): string[] {
  const source = file === undefined ? undefined : importer.project.load(file, importer);
  return source?.text.includes("__all__") ? source.matchesOf(QUOTED_NAME).map(([, name = ""]) => name) : [];
}

/** The files that the imports of a module may run: for `from a.b import c`, those of `a`, `a.b` and `a.b.c`. */
const filesRunBy = memoize((source: SourceModule): ReadonlySet<string> => {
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

/** The files that may run while a module does. They are read only as far as a question needs. */
class Descendants {
  private readonly found: Set<string>;
  private readonly unread: string[];

  constructor(private readonly root: SourceModule) {
    this.found = new Set([root.path]);
    this.unread = [root.path];
  }

  mayInclude(path: string): boolean {
    const { root, found, unread } = this;
    while (!found.has(path) && found.size <= MOST_MODULES) {
      const next = unread.shift();
      if (next === undefined) return false;
      const source = next === root.path ? root : root.project.load(next, root);
      for (const file of source ? filesRunBy(source) : []) {
        // A package starts before any module in it, and does not start again.
        if (found.has(file) || isAround(file, root.path)) continue;
        found.add(file);
        unread.push(file);
      }
    }
    return true;
  }
}

const descendantsOf = memoize((root: SourceModule) => new Descendants(root));

/** Whether a module may be half run when its importer reads from it. Ask last: it can read many files. */
export function mayBeHalfRun(imported: SourceModule, importer: SourceModule): boolean {
  if (imported.isStub || isAround(importer.path, imported.path)) return false;
  // Packages often load their modules by computed names.
  if (
    isAround(imported.path, importer.path) &&
    imported.sketch.imports.some(({ module }) => module !== "enum")
  )
    return true;
  return descendantsOf(imported).mayInclude(importer.path);
}
