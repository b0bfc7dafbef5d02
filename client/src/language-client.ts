import * as vscode from "vscode";
import { LanguageClient, RevealOutputChannelOn, TransportKind } from "vscode-languageclient/node";
import { COMMANDS } from "../../server/src/lsp/extensions.js";
import { explicitSettings } from "./explicit-settings.js";
import { showRulePage } from "./rule-pages.js";

const LANGUAGES = ["python", "typescript", "typescriptreact", "javascript", "javascriptreact"];

/** Other schemes hold old revisions and previews, where findings would only be noise. */
const DOCUMENTS = [
  ...["file", "untitled"].flatMap((scheme) => LANGUAGES.map((language) => ({ scheme, language }))),
  { notebook: "*", language: "python" },
];

/** The client starts a server that dies again by itself, unless it dies five times in three minutes. */
export function createClient(module: string, log: vscode.LogOutputChannel): LanguageClient {
  return new LanguageClient(
    "enumlens",
    "Enumlens",
    { module, args: ["server"], transport: TransportKind.stdio },
    {
      documentSelector: DOCUMENTS,
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      middleware: {
        workspace: {
          configuration: ({ items }) =>
            items.map(({ scopeUri }) => explicitSettings(scopeUri ? vscode.Uri.parse(scopeUri) : null)),
        },
        executeCommand: (command, args, next): unknown =>
          command === COMMANDS.explainRule ? showRulePage(String(args[0])) : next(command, args),
      },
    },
  );
}

export async function restart(client: LanguageClient): Promise<void> {
  // A server that hangs makes `stop` time out; the client then ends its process.
  if (client.isRunning()) await client.stop().catch(() => undefined);
  await client.start();
}
