import { encloses } from "../../model/source.js";
import { ownerOf, type SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import type { EnumClass } from "./enum-class.js";

const ADDS_NAMES = String.raw`\._add_alias_\(|\bextend_enum\(|\._member_(?:map|names)_\s*(?:\[[^\n]*\]\s*=[^=]|=[^=]|\+=|\.(?:update|setdefault|pop|append|remove|insert|extend|clear))`;
const ADDS_VALUES = String.raw`\._add_value_alias_\(|\._value2member_map_\s*(?:\[[^\n]*\]\s*=[^=]|=[^=]|\.update)`;
const TAMPERING = new RegExp(`(${ADDS_NAMES})|${ADDS_VALUES}`, "g");

const found = new WeakMap<SourceModule, readonly Statement[]>();

/** The statements of a file that change an enum's members, but for values that constructors add: those are followed. */
function tamperingIn(source: SourceModule): readonly Statement[] {
  let statements = found.get(source);
  if (!statements) {
    statements = [...source.text.matchAll(TAMPERING)].flatMap((match) => {
      const statement = source.outline.statementAt(match.index);
      const isFollowed =
        match[1] === undefined &&
        statement &&
        ["__new__", "__init__", "_missing_"].includes(ownerOf(statement)?.name ?? "");
      return statement && !isFollowed && statement.keyword !== "string" ? statement : [];
    });
    found.set(source, statements);
  }
  return statements;
}

export const hasTampering = (source: SourceModule): boolean => tamperingIn(source).length > 0;

function concerns(statement: Statement, name: string, source: SourceModule): boolean {
  const mentions = source.statementsMentioning(name);
  const owner = ownerOf(statement);
  if (
    mentions.some(
      (mention) =>
        mention === statement ||
        (statement.parent !== owner && statement.parent && encloses(statement.parent, mention)),
    )
  )
    return true;
  const calls = owner?.keyword === "def" ? source.statementsMentioning(owner.name ?? "") : [];
  return calls.some((call) => mentions.includes(call));
}

/** Whether code that is not run may add members to an enum after it is made. */
export function isTamperedWith(type: EnumClass): boolean {
  const classes = [...type.lineage, ...(type.metaclass?.lineage ?? [])].flatMap(
    ({ declaration }) => declaration ?? [],
  );
  if (
    classes.some(({ module, statement }) =>
      tamperingIn(module.source).some((each) => encloses(statement, each)),
    )
  )
    return true;
  const source = type.evaluation?.module.source;
  return (
    source !== undefined && tamperingIn(source).some((statement) => concerns(statement, type.name, source))
  );
}
