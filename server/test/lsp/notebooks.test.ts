import assert from "node:assert/strict";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BARE, brief, RICH, sharedEditor } from "./editor.js";
import { COLOR } from "./samples.js";

const [MARKUP, CODE] = [1, 2];
const DECLARATION = `%matplotlib inline\n${COLOR.replace("LIME = 2\n", "LIME = 3")}`;
const TYPO = ["1:7 unknown-member"];

for (const [mode, capabilities] of Object.entries({ pulled: RICH, pushed: BARE })) {
  describe(`notebooks, ${mode}`, () => {
    const editor = sharedEditor(capabilities);
    let notebook;
    let count = 0;

    /** Opens a notebook that starts with a Markdown cell, and gives the URIs of its code cells. */
    function open(...sources) {
      notebook = { uri: editor().uri(`book${++count}.ipynb`), version: 1 };
      const items = ["Color.NONE", ...sources].map((text, index) => {
        const [uri, languageId] = [`cell:/book${count}#${index}`, index === 0 ? "markdown" : "python"];
        editor().documents.set(
          uri,
          Object.assign(TextDocument.create(uri, languageId, 1, text), { notebook }),
        );
        return { uri, languageId, version: 1, text };
      });
      const cells = items.map(({ uri }, index) => ({ kind: index === 0 ? MARKUP : CODE, document: uri }));
      editor().client.notify("notebookDocument/didOpen", {
        notebookDocument: { ...notebook, notebookType: "jupyter-notebook", cells },
        cellTextDocuments: items,
      });
      return items.slice(1).map(({ uri }) => uri);
    }

    const restructure = (structure) =>
      editor().client.notify("notebookDocument/didChange", {
        notebookDocument: notebook,
        change: { cells: { structure } },
      });

    it("let a cell see the earlier ones, as they are edited", async () => {
      const [first, second] = open(DECLARATION, "Color.BLUE");
      assert.deepEqual(await editor().diagnostics(first), []);
      assert.deepEqual(brief(await editor().diagnostics(second)), TYPO);
      await editor().expectAfter(() => editor().replace(first, "LIME", "BLUE"), second, []);
    });

    it("follow cells that are moved and removed", async () => {
      const [first, second] = open("Color.BLUE", DECLARATION);
      const cells = [second, first].map((document) => ({ kind: CODE, document }));
      await editor().expectAfter(
        () => restructure({ array: { start: 1, deleteCount: 2, cells } }),
        first,
        TYPO,
      );
      const removal = { array: { start: 1, deleteCount: 1 }, didClose: [{ uri: second }] };
      await editor().expectAfter(() => restructure(removal), first, []);
    });

    it("complete, go to a definition and keep hints in their cell", async () => {
      const [first, second] = open("import enum\nclass Step(enum.Enum):\n    ONE = enum.auto()", "Step.ONE");
      assert.deepEqual(
        (await editor().ask("completion", second, "Step.‸")).map(({ label }) => label),
        ["ONE"],
      );
      const [{ uri, range }] = await editor().ask("definition", second, "O‸NE");
      assert.deepEqual([uri, range.start.line], [first, 2]);
      const whole = { range: { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } } };
      assert.equal((await editor().ask("inlayHint", first, "", whole)).length, 1);
      assert.deepEqual(await editor().ask("inlayHint", second, "", whole), []);
    });

    it("apply an action whose import lies in another cell", async () => {
      const [first, second] = open("!ls\nfrom enum import Enum", "class Step(Enum):\n    ONE = 1");
      const actions = await editor().actions(second, "Step");
      await editor().applyAction(actions.find(({ title }) => title.includes("unique")));
      assert.equal(editor().text(first), "!ls\nfrom enum import Enum, unique");
      assert.equal(editor().text(second), "@unique\nclass Step(Enum):\n    ONE = 1");
    });

    it("are fixed on save through one cell only", async () => {
      const broken = (name) => `class ${name}(Enum):\n    A = 1\n    B = 1`;
      const cells = open("from enum import Enum", broken("One"), broken("Two"));
      const onSave = { only: ["source.fixAll.enumlens"], triggerKind: 2 };
      const actions = (await Promise.all(cells.map((cell) => editor().actions(cell, "", onSave)))).flat();
      assert.equal(actions.length, 1);
      await editor().applyAction(actions[0]);
      assert.equal(editor().text(cells[1]), broken("One").replace("B = 1", "B = A"));
      assert.equal(editor().text(cells[2]), broken("Two").replace("B = 1", "B = A"));
    });

    if (capabilities === BARE) {
      it("lose their diagnostics when they are closed", async () => {
        const [, second] = open(DECLARATION, "Color.BLUE");
        const params = { notebookDocument: notebook, cellTextDocuments: [] };
        await editor().expectAfter(
          () => editor().client.notify("notebookDocument/didClose", params),
          second,
          [],
        );
      });
    }
  });
}
