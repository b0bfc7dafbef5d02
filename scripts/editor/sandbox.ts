import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");

/** A throw-away VS Code profile, with a copy of some files to open. */
export interface Sandbox {
  readonly directory: string;
  readonly workspace: string;
  /** Point VS Code or code-server at the profile. */
  readonly profileArguments: readonly string[];
}

const QUIET = {
  "workbench.startupEditor": "none",
  "workbench.enableExperiments": false,
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "typescript.disableAutomaticTypeAcquisition": true,
  "security.workspace.trust.startupPrompt": "never",
  "chat.commandCenter.enabled": false,
  "git.enabled": false,
  "files.autoSave": "off",
};

export async function withSandbox<T>(
  options: { readonly files: string; readonly settings?: Readonly<Record<string, unknown>> },
  body: (sandbox: Sandbox) => Promise<T>,
): Promise<T> {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "enumlens-")));
  try {
    const workspace = path.join(directory, path.basename(options.files));
    const data = path.join(directory, "data");
    fs.cpSync(options.files, workspace, { recursive: true });
    fs.mkdirSync(path.join(data, "User"), { recursive: true });
    fs.writeFileSync(
      path.join(data, "User/settings.json"),
      JSON.stringify({ ...QUIET, ...options.settings }),
    );
    const profileArguments = [
      "--user-data-dir",
      data,
      "--extensions-dir",
      path.join(directory, "extensions"),
    ];
    return await body({ directory, workspace, profileArguments });
  } finally {
    fs.rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Builds the `.vsix` as it is shipped, and returns its path. */
export function packageExtension(): string {
  execSync("npm run --silent package", { cwd: ROOT, stdio: "inherit" });
  return path.join(ROOT, "enumlens.vsix");
}
