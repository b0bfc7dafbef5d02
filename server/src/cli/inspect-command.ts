import type { EnumModel, Member } from "../model/enum-model.js";
import type { Language } from "../model/source.js";
import { EXIT, UsageError } from "./exit.js";
import { JsonArray } from "./formats/json.js";
import { alignColumns } from "./formats/table.js";
import { describeLocation, type Location } from "./location.js";
import { counted, printable, truncate } from "./printable.js";
import type { OpenFile } from "./opener.js";
import { Run, type RunFlags } from "./run.js";
import { stdout } from "./terminal.js";

export interface InspectFlags extends RunFlags {
  readonly outputFormat: "text" | "json";
}

interface Inspected {
  readonly model: EnumModel;
  readonly location: Location;
  readonly language: Language;
}

const WIDEST_VALUE = 60;
const MOST_BITS = 64;

function toJson({ model, location, language }: Inspected) {
  return {
    file: location.file,
    cell: location.cell,
    name: model.name,
    line: location.start.line,
    complete: model.complete,
    pythonVersion: language === "python" ? `3.${model.version}` : undefined,
    members: model.members.map(({ name, value, canonical, aliasOf }) => ({
      name,
      value: value?.repr ?? null,
      canonical: canonical ?? null,
      aliasOf: aliasOf ?? null,
    })),
  };
}

function noteOn({ aliasOf, canonical }: Member): string {
  if (aliasOf !== undefined) return `alias of ${aliasOf}`;
  return canonical === false ? "not iterated" : "";
}

/** A flag's values in binary, all as wide as the widest. Empty when there is nothing to show. */
function bitsColumn({ isFlag, members }: EnumModel): string[] {
  const digits = members.map(
    ({ value }) => (isFlag && (value?.integer ?? -1n) >= 0n ? value?.integer?.toString(2) : "") ?? "",
  );
  const width = digits.reduce((widest, { length }) => Math.max(widest, length), 0);
  return width === 0 || width > MOST_BITS
    ? []
    : ["Bits", ...digits.map((bits) => bits && bits.padStart(width, "0"))];
}

function toTable({ model, location, language }: Inspected): string {
  const { colors } = stdout;
  const { name, bases, members, complete } = model;
  const title = bases.length > 0 ? `${name}(${bases.map((base) => base.name).join(", ")})` : name;
  const place = describeLocation(location) + (language === "python" ? `, on Python 3.${model.version}` : "");
  const lines = [`${colors.bold(printable(title))}  ${colors.dim(printable(place))}`];

  const columns = [
    ["Name", ...members.map((member) => printable(member.name))],
    ["Value", ...members.map(({ value }) => truncate(printable(value?.repr ?? "(unknown)"), WIDEST_VALUE))],
    bitsColumn(model),
    ["", ...members.map((member) => printable(noteOn(member)))],
  ].filter((column) => column.length > 0);
  const rows = Array.from({ length: members.length + 1 }, (_, row) =>
    columns.map((column) => column[row] ?? ""),
  );
  const [header = "", ...body] = alignColumns(rows).map((cells) => `  ${cells.join("  ")}`.trimEnd());
  if (members.length > 0) lines.push(colors.dim(header), body.join("\n"));
  else if (complete) lines.push(colors.dim("  It has no members."));
  if (!complete) lines.push(colors.yellow("  It may have members that only running the code would show."));
  return `${lines.join("\n")}\n\n`;
}

/** Returns the exit code. */
export async function runInspect(paths: readonly string[], flags: InspectFlags): Promise<number> {
  if (paths.length === 0 && flags.stdinFilename === undefined) {
    throw new UsageError("name the files or directories to inspect, as in `enumlens inspect colors.py`");
  }
  const run = await Run.start(paths, flags);
  const json = flags.outputFormat === "json" ? new JsonArray(stdout) : undefined;
  let count = 0;
  const visit = ({ document, analyze }: OpenFile) => {
    const { language } = document;
    const { enums } = analyze(document.text).newest;
    const inspected = enums.map((model) => ({ model, language, location: document.locate(model.span) }));
    count += enums.length;
    if (json) json.add(inspected.map(toJson));
    else stdout.write(inspected.map(toTable).join(""));
  };
  const files = await run.forEachFile("Inspecting", visit, () => stdout.isClosed);
  if (json) json.close();
  else stdout.line(`Found ${counted(count, "enum")} in ${counted(files, "file")}.`);
  return run.troubles.length > 0 ? EXIT.trouble : EXIT.clean;
}
