// Installs the dependencies when any is missing or out of date. It is JavaScript because it runs before any exists.
// @ts-check
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

/** @typedef {{ version?: string, optional?: boolean }} LockedPackage */

const root = new URL("..", import.meta.url);

/**
 * @param {string} lockFile
 * @returns {Record<string, LockedPackage | undefined>}
 */
function packagesIn(lockFile) {
  try {
    return JSON.parse(readFileSync(new URL(lockFile, root), "utf8")).packages;
  } catch {
    return {};
  }
}

// npm writes this file last, so an interrupted installation counts as none.
const installed = packagesIn("node_modules/.package-lock.json");
const wanted = Object.entries(packagesIn("package-lock.json"));
const isMissing = wanted.some(
  ([path, locked]) =>
    path.startsWith("node_modules/") &&
    !locked?.optional &&
    (!installed[path] || installed[path].version !== locked?.version),
);

if (isMissing) {
  // Without install scripts no compiler is needed: the Python grammar is used as WebAssembly.
  const flags = "--no-save --include=dev --ignore-scripts --no-audit --no-fund";
  // An outer npm hands its own flags down, as in `npm install --global` of the repository.
  const command = `npm install ${flags} --global=false --dry-run=false`;
  process.stderr.write("Installing dependencies...\n");
  // Standard output is kept for the command that follows.
  const { status } = spawnSync(command, { cwd: fileURLToPath(root), shell: true, stdio: ["ignore", 2, 2] });
  process.exitCode = status ?? 1;
}
