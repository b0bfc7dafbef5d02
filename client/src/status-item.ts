import * as vscode from "vscode";
import { State, type LanguageClient } from "vscode-languageclient/node";
import { TARGET_CHANGED, TARGET_REQUEST, type Target } from "../../server/src/lsp/extensions.js";

/** Shows the Python versions that the active file is checked for, or that the server has stopped. */
export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Right, 100);
  private readonly listeners: { dispose(): unknown }[];
  private visible = false;
  private latestUpdate = 0;

  constructor(private readonly client: LanguageClient) {
    this.item.name = "Enumlens";
    const update = (): void => void this.update();
    this.listeners = [
      client.onDidChangeState(update),
      client.onNotification(TARGET_CHANGED, update),
      vscode.window.onDidChangeActiveTextEditor(update),
      // Also fires when the language of a document is changed.
      vscode.workspace.onDidOpenTextDocument(update),
    ];
  }

  get text(): string | undefined {
    return this.visible ? this.item.text : undefined;
  }

  dispose(): void {
    vscode.Disposable.from(this.item, ...this.listeners).dispose();
  }

  private async update(): Promise<void> {
    const update = ++this.latestUpdate;
    const target = await this.activeTarget();
    if (update !== this.latestUpdate) return;

    const stopped = this.client.state === State.Stopped || this.client.state === State.StartFailed;
    if (stopped) this.describeStopped();
    else if (target) this.describeTarget(target);
    this.visible = stopped || target !== null;
    if (this.visible) this.item.show();
    else this.item.hide();
  }

  private async activeTarget(): Promise<Target | null> {
    const document = vscode.window.activeTextEditor?.document;
    if (document?.languageId !== "python" || !this.client.isRunning()) return null;
    const uri = (notebookOf(document) ?? document).uri.toString();
    // A server that dies meanwhile changes the client's state, which brings another update.
    return this.client.sendRequest<Target | null>(TARGET_REQUEST, { uri }).catch(() => null);
  }

  private describeTarget({ versions, origin }: Target): void {
    this.item.text = `Enumlens: Python ${versions}`;
    this.item.tooltip = `Enumlens checks this file for Python ${versions} (${origin}). Click to change it.`;
    this.item.backgroundColor = undefined;
    this.item.command = {
      title: "Change the target Python version",
      command: "workbench.action.openSettings",
      arguments: ["enumlens.pythonVersion"],
    };
  }

  private describeStopped(): void {
    this.item.text = "$(error) Enumlens stopped";
    this.item.tooltip = "Click to restart the server.";
    this.item.backgroundColor = new vscode.ThemeColor("statusBarItem.errorBackground");
    this.item.command = "enumlens.restart";
  }
}

function notebookOf(document: vscode.TextDocument): vscode.NotebookDocument | undefined {
  return vscode.workspace.notebookDocuments.find((notebook) =>
    notebook.getCells().some((cell) => cell.document === document),
  );
}
