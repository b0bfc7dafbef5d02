import assert from "node:assert/strict";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import type { Analysis } from "../../src/model/analysis.js";
import type { EnumModel } from "../../src/model/enum-model.js";
import type { Change } from "../../src/model/writer.js";
import { analyzeText, program } from "../support/index.js";

type Write = (writer: Analysis["writer"], model: EnumModel, text: string) => Change | undefined;

function written(snippet: string, write: Write) {
  const text = program(snippet);
  const { writer, newest } = analyzeText(text);
  const change = write(writer, newest.enums.at(-1) as EnumModel, text);
  return change && applyEdits(text, change());
}

describe("the Python writer's imports", () => {
  const unique: Write = ({ classes }, model) => classes?.addDecorator(model, "enum.unique");
  for (const [title, before, after, base, decorator] of [
    ["uses the module", "import enum as e", "import enum as e", "e.Enum", "e.unique"],
    [
      "uses another name for it",
      "from enum import Enum, unique as u",
      "from enum import Enum, unique as u",
      "Enum",
      "u",
    ],
    ["uses a star import", "from enum import *", "from enum import *", "Enum", "unique"],
    [
      "extends a list",
      "from enum import Enum  # why",
      "from enum import Enum, unique  # why",
      "Enum",
      "unique",
    ],
    [
      "extends a column",
      "from enum import (\n  Enum,  # why\n)",
      "from enum import (\n  Enum,  # why\n  unique,\n)",
      "Enum",
      "unique",
    ],
    [
      "keeps a column sorted",
      "from enum import (\n  Enum,\n  verify,\n)",
      "from enum import (\n  Enum,\n  unique,\n  verify,\n)",
      "Enum",
      "unique",
    ],
    [
      "avoids a name in use",
      "from enum import Enum\nunique = 1",
      "import enum\nfrom enum import Enum\nunique = 1",
      "Enum",
      "enum.unique",
    ],
    [
      "avoids both names, below what must come first",
      '"""Doc."""\nfrom __future__ import annotations\nfrom enum import Enum\nunique = enum = 1',
      '"""Doc."""\nfrom __future__ import annotations\nimport enum as _enum\nfrom enum import Enum\nunique = enum = 1',
      "Enum",
      "_enum.unique",
    ],
    [
      "minds no function's local name",
      "from enum import Enum\ndef f(unique): ...",
      "from enum import Enum, unique\ndef f(unique): ...",
      "Enum",
      "unique",
    ],
  ]) {
    it(`${title}`, () => {
      const declaration = `class E(${base}):\n    A = 1\n`;
      assert.equal(written(`${before}\n${declaration}`, unique), `${after}\n@${decorator}\n${declaration}`);
    });
  }
});

describe("the Python writer's suppressions", () => {
  const line: Write = (writer, _, text) => writer.suppressLine("a-rule", text.indexOf("x"));
  const file: Write = (writer) => writer.suppressFile("a-rule");

  it("adds to a line, after its comment or inside its suppression", () => {
    assert.equal(written("x = '#'", line), "x = '#'  # enumlens: ignore[a-rule]\n");
    assert.equal(written("x = 1  # one", line), "x = 1  # one  # enumlens: ignore[a-rule]\n");
    assert.equal(
      written("x = 1  # enumlens: ignore[other] why", line),
      "x = 1  # enumlens: ignore[other, a-rule] why\n",
    );
  });

  it("refuses a line that can hold no comment", () => {
    assert.equal(written("x = 1 + \\\n  2", line), undefined);
    assert.equal(written('x = """a\nb"""', line), undefined);
  });

  it("adds to a file below the shebang and the encoding", () => {
    const head = "#!/usr/bin/env python\n# coding: latin-1\n";
    assert.equal(written(`${head}x = 1`, file), `${head}# enumlens: ignore-file[a-rule]\nx = 1\n`);
  });
});

describe("the Python writer, on a name that a later line reads", () => {
  const offered = (...lines: string[]) => {
    const { writer, newest } = analyzeText(`import enum\nclass E(enum.Enum):\n    ${lines.join("\n    ")}\n`);
    const [model] = newest.enums;
    return model.entries.map((entry) =>
      [writer.rename(model, entry, "Z") && "rename", writer.remove(model, entry) && "remove"]
        .filter(Boolean)
        .join(),
    );
  };

  it("leaves its first binding alone", () => {
    assert.deepEqual(offered("A = 1", "A = 2", "B = A"), ["", "rename,remove", "rename,remove"]);
  });

  it("does not rename the target of `+=`", () => {
    assert.deepEqual(offered("A = 1", "A += 1"), ["", ""]);
  });

  it("counts a line that raises among the readers", () => {
    assert.deepEqual(offered("A = 1", "B = A + 'b'")[0], "");
  });
});

describe("the Python writer's class from a call", () => {
  const toClass: Write = ({ classes }, model) => classes?.toClass(model);
  const converted = (call: string) => written(`import enum\n${call}`, toClass)?.replace("import enum\n", "");

  it("counts with auto(), unless the start is given", () => {
    assert.equal(
      converted('E = enum.Flag("E", "A B")'),
      "class E(enum.Flag):\n    A = enum.auto()\n    B = enum.auto()\n",
    );
    assert.equal(
      converted('E = enum.Enum("E", "A B", start=5, type=int)'),
      "class E(int, enum.Enum):\n    A = 5\n    B = 6\n",
    );
  });

  it("keeps values as they are written, and comments", () => {
    assert.equal(
      converted('E = enum.Enum("E", {  # head\n    # first\n    "A": 0x1,  # one\n    "B": \'b\',\n})'),
      "class E(enum.Enum):  # head\n    # first\n    A = 0x1  # one\n    B = 'b'\n",
    );
  });

  it("takes the value that a dict ends up with", () => {
    const expected = "class E(enum.Enum):\n    A = 3\n    B = 2\n";
    assert.equal(converted('E = enum.Enum("E", {"A": 1, "B": 2, "A": 3})'), expected);
    assert.equal(converted('E = enum.Enum("E", {"A": 1, "B": 2, **{"A": 3}})'), expected);
    assert.equal(
      converted('E = enum.Enum("E", [*("A", "B")])'),
      "class E(enum.Enum):\n    A = enum.auto()\n    B = enum.auto()\n",
    );
  });

  it("refuses what a class would say differently", () => {
    assert.equal(converted('E = enum.unique(enum.Enum("E", "A"))'), undefined);
    assert.equal(converted('E = enum.Enum("E", ["a-b"])'), undefined);
    assert.equal(converted('E = enum.Enum("Other", "A")'), undefined);
    assert.equal(converted('A = 2\nE = enum.Enum("E", {"A": 1, "B": A})'), undefined);
  });
});
