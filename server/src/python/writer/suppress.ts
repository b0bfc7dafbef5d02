import { joinDirective, printDirective } from "../../model/directives.js";
import {
  insertAt,
  lineBreakOf,
  lineEnd,
  lineStart,
  nextLineStart,
  skipBlanksBack,
} from "../../model/lines.js";
import type { Change } from "../../model/writer.js";
import type { Outline } from "../syntax/ast.js";
import { endOfString, UNCLOSED } from "../syntax/string-extent.js";
import { commentsIn } from "./layout.js";

export function suppressLine(outline: Outline, rule: string, offset: number): Change | undefined {
  const { text } = outline;
  const end = lineEnd(text, offset);
  const comments = commentsIn(outline, { start: lineStart(text, offset), end });
  if (comments.length === 0 && (text[end - 1] === "\\" || endsInString(outline, offset, end)))
    return undefined;
  return () => [
    joinDirective(text, comments, "line", rule) ?? {
      span: { start: skipBlanksBack(text, end), end },
      text: `  # ${printDirective("line", rule)}`,
    },
  ];
}

function endsInString(outline: Outline, offset: number, end: number): boolean {
  const { text } = outline;
  const token = /#[^\r\n]*|["']/g;
  token.lastIndex = outline.statementAt(offset)?.start ?? end;
  for (let match; (match = token.exec(text)) && match.index < end;) {
    if (match[0].startsWith("#")) continue;
    const after = endOfString(text, match.index);
    if (after === UNCLOSED || after > end) return true;
    token.lastIndex = after;
  }
  return false;
}

export function suppressFile({ text, comments }: Outline, rule: string): Change {
  return () => {
    const joined = joinDirective(text, comments, "file", rule);
    if (joined) return [joined];
    // A shebang and an encoding line work only on the first two lines.
    let start = 0;
    for (const line of [0, nextLineStart(text, 0)]) {
      if (/^#!|^\s*#.*coding[:=]/.test(text.slice(line, lineEnd(text, line))))
        start = nextLineStart(text, line);
    }
    return [insertAt(start, `# ${printDirective("file", rule)}${lineBreakOf(text)}`)];
  };
}
