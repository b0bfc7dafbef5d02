import assert from "node:assert/strict";
import { pyodide } from "../../../test-support/cpython.js";
import { USE_RULES } from "../../src/lint/rules/uses/index.js";
import { generateControlFlow } from "./generator/control-flow.js";
import { generateCycles } from "./generator/cycles.js";
import { generateExpressions } from "./generator/expressions.js";
import { generateFunctions } from "./generator/functions.js";
import { generateImports } from "./generator/imports.js";
import { generateObjects } from "./generator/objects.js";
import { generatePatches } from "./generator/patches.js";
import { generatePrograms } from "./generator/programs.js";
import { withQuirks } from "./generator/quirks.js";
import { generateScopes } from "./generator/scopes.js";
import { generateUses } from "./generator/uses.js";
import { generateVariables } from "./generator/variables.js";
import { isWrong, judge } from "./judge.js";
import { observe, type Program } from "./oracle.js";
import { tryRewrites } from "./rewrite-trial.js";
import { trapPrograms } from "./traps.js";
import { describeFlaws, GOAL, runTrial } from "./trial.js";
import { tryUses } from "./use-trial.js";

async function expectAgreement(programs: readonly Program[], share: number) {
  const python = await pyodide();
  const { raising, running, caught, exact, flawed } = await runTrial(python, programs);
  assert.ok(raising > programs.length / 5 && running > programs.length / 5, "both outcomes are common");
  assert.equal(
    await describeFlaws(
      python,
      flawed.filter(({ flaw }) => isWrong(flaw)),
      5,
    ),
    "",
  );
  if (caught < share || exact < share) {
    assert.fail(`${caught} caught, ${exact} exact\n${await describeFlaws(python, flawed, 5)}`);
  }
}

describe("differential testing against Pyodide", () => {
  it("is never wrong on generated enums, and exact on nearly all", async () => {
    await expectAgreement(generatePrograms(1, 1200, (await pyodide()).version), GOAL);
  });

  it("is never wrong on generated expressions, and exact on most", async () => {
    await expectAgreement(generateExpressions(1, 1500), 0.88);
  });

  for (const [subject, generate, leastRunning, leastExact] of [
    ["control flow", generateControlFlow, 1000, 0.3],
    ["scopes", generateScopes, 600, 0.6],
    ["imports", generateImports, 400, 0.8],
    ["objects", generateObjects, 500, 0.55],
    ["functions", generateFunctions, 600, 0.35],
  ] as const) {
    it(`is never wrong on generated ${subject}, and follows some`, async () => {
      const python = await pyodide();
      const { running, caught, exact, flawed } = await runTrial(python, generate(1, 1500));
      const wrong = flawed.filter(({ flaw }) => isWrong(flaw));
      assert.equal(await describeFlaws(python, wrong, 5), "");
      assert.ok(running > leastRunning && exact > leastExact, `${running} run, ${exact} exact`);
      assert.ok(caught > 0.25, `${caught} caught`);
    });
  }

  it("is never wrong on generated rings of imports, and follows some", async () => {
    const python = await pyodide();
    const { running, exact, flawed } = await runTrial(python, generateCycles(1, 600));
    const wrong = flawed.filter(({ flaw }) => isWrong(flaw));
    assert.equal(await describeFlaws(python, wrong, 5), "");
    assert.ok(running > 500 && exact > 0.4, `${running} run, ${exact} exact`);
  });

  for (const [subject, generate, count, leastJudged] of [
    ["enums", generateUses, 400, 2000],
    ["variables", generateVariables, 1500, 400],
  ] as const) {
    it(`claims only what happens to generated uses of ${subject}`, async () => {
      const python = await pyodide();
      const { judged, kinds, wrong } = await tryUses(python, generate(1, count, python.version));
      assert.deepEqual(wrong.slice(0, 3), []);
      assert.ok(judged > leastJudged, `${judged} judged`);
      assert.equal(kinds.size, USE_RULES.length);
    });
  }

  it("claims only what happens to an enum that its own file or a third one changes", async () => {
    const { judged, wrong } = await tryUses(await pyodide(), generatePatches(1, 600));
    assert.deepEqual(wrong.slice(0, 3), []);
    assert.ok(judged > 1200, `${judged} judged`);
  });

  it("keeps every member through the refactorings and safe fixes of generated enums", async () => {
    const python = await pyodide();
    const { judged, kinds, wrong } = await tryRewrites(
      python,
      withQuirks(1, generatePrograms(1, 600, python.version)),
    );
    assert.deepEqual(wrong.slice(0, 3), []);
    assert.ok(judged > 600, `${judged} judged`);
    for (const title of ["Add @unique", "Convert Sample to a class", "Generate paired members"])
      assert.ok(kinds.has(title), title);
  });

  it("falls into none of the traps", async () => {
    const python = await pyodide();
    const programs = trapPrograms();
    const { raising, running, flawed } = await runTrial(python, programs);
    assert.equal(raising + running, programs.length);
    assert.equal(
      await describeFlaws(
        python,
        flawed.filter(({ flaw }) => isWrong(flaw)),
        5,
      ),
      "",
    );
  });

  it("generates the same programs from the same seed only", () => {
    assert.deepEqual(generatePrograms(7, 20, 12), generatePrograms(7, 20, 12));
    assert.notDeepEqual(generatePrograms(7, 20, 12), generatePrograms(8, 20, 12));
  });
});

describe("the judge of uses", () => {
  it("notices a finding that is wrong on only some runs of its line", async () => {
    const lie = `import enum
class E(enum.Enum): A = 1
def f(x: E):
    x == 1  # use
f(E.A)
`;
    const python = await pyodide();
    assert.deepEqual((await tryUses(python, [lie])).wrong, []);
    assert.match((await tryUses(python, [`${lie}f(1)\n`])).wrong.join(), /line 4 gives False, True/);
  });
});

describe("the judge", () => {
  const programWith = (body: string) => ({
    origin: "test",
    path: "main.py",
    text: `import enum\nclass E(enum.Enum):\n${body}`,
    files: {},
  });

  /** Judges the model of one body against what CPython makes of another. */
  async function verdict(modelled: string, run: string) {
    const python = await pyodide();
    const [truth] = await observe(python, [programWith(run)]);
    assert.ok(truth);
    const flaw = judge(programWith(modelled), truth, python);
    return flaw && `${flaw.kind}: ${flaw.symptom}`;
  }

  it("notices each kind of difference", async () => {
    assert.equal(await verdict(" A = 1; B = 1", " A = 1; B = 1"), undefined);
    assert.equal(await verdict(" A = 1", " A = 1.0"), "wrong model: value");
    assert.equal(await verdict(" A = 1; B = 2", " B = 2; A = 1"), "wrong model: names");
    assert.equal(await verdict(" A = 1", " A = 1; B = 2"), "wrong model: names");
    assert.equal(await verdict(" A = 1; B = 2", " A = 1"), "wrong model: no such member");
    assert.equal(await verdict(" A = object(); B = A", " A = object(); B = object()"), "wrong model: alias");
    assert.equal(await verdict(" A = 1; A = 2", " A = 1"), "false error: duplicate-name");
    assert.match((await verdict(" A = 1", " A = 1; A = 2")) ?? "", /^missed error: TypeError/);
    assert.equal(await verdict(" A = hash(1)", " A = 1"), "inexact model: value");
  });
});
