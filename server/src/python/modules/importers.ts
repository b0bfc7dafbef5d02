import type { Statement } from "../syntax/ast.js";
import { filesRunBy, MOST_DESCENDANTS, packagesAround } from "./descendants.js";
import { directoryOf } from "./finder.js";
import type { SourceModule } from "./source-module.js";

export interface Importer {
  readonly source: SourceModule;
  /** The word by which it names the imported module. */
  readonly name: string;
}

const MODULE_FILE = /\/([^/]+?)(\/__init__)?\.py$/;

/** The files that import a module, among those beside it and the packages around it. `reader` comes to depend on all. */
export function nearImportersOf(module: SourceModule, reader = module): Importer[] {
  const { project, path, directory } = module;
  const [, name, isPackage] = MODULE_FILE.exec(path) ?? [];
  if (name === undefined) return [];
  const beside = project.finder.sourcesIn(isPackage ? directoryOf(directory) : directory);
  const near = new Set([...packagesAround(module), ...beside.slice(0, MOST_DESCENDANTS)]);
  return [...near].flatMap((file) => {
    const source = file === path ? undefined : project.load(file, reader, "text");
    return source?.hasWord(name) && filesRunBy(source).has(path) ? { source, name } : [];
  });
}

/** Whether it has a statement that imports the module, and each such statement passes a test. */
export function importsOnlyWhere(
  { source, name }: Importer,
  test: (statement: Statement) => boolean,
): boolean {
  if (!source.isWithinLimits) return false;
  const statements = source
    .locateWord(name)
    .filter(({ keyword }) => keyword === "import" || keyword === "from");
  return statements.length > 0 && statements.every(test);
}
