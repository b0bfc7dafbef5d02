import assert from "node:assert/strict";
import fc from "fast-check";
import { findInterpreters } from "../../../test-support/cpython.js";
import { refactorings } from "../../src/features/index.js";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import { check } from "../../src/lint/check.js";
import { analyzeText } from "../support/index.js";

const COUNT = Number(process.env.PAIR_SAMPLES ?? 160);

/** Runs each program before and after its edit, and lists what the edit broke. */
const JUDGE = `
def build(source):
    namespace = {"__name__": "case"}
    exec(source, namespace)
    return namespace["Outer"].E if "Outer" in namespace else namespace["E"]

def judge(case):
    try:
        old = build(case["before"])
    except Exception:
        return
    new = build(case["after"])
    for name, member in old.__members__.items():
        assert repr(new[name].value) == repr(member.value) and new[name].name == member.name, name + " changed"
    for name, member in new.__members__.items():
        assert name in old.__members__ or member.name == name, name + " is an alias"
        if case["complete"] and member.name == name:
            other = name[8:] if name.startswith("BIZARRO_") else "BIZARRO_" + name
            assert member.BIZARRO is new.__members__.get(other, member), name + " leads astray"

OUTPUT = []
for case in INPUT:
    try:
        judge(case)
    except Exception as error:
        OUTPUT.append(repr(error) + "\\n" + case["before"] + "\\n" + case["after"])
`;

const VALUES = {
  Enum: ["auto()", "auto()", "2", "3", "10", "-1", "0x20", "A", '"b"', "(1, 2)", "None", "1.5"],
  IntEnum: ["auto()", "auto()", "0", "2", "4", "7", "A"],
  "str, Enum": ['"a"', '"bizarro_a"', "'X Y'", "auto()", "A"],
  StrEnum: ["auto()", "auto()", '"bizarro_a"', '"X"'],
  Flag: ["auto()", "auto()", "auto()", "0", "2", "8", "1 << 6", "A | 4", "A"],
  IntFlag: ["auto()", "auto()", "0", "4", "0xFF", "6"],
};
const HALF_PAIRED = ["A", "B", "C", "BIZARRO_A", "BIZARRO_B", "BIZARRO_D"];
const VERSIONS = [[9, 10, 11, 12, 13, 14], [11, 12, 13, 14], [9], [14]];

const samples = fc.sample(
  fc.constantFrom(...Object.keys(VALUES)).chain((base) =>
    fc.record({
      base: fc.constant(base),
      values: fc.array(fc.constantFrom(...VALUES[base]), { minLength: 1, maxLength: 5 }),
      extra: fc.constantFrom("", "", "order", "method", "nested", "documented", "tabs"),
      names: fc.oneof(fc.constant([..."ABCDE"]), fc.shuffledSubarray(HALF_PAIRED, { minLength: 5 })),
      versions: fc.constantFrom(...VERSIONS),
      choice: fc.nat(),
    }),
  ),
  { seed: 6, numRuns: COUNT },
);

function programOf({ base, values, extra, names: spare }) {
  const names = spare.slice(0, values.length);
  const lines = values.map(
    (value, index) => `${names[index]} = ${value}${extra === "documented" ? '  # c\n"""d"""' : ""}`,
  );
  if (extra === "order") lines.unshift(`_order_ = "${names.join(" ")}"`);
  if (extra === "method") lines.push("def f(self):\n    return 1");
  const indent = (text) => text.replace(/^/gm, "    ");
  const declaration = `class E(${base}):\n${indent(lines.join("\n"))}`;
  const text = `from enum import *\n${extra === "nested" ? `class Outer:\n${indent(declaration)}` : declaration}`;
  return extra === "tabs" ? text.replaceAll("    ", "\t") : `${text}\n`;
}

const pairFindings = (text, versions) => {
  const { findings, failures } = check(analyzeText(text, { versions }));
  assert.deepEqual(failures, []);
  return findings.filter(({ rule }) => rule.endsWith("-pair"));
};

/** Every refactoring of a sample; and for each paired result, the fix that restores one removed partner. */
function casesOf(sample) {
  const { versions, values, names, choice } = sample;
  const before = programOf(sample);
  const start = before.search(new RegExp(`\\b${names[choice % values.length]} = `));
  const actions = refactorings(analyzeText(before, { versions }), { start, end: start }).flatMap((action) =>
    "refusal" in action ? [] : { title: action.title, after: applyEdits(before, action.edits()) },
  );
  return actions.flatMap(({ title, after }) => {
    const complete = title.startsWith("Generate");
    const cases = [{ versions, before, after, complete, kind: complete ? "generated" : "other" }];
    if (!complete) return cases;
    assert.deepEqual(
      pairFindings(after, versions).map(({ message }) => message),
      [],
      after,
    );
    // Without a member of such a sample, its alias would need a partner too.
    if (names.some((name) => name.startsWith("BIZARRO_"))) return cases;
    const lines = after.match(/^\s+BIZARRO_\w = .*\n/gm);
    const broken = after.replace(lines[choice % lines.length].replace(/^\n/, ""), "");
    const fix = pairFindings(broken, versions)[0]?.fixes[0];
    return fix
      ? [
          ...cases,
          { versions, before: broken, after: applyEdits(broken, fix.edits()), complete, kind: "restored" },
        ]
      : cases;
  });
}

describe("refactorings under CPython", () => {
  it("keep every value, and give an accessor that leads there and back", async function () {
    this.timeout(60_000 + 100 * COUNT);
    const cases = samples.flatMap(casesOf);
    for (const kind of ["generated", "restored", "other"])
      assert.ok(cases.filter((each) => each.kind === kind).length > COUNT / 5, `Too few cases were ${kind}.`);
    for (const python of await findInterpreters()) {
      const failures = await python.run(
        JUDGE,
        cases.filter(({ versions }) => versions.includes(python.version)),
      );
      assert.equal(failures.slice(0, 3).join("\n\n"), "", `Python ${python.release}`);
    }
  });
});
