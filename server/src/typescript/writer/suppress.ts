import { countWhile } from "../../model/count-while.js";
import { joinDirective, printDirective } from "../../model/directives.js";
import {
  insertAt,
  lineBreakOf,
  lineEnd,
  lineStart,
  nextLineStart,
  skipBlanksBack,
} from "../../model/lines.js";
import type { Span } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import type { ParsedFile } from "../parsed-file.js";

/** Undefined where the line ends inside a template, a block comment or JSX text. */
export function suppressLine(
  file: ParsedFile,
  comments: readonly Span[],
  rule: string,
  offset: number,
): Change | undefined {
  const { ts, tree } = file;
  const { text } = file.source;
  const [start, end] = [lineStart(text, offset), lineEnd(text, offset)];
  const onLine = comments.slice(
    countWhile(comments, (comment) => comment.start < start),
    countWhile(comments, (comment) => comment.start < end),
  );
  const token = file.nodeAt(end);
  const isLiteral = ts.isStringLiteral(token) || ts.isTemplateLiteralToken(token);
  if (ts.isJsxText(token) || (isLiteral && token.getStart(tree) < end) || (onLine.at(-1)?.end ?? end) > end)
    return undefined;
  return () => [
    joinDirective(text, onLine, "line", rule) ?? {
      span: { start: skipBlanksBack(text, end), end },
      text: ` // ${printDirective("line", rule)}`,
    },
  ];
}

export function suppressFile(text: string, comments: readonly Span[], rule: string): Change {
  const start = text.startsWith("#!") ? nextLineStart(text, 0) : 0;
  return () => [
    joinDirective(text, comments, "file", rule) ??
      insertAt(start, `// ${printDirective("file", rule)}${lineBreakOf(text)}`),
  ];
}
