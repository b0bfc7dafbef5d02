import { PYTHON_VERSIONS, type PythonVersion } from "@enumlens/runtime/rules";

const LONGEST_QUOTE = 60;
const LONGEST_LIST = 6;

/** The user's text as code in a message, on one line and cut short. */
export function code(text: string): string {
  const shown =
    text.length > LONGEST_QUOTE
      ? `${text.slice(0, LONGEST_QUOTE - 1).replace(/[\ud800-\udbff]$/, "")}…`
      : text;
  return `\`${shown.replace(/\s*[\r\n]\s*/g, " ")}\``;
}

/** "a, b and c". `total` counts items that the caller has already left out. */
export function listed(items: readonly string[], total = items.length): string {
  const shown = items.slice(0, total > LONGEST_LIST ? LONGEST_LIST - 1 : LONGEST_LIST);
  if (total > shown.length) shown.push(`${total - shown.length} more`);
  const last = shown.pop() ?? "";
  return shown.length === 0 ? last : `${shown.join(", ")} and ${last}`;
}

/** "Python 3.9 to 3.11 and 3.13", for versions given oldest first. */
export function describeVersions(versions: readonly PythonVersion[]): string {
  const runs: PythonVersion[][] = [[]];
  for (const version of PYTHON_VERSIONS) {
    if (versions.includes(version)) runs.at(-1)?.push(version);
    else runs.push([]);
  }
  const parts = runs.flatMap((run) =>
    run.length > 2 ? [`3.${Math.min(...run)} to 3.${Math.max(...run)}`] : run.map((minor) => `3.${minor}`),
  );
  return `Python ${listed(parts)}`;
}

/** Removes the indentation that all lines share, and the blank lines around them. */
export function dedent(text: string): string {
  const body = text.replace(/^(?:[ \t]*\n)+/, "").trimEnd();
  const widths = Array.from(body.matchAll(/^ *(?=[^ \n])/gm), ([indentation]) => indentation.length);
  const shared = widths.reduce((least, width) => Math.min(least, width), body.length);
  return body.replace(new RegExp(`^ {0,${shared}}`, "gm"), "");
}
