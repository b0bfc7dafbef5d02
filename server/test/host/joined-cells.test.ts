import assert from "node:assert/strict";
import { JoinedCells } from "../../src/host/joined-cells.js";
import { maskMagics } from "../../src/host/magics.js";

describe("masking magics", () => {
  const masked = {
    "%matplotlib inline\nx = 1": "_\nx = 1",
    "if x:\n    !echo it's (\ny = 1": "if x:\n    _\ny = 1",
    "files = !ls\na, b = %time f()": "files = _\na, b = _",
    "!pip install a \\\n  b\nx = 1": "_\n\nx = 1",
    "pip install enum34": "_",
    "Color.RED??\n?Color": "_\n_",
    "%%time\nx = 1": "_\nx = 1",
    "%%bash\nx=1": "\n",
    "%time x = f(1)\ny = 1": "_;    x = f(1)\ny = 1",
    "%time x = f(\ny = 1": "_run\ny = 1",
    "%time for x in y: f(x)": "_run",
    "%timeit x = 1": "_",
    "if x:\n    %run a\nrun b.py": "if x:\n    _run\n_run",
    "%store x\n%store -r x": "_\n_run",
    "%%capture --no-stderr\nx = 1": "_\nx = 1",
    "%%capture --no-stderr out\nx = 1": "_run\nx = 1",
    "\n%%bash --out x\nls": "\n_run\n",
    'x = """still\ntyping': "x = _\n",
  };
  for (const [cell, expected] of Object.entries(masked)) {
    it(`masks ${JSON.stringify(cell)}`, () => {
      assert.equal(maskMagics(cell).replace(/ +$/gm, ""), expected);
      assert.equal(maskMagics(cell).length, cell.length);
    });
  }

  const python = [
    "x = (a\n  % b\n  != c)",
    'x = """\n%d\n!"""',
    "x = a \\\n % b",
    "a %= 2  # why?",
    "cat if a else b",
    "run = 1",
  ];
  for (const cell of python) {
    it(`leaves ${JSON.stringify(cell)} alone`, () => assert.equal(maskMagics(cell), cell));
  }
});

describe("joined cells", () => {
  const joined = new JoinedCells(["%%time\na = 1", "!ls\nb = 2"]);
  const second = joined.startOf(1);
  const edit = (start: number, end: number, text: string) =>
    joined.splitEdits([{ span: { start, end }, text }]);

  it("finds a span's cell", () => {
    const start = joined.text.indexOf("b = 2");
    assert.deepEqual(joined.locate({ start, end: start + 1 }), { cell: 1, span: { start: 4, end: 5 } });
  });

  it("keeps a line that is added after a cell's last line in that cell", () => {
    assert.deepEqual(edit(13, 13, "c = 3\n"), [{ cell: 0, span: { start: 12, end: 12 }, text: "\nc = 3" }]);
  });

  it("lets the code after %time be edited, but not broken into lines", () => {
    const timed = new JoinedCells(["%time a = 1"]);
    const replace = (text: string) => timed.splitEdits([{ span: { start: 10, end: 11 }, text }]);
    assert.deepEqual(replace("2"), [{ cell: 0, span: { start: 10, end: 11 }, text: "2" }]);
    assert.equal(replace("2\nb = 3"), undefined);
  });

  it("refuses edits across cells, over a magic, and above a cell magic", () => {
    assert.equal(edit(7, second + 1, ""), undefined);
    assert.equal(edit(second, second + 3, ""), undefined);
    assert.equal(edit(0, 0, "import enum\n"), undefined);
  });
});
