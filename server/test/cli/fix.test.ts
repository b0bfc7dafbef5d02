import assert from "node:assert/strict";
import { linkSync, readFileSync, statSync } from "node:fs";
import { applyPatch } from "diff";
import { scratch } from "../host/scratch.js";
import { ALIASED, CLEAN, enumlens, findings, FIXED } from "./command.js";

const read = (root: string, name: string) => readFileSync(`${root}/${name}`, "utf8");

describe("enumlens check --fix", () => {
  it("keeps encoding, mark and line ends, and changes nothing on a second run", () => {
    const forms = {
      "plain.py": (source: string) => Buffer.from(source.trimEnd()),
      "windows.py": (source: string) => Buffer.from(`\ufeff${source.replaceAll("\n", "\r\n")}`),
      "legacy.py": (source: string) => Buffer.from(`# coding: cp1252 \x80\n${source}`, "latin1"),
      "utf16.py": (source: string) => Buffer.from(`\ufeff${source}`, "utf16le").swap16(),
    };
    const root = scratch(
      Object.fromEntries(Object.entries(forms).map(([name, save]) => [name, save(ALIASED)])),
    );
    const { status, stdout } = enumlens(root, "check --fix");
    assert.deepEqual(
      [status, stdout],
      [0, "Applied 4 fixes to 4 files.\nChecked 4 files: no findings left.\n"],
    );
    for (const [name, save] of Object.entries(forms))
      assert.deepEqual(readFileSync(`${root}/${name}`), save(FIXED));

    const changeTimes = () => Object.keys(forms).map((name) => statSync(`${root}/${name}`).ctimeMs);
    const before = changeTimes();
    enumlens(root, "check --fix");
    assert.deepEqual(changeTimes(), before);
  });

  it("applies an unsafe fix only when asked to", () => {
    const source = CLEAN.replace("RED = 1", "RED = 1,");
    const root = scratch({ "a.py": source });
    const cautious = enumlens(root, "check --fix");
    assert.deepEqual([cautious.status, read(root, "a.py")], [1, source]);
    assert.match(cautious.stdout, /1 can be fixed with --fix --unsafe-fixes/);
    assert.deepEqual([enumlens(root, "check --fix --unsafe-fixes").status, read(root, "a.py")], [0, CLEAN]);
  });

  it("reports on a file as it stands after the fixes in what it imports", () => {
    const root = scratch({
      "a.py": "from z import Color\nColor(1)\n",
      "z.py": CLEAN.replace("RED = 1", "RED = 1,"),
    });
    assert.deepEqual(findings(root).found, ["a.py:2:7 invalid-lookup", "z.py:4:12 trailing-comma"]);
    assert.deepEqual(findings(root, "--fix --unsafe-fixes").found, []);
  });

  it("sees a fix under each name that an import has read the file by", () => {
    const root = scratch({ "a.py": "import y, z\ny.Color.RED, z.Color.RED\n", "y.py": ALIASED });
    linkSync(`${root}/y.py`, `${root}/z.py`);
    const { status, stderr } = enumlens(root, "check --fix");
    assert.deepEqual([status, stderr, read(root, "z.py")], [0, "", FIXED]);
  });

  it("passes standard input on, fixed or not", () => {
    const root = scratch({ "a.py": ALIASED, "enumlens.toml": 'exclude = ["gen.py"]' });
    const output = (args: string, input: string | Buffer) =>
      enumlens(root, `check --fix ${args}`, { input }).bytes;
    assert.equal(output("--stdin-filename a.py", ALIASED).toString(), FIXED);
    assert.equal(read(root, "a.py"), ALIASED);
    assert.equal(output("--stdin-filename gen.py --force-exclude", ALIASED).toString(), ALIASED);
    assert.deepEqual(output("-", Buffer.from([0xe9])), Buffer.from([0xe9]));
  });

  /** Runs `fault` when half of the first write to a file is done. */
  const halfwayThroughWrite = (fault: string) => `const fs = require("fs"), { writeSync } = fs;
    let done = false;
    fs.writeSync = (fd, bytes, offset, length, position) => {
      if (done || fd <= 2 || length < 10) return writeSync(fd, bytes, offset, length, position);
      done = true;
      const written = writeSync(fd, bytes, offset, length >> 1, position);
      ${fault};
      return written;
    };`;

  it("leaves a file whole when it is killed while writing", () => {
    const root = scratch({ "a.py": ALIASED });
    const preload = halfwayThroughWrite('process.kill(process.pid, "SIGKILL")');
    assert.equal(enumlens(root, "check --fix", { preload }).signal, "SIGKILL");
    assert.equal(read(root, "a.py"), ALIASED);
  });

  it("finishes a hard-linked file before it obeys Ctrl+C", () => {
    const root = scratch({ "a.py": ALIASED });
    linkSync(`${root}/a.py`, `${root}/link`);
    const preload = halfwayThroughWrite('process.kill(process.pid, "SIGINT")');
    assert.equal(enumlens(root, "check --fix", { preload }).signal, "SIGINT");
    assert.equal(read(root, "link"), FIXED);
  });

  for (const name of ["a.py", "b.py"])
    it(`obeys Ctrl+C at once while it only works on ${name}`, () => {
      const root = scratch({ "a.py": ALIASED, "b.py": ALIASED });
      const preload = `const fs = require("fs"), { openSync } = fs;
        fs.openSync = (path, ...rest) => {
          if (String(path).endsWith("${name}")) process.kill(process.pid, "SIGINT");
          return openSync(path, ...rest);
        };`;
      assert.equal(enumlens(root, "check --fix", { preload }).signal, "SIGINT");
      assert.deepEqual(
        [read(root, "a.py"), read(root, "b.py")],
        [name === "a.py" ? ALIASED : FIXED, ALIASED],
      );
    });

  for (const [name, fault] of [
    ["fails", 'throw new Error("no space left")'],
    ["is cut short", ""],
  ]) {
    it(`loses nothing when a write ${name}`, () => {
      const root = scratch({ "a.py": ALIASED, "b.py": ALIASED });
      const { status, stderr } = enumlens(root, "check --fix", { preload: halfwayThroughWrite(fault) });
      assert.deepEqual(
        [read(root, "a.py"), read(root, "b.py")],
        [FIXED, FIXED].with(0, fault ? ALIASED : FIXED),
      );
      assert.deepEqual(
        [status, stderr],
        fault ? [2, "error: a.py: cannot be fixed: no space left\n"] : [0, ""],
      );
    });
  }

  it("refuses a file that its encoding would spell otherwise, but only if it has a fix", () => {
    // cp932 has two codes for the Roman numeral one, and writes the other.
    const saved = (text) => Buffer.from(`# coding: cp932\n# \xfa\x4a\n${text}`, "latin1");
    const root = scratch({ "a.py": saved(ALIASED), "clean.py": saved(CLEAN) });
    const { status, stderr } = enumlens(root, "check --fix");
    assert.deepEqual(
      [status, stderr],
      [2, "error: a.py: cannot be fixed: saving it as cp932 would change bytes that no fix touches\n"],
    );
    assert.deepEqual(readFileSync(`${root}/a.py`), saved(ALIASED));
  });
});

