import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic, PublishDiagnosticsParams } from "vscode-languageserver";
import { ProtocolClient } from "../server/test/lsp/protocol-client.js";
import { enumlens, type Setup } from "./setup.js";
import { peerPath } from "./peers.js";

/** An editor either asks for diagnostics after an edit, as VS Code does, or waits for them. */
export type Mode = "pull" | "push";

export const enumlensServer = (setup: Setup): string[] => enumlens(setup, "server", "--stdio");
export const pyrightServer = (): string[] => [peerPath("pyright/langserver.index.js"), "--stdio"];

/** An editor with one Python document, in front of any language server. */
export class Editor {
  readonly client: ProtocolClient;
  readonly textDocument: { readonly uri: string };
  private version = 0;

  private constructor(
    server: readonly string[],
    folder: string,
    private readonly mode: Mode,
  ) {
    this.client = new ProtocolClient(server);
    this.textDocument = { uri: pathToFileURL(join(folder, "edited.py")).href };
  }

  /** Starts the server on the folder, opens the text there without saving it, and stops the server after `work`. */
  static async run<Result>(
    server: readonly string[],
    folder: string,
    mode: Mode,
    text: string,
    work: (editor: Editor) => Promise<Result>,
  ): Promise<Result> {
    const editor = new Editor(server, folder, mode);
    try {
      await editor.open(folder, text);
      const result = await work(editor);
      await editor.client.stop();
      return result;
    } finally {
      editor.client.process.kill();
    }
  }

  private async open(folder: string, text: string): Promise<void> {
    const rootUri = pathToFileURL(folder).href;
    const textDocument = {
      publishDiagnostics: { versionSupport: true, relatedInformation: true },
      codeAction: {
        codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
        dataSupport: true,
        resolveSupport: { properties: ["edit"] },
      },
      ...(this.mode === "pull" && { diagnostic: { dynamicRegistration: true } }),
    };
    const workspaceFolders = [{ uri: rootUri, name: "bench" }];
    await this.client.request("initialize", {
      processId: process.pid,
      rootUri,
      workspaceFolders,
      capabilities: { textDocument },
    });
    this.client.notify("initialized", {});
    this.client.notify("textDocument/didOpen", {
      textDocument: { ...this.textDocument, languageId: "python", version: ++this.version, text },
    });
  }

  private change(change: object): void {
    const textDocument = { ...this.textDocument, version: ++this.version };
    this.client.notify("textDocument/didChange", { textDocument, contentChanges: [change] });
  }

  replaceLine(line: number, text: string): void {
    this.change({
      range: { start: { line, character: 0 }, end: { line: line + 1, character: 0 } },
      text: `${text}\n`,
    });
  }

  replaceAll(text: string): void {
    this.change({ text });
  }

  ask<Result>(method: string, params: object = {}): Promise<Result> {
    return this.client.request(`textDocument/${method}`, { textDocument: this.textDocument, ...params });
  }

  /** The diagnostics of the latest version, as soon as they are such that `isRight`. */
  async diagnostics(isRight: (diagnostics: Diagnostic[]) => boolean): Promise<Diagnostic[]> {
    if (this.mode === "pull") {
      const { items } = await this.ask<{ items: Diagnostic[] }>("diagnostic");
      if (isRight(items)) return items;
      throw new Error(`the server gave the wrong diagnostics: ${JSON.stringify(items.slice(0, 2))}`);
    }
    return this.client.until("the diagnostics of an edit", () => {
      const pushed = this.client.all<PublishDiagnosticsParams>("textDocument/publishDiagnostics");
      // Dropped, or each look would take longer than the one before.
      this.client.received.length = 0;
      const isCurrent = ({ uri, version }: PublishDiagnosticsParams) =>
        uri.endsWith("/edited.py") && version === this.version;
      return pushed.find((params) => isCurrent(params) && isRight(params.diagnostics))?.diagnostics;
    });
  }
}
