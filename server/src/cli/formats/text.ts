import type { Diagnostic } from "../diagnostic.js";
import { describeLocation, type Location } from "../location.js";
import { printable, truncate, widthOf, wrap } from "../printable.js";
import { colorOf, type Colors, type Output } from "../terminal.js";
import type { Format } from "./format.js";

const WIDEST_EXCERPT = 160;
const NARROWEST_EXCERPT = 30;

interface Mark {
  readonly location: Location;
  readonly label: string;
  readonly isPrimary: boolean;
}

function heading(diagnostic: Diagnostic, colors: Colors): string {
  const { severity, rule } = diagnostic;
  const place = colors.bold(`${printable(describeLocation(diagnostic))}:`);
  return `${place} ${colorOf(colors, severity)(`${severity}[${rule}]`)}`;
}

/** A source line in at most `width` cells, cut so that its marked part stays in view. */
function fitExcerpt({ excerpt }: Location, width: number): { line: string; indent: number; length: number } {
  const [before = "", marked = "", after = ""] = excerpt.map((part) =>
    printable(part.replaceAll("\t", "    ").replaceAll("\f", "")),
  );
  const lead = truncate(before, Math.max(width >> 1, width - widthOf(marked + after)), "start");
  const indent = widthOf(lead);
  const line = lead + truncate(marked + after, width - indent);
  return { line: line.trimEnd(), indent, length: Math.max(1, Math.min(widthOf(marked), width - indent)) };
}

/** One finding: its message, the lines involved in the order of the file, and its fixes. */
class Block {
  private readonly marks: readonly Mark[];
  private readonly gutterWidth: number;

  constructor(
    private readonly diagnostic: Diagnostic,
    private readonly colors: Colors,
    private readonly columns: number,
  ) {
    const related = diagnostic.related.map((location) => ({
      location,
      label: location.message,
      isPrimary: false,
    }));
    const marks = [{ location: diagnostic, label: "", isPrimary: true }, ...related];
    const nearby = marks.filter(({ location }) => isSameText(location, diagnostic));
    nearby.sort((a, b) => a.location.start.line - b.location.start.line);
    this.marks = [...nearby, ...marks.filter((mark) => !nearby.includes(mark))];
    this.gutterWidth = 2 + Math.max(...marks.map(({ location }) => String(location.start.line).length));
  }

  render(): string {
    const { diagnostic, colors } = this;
    const lines = [
      heading(diagnostic, colors),
      ...this.prose("  ", diagnostic.message),
      ...this.marks.flatMap((mark, index) => this.excerpt(mark, this.marks[index - 1]?.location)),
      ...diagnostic.fixes.flatMap(({ title, safe }) => {
        const label = safe ? "fix:" : "unsafe fix:";
        return this.prose(`  ${label} `, title).map((line) => line.replace(label, colors.green(label)));
      }),
    ];
    return `${lines.join("\n")}\n\n`;
  }

  private prose(lead: string, text: string): string[] {
    const lines = wrap(printable(text), this.columns - lead.length - 1);
    return lines.map((line, index) => (index === 0 ? lead : " ".repeat(lead.length)) + line);
  }

  private gutter(number = ""): string {
    return this.colors.dim(`${number.padStart(this.gutterWidth)} |`);
  }

  private excerpt({ location, label, isPrimary }: Mark, previous: Location | undefined): string[] {
    const { colors, diagnostic } = this;
    const room = Math.min(WIDEST_EXCERPT, this.columns - this.gutterWidth - 4);
    const { line, indent, length } = fitExcerpt(location, Math.max(NARROWEST_EXCERPT, room));
    const lines: string[] = [];
    const gap = location.start.line - (previous?.start.line ?? NaN);
    if (!isSameText(location, diagnostic)) {
      lines.push(
        `${colors.dim("-->".padStart(this.gutterWidth + 2))} ${printable(describeLocation(location))}`,
      );
    } else if (gap > 1) lines.push(colors.dim(":".padStart(this.gutterWidth + 2)));
    const isShown = lines.length === 0 && gap === 0 && previous?.excerpt.join("").trimEnd() === line;
    if (!isShown) lines.push(`${this.gutter(String(location.start.line))} ${line}`);

    const paint = isPrimary ? colorOf(colors, diagnostic.severity) : colors.blue;
    const underline = `${(isPrimary ? "^" : "-").repeat(length)} ${printable(label)}`.trimEnd();
    return [...lines, `${this.gutter()} ${" ".repeat(indent)}${paint(underline)}`];
  }
}

function isSameText(a: Location, b: Location): boolean {
  return a.file === b.file && a.cell === b.cell;
}

export function textFormat(output: Output): Format {
  const { colors, columns } = output;
  return {
    add(diagnostics) {
      output.write(diagnostics.map((diagnostic) => new Block(diagnostic, colors, columns).render()).join(""));
    },
  };
}

export function conciseFormat(output: Output): Format {
  const { colors } = output;
  const line = (diagnostic: Diagnostic) =>
    `${heading(diagnostic, colors)} ${printable(diagnostic.message)}\n`;
  return {
    add(diagnostics) {
      output.write(diagnostics.map(line).join(""));
    },
  };
}
