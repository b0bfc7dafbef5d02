import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, symlinkSync, truncateSync } from "node:fs";
import { text } from "node:stream/consumers";
import manifest from "../../../package.json" with { type: "json" };
import { scratch } from "../host/scratch.js";
import { ALIASED, CLEAN, COMMAND, DUPLICATED, enumlens, findings } from "./command.js";

describe("enumlens check", () => {
  it("says so when the current directory is gone", () => {
    const root = scratch({ "a.py": CLEAN, "gone/b.txt": "" });
    // Node forgets the directory that it has cached only at a change.
    const preload = `const here = process.cwd(); process.chdir("."); require("fs").rmSync(here, { recursive: true })`;
    const { status, stderr } = enumlens(`${root}/gone`, ["check", `${root}/a.py`], { preload });
    assert.equal(status, 2);
    assert.match(stderr, /^error: the current directory cannot be used: .*\n$/);
  });

  it("exits with 0 when clean, 1 on warnings, and 0 on hints", () => {
    const hinted = { "hint/a.py": ALIASED, "hint/enumlens.toml": 'severity.unintended-alias = "hint"' };
    const root = scratch({ "clean.py": CLEAN, "warned.py": ALIASED, ...hinted });
    const clean = enumlens(root, "check clean.py");
    assert.deepEqual([clean.status, clean.stdout], [0, "Checked 1 file: no findings.\n"]);
    assert.equal(enumlens(root, "check warned.py").status, 1);
    const { status, found } = findings(root, "hint");
    assert.deepEqual([status, found], [0, ["hint/a.py:5:5 unintended-alias"]]);
  });

  it("checks Python and TypeScript in the current directory, with --select and --ignore", () => {
    const root = scratch({ "a.py": ALIASED, "b.py": DUPLICATED, "c.ts": "enum E { A = 1, B = 1 }" });
    const [a, b, c] = ["a.py:5:5 unintended-alias", "b.py:5:5 duplicate-name", "c.ts:1:17 unintended-alias"];
    assert.deepEqual(findings(root, "--select duplicate-name,never-equal --select unintended-alias").found, [
      a,
      b,
      c,
    ]);
    assert.deepEqual(findings(root, "--ignore unintended-alias").found, [b]);
  });

  it("targets the project's Python, unless a flag says otherwise", () => {
    const root = scratch({
      "a.py": 'import enum\nclass E(enum.StrEnum):\n    A = "a"\n',
      "pyproject.toml": '[project]\nrequires-python = ">=3.10"',
    });
    assert.match(enumlens(root, "check").stdout, /unavailable-feature[^]*3\.10/);
    assert.deepEqual(findings(root, "--python-version 3.11").found, []);
  });

  it("follows imports into src/", () => {
    const use = "from app.colors import Color\nColor.BLEU\n";
    const root = scratch({ "pyproject.toml": "", "src/app/colors.py": CLEAN, "tests/a.py": use });
    assert.deepEqual(findings(root, "tests").found, ["tests/a.py:2:7 unknown-member"]);
  });

  it("reads standard input under the settings of its name", () => {
    const root = scratch({ "quiet/enumlens.toml": 'ignore = ["unintended-alias"]', "a.py": CLEAN });
    const run = (args: string) => findings(root, args, { input: ALIASED }).found;
    assert.deepEqual(run("--stdin-filename a.py"), ["a.py:5:5 unintended-alias"]);
    assert.deepEqual(run("--stdin-filename quiet/a.py -"), []);
  });

  it("checks a named file that is excluded, unless --force-exclude is given", () => {
    const root = scratch({ "enumlens.toml": 'exclude = ["gen"]', "gen/a.py": ALIASED });
    assert.equal(findings(root, "gen/a.py").status, 1);
    assert.equal(findings(root, "gen/a.py --force-exclude").status, 0);
  });

  it("gives the same places however a file was saved", () => {
    const files = {
      "bom.py": `\ufeff${ALIASED}`,
      "cr.py": ALIASED.replaceAll("\n", "\r"),
      "crlf.py": ALIASED.replaceAll("\n", "\r\n"),
      "feed.py": ALIASED.replace("\n\n", "\n\f\n"),
      "legacy.py": Buffer.from(ALIASED.replace(/^(.*)\n\n/, "# coding: latin-1 é\n$1\n"), "latin1"),
      "unended é.py": ALIASED.trimEnd(),
      "utf16.py": Buffer.from(`\ufeff${ALIASED}`, "utf16le"),
    };
    const emoji = "import enum\nclass E(enum.Enum):\n\tA = '😀'; B = '😀'";
    assert.deepEqual(findings(scratch({ ...files, "z.py": emoji })).found, [
      ...Object.keys(files).map((name) => `${name}:5:5 unintended-alias`),
      "z.py:3:11 unintended-alias",
    ]);
  });

  it("lets a fault cost only its own file", () => {
    const bad = { "binary.py": "\x7fELF\0", "huge.py": "", "legacy.py": Buffer.from([0xe9]), "n.ipynb": "{" };
    const root = scratch({ ...bad, "vanishes.py": CLEAN, "z.py": ALIASED });
    truncateSync(`${root}/huge.py`, 2 ** 27);
    symlinkSync("loop.py", `${root}/loop.py`);
    symlinkSync(".", `${root}/again`);
    const preload = `const fs = require("fs"), { openSync } = fs;
      fs.openSync = (path, ...rest) => (/binary/.test(path) && fs.rmSync("vanishes.py"), openSync(path, ...rest));`;
    const { status, found, stderr } = findings(root, ". missing.py", { preload });
    assert.deepEqual([status, found], [2, ["z.py:5:5 unintended-alias"]]);
    const causes = [
      "binary.py.*binary",
      "huge.py.*limit",
      "legacy.py.*UTF-8",
      "n.ipynb.*JSON",
      "loop.py.*loop",
    ];
    for (const cause of [...causes, "again.*loop", "vanishes.py.*no such", "missing.py.*no such"]) {
      assert.match(stderr, new RegExp(cause));
    }
  });

  it("reports broken settings once, still checks, and does not fix", () => {
    const root = scratch({
      "enumlens.toml": 'ignore = ["unintended-alais"]',
      "a.py": ALIASED,
      "b.py": ALIASED,
    });
    const { status, found, stderr } = findings(root, "--fix");
    assert.deepEqual([status, found.length], [2, 2]);
    assert.match(stderr, /^error: enumlens.toml:1:12: .* did you mean "unintended-alias"\?\n$/);
    assert.equal(readFileSync(`${root}/a.py`, "utf8"), ALIASED);
  });

  it("ends quietly when its reader goes away", async () => {
    const files = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`${index}.py`, ALIASED]));
    const child = spawn(process.execPath, [COMMAND, "check"], { cwd: scratch(files) });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    assert.deepEqual([stderr, status], ["", 1]);
  });

  it("shows progress during a long run on a terminal, and clears it", () => {
    const slowly = "let now = 0; performance.now = () => (now += 1000);";
    const root = scratch({ "a.py": CLEAN, "b.py": CLEAN });
    const onTerminal = enumlens(root, "check", {
      preload: `${slowly} process.stderr.isTTY = true;`,
      env: { NO_COLOR: "1" },
    });
    assert.equal(onTerminal.stderr, "\r\x1b[KChecking 2 of 2: b.py\r\x1b[K");
    assert.equal(enumlens(root, "check", { preload: slowly }).stderr, "");
  });

  it("loads no further library for plain Python", () => {
    const preload = 'process.on("exit", () => console.error(Object.keys(require.cache).join()));';
    const { stderr } = enumlens(scratch({ "a.py": ALIASED, "b.ts": "export const b = 1;" }), "check", {
      preload,
    });
    assert.deepEqual(stderr.match(/[\w-]+\.cjs/g), ["preload.cjs", "enumlens.cjs"]);
  });
});

describe("the command line's arguments", () => {
  const misuse = {
    chek: /Did you mean check\?/,
    "check --fixx": /Did you mean --fix\?/,
    "check --select duplicate-nme": /--select: unknown rule "duplicate-nme"; did you mean "duplicate-name"\?/,
    "check --python-version three": /--python-version: "three" is not a Python version/,
    "check --output-format xml": /text, concise, json, github, sarif/,
    "check --diff --output-format json": /--diff prints a patch/,
    "check a.py -": /standard input cannot be read together/,
    inspect: /name the files/,
    "rule trailing-coma": /did you mean "trailing-comma"\?/,
  };
  for (const [args, message] of Object.entries(misuse)) {
    it(`refuses "${args}" with exit code 2`, () => {
      const { status, stdout, stderr } = enumlens(scratch(), args);
      assert.deepEqual([status, stdout], [2, ""]);
      assert.match(stderr, message);
    });
  }

  it("prints help and the version", () => {
    const help = enumlens(".", "--help");
    assert.equal(help.status, 0);
    assert.match(help.stdout, /check[^]*inspect[^]*rule[^]*server/);
    assert.equal(enumlens(".", "--version").stdout, `enumlens ${manifest.version}\n`);
  });
});
