import { explainRule, ruleNamed, RULES } from "../lint/catalog.js";
import { unknownName } from "../settings/options.js";
import { UsageError } from "./exit.js";
import { alignColumns } from "./formats/table.js";
import { wrap } from "./printable.js";
import { colorOf, stdout } from "./terminal.js";

const WIDEST_PROSE = 100;
const NARROWEST_PROSE = 30;

function listRules(): void {
  const { colors, columns } = stdout;
  const rows = alignColumns(RULES.map(({ name, severity }) => [name, severity]));
  for (const [index, { severity, summary }] of RULES.entries()) {
    const [name = "", level = ""] = rows[index] ?? [];
    const indent = " ".repeat(`${name}  ${level}  `.length);
    const text = wrap(summary, Math.max(NARROWEST_PROSE, columns - indent.length - 1)).join(`\n${indent}`);
    stdout.line(`${colors.bold(name)}  ${colorOf(colors, severity)(level)}  ${text}`);
  }
  if (stdout.isTerminal) stdout.line(colors.dim("\nRun `enumlens rule NAME` to read about one."));
}

/** A rule's page for a terminal: bold headings, indented code, and prose that fits the window. */
function forTerminal(markdown: string): string {
  const { colors, columns } = stdout;
  const width = Math.min(WIDEST_PROSE, columns - 1);
  const prose = (text: string) =>
    text
      .replace(/(?<=[^\n|])\n(?![\n|#]|- ) */g, " ")
      .replace(/^[^#|\n].*/gm, (line) => wrap(line, width - 2).join(line.startsWith("- ") ? "\n  " : "\n"))
      .replace(/^#+ (.*)/gm, (_, title: string) => colors.bold(title));
  const code = (text: string) => text.replace(/^.+/gm, (line) => `    ${colors.cyan(line)}`);
  const parts = markdown.split(/^```.*\n/m);
  return parts
    .map((part, index) => (index % 2 === 0 ? prose(part) : code(part)))
    .join("")
    .trimEnd();
}

export function runRule(name: string | undefined): void {
  if (name === undefined) {
    listRules();
    return;
  }
  const rule = ruleNamed(name);
  const names = RULES.map((known) => known.name);
  if (!rule) throw new UsageError(unknownName("rule", name, names));
  const page = explainRule(rule);
  stdout.write(stdout.isTerminal ? `${forTerminal(page)}\n` : page);
}
