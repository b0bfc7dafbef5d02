import assert from "node:assert/strict";
import { BARE, brief, RICH, sharedEditor } from "./editor.js";
import { ALIAS, BAD_BASE, CHILD, COLOR, EMPTY_BASE, FULL_BASE } from "./samples.js";

for (const [mode, capabilities] of Object.entries({ pulled: RICH, pushed: BARE })) {
  describe(`diagnostics, ${mode}`, () => {
    const editor = sharedEditor(capabilities);
    const opened = async (name, text, languageId) => {
      editor().open(name, text, languageId);
      return editor().diagnostics(name);
    };

    it("give the rule, its level and its exact range", async () => {
      const [{ message, relatedInformation, ...diagnostic }] = await opened("color.py", COLOR);
      assert.deepEqual(diagnostic, {
        range: { start: { line: 5, character: 4 }, end: { line: 5, character: 8 } },
        severity: 2,
        source: "enumlens",
        code: "unintended-alias",
      });
      assert.match(message, /LIME.*GREEN/);
      const related = relatedInformation?.map(({ location }) => [location.uri, location.range.start.line]);
      assert.deepEqual(related, capabilities === RICH ? [[editor().uri("color.py"), 4]] : undefined);
    });

    it("come in one way only", async () => {
      await opened("once.py", COLOR);
      assert.equal("diagnosticProvider" in editor().capabilities, capabilities === RICH);
      assert.equal(editor().lastPushed("once.py")?.version, capabilities === RICH ? undefined : 1);
    });

    it("follow incremental edits", async () => {
      await opened("edited.py", COLOR);
      editor().replace("edited.py", "LIME = 2", "LIME = 3");
      assert.deepEqual(await editor().diagnostics("edited.py"), []);
      editor().replace("edited.py", "GREEN", "RED");
      assert.deepEqual(brief(await editor().diagnostics("edited.py")), ["5:5 duplicate-name"]);
    });

    it("keep their place with any line end, a byte-order mark and emoji", async () => {
      for (const [index, end] of ["\r\n", "\r"].entries()) {
        assert.deepEqual(brief(await opened(`ends${index}.py`, COLOR.replaceAll("\n", end))), [ALIAS]);
      }
      const text = '\uFEFFimport enum; E = enum.Enum("E", [("A", "🙂"), ("B", "🙂")])';
      const [{ range }] = await opened("marks.py", text);
      assert.equal(text.slice(range.start.character, range.end.character), "B");
    });

    it("cover untitled files, scripts without an ending and Windows URIs", async () => {
      for (const name of [
        "untitled:Untitled-1",
        "bin/tool",
        "file:///c%3A/My%20Code/a.py",
        "file:///D:/b.py",
      ]) {
        assert.deepEqual(brief(await opened(name, COLOR)), [ALIAS], name);
      }
    });

    it("cover TypeScript, without what its compiler reports", async () => {
      const text = "enum Level {\n  Low,\n  High,\n  Top = 1,\n}\nenum Twice { A = 1, A = 2 }\n";
      assert.deepEqual(brief(await opened("level.ts", text)), ["4:3 unintended-alias"]);
      assert.equal((await opened("untitled:Untitled-2", text, "typescript")).length, 1);
    });

    it("say so when a file is past a limit, and the other files go on", async () => {
      const deep = `${COLOR}    DEEP = ${"(".repeat(50_000)}1${",)".repeat(50_000)}\n`;
      const [diagnostic] = await opened("deep.py", deep);
      assert.match(diagnostic.message, /not fully checked.*limit/s);
      assert.equal(await editor().ask("hover", "deep.py", "RED"), null);
      assert.deepEqual(brief(await opened("after.py", COLOR)), [ALIAS]);
    });

    it("follow a base in another file as it is edited, closed unsaved, saved and removed", async () => {
      const [base, child] = ["a/base.py", "a/child.py"];
      editor().save(base, EMPTY_BASE);
      editor().open(child, CHILD);
      await editor().expectAfter(() => editor().open(base, FULL_BASE), child, [BAD_BASE]);
      await editor().expectAfter(() => editor().replace(base, "TAKEN = 1", "pass"), child, []);
      await editor().expectAfter(() => editor().replace(base, "pass", "TAKEN = 1"), child, [BAD_BASE]);
      await editor().expectAfter(() => editor().close(base), child, []);
      await editor().expectAfter(() => editor().save(base, FULL_BASE), child, [BAD_BASE]);
      await editor().expectAfter(() => editor().save(base, undefined), child, []);
      await editor().expectAfter(() => editor().save(base, FULL_BASE), child, [BAD_BASE]);
    });

    it("follow a base that is open but was never saved", async () => {
      editor().open("b/child.py", CHILD);
      await editor().expectAfter(() => editor().open("b/base.py", FULL_BASE), "b/child.py", [BAD_BASE]);
    });

    it("follow a package that is removed as a whole, and restored", async () => {
      editor().save("c/base/__init__.py", FULL_BASE);
      editor().open("c/child.py", CHILD);
      await editor().expectAfter(() => editor().save("c/base", undefined), "c/child.py", []);
      await editor().expectAfter(() => editor().save("c/base/__init__.py", FULL_BASE), "c/child.py", [
        BAD_BASE,
      ]);
      await editor().expectAfter(() => editor().save("c/base/__init__.py", EMPTY_BASE), "c/child.py", []);
    });

    if (capabilities === BARE) {
      it("are withdrawn when the file is closed", async () => {
        await opened("closed.py", COLOR);
        editor().close("closed.py");
        await editor().expectPushed("closed.py", []);
      });
    }
  });
}
