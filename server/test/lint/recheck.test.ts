import assert from "node:assert/strict";
import fc from "fast-check";
import { RULES } from "../../src/lint/catalog.js";
import { check, recheck } from "../../src/lint/check.js";
import { DEFAULT_SETTINGS } from "../../src/model/settings.js";
import { createService, program, ROOT } from "../support/workspace.js";

/** `ENUMLENS_SEED=n` tries other edits. */
const SEED = Number(process.env.ENUMLENS_SEED ?? 1);
const MAIN = `${ROOT}/main.py`;
const SETTINGS = { ...DEFAULT_SETTINGS, importRoots: [ROOT], pythonVersions: [10, 14] };
const IMPORTS = "from enum import Enum, Flag, IntEnum, auto\n";

/** The neighbours of an edit are always checked, so these keep the parts of a case apart. */
const spaced = (parts) =>
  IMPORTS +
  parts.map((part, index) => `def a${index}(): ...\ndef b${index}(): ...\n${program(part)}`).join("");

const described = ({ findings, failures }) => [
  ...failures,
  ...findings.map(({ rule, span, message, fixes }) =>
    JSON.stringify([rule, span, message, fixes.map((fix) => fix.edits())]),
  ),
];

async function editedFile(others = {}) {
  const texts = new Map(Object.entries(others).map(([name, text]) => [`${ROOT}/${name}`, text]));
  const service = await createService(texts);
  const save = (path, text) => {
    texts.set(path, text);
    service.invalidate(path);
  };
  const analyze = (text, settings = SETTINGS) => {
    save(MAIN, text);
    return service.analyze({ path: MAIN, text, language: "python" }, settings);
  };
  /** Returns the rules that found something. */
  const edit = (text, settings?) => {
    const result = recheck(analyze(text, settings));
    assert.deepEqual(described(result), described(check(analyze(text, settings))), text);
    return result.findings.map(({ rule }) => rule);
  };
  return { save, analyze, edit };
}

const TIDE = "class Tide(Enum):\n    EBB = 1\n    FLOOD = 2";
const MISSPELT = "def use():\n    return Tide.EBBB";
const COMPARED = "def use():\n    return Tide.EBB == 1";
const FROM_LIMIT = "class Size(Enum):\n    SMALL = 1\n    LARGE = LIMIT + 0";

/** Each is clean until `from` becomes `to`, which brings a finding in a part that did not change. */
const LINKS = {
  "a member": { parts: [TIDE, "def use():\n    return Tide.EBB"], from: "EBB = 1", to: "EBBS = 1" },
  "a name that a default binds": {
    parts: [TIDE, "def other(given=(Tide := int)): ...", MISSPELT],
    from: "Tide := int",
    to: "int",
  },
  "a name in the module's table": {
    parts: [TIDE, "table = globals()", 'table["Tide"] = int', MISSPELT],
    from: '"Tide"',
    to: '"Other"',
  },
  "a quoted annotation": {
    parts: [TIDE.replace("Enum", "IntEnum"), 'def use(tide: "Tide"):\n    return tide == 1'],
    from: "(IntEnum)",
    to: "(Enum)",
  },
  "a chain of constants": {
    parts: ["def step():\n    return 2", "LIMIT = step()", FROM_LIMIT],
    from: "return 2",
    to: "return 1",
  },
  "a chain that leads down the file": {
    parts: ["def use():\n    return Sea.EBB", "def b(): ...", TIDE, "Sea = Tide"],
    from: "EBB = 1",
    to: "EBBS = 1",
  },
  "a name in another normal form": {
    parts: ["ＬIMIT = 2", FROM_LIMIT],
    from: "IMIT = 2",
    to: "IMIT = 1",
  },
  "a use in another normal form": {
    parts: ["LIMIT = 2", FROM_LIMIT.replace("LIMIT", "ＬIMIT")],
    from: "LIMIT = 2",
    to: "LIMIT = 1",
  },
  "an enum that another one holds": {
    parts: [TIDE, "class Sea(Enum):\n    __kind__ = Tide", "def use():\n    return Sea.__kind__.EBB"],
    from: "__kind__.EBB",
    to: "__kind__.EBBS",
  },
  "an enum that a class holds": {
    parts: [TIDE, "class Sea:\n    Kind = Tide", "def use():\n    return Sea.Kind.EBB"],
    from: "Kind.EBB",
    to: "Kind.EBBS",
  },
  "the test of an earlier clause": {
    parts: ["if True:\n    LIMIT = 2\nelse:\n    LIMIT = 1", FROM_LIMIT],
    from: "True",
    to: "False",
  },
  "a binding that goes": { parts: [TIDE, "Tide = unknown", MISSPELT], from: "Tide = unknown", to: "" },
  "a change to a list": {
    parts: ["TABLE = [1]", "def grow():\n    TABLE.clear()", FROM_LIMIT.replace("LIMIT", "TABLE[0]")],
    from: "TABLE.clear()",
    to: "pass",
  },
  "a value that is put into a list": {
    parts: ["LIMIT = 2", "TABLE = []", "TABLE.append(LIMIT)", FROM_LIMIT.replace("LIMIT", "TABLE[0]")],
    from: "LIMIT = 2",
    to: "LIMIT = 1",
  },
  "an assignment to an attribute": {
    parts: [
      "class Limits:\n    top = 1",
      "def change(it):\n    it.top = 2",
      FROM_LIMIT.replace("LIMIT", "Limits.top"),
    ],
    from: "it.top = 2",
    to: "pass",
  },
  "a global statement": {
    parts: ["LIMIT = 1", "def change():\n    global LIMIT\n    LIMIT = 2", FROM_LIMIT],
    from: "global LIMIT",
    to: "pass",
  },
  "a hidden binding": {
    parts: ["LIMIT = 1", "def change():\n    globals().update(other)", FROM_LIMIT],
    from: "globals().update(other)",
    to: "pass",
  },
  "a star import": {
    parts: ["LIMIT = 1", "from elsewhere import *", FROM_LIMIT],
    from: "import *",
    to: "import other",
  },
  "an alias that is added later": {
    parts: [TIDE, "def extend():\n    Tide.EBB._add_value_alias_(9)", "def use():\n    return Tide(9)"],
    from: "._add_value_alias_(9)",
    to: "",
  },
  "a patched method": {
    parts: [TIDE, "def patch():\n    Tide.__eq__ = other", COMPARED],
    from: "Tide.__eq__ = other",
    to: "pass",
  },
  "a function that is handed the enum": {
    parts: [TIDE, "def patch():\n    extend(Tide)", COMPARED],
    from: "extend(Tide)",
    to: "pass",
  },
  "a call that expects the error": {
    parts: [TIDE, MISSPELT, "def test():\n    with raises(AttributeError):\n        use()"],
    from: "raises(AttributeError)",
    to: "other()",
  },
  "a version test that excuses a use": {
    parts: ["if unknown_version:\n    exit()", TIDE, MISSPELT],
    from: "exit()",
    to: "pass",
  },
  "a version test that excuses a fault": {
    parts: ["if unknown_version:\n    exit()", TIDE.replace("FLOOD", "EBB")],
    from: "exit()",
    to: "pass",
  },
  "a suppression for the file": {
    parts: ["# enumlens: ignore-file[never-equal]", TIDE, COMPARED],
    from: "# enumlens: ignore-file[never-equal]",
    to: "",
  },
};

