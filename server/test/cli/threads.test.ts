import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { claim, createClaims } from "../../src/cli/threads/claims.js";
import { threadsFor } from "../../src/cli/threads/shared-check.js";
import { scratch } from "../host/scratch.js";
import { ALIASED, CLEAN, DUPLICATED, enumlens, FIXED } from "./command.js";

const KINDS = [
  ["py", ALIASED],
  ["py", DUPLICATED],
  ["py", "from colors import Color\nColor.BLEU\n"],
  ["py", "from enum import StrEnum\n"],
  ["py", "\0binary"],
  ["ts", "enum Side { Left = 1, Right = 1 }\n"],
  ["ipynb", JSON.stringify({ nbformat: 4, cells: [{ cell_type: "code", source: ALIASED }] })],
  ["py", CLEAN],
];

function tree() {
  const files = Array.from({ length: 64 }, (_, index) => {
    const [ending, text] = KINDS[index % KINDS.length];
    return [`part${index >> 4}/file${index}.${ending}`, text];
  });
  const settings = {
    "part2/enumlens.toml": "select = 1\n",
    "part3/enumlens.toml": 'ignore = ["duplicate-name"]\n',
  };
  return scratch({ ...Object.fromEntries(files), ...settings, "colors.py": CLEAN });
}

/** Keeps the first thread at its first file until a helper has come to its third, where the helper runs `action`. */
function withHelper(action = "") {
  const mark = `${scratch({})}/helped`;
  const preload = `
    const fs = require("node:fs");
    const { isMainThread } = require("node:worker_threads");
    const { openSync } = fs;
    let opened = 0;
    fs.openSync = (path, ...rest) => {
      if (/file\\d+\\./.test(path) && ++opened === (isMainThread ? 1 : 3)) {
        const deadline = Date.now() + 60000;
        if (isMainThread) while (!fs.existsSync(${JSON.stringify(mark)}) && Date.now() < deadline);
        else { fs.writeFileSync(${JSON.stringify(mark)}, ""); ${action} }
      }
      return openSync(path, ...rest);
    };`;
  return { preload, hasHelped: () => existsSync(mark) };
}

describe("check in several threads", () => {
  for (const flags of ["--python-version 3.10", "--output-format sarif --ignore unintended-alias"])
    for (const jobs of [2, 5])
      it(`prints what one thread prints, with --jobs ${jobs} ${flags}`, () => {
        const root = tree();
        const alone = enumlens(root, `check --jobs 1 ${flags}`);
        assert.match(alone.stdout, /part0\/file2.py[^]*part2\/file41.py/);
        assert.match(alone.stderr, /part2\/enumlens.toml[^]*part3\/file60.py: cannot be read/);
        const { preload, hasHelped } = withHelper();
        assert.deepEqual(enumlens(root, `check --jobs ${jobs} ${flags}`, { preload }), alone);
        assert.ok(hasHelped());
      });

  it("names files that lie elsewhere as one thread does", () => {
    const [root, elsewhere] = [tree(), scratch({})];
    const { preload, hasHelped } = withHelper();
    const shared = enumlens(elsewhere, ["check", "--jobs", "2", root], { preload });
    assert.deepEqual(shared, enumlens(elsewhere, ["check", "--jobs", "1", root]));
    assert.ok(hasHelped());
  });

  it("loses no file when a helper dies in the middle of one", () => {
    const root = tree();
    const { preload, hasHelped } = withHelper("process.exit(1);");
    assert.deepEqual(enumlens(root, "check --jobs 2", { preload }), enumlens(root, "check --jobs 1"));
    assert.ok(hasHelped());
  });

  for (const [when, preload] of Object.entries({
    "fails as it starts": `if (!require("node:worker_threads").isMainThread) throw new Error("staged");`,
    "cannot be made": `require("node:worker_threads").Worker = function () { throw new Error("staged"); };`,
  }))
    it(`does all the work itself when a helper ${when}`, () => {
      const root = tree();
      assert.deepEqual(enumlens(root, "check --jobs 2", { preload }), enumlens(root, "check --jobs 1"));
    });

  it("fixes with --jobs too", () => {
    const root = scratch({ "a.py": ALIASED, "b.py": ALIASED });
    assert.equal(enumlens(root, "check --fix --jobs 2").status, 0);
    for (const name of ["a.py", "b.py"]) assert.equal(readFileSync(`${root}/${name}`, "utf8"), FIXED);
  });

  it("refuses a count that is none", () => {
    for (const count of ["0", "1.5", "many", "65", ""]) {
      const { status, stderr } = enumlens(scratch({}), ["check", "--jobs", count]);
      assert.equal(status, 2);
      assert.match(stderr, /--jobs.*Give a number from 1 to 64/);
    }
  });

  it("uses one thread on a small tree, and never more threads than files", () => {
    assert.deepEqual(
      [threadsFor(2999, undefined), threadsFor(0, 4), threadsFor(3, 8), threadsFor(9, 8)],
      [1, 1, 3, 8],
    );
  });

  it("gives each file to exactly one thread, however they take turns", () => {
    const turns = fc.array(fc.nat(3), { maxLength: 300, size: "max" });
    fc.assert(
      fc.property(fc.nat(200), turns, (files, order) => {
        const claims = createClaims(files);
        const threads = [0, 1, 2, 3].map((thread) => claim(claims, (files * thread) >> 2));
        const taken = [...order.flatMap((thread) => threads[thread].next().value ?? []), ...threads[0]];
        assert.deepEqual(
          taken.sort((left, right) => left - right),
          [...Array(files).keys()],
        );
      }),
      { seed: 1 },
    );
  });
});
