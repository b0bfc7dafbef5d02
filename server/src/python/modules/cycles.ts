import { memoize } from "../../model/attachment.js";
import type { SourceModule } from "./source-module.js";

const nameOf = memoize(({ path }: SourceModule) => /([^/]+?)(?:\/__init__)?\.pyi?$/.exec(path)?.[1] ?? "");

const isAround = (outer: SourceModule, inner: SourceModule): boolean =>
  outer.path.endsWith("/__init__.py") && inner.path.startsWith(`${outer.directory}/`);

/**
 * Whether a module may be half run when its importer reads from it: it imports that importer, or is a package around
 * it that imports anything of the project. Finding longer cycles would mean reading all of the project.
 */
export function mayBeHalfRun(imported: SourceModule, importer: SourceModule): boolean {
  // A package starts before any module in it.
  if (imported.isStub || isAround(importer, imported)) return false;
  if (isAround(imported, importer) && imported.sketch.imports.some(({ module }) => module !== "enum"))
    return true;
  return imported
    .locateWord(nameOf(importer))
    .some(({ keyword }) => keyword === "import" || keyword === "from");
}
