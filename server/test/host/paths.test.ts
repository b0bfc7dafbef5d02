import assert from "node:assert/strict";
import { LineIndex } from "../../src/host/line-index.js";
import { fromWindowsPath, kindOfFile, parentPath, pathBelow } from "../../src/host/paths.js";

function ancestors(path: string): string[] {
  const parent = parentPath(path);
  return parent === undefined ? [] : [parent, ...ancestors(parent)];
}

describe("paths", () => {
  it("climbs to the root of a tree, a drive and a share", () => {
    assert.deepEqual(ancestors("/a/b.py"), ["/a", "/"]);
    assert.deepEqual(ancestors(fromWindowsPath("C:\\My Été\\b.py")), ["c:/My Été", "c:/"]);
    assert.deepEqual(ancestors(fromWindowsPath("\\\\host\\share\\a\\b.py")), [
      "//host/share/a",
      "//host/share",
    ]);
  });

  it("tells a path below a directory from one that only starts alike", () => {
    assert.equal(pathBelow("/a", "/a/b/c"), "b/c");
    assert.equal(pathBelow("c:/", "c:/a"), "a");
    assert.equal(pathBelow("/a", "/ab/c"), undefined);
    assert.equal(pathBelow("/a", "/a"), undefined);
  });

  it("knows a file by its ending", () => {
    const names = ["a.pyi", "A.PY", "a.d.mts", "a.jsx", "a.ipynb", "a.pyc", "a.json", "x.py/a"];
    const kinds = [
      "python",
      "python",
      "typescript",
      "typescript",
      "notebook",
      undefined,
      undefined,
      undefined,
    ];
    assert.deepEqual(names.map(kindOfFile), kinds);
  });
});

describe("lines and columns", () => {
  const positionOfX = (text: string) => Object.values(new LineIndex(text).positionAt(text.indexOf("X")));

  it("ends a line at LF, CRLF and CR, and nowhere else", () => {
    assert.deepEqual(positionOfX("a\nb\r\nc\rX"), [4, 1]);
    assert.deepEqual(positionOfX("\f\v\u2028\x85X"), [1, 5]);
  });

  it("counts an emoji and a tab as one column", () => {
    assert.deepEqual(positionOfX("😀😀\n😀\t😀X😀"), [2, 4]);
  });
});
