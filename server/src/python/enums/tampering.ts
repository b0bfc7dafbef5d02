import { createAttachment } from "../../model/attachment.js";
import { encloses, textOf } from "../../model/source.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";
import type { EnumClass } from "./enum-class.js";

/** What code that is not run may do to an enum: add names or values, or rewrite the members that it has. */
export type Tampering = "adds" | "rewrites";

const STORE = String.raw`\s*(?:\[[^\n]*\])?\s*\+?=[^=]`;
const PATTERNS = {
  name: String.raw`\._add_alias_\(|\bextend_enum\(|\._member_map_(?:${STORE}|\.(?:update|setdefault))|\._member_names_\.(?:append|extend)`,
  value: String.raw`\._add_value_alias_\(|\._value2member_map_(?:${STORE}|\.update)`,
  listing: String.raw`\._member_names_(?:${STORE}|\.(?:pop|remove|insert|clear|sort|reverse))|\._member_map_\.(?:pop|clear)`,
  member: String.raw`(?<!\bself)\._(?:value|name)_\s*[-+*|]?=[^=]`,
};
const SUSPECT = new RegExp(
  Object.entries(PATTERNS)
    .map(([kind, pattern]) => `(?<${kind}>${pattern})`)
    .join("|"),
  "g",
);
const MAY_BE_SUSPECT = /\._(?:add_|member_|value|name_)|extend_enum/g;

const found = createAttachment<SourceModule, ReadonlyMap<Statement, Tampering>>();

function judge(match: RegExpExecArray, statement: Statement, source: SourceModule): Tampering | undefined {
  const { name, value, listing } = match.groups ?? {};
  const owner = ownerOf(statement);
  // An alias that a constructor adds is listed before its own member.
  if (name) return ["__new__", "__init__"].includes(owner?.name ?? "") ? "rewrites" : "adds";
  if (listing) return "rewrites";
  // What a constructor does is followed, and a function that makes an object may set that one up.
  if (value) return ["__new__", "__init__", "_missing_"].includes(owner?.name ?? "") ? undefined : "adds";
  const makesObject = owner?.keyword === "def" && textOf(source.text, owner).includes("__new__");
  return makesObject && !source.headerOf(ownerOf(owner) ?? owner).match(/Meta|Type\)/)
    ? undefined
    : "rewrites";
}

function tamperingIn(source: SourceModule): ReadonlyMap<Statement, Tampering> {
  return cached(found, source, () => {
    const statements = new Map<Statement, Tampering>();
    for (const match of source.matchesOf(MAY_BE_SUSPECT).length > 0 ? source.matchesOf(SUSPECT) : []) {
      const statement = source.outline.statementAt(match.index);
      const kind = statement && statement.keyword !== "string" ? judge(match, statement, source) : undefined;
      if (statement && kind) statements.set(statement, kind);
    }
    return statements;
  });
}

export const hasTampering = (source: SourceModule): boolean => tamperingIn(source).size > 0;

/** Whether a statement names the enum, or stands in a block or function that is used with it. */
function concerns(statement: Statement, { name, declaration }: EnumClass, source: SourceModule): boolean {
  const mentions = source.statementsMentioning(name);
  const owner = ownerOf(statement);
  const block = statement.parent === owner ? undefined : statement.parent;
  if (mentions.some((mention) => mention === statement || (block && encloses(block, mention)))) return true;
  const calls = owner?.keyword === "def" ? source.statementsMentioning(owner.name ?? "") : [];
  return calls.some((call) => mentions.includes(call) || declaration?.statement.decorators.includes(call));
}

export function tamperingWith(type: EnumClass): Tampering | "nothing" {
  const kinds = new Set<Tampering>();
  for (const { declaration } of [...type.lineage, ...(type.metaclass?.lineage ?? [])]) {
    if (!declaration) continue;
    for (const [statement, kind] of tamperingIn(declaration.module.source)) {
      if (encloses(declaration.statement, statement)) kinds.add(kind);
    }
  }
  const source = type.evaluation?.module.source;
  for (const [statement, kind] of source ? tamperingIn(source) : []) {
    if (source && concerns(statement, type, source)) kinds.add(kind);
  }
  return kinds.has("rewrites") ? "rewrites" : kinds.has("adds") ? "adds" : "nothing";
}
