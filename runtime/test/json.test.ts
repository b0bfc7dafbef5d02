import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { Enum, EnumLookupError, enumReplacer, enumReviver, Flag } from "@enumlens/runtime";
import { storedEnums } from "./stored-enums.js";

// People keep this format in files and databases: add to the fixture, but never change what it holds.
const STORED = JSON.parse(readFileSync(new URL("fixtures/stored-members.json", import.meta.url), "utf8"));

describe("members as JSON", () => {
  for (const by of ["value", "name"] as const) {
    it(`are written and read by ${by} in the stored format`, () => {
      const { members } = storedEnums(by);
      assert.deepEqual(JSON.parse(JSON.stringify(members)), STORED[by]);
      for (const [key, member] of Object.entries(members))
        assert.equal(member.enum.fromJSON(STORED[by][key]), member, key);
    });
  }

  it("are tagged with their enum by the replacer, and revived", () => {
    const { enums, members } = storedEnums("value");
    const data = [members.string, { nested: members.bigCombination, plain: 1 }];
    assert.deepEqual(JSON.parse(JSON.stringify(data, enumReplacer)), STORED.tagged);
    const [first, second] = JSON.parse(JSON.stringify(STORED.tagged), enumReviver(...enums));
    assert.ok(first === members.string && second.nested === members.bigCombination && second.plain === 1);
    assert.throws(() => JSON.parse('{"$enum":"Wyde","member":1}', enumReviver(...enums)), {
      nearest: "Wide",
    });
    assert.throws(() => enumReviver(Enum("E", "A"), Enum("E", "B")), /two enums have this name/);
  });

  it("stay readable when a member is renamed, or a flag moves to bigints", () => {
    assert.equal(Enum("E", { NEW: 1, OLD: 1 }, { json: "name" }).fromJSON("OLD").name, "NEW");
    assert.equal(Flag("E", "A B", { bigint: true }).fromJSON(3).value, 3n);
  });

  it("are refused where they would come back as something else", () => {
    for (const value of [
      NaN,
      Infinity,
      undefined,
      Symbol("s"),
      new Map(),
      [1n << 70n],
      new Date(0),
      [undefined],
    ]) {
      assert.throws(
        () => JSON.stringify(Enum("E", { A: value, B: null }).A),
        /would not come back from JSON; .*"name"/,
      );
      assert.equal(JSON.stringify(Enum("E", { A: value }, { json: "name" }).A), '"A"');
    }
    assert.throws(() => JSON.stringify(Enum("E", { A: 7n, B: "7" }).A), /would not come back/);
    assert.throws(
      () => JSON.stringify(Flag("E", ["A|B", "A", "B"], { json: "name" }).fromValue(6)),
      /would not come back/,
    );
  });

  it("are not read from what no member wrote", () => {
    const ByName = Flag("E", "A B", { json: "name" });
    for (const json of ["A|C", "", "A|", "A|8", 1, null])
      assert.throws(() => ByName.fromJSON(json), EnumLookupError);
    assert.throws(() => Enum("E", "A").fromJSON("1"), EnumLookupError);
  });

  it("cross to a worker thread and back", async () => {
    const { enums, members } = storedEnums("value");
    const worker = new Worker(
      `const { parentPort, workerData } = require("node:worker_threads");
      (async () => {
        (await import("tsx/esm/api")).register();
        const { enumReplacer, enumReviver } = await import(workerData.runtime);
        const { enums, members } = (await import(workerData.enums)).storedEnums("value");
        const received = JSON.parse(workerData.text, enumReviver(...enums));
        const same = Object.keys(members).filter((key) =>
          received[key] === members[key] && members[key].enum.fromValue(workerData.clones[key].value) === members[key]);
        parentPort.postMessage({ same, text: JSON.stringify(received.bigFlag.invert(), enumReplacer) });
      })();`,
      {
        eval: true,
        execArgv: [],
        workerData: {
          runtime: new URL("../src/index.ts", import.meta.url).href,
          enums: new URL("stored-enums.ts", import.meta.url).href,
          text: JSON.stringify(members, enumReplacer),
          clones: members,
        },
      },
    );
    const [{ same, text }] = await once(worker, "message");
    await worker.terminate();
    assert.deepEqual(same, Object.keys(members));
    assert.equal(JSON.parse(text, enumReviver(...enums)), members.bigFlag.invert());
  });
});
