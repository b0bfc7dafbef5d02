import type { Span } from "../model/source.js";
import { walk, type ParsedFile } from "./parsed-file.js";

/** Strings, templates, regular expressions and JSX text: where `//` starts no comment. */
function literalSpans(file: ParsedFile): Span[] {
  const { ts } = file;
  const spans: Span[] = [];
  walk(ts, file.tree, (node) => {
    if (ts.isJsxText(node)) spans.push({ start: node.pos, end: node.end });
    else if (
      ts.isStringLiteral(node) ||
      ts.isRegularExpressionLiteral(node) ||
      ts.isTemplateLiteralToken(node)
    )
      spans.push(file.spanOf(node));
  });
  return spans;
}

/** The tree keeps no comments, so they are searched for between its literals. */
export function findComments(file: ParsedFile): Span[] {
  const { text } = file.source;
  const comments: Span[] = [];
  let from = file.ts.getShebang(text)?.length ?? 0;
  for (const literal of [...literalSpans(file), { start: text.length, end: text.length }]) {
    const code = text.slice(from, literal.start);
    if (code.includes("/"))
      for (const { index, 0: comment } of code.matchAll(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g))
        comments.push({ start: from + index, end: from + index + comment.length });
    from = literal.end;
  }
  return comments;
}
