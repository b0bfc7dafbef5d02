import { isEnumLibraryBase, isEnumLibraryModule } from "../enums/libraries.js";
import type { ModuleTarget } from "../modules/finder.js";
import { sourceOf, submoduleOf } from "../modules/imports.js";
import type { SourceModule } from "../modules/source-module.js";
import { either, isEnumLead, type Lead, type Namespace } from "./lead.js";
import { leadsIn } from "./leads.js";

/**
 * Without a word of enums a module defines no factory, so its sketch misses nothing. But a sketch takes a parameter's
 * default for an assignment, and a false enum would have every importer's calls run: the outline must confirm one.
 */
function leadInModule(source: SourceModule, name: string): Lead {
  const sketched = source.mentionsEnums ? "enum" : source.sketch.attribute(name);
  if (!isEnumLead(sketched)) return sketched;
  return source.isWithinLimits ? leadsIn(source, undefined).attribute(name) : undefined;
}

/** A module as one importer sees it. Its file is read only once a name in it is asked for. */
class ImportedModule implements Namespace {
  private source: SourceModule | null | undefined;

  constructor(
    private readonly target: ModuleTarget,
    private readonly importer: SourceModule,
  ) {}

  attribute(name: string): Lead {
    const { target, importer } = this;
    if (target.kind === "external") {
      const dottedName = `${target.name ?? ""}.${name}`;
      return isEnumLibraryBase(dottedName)
        ? "enum"
        : leadOfModule({ kind: "external", name: dottedName }, importer);
    }
    if (this.source === undefined) this.source = sourceOf(target, importer) ?? null;
    const own = this.source ? leadInModule(this.source, name) : undefined;
    return either(own, leadOfModule(submoduleOf(target, name, importer), importer));
  }
}

export function leadOfModule(target: ModuleTarget | undefined, importer: SourceModule): Lead {
  if (!target || (target.kind === "external" && !isEnumLibraryModule(target.name))) return undefined;
  return new ImportedModule(target, importer);
}
