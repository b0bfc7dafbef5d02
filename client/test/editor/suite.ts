import assert from "node:assert/strict";
import fs from "node:fs";
import * as vscode from "vscode";
import {
  command,
  eventually,
  expectFindings,
  expectStatus,
  extension,
  hoverText,
  quickFix,
  rangeOf,
  replace,
  show,
  uriOf,
} from "./workbench.js";

const { Global, WorkspaceFolder } = vscode.ConfigurationTarget;
const ALIAS = ["7 Warning unintended-alias"];
const ALIAS_AS_ERROR = ["7 Error unintended-alias"];

const configure = (key, value, target = Global, scope = undefined) =>
  vscode.workspace.getConfiguration(undefined, scope).update(key, value, target);

describe(`the installed extension in VS Code ${vscode.version}`, () => {
  it(`starts by itself for a Python file in ${vscode.workspace.isTrusted ? "a trusted" : "an untrusted"} workspace`, async () => {
    assert.match(extension().extensionPath, /extensions[\\/]enumlens\.enumlens-/);
    const { uri } = await show("one/color.py");
    const [finding] = await expectFindings(uri, ALIAS);
    assert.equal(finding.relatedInformation[0].location.range.start.line, 5);
    await expectStatus(/Python 3\.14$/);
  });

  it("follows edits", async () => {
    const document = await show("one/color.py");
    await replace(document, "LIME = 2", "LIME = 3");
    await expectFindings(document.uri, []);
    await replace(document, "LIME = 3", "LIME = 2");
    await expectFindings(document.uri, ALIAS);
  });

  it("adds a missing partner", async () => {
    const document = await show("one/planet.py");
    const [{ range }] = await expectFindings(document.uri, ["10 Warning missing-pair"]);
    assert.ok(await vscode.workspace.applyEdit((await quickFix(document, range, /BIZARRO_MARS/)).edit));
    await expectFindings(document.uri, []);
    // The runner gives the saved file to CPython.
    assert.ok(await document.save());
  });

  it("completes and explains an imported enum in an untitled file", async () => {
    const content = "from planet import Planet\nboth = Planet.VENUS | Planet.EARTH\nPlanet.EARTH.";
    const document = await vscode.workspace.openTextDocument({ language: "python", content });
    await vscode.window.showTextDocument(document);
    const end = document.positionAt(content.length);
    const { items } = await command("vscode.executeCompletionItemProvider", document.uri, end, ".");
    assert.deepEqual(
      items.map(({ label }) => label.label),
      ["BIZARRO", "name", "value"],
    );
    assert.match(items[0].detail, /Planet\.BIZARRO_EARTH/);
    assert.match(await hoverText(document, "|"), /0b0110/);
    const [{ uri }] = await command(
      "vscode.executeDefinitionProvider",
      document.uri,
      rangeOf(document, "VENUS").start,
    );
    assert.equal(uri.toString(), uriOf("one/planet.py").toString());
    await command("workbench.action.revertAndCloseActiveEditor");
  });

  it("shows inlay hints until they are switched off", async () => {
    const { uri } = await show("one/planet.py");
    const hints = async () =>
      (await command("vscode.executeInlayHintProvider", uri, new vscode.Range(0, 0, 10, 0))).map(
        ({ label }) => label,
      );
    assert.deepEqual(await hints(), ["= 4", "= 8"]);
    await configure("enumlens.inlayHints.auto", false);
    await eventually(async () => assert.deepEqual(await hints(), []));
  });

  it("renames a member with its partner", async () => {
    const document = await show("one/planet.py");
    const { start } = rangeOf(document, "VENUS");
    await vscode.workspace.applyEdit(
      await command("vscode.executeDocumentRenameProvider", document.uri, start, "VESPER"),
    );
    assert.match(document.getText(), /BIZARRO_VESPER = VESPER \| _BIZARRO/);
  });

  it("applies safe fixes on save", async () => {
    await configure("editor.codeActionsOnSave", { "source.fixAll.enumlens": "explicit" });
    const document = await show("one/key.py");
    await replace(document, "Key", "Arrow");
    await expectFindings(document.uri, ["6 Warning unintended-alias"]);
    await command("workbench.action.files.save");
    await eventually(() => assert.match(fs.readFileSync(document.uri.fsPath, "utf8"), /Arrow.*NORTH = UP/s));
  });

  it("explains a rule in a preview", async () => {
    const document = await show("one/color.py");
    const action = await quickFix(document, rangeOf(document, "LIME"), /^Explain/);
    await command(action.command.command, ...action.command.arguments);
    const labels = () => vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label }) => label));
    await eventually(() => assert.match(labels().join(), /Preview unintended-alias\.md/));
    const page = await vscode.workspace.openTextDocument(
      vscode.Uri.parse("enumlens-rule:/unintended-alias.md"),
    );
    assert.match(page.getText(), /^# unintended-alias/);
    await command("workbench.action.joinAllGroups");
  });

  it("keeps to each folder's project, which only explicit settings override", async () => {
    const { uri } = await show("two/charge.py");
    await expectFindings(uri, ["7 Warning missing-pair"]);
    await expectStatus(/Python 3\.12–3\.14$/);
    await configure("enumlens.pairPrefixes", [], WorkspaceFolder, uri);
    await expectFindings(uri, []);
    await configure("enumlens.pythonVersion", "3.10", WorkspaceFolder, uri);
    await expectStatus(/Python 3\.10$/);
    await show("one/color.py");
    await expectStatus(/Python 3\.14$/);
  });

  it("follows a settings file on disk", async () => {
    const { uri } = await show("two/color.py");
    const settings = uriOf("two/enumlens.toml");
    await expectFindings(uri, ALIAS_AS_ERROR);
    fs.writeFileSync(settings.fsPath, 'ignore = ["unintended-alias", "nonsense"]\n');
    await expectFindings(uri, []);
    await expectFindings(settings, ["1 Warning undefined"]);
    fs.rmSync(settings.fsPath);
    await expectFindings(uri, ALIAS_AS_ERROR);
  });

  it("checks notebook cells with the earlier ones", async () => {
    const notebook = await vscode.workspace.openNotebookDocument(uriOf("one/book.ipynb"));
    await vscode.window.showNotebookDocument(notebook);
    const [first, , last] = notebook.getCells().map(({ document }) => document);
    await expectFindings(last.uri, ["1 Error unknown-member"]);
    await replace(first, "LEFT", "RIGHT");
    await expectFindings(last.uri, []);
  });

  it("checks and fixes a TypeScript file", async () => {
    const document = await show("one/level.ts");
    const [{ range }] = await expectFindings(document.uri, ["4 Warning unintended-alias"]);
    await vscode.workspace.applyEdit((await quickFix(document, range, /High/)).edit);
    await expectFindings(document.uri, []);
    await expectStatus(/^$/);
  });

  it("checks the whole workspace, and shows no finding twice", async () => {
    await command("enumlens.checkWorkspace");
    await expectFindings(uriOf("two/unopened.py"), ALIAS_AS_ERROR);
    const document = await show("two/unopened.py");
    await replace(document, "class", "\nclass");
    await expectFindings(document.uri, ["8 Error unintended-alias"]);
  });

  for (const [event, act] of Object.entries({
    killed: (pid) => process.kill(pid, "SIGKILL"),
    restarted: () => command("enumlens.restart"),
  })) {
    it(`goes on after the server is ${event}`, async () => {
      const document = await show("one/color.py");
      const pid = extension().exports.serverProcessId();
      await act(pid);
      await eventually(() => assert.notEqual(extension().exports.serverProcessId() ?? pid, pid));
      await replace(document, "class", "\nclass");
      await expectFindings(document.uri, ["8 Warning unintended-alias"]);
      await replace(document, "\nclass", "class");
      await expectFindings(document.uri, ALIAS);
      await expectStatus(/Python 3\.14$/);
    });
  }

  it("shows its log", async () => {
    await command("enumlens.showLog");
    const isLog = ({ document: { uri } }) => uri.scheme === "output" && uri.path.includes("Enumlens");
    await eventually(() => assert.ok(vscode.window.visibleTextEditors.some(isLog)));
  });
});
