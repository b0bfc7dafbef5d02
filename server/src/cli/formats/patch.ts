import { formatPatch, OMIT_HEADERS, structuredPatch } from "diff";
import { encode } from "../../host/encoding.js";
import type { FixedFile } from "../fix-file.js";
import { printable } from "../printable.js";
import type { OpenFile } from "../opener.js";
import type { Colors, Output } from "../terminal.js";

/** The shortest patch takes quadratic time to find. Past this many changed lines, one hunk replaces the file. */
const MOST_CHANGED_LINES = 2000;

function hunksOf(before: string, after: string): string {
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const shortest = structuredPatch("", "", before, after, undefined, undefined, options);
  if (shortest) return formatPatch(shortest, OMIT_HEADERS);
  const [removal, addition] = [structuredPatch("", "", before, ""), structuredPatch("", "", "", after)];
  const hunks = removal.hunks.flatMap((removed) =>
    addition.hunks.map(({ newLines, lines }) => ({
      ...removed,
      newLines,
      lines: [...removed.lines, ...lines],
    })),
  );
  return formatPatch({ ...removal, hunks }, OMIT_HEADERS);
}

/** A name as `patch` and `git apply` read it. */
function headerName(name: string): string {
  const escaped = name.replace(/["\\]/g, "\\$&");
  const octal = (byte: number) => `\\${byte.toString(8).padStart(3, "0")}`;
  const spell = (character: string) => Array.from(Buffer.from(character), octal).join("");
  const quoted = Array.from(escaped, (character) =>
    printable(character) === character ? character : spell(character),
  );
  if (quoted.join("") !== name) return `"${quoted.join("")}"`;
  return name.includes(" ") ? `${name}\t` : name;
}

function paintLine(line: string, colors: Colors): string {
  const paint = { "+": colors.green, "-": colors.red, "@": colors.cyan }[line.charAt(0)] ?? String;
  return paint(line.replace(/\r$/, "").split("\t").map(printable).join("\t"));
}

/** A unified diff: to be read on a terminal, and elsewhere in the file's own bytes, to be applied. */
export function writePatch(output: Output, { name, saved }: OpenFile, fixed: FixedFile, bytes: Buffer): void {
  const { colors } = output;
  const [from, to] = name.startsWith("/") ? [name, name] : [`a/${name}`, `b/${name}`];
  output.line(colors.bold(`--- ${headerName(from)}`));
  output.line(colors.bold(`+++ ${headerName(to)}`));
  if (output.isTerminal || colors.isColorSupported || /^UTF-(16|32)/.test(saved.encoding.name)) {
    const lines = hunksOf(saved.text, fixed.document.savedText()).split("\n");
    output.write(lines.map((line) => line && paintLine(line, colors)).join("\n"));
  } else {
    const before = encode(saved.text, saved.encoding);
    output.write(Buffer.from(hunksOf(before.toString("latin1"), bytes.toString("latin1")), "latin1"));
  }
}