describe("enumlens check --diff", () => {
  it("prints only a patch, and writes nothing", () => {
    const root = scratch({ "a b.py": ALIASED, "clean.py": CLEAN });
    const { status, stdout, stderr } = enumlens(root, "check --diff --fix");
    assert.equal(status, 1);
    assert.match(stdout, /^--- a\/a b.py\t\n\+\+\+ b\/a b.py\t\n@@ /);
    assert.equal(applyPatch(ALIASED, stdout), FIXED);
    assert.equal(stderr, "Would apply 1 fix to 1 file.\n");
    assert.equal(read(root, "a b.py"), ALIASED);
  });

  it("applies to the bytes of a legacy file with CRLF and no last line end", () => {
    const save = (source: string) => `# coding: latin-1\n${source}# é`.replaceAll("\n", "\r\n");
    const { bytes } = enumlens(scratch({ "a.py": Buffer.from(save(ALIASED), "latin1") }), "check --diff");
    assert.equal(
      applyPatch(save(ALIASED), bytes.toString("latin1"), { autoConvertLineEndings: false }),
      save(FIXED),
    );
  });

  it("applies when thousands of lines change", () => {
    const withAliases = (value: string) =>
      CLEAN +
      Array.from(
        { length: 1500 },
        (_, index) => `    A${index} = ${index + 3}\n    B${index} = ${value ? value + index : index + 3}\n`,
      ).join("");
    const { stdout } = enumlens(scratch({ "a.py": withAliases("") }), "check --diff");
    assert.equal(applyPatch(withAliases(""), stdout), withAliases("A"));
  });
});
