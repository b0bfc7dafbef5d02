import { checkAvailable, featuresOf } from "@enumlens/runtime/rules";
import { createAttachment } from "../../model/attachment.js";
import { PyObject } from "../data/object.js";
import { UNKNOWABLE, UNKNOWN, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import type { Frame } from "../evaluate/frame.js";
import { externalAttribute } from "../evaluate/library/external.js";
import { isFrozen, isReassigned, unknown, UNKNOWN_DATA } from "../evaluate/unknown.js";
import { unlessAltered } from "../scopes/altered-objects.js";
import { copyFor, isChangedBefore } from "../scopes/mutation.js";
import type { Chance } from "../scopes/reachability.js";
import { exportsOf, type ScopeExports } from "../scopes/scope-exports.js";
import { mayBeFilledElsewhere } from "../scopes/shared-data.js";
import type { ImportedName, Statement, SyntaxOf } from "../syntax/ast.js";
import { boundNames } from "../syntax/walk.js";
import { mayBeHalfRun } from "./cycles.js";
import type { ModuleTarget } from "./finder.js";
import type { RunningModule } from "./running-module.js";
import { cached, type SourceModule } from "./source-module.js";

export type ImportSyntax = SyntaxOf<"import" | "from">;

/** What an import binds to a name: a module, or a name in one. */
export interface Imported {
  readonly target: ModuleTarget;
  readonly attribute?: string;
}

export const localNameOf = ({ name, alias }: ImportedName): string =>
  alias?.name ?? name.name.split(".", 1)[0] ?? "";

const itemsByList = createAttachment<readonly ImportedName[], Map<string, ImportedName>>();

function itemsOf(list: readonly ImportedName[]): ReadonlyMap<string, ImportedName> {
  return cached(itemsByList, list, () => new Map(list.map((item) => [localNameOf(item), item])));
}

export function importedAs(name: string, syntax: ImportSyntax, importer: SourceModule): Imported | undefined {
  const item = syntax.names === "*" ? undefined : itemsOf(syntax.names).get(name);
  if (syntax.kind === "import")
    return item && { target: importer.project.find(importer, 0, item.alias ? item.name.name : name) };
  if (!item && syntax.names !== "*") return undefined;
  return {
    target: importer.project.find(importer, syntax.level, syntax.module),
    attribute: item?.name.name ?? name,
  };
}

/** The module that a `from` statement takes its names from. */
export function originOf(statement: Statement, importer: SourceModule): ModuleTarget | undefined {
  const syntax = statement.keyword === "from" ? statement.syntax : undefined;
  return syntax?.kind === "from" ? importer.project.find(importer, syntax.level, syntax.module) : undefined;
}

export function sourceOf(target: ModuleTarget, importer: SourceModule): SourceModule | undefined {
  return target.kind === "local" && target.file !== undefined
    ? importer.project.load(target.file, importer)
    : undefined;
}

export function exportsOfModule(target: ModuleTarget, importer: RunningModule): ScopeExports | undefined {
  const source = sourceOf(target, importer.source);
  return source?.isWithinLimits ? exportsOf(source.on(importer.version).scopeOf(undefined)) : undefined;
}

export function submoduleOf(
  target: ModuleTarget,
  name: string,
  importer: SourceModule,
): ModuleTarget | undefined {
  return target.kind === "local" && target.directory !== undefined
    ? importer.project.finder.below(target.directory, [name])
    : undefined;
}

/** A module whose source is followed. */
export class ModuleObject extends PyObject {
  readonly typeName = "module";

  constructor(private readonly target: ModuleTarget) {
    super();
  }

  override key(): string {
    return `module ${JSON.stringify(this.target)}`;
  }

  override getAttribute(name: string, evaluation: Evaluation): PyValue {
    const { module, statement } = evaluation;
    const value = attributeOf(this.target, name, module);
    if (value.kind === "unknown") return value;
    if (isReassigned(name, undefined, evaluation)) throw UNKNOWABLE;
    if (isFrozen(value)) return unlessAltered(value, name, module.source);
    return isChangedBefore(name, module.source, statement) ? UNKNOWN_DATA : copyFor(value, evaluation);
  }
}

export function isModule(value: PyValue, target: ModuleTarget | undefined): boolean {
  return (
    value instanceof ModuleObject && target !== undefined && value.key() === new ModuleObject(target).key()
  );
}

function moduleValue(target: ModuleTarget): PyValue {
  if (target.kind === "local") return new ModuleObject(target);
  return target.name === undefined ? UNKNOWN : unknown({ name: target.name });
}

function attributeOf(target: ModuleTarget, name: string, importer: RunningModule): PyValue {
  if (target.kind === "external") {
    return target.name === undefined ? UNKNOWN : externalAttribute(target.name, name, importer.version);
  }
  const exports = exportsOfModule(target, importer);
  const value = exports?.get(name);
  // Asked also while a cycle gives no value yet, so that the whole of that cycle is seen.
  if (exports && !exports.isSteady(name) && mayBeHalfRun(exports.source, importer.source)) return UNKNOWN;
  if (exports && value && mayBeFilledElsewhere(name, value, exports.source, importer.source))
    return UNKNOWN_DATA;
  const submodule = value ? undefined : submoduleOf(target, name, importer.source);
  return value ?? (submodule ? moduleValue(submodule) : UNKNOWN);
}

export function importedValue(name: string, syntax: ImportSyntax, importer: RunningModule): PyValue {
  const imported = importedAs(name, syntax, importer.source);
  if (!imported) return UNKNOWN;
  if (imported.attribute !== undefined) return attributeOf(imported.target, imported.attribute, importer);
  const item = syntax.names === "*" ? undefined : itemsOf(syntax.names).get(name);
  if (!item?.alias || imported.target.kind === "external") return moduleValue(imported.target);
  return throughPackages(item.name.name, imported.target, importer);
}

/** `import a.b as c` binds the attribute `b` of `a`, which `a` may have given to something else than its submodule. */
function throughPackages(dottedName: string, target: ModuleTarget, importer: RunningModule): PyValue {
  const { source } = importer;
  const parts = dottedName.split(".");
  const isDiverted = parts.slice(1).some((part, index) => {
    const parent = source.project.find(source, 0, parts.slice(0, index + 1).join("."));
    const value = exportsOfModule(parent, importer)?.get(part);
    return value !== undefined && !isModule(value, submoduleOf(parent, part, source));
  });
  return isDiverted ? UNKNOWN : moduleValue(target);
}

/** Runs an import inside a function or class body. */
export function bindImports(syntax: ImportSyntax, frame: Frame): void {
  if (syntax.names === "*") throw UNKNOWABLE;
  // It may fail, which matters to a `try` around it.
  frame.evaluation.doubts++;
  frame.evaluation.dependsOnModule = true;
  for (const bound of boundNames(syntax)) {
    const value = importedValue(bound.name, syntax, frame.module);
    frame.variables.set(
      frame.mangle(bound.name),
      isFrozen(value) ? value : UNKNOWN_DATA,
      frame.origin(bound),
    );
  }
}

/** Whether an import succeeds. That is certain only for the `enum` module. */
export function importSucceeds(syntax: ImportSyntax, importer: RunningModule): Chance {
  if (syntax.kind === "import")
    return syntax.names.every((item) => item.name.name === "enum") ? "always" : "maybe";
  if (syntax.level > 0 || syntax.module !== "enum") return "maybe";
  const names = syntax.names === "*" ? [] : syntax.names.map((item) => item.name.name);
  if (names.some((name) => checkAvailable(name, importer.version))) return "never";
  return names.every((name) => featuresOf(importer.version).includes(name)) ? "always" : "maybe";
}
