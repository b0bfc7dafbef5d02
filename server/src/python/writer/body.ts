import type { Entry, EnumModel } from "../../model/enum-model.js";
import {
  indentationAt,
  insertAt,
  lineBreakOf,
  lineEnd,
  lineStart,
  nextLineStart,
  startsLine,
} from "../../model/lines.js";
import { encloses, textOf, type Span } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import type { Outline, Statement } from "../syntax/ast.js";
import { statementOf } from "./entries.js";
import { classOf, insertLinesAfter, linesOf, standsAlone } from "./layout.js";
import { neededEntries } from "./needed-entries.js";

/** The entry's statement, if it can be cut out: it is a direct part of the class body and has its lines to itself. */
function movable(outline: Outline, owner: Statement | undefined, entry: Entry): Statement | undefined {
  const statement = statementOf(outline, entry);
  return statement && statement.parent === owner && standsAlone(outline.text, statement)
    ? statement
    : undefined;
}

/** The lines with the blank ones above them, which would otherwise pile up. */
function withGapAbove(text: string, lines: Span): Span {
  let end = lines.start;
  while (end > 0 && /\s/.test(text.charAt(end - 1))) end--;
  return { start: nextLineStart(text, end), end: lines.end };
}

export function moveBeforeMembers(outline: Outline, model: EnumModel, entry: Entry): Change | undefined {
  const { text } = outline;
  const owner = classOf(outline, model);
  const statement = movable(outline, owner, entry);
  const firstMember = model.members[0]?.span;
  const target = firstMember && owner?.body.find((sibling) => sibling.end > firstMember.start);
  if (!statement || !target || target.start >= statement.start || !startsLine(text, target.start))
    return undefined;
  return () => {
    const lines = linesOf(outline, statement);
    const gap = lineBreakOf(text).repeat(statement.keyword === "def" ? 2 : 1);
    return [
      insertAt(linesOf(outline, target.firstClause).start, textOf(text, lines).trimEnd() + gap),
      { span: withGapAbove(text, lines), text: "" },
    ];
  };
}

export function moveBelowClass(outline: Outline, model: EnumModel, entry: Entry): Change | undefined {
  const { text } = outline;
  const owner = classOf(outline, model);
  const statement = movable(outline, owner, entry);
  const value = entry.source?.value;
  if (neededEntries(model, outline).has(entry)) return undefined;
  // Indentation inside a long string is part of the string, and only the class body mangles private names.
  if (!owner || !statement || !value || owner.body.length < 2 || /"""|'''|^__/.test(textOf(text, statement)))
    return undefined;
  return () => {
    const [inner, outer] = [indentationAt(text, statement.start), indentationAt(text, owner.start)];
    const lines = linesOf(outline, statement);
    const moved =
      `${text.slice(lines.start, statement.start)}${model.name}.${text.slice(statement.start, lines.end)}`
        .trimEnd()
        .replace(new RegExp(`^${inner}`, "gm"), outer);
    const gap = lineBreakOf(text).repeat(owner.parent ? 1 : 2);
    if (!encloses(lines, { start: owner.end, end: owner.end }))
      return [{ span: lines, text: "" }, insertAt(lineEnd(text, owner.end), lineBreakOf(text) + gap + moved)];
    const span = { start: withGapAbove(text, lines).start, end: lineEnd(text, statement.end) };
    return [{ span, text: gap + moved }];
  };
}

export function addStatement(
  outline: Outline,
  model: EnumModel,
  lines: readonly string[],
  after?: Entry,
): Change | undefined {
  const owner = classOf(outline, model);
  const first = owner?.body[0];
  const previous = after ? movable(outline, owner, after) : owner?.body.at(-1);
  if (!first || !previous || !startsLine(outline.text, first.start)) return undefined;
  const indentation = outline.text.slice(lineStart(outline.text, first.start), first.start);
  return () => [insertLinesAfter(outline, previous, ["", ...lines], indentation)];
}
