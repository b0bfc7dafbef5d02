import type { EnumModel } from "../../model/enum-model.js";
import type { RunningModule } from "../modules/running-module.js";
import type { SourceModule } from "../modules/source-module.js";
import { isEnumLead } from "../scopes/lead.js";
import { ASSIGNED_NAME, leadOf, mayBeEnumClass, namesEnum } from "../scopes/leads.js";
import { chanceOfReaching } from "../scopes/reachability.js";
import type { Statement } from "../syntax/ast.js";
import { isCloser } from "../syntax/characters.js";
import { ownerOf } from "../syntax/walk.js";
import { modelOf } from "./python-enum.js";

const CALLS_ENUM_BASE = /(Enum|Flag|Choices|unique|verify)\w*\s*\([^)]*,/;

export function mayMakeEnum(statement: Statement, source: SourceModule): boolean {
  if (statement.keyword === "class") return mayBeEnumClass(statement, source);
  if (statement.keyword !== "simple") return false;
  // This turns away nearly every member's line without making a string of it.
  if (!isCloser(source.text.charCodeAt(statement.end - 1)) || source.text.endsWith(" auto()", statement.end))
    return false;
  if (statement.lastEquals === statement.start && !source.mentionsEnums) return false;
  const text = source.headerOf(statement);
  if (source.mentionsEnums && CALLS_ENUM_BASE.test(text)) return namesEnum(text, statement, source);
  const [, callee, call] = ASSIGNED_NAME.exec(text) ?? [];
  return callee !== undefined && call === "(" && isEnumLead(leadOf(callee.split("."), statement, source));
}

/** The statements that are worth running to find a file's enums, on any version. */
export function enumStatementsOf(source: SourceModule): Statement[] {
  return source.outline.statements.filter((statement) => mayMakeEnum(statement, source));
}

/** Whether a statement is run as part of an enum's body around it. */
function isInsideEnum(statement: Statement, declared: ReadonlySet<Statement>): boolean {
  for (let owner = ownerOf(statement); owner?.keyword === "class"; owner = ownerOf(owner)) {
    if (declared.has(owner)) return true;
  }
  return false;
}

/** The enums that a file declares, among what those statements make. */
export function findEnums(statements: readonly Statement[], module: RunningModule): EnumModel[] {
  const declared = new Set<Statement>();
  const models: EnumModel[] = [];
  for (const statement of statements) {
    if (isInsideEnum(statement, declared) || chanceOfReaching(statement, module) === "never") continue;
    const recalled = module.memory.recall(statement);
    if (recalled) {
      models.push(recalled);
      declared.add(statement);
      continue;
    }
    const { bound, created } = module.resultOf(statement);
    const results = new Set(bound.values());
    for (const type of created) {
      // What a helper makes along the way, such as a base, is not this file's.
      if (!type.record?.isDirect && !results.has(type)) continue;
      const model = modelOf(type);
      if (model) models.push(model);
      if (type.declaration?.module === module) declared.add(type.declaration.statement);
    }
  }
  return models.sort((first, second) => first.span.start - second.span.start);
}
