import assert from "node:assert/strict";
import { BARE, brief, RICH, sharedEditor, withEditor } from "./editor.js";
import { ALIAS, COLOR, NEEDS_311 } from "./samples.js";

const IGNORING = 'ignore = ["unintended-alias"]\n';
const IGNORE = { ignore: ["unintended-alias"] };

const messageLike = (editor, pattern) =>
  editor.client.until(`a message like ${pattern}`, () =>
    editor.client.all("window/showMessage").find(({ message }) => pattern.test(message)),
  );

describe("settings in the server", () => {
  for (const [watcher, capabilities] of Object.entries({ editor: RICH, server: BARE })) {
    describe(`on a disk that the ${watcher} watches`, () => {
      const editor = sharedEditor(capabilities, { files: { "a/b/color.py": COLOR, "bad/color.py": COLOR } });

      it("follow a settings file that appears, changes and goes", async () => {
        const [file, settings] = ["a/b/color.py", "a/enumlens.toml"];
        editor().open(file);
        await editor().expectAfter(() => editor().save(settings, IGNORING), file, []);
        await editor().expectAfter(() => editor().save(settings, ""), file, [ALIAS]);
        await editor().expectAfter(() => editor().save(settings, 'exclude = ["b/"]'), file, []);
        await editor().expectAfter(() => editor().save(settings, undefined), file, [ALIAS]);
      });

      it("show a mistake once, and in its file until it is mended", async () => {
        editor().save("bad/pyproject.toml", '[tool.enumlens]\nignore = ["unintended-alais"]\n');
        editor().open("bad/color.py");
        editor().open("bad/other.py", COLOR);
        await messageLike(editor(), /pyproject.toml:2: .*did you mean "unintended-alias"/);
        await editor().expectPushed("bad/pyproject.toml", ["2:12 undefined"]);
        assert.deepEqual(brief(await editor().diagnostics("bad/other.py")), [ALIAS]);
        editor().save("bad/pyproject.toml", `[tool.enumlens]\n${IGNORING}`);
        await editor().expectPushed("bad/pyproject.toml", []);
        assert.equal(editor().client.all("window/showMessage").length, 1);
      });
    });
  }

  it("watch a settings file above the folder that the editor watches", () =>
    withEditor(RICH, { folders: ["inner"], files: { "inner/color.py": COLOR } }, async (editor) => {
      editor.reportsDisk = false;
      editor.open("inner/color.py");
      await editor.expectAfter(() => editor.save("enumlens.toml", IGNORING), "inner/color.py", []);
    }));

  it("let the editor's version win over the project's, and tell which applies", () =>
    withEditor(
      RICH,
      { files: { "pyproject.toml": '[project]\nrequires-python = ">=3.10"' } },
      async (editor) => {
        const target = () => editor.client.request("enumlens/target", { uri: editor.uri("mode.py") });
        const configure = (pythonVersion) => () => editor.configure({ "": { pythonVersion } });
        const finding = ["3:17 unavailable-feature"];
        editor.open("mode.py", NEEDS_311);
        assert.deepEqual(await target(), { versions: "3.10–3.14", origin: "required by pyproject.toml" });

        await editor.expectAfter(configure("3.12"), "mode.py", []);
        assert.deepEqual(await target(), { versions: "3.12", origin: "set in the editor" });
        assert.equal(editor.client.all("enumlens/targetChanged").length, 1);
        await editor.expectAfter(configure("auto"), "mode.py", finding);

        configure("three")();
        await messageLike(editor, /enumlens.pythonVersion: "three" is not a Python version/);
        assert.deepEqual(brief(await editor.diagnostics("mode.py")), finding);
      },
    ));

  it("follow a script's own requires-python as it is typed", () =>
    withEditor(
      RICH,
      { files: { "pyproject.toml": '[project]\nrequires-python = ">=3.10"' } },
      async (editor) => {
        const target = () => editor.client.request("enumlens/target", { uri: editor.uri("mode.py") });
        editor.open("mode.py", NEEDS_311);
        assert.equal((await target()).versions, "3.10–3.14");
        editor.splice("mode.py", 0, 0, '# /// script\n# requires-python = ">=3.12"\n# ///\n');
        assert.deepEqual(await editor.diagnostics("mode.py"), []);
        assert.deepEqual(await target(), { versions: "3.12–3.14", origin: "required by the script" });
        assert.equal(editor.client.all("enumlens/targetChanged").length, 1);
      },
    ));

  it("keep each folder's own, also of a folder that is added", () => {
    const settings = { one: IGNORE, "one/nested": { severity: { "unintended-alias": "error" } } };
    return withEditor(RICH, { folders: ["one", "two"], settings }, async (editor) => {
      for (const name of ["one/a.py", "one/nested/a.py", "two/a.py"]) editor.open(name, COLOR);
      assert.deepEqual(await editor.diagnostics("one/a.py"), []);
      assert.equal((await editor.diagnostics("two/a.py"))[0].severity, 2);

      const event = { added: [{ name: "nested", uri: editor.uri("one/nested") }], removed: [] };
      const add = () => editor.client.notify("workspace/didChangeWorkspaceFolders", { event });
      await editor.expectAfter(add, "one/nested/a.py", [ALIAS]);
      assert.equal((await editor.diagnostics("one/nested/a.py"))[0].severity, 1);
    });
  });

  it("take those of an editor that cannot be asked, at the start and later", () =>
    withEditor(BARE, { initializationOptions: IGNORE }, async (editor) => {
      editor.open("color.py", COLOR);
      const send = () =>
        editor.client.notify("workspace/didChangeConfiguration", { settings: { enumlens: { ignore: [] } } });
      await editor.expectAfter(send, "color.py", [ALIAS]);
    }));

  it("push nothing before the editor has given its own", () =>
    withEditor({ workspace: { configuration: true } }, { settings: { "": IGNORE } }, async (editor) => {
      editor.open("color.py", COLOR);
      await editor.diagnostics("color.py");
      const pushed = editor.client.all("textDocument/publishDiagnostics");
      assert.deepEqual(
        pushed.flatMap(({ diagnostics }) => diagnostics),
        [],
      );
    }));
});
