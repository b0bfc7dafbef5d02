import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { scratch } from "../host/scratch.js";
import { ALIASED, COMMAND, findings } from "./command.js";

const TELLS_OF_BYTECODE = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(code, options) {
      super(code, options);
      console.error(!options.cachedData ? "compiled" : this.cachedDataRejected ? "refused" : "reused");
    }
  };`;

const filesIn = (home) =>
  fs
    .readdirSync(home, { recursive: true })
    .map((name) => join(home, name))
    .filter((path) => fs.statSync(path).isFile());

/** Checks a file as the user with this home, and tells where the code came from. */
function start(home, { env = {}, preload = "", cwd = scratch({ "a.py": ALIASED }) } = {}) {
  const { found, status, stderr } = findings(cwd, "a.py", {
    env: { HOME: home, LOCALAPPDATA: home, ...env },
    preload: TELLS_OF_BYTECODE + preload,
  });
  assert.deepEqual([found, status], [["a.py:5:5 unintended-alias"], 1]);
  return stderr.trim();
}

function warmHome() {
  const home = scratch();
  assert.equal(start(home), "compiled");
  const [file, ...others] = filesIn(home);
  assert.deepEqual(others, []);
  return { home, file };
}

describe("the launcher's bytecode", () => {
  it("is reused by the next run", () => {
    assert.equal(start(warmHome().home), "reused");
  });

  for (const [damage, change] of Object.entries({
    empty: () => "",
    "cut short": (bytes) => bytes.subarray(0, bytes.length >> 1),
    "wrong in one bit": (bytes) => bytes.map((byte, index) => (index === 500_000 ? byte ^ 1 : byte)),
  })) {
    it(`is replaced when it is ${damage}`, () => {
      const { home, file } = warmHome();
      fs.writeFileSync(file, change(fs.readFileSync(file)));
      assert.deepEqual([start(home), start(home)], ["compiled", "reused"]);
    });
  }

  it("is replaced when V8 refuses it", () => {
    const { home } = warmHome();
    const preload = 'require("node:v8").setFlagsFromString("--no-opt");';
    assert.deepEqual([start(home, { preload }), start(home, { preload })], ["refused", "reused"]);
  });

  it("is replaced after a run that did twice the work, and only then", () => {
    const home = scratch();
    const contentAfter = (work) => {
      start(home, { preload: `process.cpuUsage = () => ({ user: ${work} });` });
      return fs.readFileSync(filesIn(home)[0]);
    };
    const first = contentAfter(100);
    assert.ok(contentAfter(199).equals(first));
    assert.ok(!contentAfter(200).equals(first));
  });

  it("is not used for another release of the same length", () => {
    const [home, installed] = [scratch(), scratch()];
    for (const name of ["enumlens.cjs", "program.cjs"])
      fs.copyFileSync(join(dirname(COMMAND), name), join(installed, name));
    const help = () =>
      spawnSync(process.execPath, [join(installed, "enumlens.cjs"), "--help"], {
        env: { HOME: home, LOCALAPPDATA: home },
      }).stdout.toString();
    assert.match(help(), /print the version/);
    assert.equal(filesIn(home).length, 1);
    const program = join(installed, "program.cjs");
    fs.writeFileSync(
      program,
      fs.readFileSync(program, "utf8").replace("print the version", "print the release"),
    );
    assert.match(help(), /print the release/);
  });

  it("takes no more than eight files", () => {
    const { home, file } = warmHome();
    fs.rmSync(file);
    const older = Array.from({ length: 10 }, (_, age) => join(dirname(file), `older-${age}`));
    older.forEach((path, age) => {
      fs.writeFileSync(path, "");
      fs.utimesSync(path, 100 - age, 100 - age);
    });
    start(home);
    assert.deepEqual(filesIn(home).sort(), [file, ...older.slice(0, 7)].sort());
  });

  it("is not run from a directory that others can write to, or that is another's", () => {
    const { home, file } = warmHome();
    assert.equal(
      start(home, { preload: `process.getuid = () => ${fs.statSync(file).uid + 1};` }),
      "compiled",
    );
    fs.chmodSync(dirname(file), 0o777);
    assert.equal(start(home), "compiled");
  });

  it("is never kept in the workspace", () => {
    const cwd = scratch({ "a.py": ALIASED });
    start(".", { cwd });
    assert.deepEqual(fs.readdirSync(cwd), ["a.py"]);
  });

  it("is neither read nor written with NODE_DISABLE_COMPILE_CACHE", () => {
    const [env, home] = [{ NODE_DISABLE_COMPILE_CACHE: "1" }, scratch()];
    assert.equal(start(warmHome().home, { env }), "compiled");
    start(home, { env });
    assert.deepEqual(fs.readdirSync(home), []);
  });

  it("is done without in silence where it cannot be kept", () => {
    const fails = (module, name) => `require("node:${module}").${name} = () => { throw new Error("no"); };`;
    assert.equal(start(join(scratch({ file: "" }), "file")), "compiled");
    assert.equal(start(scratch(), { preload: fails("os", "homedir") }), "compiled");
    assert.equal(start(scratch(), { preload: fails("fs", "writeFileSync") }), "compiled");
  });
});
