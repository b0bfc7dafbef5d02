import assert from "node:assert/strict";
import { check } from "../../src/lint/check.js";
import { analyzeText } from "../support/index.js";
import { lastEnum } from "./support.js";

describe("work past the evaluator's limits", () => {
  const helpers = "\ndef endless():\n    while True: pass\ndef deep(n): return deep(n + 1) + deep(n + 1)\n";
  for (const value of [
    "1 << 10**9",
    '"x" * 10**10',
    "10**10**10",
    "sum(range(10**12))",
    "endless()",
    "deep(0)",
    "[0 for a in range(10**6) for b in range(10**6)]",
  ]) {
    it(`makes ${value} unknown, and nothing else`, () => {
      assert.match(
        lastEnum(`${helpers}class E(Enum):\n    A = 1\n    B = ${value}\n    C = 1`),
        /^A=1 (B=\? )?C->A/,
      );
    });
  }

  it("survives an endless loop in the body and in a constructor", () => {
    assert.equal(lastEnum("\nclass E(Enum):\n    A = 1\n    while True: pass\n    B = 2"), "A=1 B=2");
    assert.equal(
      lastEnum("\nclass E(Enum):\n    def __new__(cls, n):\n        while True: pass\n    A = 1\n    B = 1"),
      "A=? B=?",
    );
  });

  it("survives a long chain of constants", () => {
    const chain = Array.from({ length: 3000 }, (_, index) => `X${index + 1} = X${index} + 1`).join("\n");
    assert.equal(lastEnum(`\nX0 = 0\n${chain}\nclass E(Enum):\n    A = X3000\n    B = 1`), "A=? B=1");
  });

  it("follows 200 ancestors, and claims nothing of a class with more", () => {
    const heirOf = (depth: number) => {
      const chain = Array.from({ length: depth }, (_, index) => `class B${index + 1}(B${index}): pass`);
      return `\nB0 = Enum\n${chain.join("\n")}\nclass E(B${depth}):\n    A = 1\n    B = 1`;
    };
    assert.equal(lastEnum(heirOf(199)), "A=1 B->A");
    for (const depth of [200, 4000]) assert.equal(lastEnum(heirOf(depth)), "");
  });

  const STEPS = {
    loops: (earlier, name) => `for ${name} in (${earlier}, ${earlier}): pass`,
    annotations: (earlier, name) => `if a: ${name}: ${earlier} = b()\nelse: ${name}: ${earlier} = c()`,
  };
  for (const [what, step] of Object.entries(STEPS))
    it(`survives ${what} that each read the one before twice`, () => {
      const chain = Array.from({ length: 40 }, (_, index) => step(`X${index}`, `X${index + 1}`)).join("\n");
      assert.match(lastEnum(`\nX0 = 0\n${chain}\nclass E(Enum):\n    A = X40\n    B = 1`), /^(A=\? )?B=1/);
    });

  describe("a name that star imports pass on", () => {
    const through = (count: number, first: string) => {
      const relays = Array.from({ length: count }, (_, index) => [
        `m${index + 1}.py`,
        `from m${index} import *`,
      ]);
      return lastEnum(`\nfrom m${count} import X\nclass E(Enum):\n    A = X\n    B = 1`, {
        files: { "m0.py": first, ...Object.fromEntries(relays) },
      });
    };

    it("is followed through 200 modules, and is unknown past them", () => {
      assert.equal(through(199, "X = 1"), "A=1 B->A");
      for (const count of [200, 3000]) assert.match(through(count, "X = 1"), /^(A=\? )?B=1/);
    });

    it("is asked for once in each module, also if it is unknown", () => {
      assert.match(through(40, "for X in things: pass"), /^(A=\? )?B=1/);
    });
  });

  it("replays the changes to a list once, however often it is read", () => {
    const lists = Array.from(
      { length: 30 },
      (_, index) =>
        `L${index + 1} = []\nL${index + 1}.append(max(L${index}[0], L${index}[0], L${index}[0]) + 1)`,
    );
    assert.equal(lastEnum(`\nL0 = [0]\n${lists.join("\n")}\nclass E(Enum):\n    A = L30[0]`), "A=30");
  });

  it("follows a generator over a long list", () => {
    const helper = "\ndef pairs(names):\n    for name in names: yield name, name.lower()\n";
    assert.match(
      lastEnum(`${helper}E = Enum("E", list(pairs([f"N{n}" for n in range(400)])))`),
      /N399='n399'$/,
    );
  });

  it("still builds 10,000 members in a loop", () => {
    assert.match(lastEnum('E = Enum("E", {f"N{n}": n for n in range(10_000)})'), /^N0=0 .* N9999=9999$/);
    assert.match(
      lastEnum('\nclass E(Enum):\n    _ignore_ = "n"\n    for n in range(10_000): vars()[f"N{n}"] = auto()'),
      /^N0=1 .* N9999=10000$/,
    );
  });
});

describe("an imported file past a limit", () => {
  const TIDE = "from enum import Enum\nclass Tide(Enum):\n    EBB = 1\n";
  const CHAIN = `${"1 | ".repeat(2000)}1`;
  const OWN = "class Own(Enum):\n    A = VALUE\n    B = 1\n    B = 2\n";
  const CASES = {
    "as a whole": [`${TIDE}VALUE = ${"(".repeat(300)}1${")".repeat(300)}`, "Tide.EBBB", []],
    "in a constant": [`${TIDE}VALUE = ${CHAIN}`, "Tide.EBBB", ["unknown-member"]],
    "in a function": [`${TIDE}def value():\n    return ${CHAIN}`, "Tide(value())", []],
    "in a hook": [
      `${TIDE}    @classmethod\n    def _missing_(cls, n):\n        return ${CHAIN}`,
      "Tide(2)",
      [],
    ],
    "in a store": [`${TIDE}other.table = ${CHAIN}`, "Tide.EBBB", ["unknown-member"]],
  };
  for (const [where, [far, use, more]] of Object.entries(CASES))
    for (const names of ["*", "Tide, VALUE, value"])
      it(`${where} costs no finding of a file that imports ${names}`, () => {
        const text = `from enum import Enum\nfrom far import ${names}\n${use}\n${OWN}`;
        const { findings, failures } = check(analyzeText(text, { files: { "far.py": far } }));
        assert.deepEqual(failures, []);
        assert.deepEqual(
          findings.map(({ rule }) => rule),
          [...more, "duplicate-name"],
        );
      });

  it("is still refused itself", () => {
    const { failures } = check(analyzeText(`${TIDE}VALUE = ${CHAIN}\n${OWN}`));
    assert.match(failures.join(), /More than 1,000 nested or chained operations/);
  });
});
