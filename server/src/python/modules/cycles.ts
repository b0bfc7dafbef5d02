import { memoize } from "../../model/attachment.js";
import { Descendants, MOST_DESCENDANTS } from "./descendants.js";
import type { SourceModule } from "./source-module.js";

const isAround = (outer: SourceModule, inner: SourceModule): boolean =>
  outer.path.endsWith("/__init__.py") && inner.path.startsWith(`${outer.directory}/`);

// A package starts before any module in it, and does not start again.
const descendantsOf = memoize((root: SourceModule) => new Descendants(root, "without packages"));

/** Whether a module may be half run when its importer reads from it. Ask last: it can read many files. */
export function mayBeHalfRun(imported: SourceModule, importer: SourceModule): boolean {
  if (imported.isStub) return false;
  if (imported.path === importer.path) return true;
  if (isAround(importer, imported)) return false;
  // Packages often load their modules by computed names.
  if (isAround(imported, importer) && imported.sketch.imports.some(({ module }) => module !== "enum"))
    return true;
  const descendants = descendantsOf(imported);
  for (let index = 0; index <= MOST_DESCENDANTS; index++) {
    const path = descendants.at(index);
    if (path === undefined || path === importer.path) return path !== undefined;
  }
  return true;
}
