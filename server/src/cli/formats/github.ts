import type { Diagnostic } from "../diagnostic.js";
import { describeLocation } from "../location.js";
import { printable } from "../printable.js";
import type { Output } from "../terminal.js";
import type { Format } from "./format.js";

const LEVELS = { error: "error", warning: "warning", hint: "notice" } as const;

type Properties = Readonly<Record<string, string | number | undefined>>;

/** A workflow command. The runner undoes these escapes, and nothing in the text can start another command. */
function command(level: string, properties: Properties, lines: readonly string[]): string {
  const escape = (text: string) => printable(text).replaceAll("%", "%25");
  const escapeProperty = (text: string) => escape(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
  const written = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escapeProperty(String(value))}`,
  );
  return `::${level} ${written.join(",")}::${lines.map(escape).join("%0A")}\n`;
}

function rangeOf({ start, end, savedLine }: Diagnostic): Properties {
  if (savedLine !== undefined) return { line: savedLine };
  // GitHub takes columns only within one line.
  if (start.line !== end.line) return { line: start.line, endLine: end.line };
  return { line: start.line, endLine: end.line, col: start.column, endColumn: end.column };
}

function annotation(diagnostic: Diagnostic): string {
  const { file, rule, severity, related } = diagnostic;
  // The log shows only the message, so the message says where.
  const lines = [diagnostic, ...related].map((part) => `${describeLocation(part)}: ${part.message}`);
  return command(LEVELS[severity], { file, ...rangeOf(diagnostic), title: `Enumlens (${rule})` }, lines);
}

export function githubFormat(output: Output): Format {
  return {
    add(diagnostics) {
      output.write(diagnostics.map(annotation).join(""));
    },
    finish(troubles) {
      for (const { file, position, message } of troubles) {
        output.write(
          command("error", { file, line: position?.line, title: "Enumlens" }, [`${file}: ${message}`]),
        );
      }
    },
  };
}
