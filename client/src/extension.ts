import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { createClient, restart } from "./language-client.js";
import { provideRulePages } from "./rule-pages.js";
import { StatusItem } from "./status-item.js";

/** What the extension shows of itself to other extensions and to its tests. */
interface ExtensionApi {
  serverProcessId(): number | undefined;
  /** Undefined while the status item is hidden. */
  statusText(): string | undefined;
}

let running: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<ExtensionApi> {
  const log = vscode.window.createOutputChannel("Enumlens", { log: true });
  const client = createClient(context.asAbsolutePath("dist/enumlens.cjs"), log);
  const status = new StatusItem(client);
  running = client;
  context.subscriptions.push(
    log,
    status,
    provideRulePages(client),
    vscode.commands.registerCommand("enumlens.restart", () => restart(client)),
    vscode.commands.registerCommand("enumlens.showLog", () => {
      log.show();
    }),
  );
  // The client has told the user of a failed start, and the commands above must survive it.
  await client.start().catch(() => undefined);
  return { serverProcessId: () => client.serverProcess?.pid, statusText: () => status.text };
}

export async function deactivate(): Promise<void> {
  if (running?.isRunning()) await running.stop();
}
