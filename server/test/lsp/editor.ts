import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ProtocolClient } from "./protocol-client.js";

const SERVER = [path.resolve(import.meta.dirname, "../../../dist/enumlens.cjs"), "server", "--stdio"];
const PUBLISH = "textDocument/publishDiagnostics";

/** An editor that can do all that VS Code can. */
export const RICH = {
  workspace: {
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    diagnostics: { refreshSupport: true },
    inlayHint: { refreshSupport: true },
  },
  window: { workDoneProgress: true, showDocument: { support: true } },
  textDocument: {
    diagnostic: { relatedInformation: true },
    hover: { contentFormat: ["markdown", "plaintext"] },
    rename: { prepareSupport: true },
    codeAction: { dataSupport: true, disabledSupport: true, resolveSupport: { properties: ["edit"] } },
    completion: {
      completionItem: { snippetSupport: true, documentationFormat: ["markdown"] },
      completionItemKind: { valueSet: Array.from({ length: 25 }, (_, index) => index + 1) },
    },
  },
};

/** An editor that can do nothing optional. */
export const BARE = {};

/** `3:5 rule`, counted from 1 as an editor shows it. */
export const brief = (diagnostics) =>
  diagnostics.map(({ range: { start }, code }) => `${start.line + 1}:${start.character + 1} ${code}`);

