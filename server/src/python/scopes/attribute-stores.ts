import type { Statement } from "../syntax/ast.js";
import { ownerOf, targetsOf } from "../syntax/walk.js";

const CONSTRUCTORS = new Set(["__new__", "__init__", "__post_init__"]);

/** Whether a statement assigns to such an attribute of anything, but for a constructor's own instance. */
export function storesAttribute(text: string, statement: Statement, name: string): boolean {
  if (statement.keyword === "string") return false;
  const header = text.slice(statement.start, statement.headerEnd);
  if (/setattr(__)?\(/.test(header) && (header.includes(`"${name}"`) || header.includes(`'${name}'`)))
    return true;
  if (!header.includes(`.${name}`) || !/=|^del\b/.test(header)) return false;
  const isConstructor = CONSTRUCTORS.has(ownerOf(statement)?.name ?? "");
  return targetsOf(statement.syntax).some((target) => {
    if (target.kind !== "attribute" || target.name.name !== name) return false;
    return !(isConstructor && target.object.kind === "name" && /^(?!cls$)_*[a-z]/.test(target.object.name));
  });
}