describe("the check after an edit, beside a whole one", () => {
  for (const [link, { parts, from, to }] of Object.entries(LINKS))
    it(`follows ${link}`, async () => {
      const { edit } = await editedFile();
      const text = spaced(parts);
      assert.deepEqual(edit(text), []);
      // What a narrowed check has not looked at must stay known too.
      const later = text.replace("a0(): ...", "a0(): pass");
      assert.deepEqual(edit(later), []);
      assert.notDeepEqual(edit(later.replace(from, to)), []);
    });

  it("follows a change to an imported module", async () => {
    const { edit, save } = await editedFile({ "tides.py": IMPORTS + TIDE });
    const text = spaced(["from tides import Tide", "def use():\n    return Tide.EBB", "pass"]);
    assert.deepEqual(edit(text), []);
    save(`${ROOT}/tides.py`, IMPORTS + TIDE.replace("EBB", "EBBS"));
    assert.deepEqual(edit(text), ["unknown-member"]);
  });

  it("follows a third file that changes the enum", async () => {
    const { edit, save } = await editedFile({
      "tides.py": IMPORTS + TIDE,
      "setup.py": "import far",
      "far.py": "",
    });
    const text = spaced([
      "from tides import Tide\nimport setup",
      "def use():\n    return Tide.SLACK",
      "pass",
    ]);
    assert.deepEqual(edit(text), ["unknown-member"]);
    save(`${ROOT}/far.py`, "from tides import Tide\nTide.SLACK = 0");
    assert.deepEqual(edit(text), []);
    assert.deepEqual(edit(text.replace("import setup", "import os")), ["unknown-member"]);
    assert.deepEqual(edit(text), []);
    save(`${ROOT}/setup.py`, "");
    assert.deepEqual(edit(text), ["unknown-member"]);
  });

  it("follows an edit that comes back through an import", async () => {
    const { edit } = await editedFile({ "other.py": "from main import Tide as Sea" });
    const text = spaced([TIDE, "from other import Sea", "def use():\n    return Sea.EBB"]);
    assert.deepEqual(edit(text), []);
    assert.deepEqual(edit(text.replace("EBB = 1", "EBBS = 1")), ["unknown-member"]);
  });

  it("keeps a finding that stems from another part than the one which it is in", async () => {
    const { edit } = await editedFile();
    const text = spaced([
      `def resize(old):\n${FROM_LIMIT.replace("LIMIT", "old.EBB.value").replace(/^/gm, "    ")}\n    return Size`,
      `@resize\n${TIDE}`,
    ]);
    for (const body of ["...", "pass", "return"])
      assert.deepEqual(edit(text.replace("a0(): ...", `a0(): ${body}`)), ["unintended-alias"]);
  });

  it("follows new settings", async () => {
    const { edit } = await editedFile();
    const text = spaced([TIDE, COMPARED, "pass"]);
    assert.deepEqual(edit(text, { ...SETTINGS, ignore: new Set(["never-equal"]) }), []);
    assert.deepEqual(edit(text), ["never-equal"]);
  });

  it("looks only at what was edited, what depends on it, and what had a finding", async () => {
    const { analyze } = await editedFile();
    const text = spaced([
      "class Base(Enum): ...",
      "class Apart(Enum):\n    A = 1",
      "class Child(Base):\n    A = 1",
      "class Faulty(Enum):\n    A = 1\n    A = 2",
    ]);
    let seen;
    const spy = {
      ...RULES[0],
      name: "spy",
      check: (view) => ((seen = view.enums.map(({ name }) => name)), []),
    };
    recheck(analyze(text), [spy]);
    assert.deepEqual(seen, ["Base", "Apart", "Child", "Faulty"]);
    recheck(analyze(text.replace("(Enum): ...", "(Enum): pass")), [spy]);
    assert.deepEqual(seen, ["Base", "Child", "Faulty"]);
  });

  it("looks again at a part that had a warning only with the rule that gave it", async () => {
    const { analyze } = await editedFile();
    const text = spaced([
      "class Edited(Enum): ...",
      "class Apart(Enum): ...",
      "class Warned(Enum): ...",
      "pass",
    ]);
    const seen = {};
    const spy = (name, isReported) => ({
      ...RULES[0],
      name,
      check({ enums }) {
        seen[name] = enums.map((model) => model.name);
        return enums.filter(isReported).map(({ nameSpan }) => ({ span: nameSpan, message: name }));
      },
    });
    const rules = [spy("warns", ({ name }) => name === "Warned"), spy("silent", () => false)];
    for (const body of ["...", "pass", "A = 1"])
      assert.equal(
        recheck(analyze(text.replace("(Enum): ...", `(Enum): ${body}`)), rules).findings.length,
        1,
      );
    assert.deepEqual(seen, { warns: ["Edited", "Warned"], silent: ["Edited"] });
  });

  it("leaves alone what merely mentions a part with an error", async () => {
    const { analyze } = await editedFile();
    const text = spaced([TIDE, MISSPELT, "class Apart(Enum):\n    A = (use,)", "pass"]);
    let seen;
    const spy = { ...RULES[0], name: "spy", check: ({ enums }) => ((seen = enums), []) };
    for (const more of ["", "pass\n"])
      assert.equal(recheck(analyze(text + more), [...RULES, spy]).findings.length, 1);
    assert.deepEqual(seen, []);
  });

  it("does not build an edited enum again at each later edit", async () => {
    const { analyze } = await editedFile();
    const text = spaced([TIDE, "pass"]);
    const edited = text.replace("FLOOD = 2", "FLOOD = 31");
    let member;
    const spy = {
      ...RULES[0],
      check: ({ enums: [tide] }) => ((member = tide.members[1]), [{ span: tide.nameSpan, message: "" }]),
    };
    const [, , third, fourth] = [text, edited, `${edited}A = 1\n`, `${edited}A = 2\n`].map(
      (each) => (recheck(analyze(each), [spy]), member),
    );
    assert.equal(third.value.repr, "31");
    assert.equal(third, fourth);
  });

  it(`agrees through random edits of lines (seed ${SEED})`, async () => {
    const { edit } = await editedFile();
    const cases = Object.values(LINKS);
    const spare = cases.flatMap(({ parts, to }) => [to, ...parts.join("\n").split("\n")]);
    const step = fc.record({
      at: fc.nat(999),
      removed: fc.nat(2),
      added: fc.constantFrom(...spare, '"""', "("),
    });
    const run = fc.record({
      chosen: fc.array(fc.constantFrom(...cases), { minLength: 1, maxLength: 2 }),
      steps: fc.array(step, { minLength: 8, maxLength: 8 }),
    });
    const rules = new Set();
    for (const { chosen, steps } of fc.sample(run, { seed: SEED, numRuns: 100, unbiased: true })) {
      const lines = spaced(chosen.flatMap(({ parts }) => parts)).split("\n");
      edit(lines.join("\n"));
      for (const { at, removed, added } of steps) {
        lines.splice(1 + (at % lines.length), removed, added);
        for (const rule of edit(lines.join("\n"))) rules.add(rule);
      }
    }
    assert.ok(rules.size >= 4, [...rules].join());
  });
});