/** An editor with a folder of its own, talking to the built server. Files go by their names in the folder. */
export class Editor {
  root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "enumlens é ")));
  documents = new Map();
  /** The `enumlens` section by folder name; "" is the root. */
  settings = {};

  static async start(capabilities, { files = {}, folders = [""], settings = {}, ...params } = {}) {
    const editor = new Editor();
    editor.settings = settings;
    editor.pulls = Boolean(capabilities.textDocument?.diagnostic);
    editor.reportsDisk = Boolean(capabilities.workspace?.didChangeWatchedFiles);
    for (const [name, text] of Object.entries(files)) editor.save(name, text);
    editor.client = new ProtocolClient(SERVER, {
      "workspace/configuration": ({ items }) => items.map(({ scopeUri }) => editor.sectionFor(scopeUri)),
      "window/showDocument": () => ({ success: true }),
    });
    const workspaceFolders = folders.map((name) => ({ name, uri: editor.uri(name) }));
    const result = await editor.client.request("initialize", { capabilities, workspaceFolders, ...params });
    editor.capabilities = result.capabilities;
    editor.client.notify("initialized", {});
    return editor;
  }

  /** Also fails the test if the server has logged an error. */
  async stop() {
    const code = await this.client.stop();
    fs.rmSync(this.root, { recursive: true, force: true });
    assert.deepEqual(
      this.client.all("window/logMessage").filter(({ type }) => type === 1),
      [],
    );
    assert.equal(code, 0);
  }

  uri(name) {
    return /^[\w-]+:/.test(name) ? name : pathToFileURL(path.join(this.root, name)).href;
  }

  sectionFor(uri) {
    return Object.entries(this.settings).find(([name]) => this.uri(name) === uri)?.[1] ?? null;
  }

  configure(settings) {
    this.settings = settings;
    this.client.notify("workspace/didChangeConfiguration", { settings: null });
  }

  /** Writes a file on disk, or removes a file or directory. */
  save(name, text) {
    const file = path.join(this.root, name);
    const type = text === undefined ? 3 : fs.existsSync(file) ? 2 : 1;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (text === undefined) fs.rmSync(file, { recursive: true });
    else fs.writeFileSync(file, text);
    if (this.reportsDisk) {
      this.client?.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: this.uri(name), type }] });
    }
  }

  open(name, text = this.text(name), languageId = name.endsWith(".ts") ? "typescript" : "python") {
    const uri = this.uri(name);
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    this.client.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  close(name) {
    this.documents.delete(this.uri(name));
    this.client.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  text(name) {
    return this.documents.get(this.uri(name))?.getText() ?? fs.readFileSync(new URL(this.uri(name)), "utf8");
  }

  splice(name, start, end, text) {
    const document = this.documents.get(this.uri(name));
    const changes = [{ range: { start: document.positionAt(start), end: document.positionAt(end) }, text }];
    const { uri, version } = TextDocument.update(document, changes, document.version + 1);
    if (document.notebook) {
      const change = { cells: { textContent: [{ document: { uri, version }, changes }] } };
      this.client.notify("notebookDocument/didChange", { notebookDocument: document.notebook, change });
    } else {
      this.client.notify("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: changes,
      });
    }
  }

  replace(name, before, after) {
    const start = this.offsetOf(name, before);
    this.splice(name, start, start + before.length, after);
  }

  /** Of a piece of the text, or of the `‸` in that piece. */
  offsetOf(name, piece) {
    const start = this.text(name).indexOf(piece.replace("‸", ""));
    assert.notEqual(start, -1, `${name} does not hold ${piece}`);
    return start + Math.max(0, piece.indexOf("‸"));
  }

  ask(method, name, piece, params = {}) {
    const position = this.documents.get(this.uri(name)).positionAt(this.offsetOf(name, piece));
    const place = {
      textDocument: { uri: this.uri(name) },
      position,
      range: { start: position, end: position },
    };
    return this.client.request(`textDocument/${method}`, { ...place, ...params });
  }

  actions(name, piece, context = {}) {
    return this.ask("codeAction", name, piece, { context: { diagnostics: [], ...context } });
  }

  async applyAction(action) {
    this.applyEdit(action.edit ?? (await this.client.request("codeAction/resolve", action)).edit);
  }

  applyEdit({ changes = {}, documentChanges = [] }) {
    const unversioned = Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
    for (const { textDocument, edits } of [...documentChanges, ...unversioned]) {
      const document = this.documents.get(textDocument.uri);
      if ("version" in textDocument) assert.equal(textDocument.version, document?.version ?? null);
      const before = this.text(textDocument.uri);
      const after = TextDocument.applyEdits(TextDocument.create("", "", 0, before), edits);
      if (document) this.splice(textDocument.uri, 0, before.length, after);
      else fs.writeFileSync(new URL(textDocument.uri), after);
    }
  }

  /** Servers and editors encode the same URI differently. */
  lastPushed(name) {
    const wanted = decodeURIComponent(this.uri(name));
    return this.client.all(PUBLISH).findLast(({ uri }) => decodeURIComponent(uri) === wanted);
  }

  /** Those of the document as it is now. */
  async diagnostics(name) {
    const { uri, version } = this.documents.get(this.uri(name));
    if (this.pulls)
      return (await this.client.request("textDocument/diagnostic", { textDocument: { uri } })).items;
    const current = () => this.lastPushed(name)?.version === version && this.lastPushed(name).diagnostics;
    return this.client.until(`diagnostics of version ${version} of ${name}`, current);
  }

  async expectPushed(name, expected) {
    const isThere = () =>
      this.lastPushed(name) && isDeepStrictEqual(brief(this.lastPushed(name).diagnostics), expected);
    await this.client.until(`${JSON.stringify(expected)} in ${name}`, isThere);
  }

  /** Makes a change elsewhere, and expects the server to get the file's new findings shown without being asked. */
  async expectAfter(change, name, expected) {
    assert.notDeepEqual(brief(await this.diagnostics(name)), expected);
    const refreshes = () => this.client.all("workspace/diagnostic/refresh").length;
    const before = refreshes();
    change();
    if (!this.pulls) return this.expectPushed(name, expected);
    for (let seen = before; ;) {
      seen = await this.client.until(
        `a refresh that gives ${expected}`,
        () => refreshes() > seen && refreshes(),
      );
      if (isDeepStrictEqual(brief(await this.diagnostics(name)), expected)) return;
    }
  }
}

/** One server for all the tests of a `describe` block. */
export function sharedEditor(capabilities, options) {
  const shared = {};
  before(async () => void (shared.editor = await Editor.start(capabilities, options)));
  after(() => shared.editor?.stop());
  return () => shared.editor;
}

export async function withEditor(capabilities, options, body) {
  const editor = await Editor.start(capabilities, options);
  try {
    await body(editor);
  } finally {
    await editor.stop();
  }
}
