import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { getPriority } from "node:os";
import { BARE, brief, RICH, withEditor } from "./editor.js";
import { ALIAS, BAD_BASE, CHILD, COLOR, EMPTY_BASE, FULL_BASE } from "./samples.js";

const check = (editor) =>
  editor.client.request("workspace/executeCommand", { command: "enumlens.checkWorkspace" });
const progressOf = (editor) => editor.client.all("$/progress");

describe("the workspace check", () => {
  it("reports on the closed files of every folder, with progress and a summary", () => {
    const cells = [
      { cell_type: "markdown", source: "" },
      { cell_type: "code", source: COLOR },
    ];
    const files = {
      "one/color.py": COLOR,
      "one/clean.py": "x = 1\n",
      "one/binary.py": Buffer.from([0xff, 0, 0xc3, 0x28]),
      "one/node_modules/skipped.py": COLOR,
      "one/excluded.py": COLOR,
      "one/enumlens.toml": 'exclude = ["excluded.py"]\nselekt = []',
      "two/level.ts": "enum Level { Low, Top = 0 }",
      "two/book.ipynb": JSON.stringify({ cells }),
    };
    return withEditor(RICH, { files, folders: ["one", "two"] }, async (editor) => {
      assert.deepEqual(await check(editor), { files: 5, findings: 3, cancelled: false });
      await editor.expectPushed("one/color.py", [ALIAS]);
      await editor.expectPushed("two/level.ts", ["1:19 unintended-alias"]);
      await editor.expectPushed("one/enumlens.toml", ["2:1 undefined"]);
      assert.match(editor.lastPushed("two/book.ipynb").diagnostics[0].message, /^Cell 2, line 6: /);
      assert.match(editor.lastPushed("one/binary.py").diagnostics[0].message, /cannot be read/);
      assert.equal(editor.client.all("textDocument/publishDiagnostics").length, 5);

      const [begin, end] = [progressOf(editor)[0].value, progressOf(editor).at(-1).value];
      assert.deepEqual([begin.kind, begin.cancellable, end.kind], ["begin", true, "end"]);
      assert.equal(
        editor.client.all("window/showMessage").at(-1).message,
        "Enumlens: 3 findings in 5 files.",
      );
    });
  });

  it("gives way to typing: on Linux its thread has a lower priority, and the server keeps its own", () =>
    withEditor(RICH, { files: { "color.py": COLOR } }, async (editor) => {
      await check(editor);
      const { pid } = editor.client.process;
      assert.equal(getPriority(pid), getPriority());
      if (process.platform !== "linux") return;
      const priorities = readdirSync(`/proc/${pid}/task`).map((thread) => getPriority(Number(thread)));
      assert.equal(Math.max(...priorities), Math.max(10, getPriority()));
    }));

  it("keeps what it has reported up to date", () => {
    const files = { "pkg/color.py": COLOR, "base.py": EMPTY_BASE, "child.py": CHILD };
    return withEditor(RICH, { files }, async (editor) => {
      await check(editor);
      editor.open("base.py", FULL_BASE);
      await editor.expectPushed("child.py", [BAD_BASE]);
      editor.close("base.py");
      await editor.expectPushed("child.py", []);

      editor.save("pkg/color.py", `\n${COLOR}`);
      await editor.expectPushed("pkg/color.py", ["7:5 unintended-alias"]);
      editor.configure({ "": { ignore: ["unintended-alias"] } });
      await editor.expectPushed("pkg/color.py", []);
      editor.configure({});
      await editor.expectPushed("pkg/color.py", ["7:5 unintended-alias"]);
      editor.save("pkg", undefined);
      await editor.expectPushed("pkg/color.py", []);
    });
  });

  for (const [mode, capabilities] of Object.entries({ pulls: RICH, "takes pushes": BARE })) {
    it(`hands a file over while it is open in an editor that ${mode}`, () =>
      withEditor(capabilities, { files: { "color.py": COLOR } }, async (editor) => {
        await check(editor);
        editor.open("color.py", `\n${COLOR}`);
        const live = ["7:5 unintended-alias"];
        assert.deepEqual(brief(await editor.diagnostics("color.py")), live);
        await editor.expectPushed("color.py", capabilities === RICH ? [] : live);
        editor.close("color.py");
        await editor.expectPushed("color.py", [ALIAS]);
      }));
  }

  it("answers edits while it runs, and can be cancelled", () => {
    const members = Array.from({ length: 2000 }, (_, index) => `    M${index} = ${index + 5}\n`).join("");
    const files = Object.fromEntries(
      Array.from({ length: 400 }, (_, index) => [`m${index}.py`, COLOR + members]),
    );
    return withEditor(RICH, { files }, async (editor) => {
      const running = check(editor);
      const { token } = await editor.client.until("progress", () => progressOf(editor)[1]);
      editor.open("typed.py", COLOR);
      assert.deepEqual(brief(await editor.diagnostics("typed.py")), [ALIAS]);
      editor.client.notify("window/workDoneProgress/cancel", { token });
      const summary = await running;
      assert.ok(summary.cancelled && summary.files < 400, JSON.stringify(summary));
      assert.equal(progressOf(editor).at(-1).value.kind, "end");
    });
  });

  it("asks for a folder when there is none", () =>
    withEditor(BARE, { folders: [] }, (editor) => assert.rejects(check(editor), /Open a folder/)));
});
