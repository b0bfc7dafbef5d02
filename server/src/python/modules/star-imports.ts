import { featuresOf, type PythonVersion } from "@enumlens/runtime/rules";
import { modelledValue } from "../evaluate/library/modules.js";
import type { Chance } from "../scopes/reachability.js";
import type { ScopeExports } from "../scopes/scope-exports.js";
import type { SyntaxOf } from "../syntax/ast.js";
import { mayBeHalfRun } from "./cycles.js";
import type { ModuleTarget } from "./finder.js";
import { exportsOfModule, submoduleOf } from "./imports.js";
import type { RunningModule } from "./running-module.js";
import type { SourceModule } from "./source-module.js";
import { isModelledModule, isStandardModule } from "./standard-modules.js";

/** Whether `from module import *` binds a name. `unseen` is for a module that cannot be looked into. */
export function starBinds(
  name: string,
  syntax: SyntaxOf<"from">,
  importer: RunningModule,
): Chance | "unseen" {
  const target = importer.source.project.find(importer.source, syntax.level, syntax.module);
  if (target.kind === "external") return externalStarBinds(name, target.name, importer.version);
  const exports = exportsOfModule(target, importer);
  if (!exports) return "unseen";
  const chance = starBindsAtEnd(name, target, exports, importer.source);
  // In a cycle, neither the name nor `__all__` need be there yet.
  const isUnlisted =
    chance === "never" &&
    !name.startsWith("_") &&
    (exports.get(name) ?? submoduleOf(target, name, importer.source)) !== undefined;
  return (chance === "always" || isUnlisted) && mayBeHalfRun(exports.source, importer.source)
    ? "maybe"
    : chance;
}

/** The same for a module whose source is not read. */
export function externalStarBinds(
  name: string,
  module: string | undefined,
  version: PythonVersion,
): Chance | "unseen" {
  if (module === "enum")
    return featuresOf(version).includes(name) && /^(?!_|boundary|show_)/.test(name) ? "always" : "never";
  if (module === undefined) return "unseen";
  if (isModelledModule(module) && modelledValue(module, name, version)) return "always";
  return isStandardModule(module) ? "never" : "unseen";
}

function starBindsAtEnd(
  name: string,
  target: ModuleTarget,
  exports: ScopeExports,
  importer: SourceModule,
): Chance | "unseen" {
  const listed = name === "__all__" ? undefined : exports.get("__all__", false);
  const hasList = listed !== undefined;
  if (
    (listed?.kind === "list" || listed?.kind === "tuple") &&
    exports.chanceOf("__all__", false) === "always"
  ) {
    if (listed.items.some((item) => item.kind === "str" && item.value === name)) return "always";
    if (listed.items.every((item) => item.kind === "str")) return "never";
  }
  if (!hasList && name.startsWith("_")) return "never";
  const chance = exports.chanceOf(name);
  if (chance === "always" || chance === "maybe") return hasList ? "maybe" : chance;
  // A package passes on those of its submodules that have been imported by then.
  if (submoduleOf(target, name, importer)) return "maybe";
  // A list that cannot be read may name whatever the module's hook makes up.
  return hasList && exports.get("__getattr__", false) ? "unseen" : chance;
}
