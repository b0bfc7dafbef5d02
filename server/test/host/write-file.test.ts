import assert from "node:assert/strict";
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { replaceFile } from "../../src/host/write-file.js";
import { scratch } from "./scratch.js";

const replace = (path: string, before: string, after: string) =>
  replaceFile(path, Buffer.from(before), Buffer.from(after));

describe("replacing a file", () => {
  it("keeps its mode and a symbolic link to it, and leaves nothing behind", () => {
    const root = scratch({ "a.py": "old" });
    chmodSync(`${root}/a.py`, 0o775);
    symlinkSync("a.py", `${root}/link.py`);
    replace(`${root}/link.py`, "old", "new");
    assert.equal(readFileSync(`${root}/a.py`, "utf8"), "new");
    assert.equal(statSync(`${root}/a.py`).mode & 0o777, 0o775);
    assert.ok(lstatSync(`${root}/link.py`).isSymbolicLink());
    assert.deepEqual(readdirSync(root), ["a.py", "link.py"]);
  });

  for (const after of ["s", "much longer"]) {
    it(`keeps hard links when the text becomes "${after}"`, () => {
      const root = scratch({ "a.py": "old" });
      linkSync(`${root}/a.py`, `${root}/b.py`);
      replace(`${root}/a.py`, "old", after);
      assert.equal(readFileSync(`${root}/b.py`, "utf8"), after);
    });
  }

  it("does not overwrite what was saved in the meantime", () => {
    const root = scratch({ "a.py": "edited" });
    assert.throws(() => replace(`${root}/a.py`, "old", "new"), /changed while/);
    assert.equal(readFileSync(`${root}/a.py`, "utf8"), "edited");
  });
});
