import { isEnumLibraryBase, isEnumLibraryModule } from "../enums/libraries.js";
import type { ModuleTarget } from "../modules/finder.js";
import { sourceOf, submoduleOf } from "../modules/imports.js";
import type { SourceModule } from "../modules/source-module.js";
import { either, type Lead, type Namespace } from "./lead.js";
import { leadsIn } from "./leads.js";

/** A module as one importer sees it. Its file is read only once a name in it is asked for. */
class ImportedModule implements Namespace {
  private own: Namespace | null | undefined;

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
    if (this.own === undefined) {
      const source = sourceOf(target, importer);
      // Without a word of enums a module defines no factory, and its sketch tells as much as its outline.
      this.own = source ? (source.mentionsEnums ? leadsIn(source, undefined) : source.sketch) : null;
    }
    return either(this.own?.attribute(name), leadOfModule(submoduleOf(target, name, importer), importer));
  }
}

export function leadOfModule(target: ModuleTarget | undefined, importer: SourceModule): Lead {
  if (!target || (target.kind === "external" && !isEnumLibraryModule(target.name))) return undefined;
  return new ImportedModule(target, importer);
}
