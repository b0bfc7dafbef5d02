import type { PythonVersion } from "./versions.js";
import type { Violation } from "./violations.js";

/** What the rules need to know of a class that an enum inherits from. */
export interface BaseClass<Class> {
  readonly name: string;
  /** The class and its ancestors in lookup order, without `object`. */
  readonly lineage: readonly Class[];
  readonly isEnum: boolean;
  /** Iterating it yields something. */
  readonly hasMembers: boolean;
  /** Of an enum. */
  readonly dataType: Class | undefined;
  readonly definesNew: boolean;
  readonly isDataclass: boolean;
  /** It cannot be subclassed, like `bool`. */
  readonly isFinal: boolean;
  /** It is `ReprEnum` itself. */
  readonly needsDataType: boolean;
}

function dataTypeBroughtBy<Class extends BaseClass<Class>>(
  base: Class,
  version: PythonVersion,
): Class | undefined {
  const source = base.lineage.find((ancestor) =>
    ancestor.isEnum ? ancestor.dataType : ancestor.definesNew || (version >= 11 && ancestor.isDataclass),
  );
  return source?.isEnum ? source.dataType : source && base.lineage.find((ancestor) => !ancestor.isEnum);
}

/** The data type that the bases give an enum, and all that is wrong with them. */
export function judgeBases<Class extends BaseClass<Class>>(
  bases: readonly Class[],
  version: PythonVersion,
): { dataType: Class | undefined; violations: Violation[] } {
  const violations: Violation[] = [];
  for (const base of bases) {
    if (base.lineage.some((ancestor) => ancestor.hasMembers))
      violations.push({ kind: "extends-members", base: base.name });
    if (base.isFinal) violations.push({ kind: "final-data-type", type: base.name });
  }
  const last = bases.at(-1);
  if (last && !last.isEnum) violations.push({ kind: "base-order", base: last.name });

  const dataTypes = [...new Set(bases.flatMap((base) => dataTypeBroughtBy(base, version) ?? []))];
  if (dataTypes.length > 1)
    violations.push({ kind: "several-data-types", types: dataTypes.map((type) => type.name) });
  if (dataTypes.length === 0 && bases.some((base) => base.needsDataType))
    violations.push({ kind: "missing-data-type" });
  return { dataType: dataTypes[0], violations };
}
