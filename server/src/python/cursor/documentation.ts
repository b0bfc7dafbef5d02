import type { EnumModel, Member } from "../../model/enum-model.js";
import { lineEnd, startsLine } from "../../model/lines.js";
import { textOf, type Span } from "../../model/source.js";
import { homeOf } from "../models/python-enum.js";
import type { Outline, Statement } from "../syntax/ast.js";
import { skipTrivia } from "../syntax/tokens.js";
import { commentsIn, linesOf } from "../writer/layout.js";

/** What comments say to tools, up to the end of the comment. */
const DIRECTIVE = /#\s*(?:noqa\b|nosec\b|(?:type|enumlens|pylint|pyright|mypy|ruff|pragma|fmt|isort):).*/i;

/** The string that documents a statement by standing below it. */
export function docstringAfter(outline: Outline, statement: Statement): Statement | undefined {
  const next = outline.statementAt(skipTrivia(outline.text, statement.end, outline.text.length));
  return next?.keyword === "string" && next.parent === statement.parent ? next : undefined;
}

/** The string below a member, else the comment beside it, else the comments right above it. */
export function documentationOf(model: EnumModel, { source }: Member): string | undefined {
  if (!source) return undefined;
  const { outline } = homeOf(model);
  const statement = model.form === "class" ? outline.statementAt(source.name.start) : undefined;
  const docstring = statement && docstringAfter(outline, statement)?.syntax;
  if (docstring?.kind === "expression" && docstring.value.kind === "str") return docstring.value.value.trim();

  const { start, end } = source.statement;
  if (!startsLine(outline.text, start)) return undefined;
  const beside = commentText(outline, { start: end, end: lineEnd(outline.text, end) });
  return (
    beside || (statement && commentText(outline, { start: linesOf(outline, statement).start, end: start }))
  );
}

function commentText(outline: Outline, span: Span): string {
  return commentsIn(outline, span)
    .map((comment) => textOf(outline.text, comment).replace(DIRECTIVE, "").replace(/^#+:?/, "").trim())
    .join("\n")
    .trim();
}
