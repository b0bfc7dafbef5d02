import { execFileSync } from "node:child_process";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { format } from "node:util";
import {
  downloadAndUnzipVSCode,
  resolveCliPathFromVSCodeExecutablePath,
  runTests,
} from "@vscode/test-electron";
import { withCodeServer } from "./code-server.js";
import { CACHE } from "./install-code-server.js";
import type { Sandbox } from "./sandbox.js";

const SUITE_TIMEOUT_MS = 15 * 60_000;
const WORKBENCH_CHATTER =
  /^(Resolv\w+ connection|Creating a socket|Creation of workbench|Ignoring fetching|CodeExpectedError)/;

interface SuiteRun {
  readonly sandbox: Sandbox;
  readonly vsix: string;
  readonly workspaceFile: string;
  readonly extensionDevelopmentPath: string;
  readonly extensionTestsPath: string;
}

/** A VS Code that can run the suite. It settles when VS Code is done, whatever the tests found. */
type EditorHost = (run: SuiteRun) => Promise<void>;

/** Desktop VS Code where it can be downloaded and shown, else code-server. `ENUMLENS_EDITOR` forces one. */
export async function chooseHost(): Promise<EditorHost> {
  const choice = process.env["ENUMLENS_EDITOR"];
  if (choice === "code-server") return inCodeServer;
  if (choice === "desktop") return downloadDesktop();
  if (choice) throw new Error(`ENUMLENS_EDITOR must be "desktop" or "code-server", not "${choice}".`);

  if (process.platform === "linux" && !process.env["DISPLAY"] && !process.env["WAYLAND_DISPLAY"]) {
    console.log("There is no display for desktop VS Code; using code-server.");
    return inCodeServer;
  }
  return downloadDesktop().catch((error: unknown) => {
    console.log(`VS Code could not be downloaded (${String(error)}); using code-server.`);
    return inCodeServer;
  });
}

async function downloadDesktop(): Promise<EditorHost> {
  const vscodeExecutablePath = await downloadAndUnzipVSCode({ cachePath: path.join(CACHE, "vscode") });
  return async ({ sandbox, vsix, workspaceFile, extensionDevelopmentPath, extensionTestsPath }) => {
    const command = resolveCliPathFromVSCodeExecutablePath(vscodeExecutablePath);
    const install = [...sandbox.profileArguments, "--install-extension", vsix];
    // On Windows the command is a batch file, which only a shell can start.
    const shell = process.platform === "win32";
    const quote = (word: string): string => (shell ? `"${word}"` : word);
    execFileSync(quote(command), install.map(quote), { shell, stdio: "inherit" });
    const launchArgs = [workspaceFile, ...sandbox.profileArguments];
    await runTests({ vscodeExecutablePath, extensionDevelopmentPath, extensionTestsPath, launchArgs });
  };
}

/** The workspace stays untrusted here, so the whole suite also shows that Restricted Mode works. */
const inCodeServer: EditorHost = ({ sandbox, vsix, workspaceFile, ...paths }) =>
  withCodeServer(sandbox, { vsix, trusted: false }, async (workbench) => {
    let finish = (): void => undefined;
    const finished = new Promise<void>((resolve) => (finish = resolve));
    // In a test run, the workbench reports through these two functions.
    await workbench.page.exposeFunction("codeAutomationExit", finish);
    await workbench.page.exposeFunction("codeAutomationLog", (_level: string, args: unknown[]) => {
      const line = format(...args);
      if (!WORKBENCH_CHATTER.test(line)) console.log(line);
    });
    await workbench.open(workspaceFile, paths);
    await Promise.race([finished, setTimeout(SUITE_TIMEOUT_MS, undefined, { ref: false })]);
  });
