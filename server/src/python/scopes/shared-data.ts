import { memoize } from "../../model/attachment.js";
import { withinLimits } from "../../model/limits.js";
import type { PyValue } from "../data/value.js";
import { companionsOf } from "../modules/descendants.js";
import { nearImportersOf } from "../modules/importers.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { effectOn } from "./effects.js";

function renames(name: string, { syntax }: Statement): boolean {
  return (
    syntax.kind === "from" &&
    syntax.names !== "*" &&
    syntax.names.some((item) => item.alias && item.name.name === name)
  );
}

const verdicts: (source: SourceModule) => Map<string, boolean> = memoize(() => new Map());

function mayChange(name: string, source: SourceModule): boolean {
  const isChange = (statement: Statement) =>
    effectOn(name, statement) !== "reads" || renames(name, statement);
  return (
    source.hasWord(name) &&
    cached(
      verdicts(source),
      name,
      () =>
        withinLimits(() => source.storesAttribute(name) || source.locateWord(name).some(isChange)) ?? true,
    )
  );
}

function isEmpty(value: PyValue): boolean {
  if (value.kind === "dict") return value.entries.size === 0;
  return value.kind === "set" ? value.items.size === 0 : value.kind === "list" && value.items.length === 0;
}

/** Each member of an enum may read the same table. */
const searches: (importer: SourceModule) => Map<string, boolean> = memoize(() => new Map());

/** Whether a third module may change the data that one imports, as plugins fill a registry. It can read many files. */
export function mayBeFilledElsewhere(
  name: string,
  value: PyValue,
  owner: SourceModule,
  importer: SourceModule,
): boolean {
  if (value.kind !== "list" && value.kind !== "dict" && value.kind !== "set") return false;
  // What is exported empty is there to be filled, also by modules that the importer does not know.
  if (isEmpty(value)) return true;
  const isChanger = (each: SourceModule) =>
    each.path !== owner.path && each.path !== importer.path && mayChange(name, each);
  return cached(
    searches(importer),
    `${name} ${owner.path}`,
    () =>
      companionsOf(importer).some(isChanger) ||
      nearImportersOf(owner, importer).some(({ source }) => isChanger(source)),
  );
}
