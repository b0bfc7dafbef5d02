import assert from "node:assert/strict";
import { scratch } from "../host/scratch.js";
import { ALIASED, findings } from "./command.js";

const IMPORTER = "from z import Color\nColor.RED\n";
const LOG_OPENS = `const fs = require("fs"), { openSync } = fs;
  fs.openSync = (path, ...rest) => {
    if (String(path).endsWith("z.py")) console.error("opened");
    return openSync(path, ...rest);
  };`;

describe("a file that is imported before its turn", () => {
  it("is read once, and checked", () => {
    const root = scratch({ "a.py": IMPORTER, "z.py": ALIASED });
    const { found, stderr } = findings(root, ".", { preload: LOG_OPENS });
    assert.deepEqual([found, stderr], [["z.py:5:5 unintended-alias"], "opened\n"]);
  });

  it("is still reported when it cannot be decoded", () => {
    const { found, stderr } = findings(scratch({ "a.py": IMPORTER, "z.py": Buffer.from([0xe9]) }));
    assert.deepEqual(found, []);
    assert.match(stderr, /z\.py: cannot be read: line 1 is not valid UTF-8/);
  });
});
