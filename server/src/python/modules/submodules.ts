import type { PyValue } from "../data/value.js";
import type { Statement } from "../syntax/ast.js";
import type { ModuleTarget } from "./finder.js";
import { isModule } from "./imports.js";
import type { SourceModule } from "./source-module.js";

/** The submodule of that name, if the file is a package's `__init__.py`. A stub says what the name ends up as. */
export function ownSubmodule(name: string, source: SourceModule): ModuleTarget | undefined {
  return source.path.endsWith("/__init__.py")
    ? source.project.finder.below(source.directory, [name])
    : undefined;
}

/**
 * The first import of a submodule, by any file, overwrites its name in the package. After `from .Color import Color`
 * that lies in the past. `binder` is the last statement that certainly binds the name.
 */
export function mayYieldToSubmodule(
  name: string,
  value: PyValue,
  binder: Statement | undefined,
  source: SourceModule,
): boolean {
  const submodule = ownSubmodule(name, source);
  if (!submodule || isModule(value, submodule)) return false;
  const syntax = binder?.keyword === "from" ? binder.syntax : undefined;
  if (syntax?.kind !== "from") return true;
  const origin = source.project.find(source, syntax.level, syntax.module);
  const stem = `${source.directory}/${name}`;
  return (
    origin.kind !== "local" || !(origin.file?.startsWith(`${stem}.`) || origin.file?.startsWith(`${stem}/`))
  );
}
