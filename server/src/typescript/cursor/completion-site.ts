import type TS from "typescript";
import { countWhile } from "../../model/count-while.js";
import type { CompletionSite } from "../../model/cursor.js";
import type { EnumModel } from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { FileEnums } from "../file-enums.js";
import { writtenName } from "../scopes.js";

const WORD = /[\p{ID_Continue}$]/u;
const COMMENTS = /\/\/.*[\r\n]|\/\*[^]*?\*\//g;

function wordAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (WORD.test(text.charAt(start - 1))) start--;
  while (WORD.test(text.charAt(end))) end++;
  return { start, end };
}

/** The enum whose members stand between the braces around the offset. */
function bodyAt(
  enums: FileEnums,
  offset: number,
): { model: EnumModel; items: TS.NodeArray<TS.EnumMember | TS.ObjectLiteralElementLike> } | undefined {
  const { file, library } = enums;
  const { ts } = file;
  const body = ts.findAncestor(
    file.nodeAt(offset),
    (node): node is TS.EnumDeclaration | TS.ObjectLiteralExpression =>
      (ts.isEnumDeclaration(node) && node.members.pos <= offset) ||
      (ts.isObjectLiteralExpression(node) && node.properties.pos <= offset),
  );
  if (!body) return undefined;
  if (ts.isEnumDeclaration(body)) {
    const model = enums.nativeOf(body);
    return model && { model, items: body.members };
  }
  const made = library?.all.find(
    ({ call: { arguments: given } }) => given[1] && library.expressions.follow(given[1]) === body,
  );
  return made && { model: made.model, items: body.properties };
}

/** In a native enum, the word that is being typed is already a member with a value. */
function withoutWord(model: EnumModel, word: Span): EnumModel {
  const members = model.members.filter(({ span }) => span.start !== word.start);
  if (members.length === model.members.length) return model;
  return {
    ...model,
    members,
    memberByName: new Map(members.map((member) => [member.name, member])),
    complete: false,
  };
}

/** The compiler completes members after a dot, so only the inside of a declaration is left. */
export function completionSiteAt(enums: FileEnums, offset: number): CompletionSite | undefined {
  const { ts, source } = enums.file;
  const body = bodyAt(enums, offset);
  if (!body) return undefined;
  const { model, items } = body;
  const span = wordAt(source.text, offset);
  const since = (start: number): string => source.text.slice(start, span.start).replace(COMMENTS, " ").trim();
  const before = items[countWhile(items, (item) => item.getStart(enums.file.tree) < span.start) - 1];
  if (
    before?.name &&
    before.name.end <= span.start &&
    since(before.name.end) === (model.form === "native" ? "=" : ":")
  ) {
    const name = writtenName(ts, before.name);
    return name === undefined ? undefined : { kind: "new-value", span, model, name };
  }
  const startsMember = before
    ? before.end <= span.start && since(before.end) === ","
    : since(items.pos) === "";
  // A whole member is offered, so none may stand there already.
  const isFree = !/^[ \t]*[=:,(]/.test(source.text.slice(span.end, span.end + 100));
  return startsMember && isFree
    ? { kind: "new-member", span, model: withoutWord(model, span), hooks: [] }
    : undefined;
}
