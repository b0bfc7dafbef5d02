import type { EnumModel, Member } from "../../model/enum-model.js";
import type { EnumClass } from "../enums/enum-class.js";
import type { EnumRecord } from "../enums/record.js";
import type { RunningModule } from "../modules/running-module.js";
import type { Statement } from "../syntax/ast.js";
import { targetsOf } from "../syntax/walk.js";
import { attributesOf, metaclassAttributesOf } from "./attributes.js";
import { entriesOf, spanOf } from "./entries.js";
import { placeFaults } from "./faults.js";

/** A model as plain data, which holds on to no file and runs nothing. */
export type Facts = Omit<EnumModel, "text" | "lookup">;

/** `statement` is the class statement, or the one with the call that made the enum. */
export function factsOf(
  type: EnumClass,
  record: EnumRecord,
  statement: Statement,
  module: RunningModule,
): Facts {
  const { source } = module;
  const { site, header, decorators } = record;
  const nameSpan = site
    ? spanOf(targetsOf(statement.syntax)[0] ?? site.call.callee)
    : source.nameSpanOf(statement);
  const entries = entriesOf(record, nameSpan, source.text);
  const memberByName = new Map<string, Member>();
  const isRewritten = type.tampering === "rewrites";
  const iteratesItsOwnWay = isRewritten || type.metaclass?.definer("__iter__") !== undefined;
  for (const [name, slot] of type.slots) {
    const value = isRewritten ? undefined : slot.value;
    const aliasOf = isRewritten ? undefined : slot.aliasOf;
    const canonical = iteratesItsOwnWay ? undefined : slot.canonical;
    const entry = entries.get(slot.binding);
    if (entry)
      memberByName.set(name, Object.assign(entry, { role: "member" as const, value, aliasOf, canonical }));
  }
  return {
    name: type.name,
    form: !site ? "class" : record.isDirect ? "functional" : "factory",
    path: source.path,
    span: { start: statement.start, end: site ? statement.headerEnd : statement.end },
    nameSpan,
    bases: header.bases.map(({ base, written }) => ({
      name: base.name,
      span: spanOf(site?.call.callee ?? written ?? nameSpan),
    })),
    ancestors: type.lineage.slice(1).map((ancestor) => ancestor.qualifiedName),
    decorators: site ? decorators.map(({ name }) => ({ name, span: nameSpan })) : decorators,
    version: module.version,
    isStub: source.isStub,
    restsOnStub: type.restsOnStub,
    isFlag: type.isFlag,
    boundary: type.boundary,
    dataType: type.dataType?.name,
    entries: [...entries.values()],
    members: [...memberByName.values()],
    memberByName,
    complete: type.isComplete,
    opaque: type.isOpaque || type.lineage.some((ancestor) => ancestor.isForeign),
    attributes: attributesOf(type),
    metaclassAttributes: metaclassAttributesOf(type),
    faults: placeFaults(record, entries, nameSpan, statement, module),
  };
}
