import assert from "node:assert/strict";
import { explainRule, RULES } from "../../src/lint/catalog.js";
import { scratch } from "../host/scratch.js";
import { enumlens } from "./command.js";

const SOURCE = `import enum, os

class Access(enum.Flag):
    READ = enum.auto()
    WRITE = enum.auto()
    LOOK = 1
    BOTH = READ | WRITE

class Process(enum.Enum):
    SELF = os.getpid()
`;

describe("enumlens inspect", () => {
  const root = scratch({ "a.py": SOURCE, "b.ts": "enum Step { First = 5, Second }" });

  it("shows each enum as a table", () => {
    const { status, stdout } = enumlens(root, "inspect a.py");
    assert.equal(status, 0);
    assert.deepEqual(stdout.split("\n").slice(0, 6), [
      "Access(Flag)  a.py:3:1, on Python 3.14",
      "  Name   Value  Bits",
      "  READ   1      01",
      "  WRITE  2      10",
      "  LOOK   1      01    alias of READ",
      "  BOTH   3      11    not iterated",
    ]);
    assert.match(stdout, /SELF {2}\(unknown\)[^]*Found 2 enums in 1 file/);
  });

  it("gives the promised JSON, for the version asked for", () => {
    const [access, process, step] = JSON.parse(
      enumlens(root, "inspect . --output-format json --python-version 3.10").stdout,
    );
    assert.deepEqual(access, {
      ...{ file: "a.py", name: "Access", line: 3, complete: true, pythonVersion: "3.10" },
      members: [
        { name: "READ", value: "1", canonical: true, aliasOf: null },
        { name: "WRITE", value: "2", canonical: true, aliasOf: null },
        { name: "LOOK", value: "1", canonical: false, aliasOf: "READ" },
        { name: "BOTH", value: "3", canonical: true, aliasOf: null },
      ],
    });
    assert.equal(process.members[0].value, null);
    assert.deepEqual(
      step.members.map(({ value }) => value),
      ["5", "6"],
    );
  });
});

describe("enumlens rule", () => {
  it("lists every rule with its severity", () => {
    const rows = enumlens(".", "rule").stdout.trimEnd().split("\n");
    assert.deepEqual(
      rows.map((row) => row.split(/ {2,}/)),
      RULES.map(({ name, severity, summary }) => [name, severity, summary]),
    );
  });

  it("prints a rule's page: as Markdown into a pipe, and fitted to a terminal", () => {
    const [rule] = RULES;
    assert.equal(enumlens(".", `rule ${rule.name}`).stdout, explainRule(rule));
    const preload = "Object.assign(process.stdout, { isTTY: true, columns: 50 });";
    const lines = enumlens(".", `rule ${rule.name}`, { preload, env: { NO_COLOR: "1" } }).stdout.split("\n");
    assert.equal(lines[0], rule.name);
    assert.deepEqual(
      lines.filter((line) => line.length >= 50 && !line.startsWith("    ")),
      [],
    );
  });
});
