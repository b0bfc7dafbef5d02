import { posix } from "node:path";
import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { RULE_REQUEST } from "../../server/src/lsp/extensions.js";

const SCHEME = "enumlens-rule";

/** Serves each rule's explanation as a read-only Markdown document. */
export function provideRulePages(client: LanguageClient): vscode.Disposable {
  return vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
    provideTextDocumentContent: (uri) =>
      client.sendRequest<string>(RULE_REQUEST, { rule: posix.basename(uri.path, ".md") }),
  });
}

export async function showRulePage(rule: string): Promise<void> {
  const page = vscode.Uri.from({ scheme: SCHEME, path: `/${rule}.md` });
  await vscode.commands.executeCommand("markdown.showPreviewToSide", page);
}
