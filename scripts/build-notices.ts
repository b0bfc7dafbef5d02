import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_DIRECTORY = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice|thirdpartynotice)/i;

function noticeOf(directory: string): string {
  const read = (name: string) => readFileSync(join(directory, name), "utf8");
  const manifest = JSON.parse(read("package.json")) as { name: string; version: string; license: string };
  const files = readdirSync(directory).filter((name) => NOTICE_FILE.test(name));
  if (files.length === 0) throw new Error(`${manifest.name} is bundled but has no licence file.`);
  const heading = `${manifest.name} ${manifest.version} (${manifest.license})`;
  return [`${heading}\n${"=".repeat(heading.length)}`, ...files.map((name) => read(name).trim())].join(
    "\n\n",
  );
}

/** The licences of the packages that `bundledFiles` belong to. */
export function licenceNotices(bundledFiles: readonly string[]): string {
  const directories = new Set(bundledFiles.flatMap((file) => PACKAGE_DIRECTORY.exec(file)?.[0] ?? []));
  const notices = new Set([...directories].map(noticeOf).sort());
  return `${["Enumlens includes the following packages.", ...notices].join("\n\n\n")}\n`;
}
