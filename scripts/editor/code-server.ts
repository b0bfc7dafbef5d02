import { execFileSync, spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { chromium, type BrowserContextOptions, type Page } from "playwright-core";
import { findProgram } from "./find-program.js";
import { installCodeServer } from "./install-code-server.js";
import type { Sandbox } from "./sandbox.js";

const LOOPBACK = "127.0.0.1";
const START_TIMEOUT_MS = 120_000;

interface Workbench {
  readonly page: Page;
  /** Loads VS Code on a folder or a `.code-workspace` file. The payload's values are paths. */
  open(target: string, payload?: Readonly<Record<string, string>>): Promise<void>;
}

interface Options {
  readonly vsix: string;
  readonly trusted: boolean;
  readonly window?: BrowserContextOptions;
}

/** Runs `body` on a real VS Code with the extension installed: code-server, shown in headless Chromium. */
export async function withCodeServer<T>(
  sandbox: Sandbox,
  options: Options,
  body: (workbench: Workbench) => Promise<T>,
): Promise<T> {
  const executablePath = findProgram(["chromium", "chromium-browser", "google-chrome"], "chromium");
  const server = start(sandbox, options);
  const exited = once(server, "exit");
  try {
    const authority = await listening(server);
    const browser = await chromium.launch({
      executablePath,
      // The workbench would otherwise ask the marketplace and its CDN for things that no test needs.
      args: ["--disable-gpu", `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${LOOPBACK}`],
    });
    try {
      const page = await browser.newPage({ locale: "en-US", ...options.window });
      page.setDefaultTimeout(START_TIMEOUT_MS);
      return await body({ page, open: (...args) => open(page, authority, ...args) });
    } finally {
      await browser.close();
    }
  } finally {
    stop(server);
    await exited;
  }
}

function start(sandbox: Sandbox, { vsix, trusted }: Options): ChildProcessWithoutNullStreams {
  const home = path.join(sandbox.directory, "home");
  const env = {
    PATH: process.env["PATH"],
    HOME: home,
    TMPDIR: sandbox.directory,
    EXTENSIONS_GALLERY: "{}",
  };
  const command = [installCodeServer(), ...sandbox.profileArguments];
  execFileSync(process.execPath, [...command, "--install-extension", vsix], { env, stdio: "pipe" });

  const flags = [
    ...["--bind-addr", `${LOOPBACK}:0`, "--auth", "none"],
    ...["--disable-telemetry", "--disable-update-check", "--disable-proxy"],
    ...(trusted ? ["--disable-workspace-trust"] : []),
  ];
  // In a process group of its own, so that its extension hosts can be ended with it.
  const server = spawn(process.execPath, [...command, ...flags], { env, detached: true });
  process.once("exit", () => {
    stop(server);
  });
  return server;
}

function stop(server: ChildProcessWithoutNullStreams): void {
  const running = server.exitCode === null && server.signalCode === null;
  if (running && server.pid !== undefined) process.kill(-server.pid, "SIGKILL");
}

function listening(server: ChildProcessWithoutNullStreams): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk: Buffer): void => {
      output += chunk.toString();
      const authority = /listening on http:\/\/([\d.]+:\d+)\//.exec(output)?.[1];
      if (authority !== undefined) resolve(authority);
    };
    const fail = (): void => {
      reject(new Error(`code-server did not start:\n${output}`));
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.once("exit", fail);
    setTimeout(fail, START_TIMEOUT_MS).unref();
  });
}

async function open(
  page: Page,
  authority: string,
  target: string,
  payload: Readonly<Record<string, string>> = {},
): Promise<void> {
  const entries = Object.entries(payload).map(([key, file]) => [key, `vscode-remote://${authority}${file}`]);
  const query = new URLSearchParams({
    [target.endsWith(".code-workspace") ? "workspace" : "folder"]: target,
    payload: JSON.stringify(entries),
  });
  await page.goto(`http://${authority}/?${query.toString()}`);
}
