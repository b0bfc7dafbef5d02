import type { EnumModel } from "../../model/enum-model.js";
import { indentationAt, lineBreakOf, lineEnd } from "../../model/lines.js";

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `\t${line}`);

export const withComma = (lines: readonly string[]): string[] =>
  lines.map((line, index) => (index === lines.length - 1 ? `${line},` : line));

/** Joins lines that continue the one at the offset. A leading tab is one level of the enum's own indentation. */
export function layOut({ text, span, members }: EnumModel, lines: readonly string[], offset: number): string {
  const base = indentationAt(text, offset);
  const inner = indentationAt(text, members.at(-1)?.span.start ?? span.start);
  const unit = inner.slice(indentationAt(text, span.start).length) || (base.includes("\t") ? "\t" : "  ");
  return lines
    .map(
      (line, index) =>
        (index > 0 && line ? base : "") + line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length)),
    )
    .join(lineBreakOf(text));
}

/** Where a new line can start after the statement that ends here: past a comment that ends its line. */
export function pastRemark(text: string, end: number): number {
  const last = lineEnd(text, end);
  return /^[ \t;]*(?:\/\/.*)?$/.test(text.slice(end, last)) ? last : end;
}
