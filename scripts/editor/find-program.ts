import fs from "node:fs";
import path from "node:path";

/** The first of `names` on the PATH. */
export function findProgram(names: readonly string[], systemPackage: string): string {
  const directories = (process.env["PATH"] ?? "").split(path.delimiter);
  const found = names
    .flatMap((name) => directories.map((directory) => path.join(directory, name)))
    .find((candidate) => fs.existsSync(candidate));
  if (found === undefined) {
    throw new Error(`${names.join(" or ")} is not on the PATH. Install the system package ${systemPackage}.`);
  }
  return found;
}
