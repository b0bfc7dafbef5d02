import assert from "node:assert/strict";
import { BARE, RICH, sharedEditor } from "./editor.js";
import { COLOR, PAIRED_PLANET } from "./samples.js";

const PERM = `from enum import Flag, auto

class Perm(Flag):
    READ = auto()  # may *look* inside
    WRITE = auto()
    BOTH = READ | WRITE
    LOOK = 1
`;

const files = { "planet.py": PAIRED_PLANET, "perm.py": PERM };
const labels = (items) =>
  items.toSorted((a, b) => a.sortText.localeCompare(b.sortText)).map(({ label }) => label);

describe("editor features over the protocol", () => {
  const rich = sharedEditor(RICH, { files });
  const bare = sharedEditor(BARE, { files });
  let count = 0;

  /** Opens the text as a new file, and asks at its `‸`. */
  const ask = (editor, method, text, ending = "py") => {
    const name = `use${++count}.${ending}`;
    editor.open(name, text.replace("‸", ""));
    return editor.ask(method, name, text);
  };

  describe("completion", () => {
    const after = (line) => ask(rich(), "completion", `from planet import Planet\n${line}`);

    it("offers the members of an imported enum, in order, on a line that is not yet valid", async () => {
      const items = await after("home = (Planet.‸");
      assert.deepEqual(labels(items), ["SUN", "EARTH", "MARS", "BIZARRO_EARTH", "BIZARRO_MARS"]);
      assert.equal(items[0].kind, 20);
      assert.ok(rich().capabilities.completionProvider.triggerCharacters.includes("."));
    });

    it("shows where the accessor leads, and replaces the word begun", async () => {
      const items = await after("Planet.MARS.BI‸");
      assert.deepEqual(labels(items), ["BIZARRO", "name", "value"]);
      assert.match(items[0].detail, /Planet.BIZARRO_MARS/);
      const range = { start: { line: 1, character: 12 }, end: { line: 1, character: 14 } };
      assert.deepEqual(items[0].textEdit, { range, newText: "BIZARRO" });
    });

    it("offers names in a subscript and values in a call", async () => {
      assert.ok(labels(await after('Planet["‸"]')).includes("MARS"));
      assert.deepEqual(labels(await after("Planet(‸)")), ["0", "2", "4", "3", "5"]);
    });

    it("gives hooks as snippets only to an editor that has them", async () => {
      const hookIn = async (editor) =>
        (await ask(editor, "completion", `${COLOR}    _mi‸`)).find(({ label }) =>
          label.includes("_missing_"),
        );
      const [snippet, plain] = [await hookIn(rich()), await hookIn(bare())];
      assert.equal(snippet.insertTextFormat, 2);
      assert.match(snippet.textEdit.newText, /\$/);
      assert.equal(plain.insertTextFormat, undefined);
      assert.match(plain.textEdit.newText, /^@classmethod\n {4}def _missing_\([^$]*\n {8}\w[^$]*$/);
    });

    it("is quiet where it has nothing to add", async () => {
      assert.deepEqual(await after("import os\nos.‸"), []);
    });
  });

  describe("hover", () => {
    const text = "from perm import Perm\nPerm.RE‸AD";

    it("is Markdown in which the user's text stays text", async () => {
      const { contents, range } = await ask(rich(), "hover", text);
      assert.equal(contents.kind, "markdown");
      assert.match(contents.value, /^`Perm.READ = 1`.*may \\\*look\\\* inside/s);
      assert.deepEqual(range.end, { line: 1, character: 9 });
    });

    it("is plain text for an editor without Markdown", async () => {
      const { contents } = await ask(bare(), "hover", text);
      assert.equal(contents.kind, "plaintext");
      assert.match(contents.value, /^Perm.READ = 1\n[^`]*may \*look\* inside/);
    });

    it("spells out a flag expression, and draws a flag's bits", async () => {
      const expression = await ask(rich(), "hover", "from perm import Perm\nPerm.READ ‸| Perm.WRITE");
      assert.match(expression.contents.value, /`3` · `0x3` · `0b11`/);
      assert.match(
        (await ask(rich(), "hover", "from perm import Perm\nPe‸rm")).contents.value,
        /`BOTH` .*●.*●/,
      );
    });

    it("serves TypeScript", async () => {
      const { contents } = await ask(
        rich(),
        "hover",
        "enum F { A = 1 << 0, B = 1 << 1, Bo‸th = A | B }",
        "ts",
      );
      assert.match(contents.value, /0b11/);
    });
  });

  it("shows inlay hints in the range asked for, each kind with its switch", async () => {
    const editor = rich();
    const hints = async (from = 0) => {
      const range = { start: { line: from, character: 0 }, end: { line: 99, character: 0 } };
      const found = await editor.ask("inlayHint", "perm.py", "", { range });
      return found.map(({ position, label }) => `${position.line + 1}:${position.character} ${label}`);
    };
    const [read, write, both, look] = ["4:17 = 1", "5:18 = 2", "6:23 = 3", "7:12 alias of READ"];
    editor.open("perm.py");
    assert.deepEqual(await hints(), [read, write, both, look]);
    assert.deepEqual(await hints(5), [both, look]);

    const remaining = { auto: [both, look], combinations: [read, write, look], aliases: [read, write, both] };
    for (const [kind, expected] of Object.entries(remaining)) {
      const refreshes = () => editor.client.all("workspace/inlayHint/refresh").length;
      const before = refreshes();
      editor.configure({ "": { inlayHints: { [kind]: false } } });
      await editor.client.until("a refresh", () => refreshes() > before);
      assert.deepEqual(await hints(), expected);
    }
  });

  it("goes to a member in a closed file, and in an open one as it is edited", async () => {
    const editor = bare();
    const lineOf = async () => {
      const [{ uri, range }] = await ask(editor, "definition", 'from perm import Perm\nPerm["WR‸ITE"]');
      assert.equal(decodeURIComponent(uri), decodeURIComponent(editor.uri("perm.py")));
      return range.start.line;
    };
    assert.equal(await lineOf(), 4);
    editor.open("perm.py", `\n\n${PERM}`);
    assert.equal(await lineOf(), 6);
  });

  it("loses only the request that fails, and logs it", async () => {
    const { client } = bare();
    bare().open("sound.py", COLOR);
    assert.equal(await bare().ask("hover", "sound.py", "RED", { position: null }), null);
    const logged = client.received.findIndex(({ method }) => method === "window/logMessage");
    assert.match(client.received.splice(logged, 1)[0].params.message, /sound.py failed: TypeError/);
    assert.match((await bare().ask("hover", "sound.py", "RED")).contents.value, /Color.RED = 1/);
  });

  it("answers a request on an unknown document, or past the end of one, with nothing", async () => {
    rich().open("short.py", COLOR);
    for (const name of ["never-opened.py", "short.py"]) {
      const params = { textDocument: { uri: rich().uri(name) }, position: { line: 999, character: 999 } };
      assert.equal(await rich().client.request("textDocument/hover", params), null);
    }
  });
});
