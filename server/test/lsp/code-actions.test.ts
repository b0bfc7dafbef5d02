import assert from "node:assert/strict";
import fs from "node:fs";
import { BARE, brief, RICH, sharedEditor } from "./editor.js";
import { COLOR, PAIRED_PLANET, PLANET } from "./samples.js";

const titled = (actions, pattern) => {
  const action = actions.find(({ title }) => pattern.test(title));
  assert.ok(action, `no ${pattern} among ${JSON.stringify(actions.map(({ title }) => title))}`);
  return action;
};

for (const [mode, capabilities] of Object.entries({ "resolved lazily": RICH, inline: BARE })) {
  describe(`code actions, ${mode}`, () => {
    const editor = sharedEditor(capabilities);
    let name;
    let count = 0;
    const open = (text, ending = "py") => editor().open((name = `file${++count}.${ending}`), text);
    const apply = async (piece, pattern) =>
      editor().applyAction(titled(await editor().actions(name, piece), pattern));

    it("add the missing partner", async () => {
      open(PLANET);
      const [fix] = await editor().actions(name, "MARS", { only: ["quickfix"] });
      assert.equal("edit" in fix, capabilities === BARE);
      assert.deepEqual(brief(fix.diagnostics), ["7:5 missing-pair"]);
      await editor().applyAction(fix);
      assert.equal(editor().text(name), PAIRED_PLANET);
      assert.deepEqual(await editor().diagnostics(name), []);
    });

    it("are found through a diagnostic that the cursor is not on", async () => {
      open(COLOR);
      const only = ["quickfix"];
      assert.deepEqual(await editor().actions(name, "‸    LIME", { only }), []);
      const diagnostics = await editor().diagnostics(name);
      titled(await editor().actions(name, "‸    LIME", { only, diagnostics }), /GREEN/);
    });

    it("suppress a finding", async () => {
      open(COLOR);
      await apply("LIME", /on this line/);
      assert.match(editor().text(name), /LIME = 2 {2}# enumlens: ignore\[unintended-alias\]/);
      assert.deepEqual(await editor().diagnostics(name), []);
    });

    it("refactor, and keep to the kinds asked for", async () => {
      open(COLOR.replace("LIME = 2", "LIME = 3"));
      const actions = await editor().actions(name, "Color", { only: ["refactor"] });
      assert.deepEqual([...new Set(actions.map(({ kind }) => kind))], ["refactor.rewrite"]);
      await apply("Color", /unique/);
      assert.match(editor().text(name), /@unique\nclass Color/);
      await apply("Color", /^Generate paired members$/);
      assert.match(editor().text(name), /BIZARRO_LIME/);
      assert.deepEqual(await editor().diagnostics(name), []);
    });

    it("show a refactoring that does not apply only where it can be greyed out", async () => {
      open(`${COLOR}    def BIZARRO(self): ...\n`);
      const disabled = (await editor().actions(name, "Color")).filter((action) => action.disabled?.reason);
      assert.equal(disabled.length > 0, capabilities === RICH);
    });

    it("apply all safe fixes on save, to the changed lines only", async () => {
      const unsafe = 'class Note(Enum):\n    A = "a",\n    B = "b"\n    C = "c"\n';
      const source = `${COLOR}\n${unsafe}`;
      open(source);
      const onSave = { only: ["source.fixAll"], triggerKind: 2 };
      const [action] = await editor().actions(name, "", onSave);
      assert.equal(action.kind, "source.fixAll.enumlens");
      const [edits] =
        action.edit.documentChanges?.map((it) => it.edits) ?? Object.values(action.edit.changes);
      assert.deepEqual(
        edits.map(({ range }) => [range.start.line, range.end.line]),
        [[5, 6]],
      );
      await editor().applyAction(action);
      assert.equal(editor().text(name), source.replace("LIME = 2", "LIME = GREEN"));
      assert.deepEqual(await editor().actions(name, "", onSave), []);
    });

    it("explain the rule without a website", async () => {
      open(COLOR);
      const { command } = titled(await editor().actions(name, "LIME"), /^Explain unintended-alias$/);
      await editor().client.request("workspace/executeCommand", command);
      const [shown] = editor().client.all(
        capabilities === RICH ? "window/showDocument" : "window/showMessage",
      );
      assert.match(
        shown.message ?? fs.readFileSync(new URL(shown.uri), "utf8"),
        capabilities === RICH ? /unintended-alias.*## Example/s : /^.*`enumlens rule unintended-alias`.*$/,
      );
      const unknown = { ...command, arguments: ["../nonsense"] };
      await assert.rejects(editor().client.request("workspace/executeCommand", unknown), /no rule/);
    });

    it("fix TypeScript", async () => {
      open("enum Level {\n  Low,\n  High,\n  Top = 1,\n}\n", "ts");
      await apply("Top", /High/);
      assert.match(editor().text(name), /Top = (Level\.)?High,/);
    });

    if (capabilities === RICH) {
      it("refuse to resolve once the text has changed", async () => {
        open(COLOR);
        const [fix] = await editor().actions(name, "LIME");
        editor().replace(name, "class", "\nclass");
        await assert.rejects(editor().applyAction(fix), { code: -32801 });
      });
    }
  });
}
