import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { discoverFiles } from "../../src/host/discover.js";
import { SettingsResolver } from "../../src/settings/resolver.js";
import { scratch } from "./scratch.js";

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));

function found(root: string, ...paths: string[]) {
  const named = paths.length > 0 ? paths.map((path) => `${root}/${path}`) : [root];
  return Array.from(discoverFiles(named, new SettingsResolver({ directory: root })), (discovery) => {
    const name = discovery.path.slice(root.length + 1);
    if (discovery.kind === "unreadable") return `${name}: ${discovery.cause}`;
    return discovery.kind === "loop" ? `${name}: loop` : name;
  });
}

describe("finding files", () => {
  it("gives each source file once, in order", () => {
    const root = scratch(empty("b.ts", "a/z.pyi", "a/é x.ipynb", "c.txt", "._b.py", ".ci/d.py"));
    assert.deepEqual(found(root, ".", "b.ts", "a"), [".ci/d.py", "a/z.pyi", "a/é x.ipynb", "b.ts"]);
  });

  it("skips environments under any name, unless they are named", () => {
    const root = scratch({
      ...empty(
        "node_modules/x/a.js",
        "py312/pyvenv.cfg",
        "py312/a.py",
        "conda/conda-meta/history",
        "conda/a.py",
      ),
      ...empty("venv/a.py", "lib/venv/__init__.py", "env/settings.py"),
      "py312/.gitignore": "*",
    });
    assert.deepEqual(found(root), ["env/settings.py", "lib/venv/__init__.py"]);
    assert.deepEqual(found(root, "node_modules", "py312"), ["node_modules/x/a.js", "py312/a.py"]);
  });

  describe("with ignore files", () => {
    const root = scratch({
      ".gitignore": "*.ts",
      "repo/.git/info/exclude": "local.py",
      "repo/.gitignore": "\ufeffbuild/\r\n*_gen.py\r\n/top.py\r\n",
      "repo/src/.gitignore": Buffer.from("# café\n!kept_gen.py", "latin1"),
      ...empty("repo/a.ts", "repo/local.py", "repo/top.py", "repo/build/deep/a.py"),
      ...empty("repo/src/top.py", "repo/src/a_gen.py", "repo/src/kept_gen.py"),
    });

    it("lets the innermost win, and stops at the repository's root", () => {
      assert.deepEqual(found(root), ["repo/a.ts", "repo/src/kept_gen.py", "repo/src/top.py"]);
    });

    it("obeys those above a named directory", () => {
      assert.deepEqual(found(root, "repo/src"), ["repo/src/kept_gen.py", "repo/src/top.py"]);
    });

    it("checks an ignored path that is named", () => {
      assert.deepEqual(found(root, "repo/build/deep", "repo/top.py"), [
        "repo/build/deep/a.py",
        "repo/top.py",
      ]);
    });
  });

  it("obeys the exclude setting, but for named paths", () => {
    const root = scratch({
      "enumlens.toml": 'exclude = ["gen"]',
      ...empty("a.py", "x/gen/b.py", "x/gen/y/c.py"),
    });
    assert.deepEqual(found(root), ["a.py"]);
    assert.deepEqual(found(root, "x/gen"), ["x/gen/b.py", "x/gen/y/c.py"]);
  });

  it("follows links once, and reports those that lead nowhere", () => {
    const [root, outside] = [scratch(empty("real/z.py")), scratch(empty("b.py"))];
    const links = {
      "a.py": "real/z.py",
      alias: "real",
      "gone.py": "none",
      out: outside,
      "real/up": "..",
      "self.py": "self.py",
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, `${root}/${name}`);
    assert.deepEqual(found(root), [
      "real/z.py",
      "gone.py: it is a link to a missing file",
      "out/b.py",
      "real/up: loop",
      "self.py: its symbolic links form a loop",
    ]);
  });

  it("takes a named script for Python, and refuses other files", () => {
    const root = scratch({ tool: "x = 1", "run.cgi": "#!/usr/bin/python3", shell: "#!/bin/sh", "a.md": "" });
    const refusal = "it is not a Python, notebook, TypeScript or JavaScript file";
    const expected = ["tool", "run.cgi", `shell: ${refusal}`, `a.md: ${refusal}`];
    assert.deepEqual(found(root, "tool", "run.cgi", "shell", "a.md"), expected);
  });
});
