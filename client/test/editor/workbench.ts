import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import * as vscode from "vscode";

const PATIENCE_MS = 60_000;

export const command = vscode.commands.executeCommand;
export const extension = () => vscode.extensions.getExtension("enumlens.enumlens");
export const uriOf = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, "..", name);

/** Repeats `attempt` until it stops throwing: nearly everything in an editor happens a little later. */
export async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(50);
    }
  }
}

export async function show(name) {
  return (await vscode.window.showTextDocument(uriOf(name), { preview: false })).document;
}

/** Waits for exactly these findings, each as `line Severity rule`. */
export function expectFindings(uri, expected) {
  return eventually(() => {
    const found = vscode.languages.getDiagnostics(uri).filter(({ source }) => source === "enumlens");
    const brief = ({ range, severity, code }) =>
      `${range.start.line + 1} ${vscode.DiagnosticSeverity[severity]} ${code}`;
    assert.deepEqual(found.map(brief), expected);
    return found;
  });
}

export function rangeOf(document, piece) {
  const start = document.getText().indexOf(piece);
  assert.notEqual(start, -1, `${document.uri} does not hold ${piece}`);
  return new vscode.Range(document.positionAt(start), document.positionAt(start + piece.length));
}

export async function replace(document, before, after) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, before), after);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

export function quickFix(document, range, pattern) {
  return eventually(async () => {
    const actions = await command("vscode.executeCodeActionProvider", document.uri, range, "quickfix", 20);
    const action = actions.find(({ title }) => pattern.test(title));
    assert.ok(action, `no ${pattern} among ${actions.map(({ title }) => title)}`);
    return action;
  });
}

export async function hoverText(document, piece) {
  const hovers = await command("vscode.executeHoverProvider", document.uri, rangeOf(document, piece).start);
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join("\n");
}

export const expectStatus = (pattern) =>
  eventually(() => assert.match(extension().exports.statusText() ?? "", pattern));
