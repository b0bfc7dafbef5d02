import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { findProgram } from "./find-program.js";

/** VS Code 1.100: the newest code-server that runs on Node 20. */
const VERSION = "4.100.3";

/** Outside the clone, so that every clone reuses what was installed once. */
export const CACHE = path.join(
  process.env["XDG_CACHE_HOME"] ?? path.join(os.homedir(), ".cache"),
  "enumlens",
);

/** Installs code-server from npm unless it is cached, and returns its entry script. */
export function installCodeServer(): string {
  // Its native addons only load in the Node major version that built them.
  const home = path.join(CACHE, `code-server-${VERSION}-abi${process.versions.modules}`);
  if (!fs.existsSync(home)) {
    fs.mkdirSync(CACHE, { recursive: true });
    // Renamed once it is whole, so an interrupted install is never mistaken for a finished one.
    const staging = fs.mkdtempSync(`${home}.partial-`);
    try {
      console.log(`Installing code-server ${VERSION} into ${home}`);
      populate(staging);
      if (!fs.existsSync(home)) fs.renameSync(staging, home);
    } finally {
      fs.rmSync(staging, { recursive: true, force: true });
    }
  }
  return path.join(home, "node_modules/code-server/out/node/entry.js");
}

/** The package's own install script fetches binaries from GitHub; these steps need only the npm registry. */
function populate(directory: string): void {
  const ripgrep = findProgram(["rg"], "ripgrep");
  const vscode = path.join(directory, "node_modules/code-server/lib/vscode");
  const install = ["install", "--ignore-scripts", "--omit=dev", "--no-audit", "--no-fund"];

  fs.writeFileSync(path.join(directory, "package.json"), JSON.stringify({ private: true }));
  npm(directory, [...install, "--save-exact", `code-server@${VERSION}`]);
  npm(directory, ["rebuild", "argon2"]);
  npm(vscode, install);
  npm(path.join(vscode, "extensions"), install);
  npm(vscode, ["rebuild", "@vscode/spdlog", "native-watchdog"]);

  fs.symlinkSync("node_modules", path.join(vscode, "node_modules.asar"));
  const ripgrepHome = path.join(vscode, "node_modules/@vscode/ripgrep/bin");
  fs.mkdirSync(ripgrepHome, { recursive: true });
  fs.symlinkSync(ripgrep, path.join(ripgrepHome, "rg"));
}

function npm(cwd: string, args: readonly string[]): void {
  const env = { ...process.env, npm_config_build_from_source: "true" };
  // Under `npm run`, the prefix in the environment would send the install into this project.
  execFileSync("npm", [...args, "--prefix", cwd, "--loglevel=error"], { cwd, env, stdio: "inherit" });
}
