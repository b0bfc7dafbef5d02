import type { PyValue } from "../data/value.js";
import type { Statement } from "../syntax/ast.js";
import type { ModuleTarget } from "./finder.js";
import { isModule, originOf } from "./imports.js";
import type { SourceModule } from "./source-module.js";

/** The submodule of that name, if the file is a package's `__init__.py`. A stub says what the name ends up as. */
export function ownSubmodule(name: string, source: SourceModule): ModuleTarget | undefined {
  return source.path.endsWith("/__init__.py")
    ? source.project.finder.below(source.directory, [name])
    : undefined;
}

function importsFrom(submodule: string, binder: Statement, source: SourceModule): boolean {
  const origin = originOf(binder, source);
  const file = origin?.kind === "local" ? origin.file : undefined;
  return [".", "/"].some((next) => file?.startsWith(`${source.directory}/${submodule}${next}`));
}

/**
 * The first import of a submodule, by any file, overwrites its name in the package. After `from .Color import Color`
 * that lies in the past. `certain` is the last statement that certainly binds the name.
 */
export function mayYieldToSubmodule(
  name: string,
  value: PyValue,
  certain: Statement | undefined,
  source: SourceModule,
): boolean {
  const submodule = ownSubmodule(name, source);
  if (!submodule || isModule(value, submodule)) return false;
  const hasRun = (binder: Statement): boolean =>
    binder === certain || (!binder.parent && binder.start < (certain?.start ?? 0));
  const index = source.bindingsOf(undefined);
  return ![...index.bindersOf(name), ...index.starImports].some(
    (binder) => hasRun(binder) && importsFrom(name, binder, source),
  );
}
