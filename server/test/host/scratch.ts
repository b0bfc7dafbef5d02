import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { absolutePath } from "../../src/host/paths.js";

const base = absolutePath(realpathSync(mkdtempSync(join(tmpdir(), "enumlens-"))));
process.once("exit", () => rmSync(base, { recursive: true, force: true }));

export function writeFiles(root: string, files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}

/** A new directory with these files, removed when the tests end. */
export function scratch(files: Record<string, string | Buffer> = {}) {
  const root = absolutePath(mkdtempSync(join(base, "case-")));
  writeFiles(root, files);
  return root;
}
