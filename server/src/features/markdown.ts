const LONGEST_CODE = 80;

/** On one line, and no longer than `length`. */
export function shorten(text: string, length = LONGEST_CODE): string {
  const shown = text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
  return shown.replace(/\s*[\r\n]\s*/g, " ");
}

/** A code span that the text cannot break out of. */
export function codeSpan(text: string): string {
  const shown = shorten(text) || " ";
  const longest = Math.max(0, ...Array.from(shown.matchAll(/`+/g), ([run]) => run.length));
  const [fence, padding] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return fence + padding + shown + padding + fence;
}

/** Markdown that shows the text as it is. Only what could be read as markup is escaped, as some editors show it raw. */
export function plainText(text: string): string {
  return text
    .replace(/^[ \t]+/gm, "")
    .replace(/[\\`*[\]<>&|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[#+=:-]/gmu, "\\$&")
    .replace(/^(\d+)([.)])/gm, "$1\\$2");
}

/** Cells are Markdown on one line. A bar ends a cell even inside a code span, so those are escaped here. */
export function table(
  header: readonly string[],
  alignments: readonly string[],
  rows: readonly string[][],
): string {
  const line = (cells: readonly string[]) => `| ${cells.map(escapeBars).join(" | ")} |`;
  return [header, alignments, ...rows].map(line).join("\n");
}

/** After an odd number of backslashes, the escape would cancel out, so a space of no width goes between. */
const escapeBars = (cell: string): string => cell.replaceAll("\\|", "\\\u200b|").replaceAll("|", "\\|");
