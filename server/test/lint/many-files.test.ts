import assert from "node:assert/strict";
import { check, recheck } from "../../src/lint/check.js";
import { DEFAULT_SETTINGS } from "../../src/model/settings.js";
import { FEWEST_INDEXED } from "../../src/python/modules/star-index.js";
import { generateCycles } from "../differential/generator/cycles.js";
import { Dice } from "../differential/generator/draft.js";
import { generateImports } from "../differential/generator/imports.js";
import { createService, ROOT } from "../support/workspace.js";

/** `ENUMLENS_SEED=n` tries other projects. */
const SEED = Number(process.env.ENUMLENS_SEED ?? 1);
const PROJECTS = 150;
const SETTINGS = { ...DEFAULT_SETTINGS, importRoots: [ROOT] };

/** Its findings show what the module takes `CODE` and `Kind` to be. */
const PROBE = `class Probe(enum.Enum):
    A = (CODE,)
    B = (CODE,)
def use():
    Kind.A, Kind.B, one.Kind.Z, Kind(0)
`;

const filesOf = ({ files, text }): [string, string][] =>
  Object.entries({ ...files, "main.py": text }).map(([name, content]) => [
    `${ROOT}/${name}`,
    content + PROBE,
  ]);

function findings(service, run, path, text) {
  const result = run(service.analyze({ path, text, language: "python" }, SETTINGS));
  assert.deepEqual(result.failures, []);
  return result.findings.map(({ span, message }) => `${span.start} ${message}`);
}

describe("a project whose files change", () => {
  it(`shows in each file what a fresh check finds (seed ${SEED})`, async () => {
    const dice = new Dice(SEED);
    const texts = new Map<string, string>();
    const [running, fresh] = [await createService(texts), await createService(texts)];
    const shown = new Map<string, string[]>();
    const everKnown = new Set([ROOT]);
    let changesElsewhere = 0;

    const save = (path: string, text: string | undefined) => {
      everKnown.add(path);
      if (text === undefined) for (const map of [texts, shown]) map.delete(path);
      else texts.set(path, text);
      for (const affected of [path, ...running.invalidate(path)].filter((each) => texts.has(each))) {
        const now = findings(running, recheck, affected, texts.get(affected));
        if (affected !== path && now.join() !== shown.get(affected)?.join()) changesElsewhere++;
        shown.set(affected, now);
      }
    };
    for (const project of generateImports(SEED, PROJECTS)) {
      for (const [path, text] of dice.sample(filesOf(project), 4)) {
        save(path, dice.chance(0.15) ? undefined : text);
        for (const [each, seen] of shown) {
          for (const known of everKnown) fresh.invalidate(known);
          assert.deepEqual(
            seen,
            findings(fresh, check, each, texts.get(each)),
            `${each} after ${path}:\n${[...texts].flat().join("\n")}`,
          );
        }
      }
    }
    assert.ok(changesElsewhere > PROJECTS / 2, `${changesElsewhere} changes reached another file`);
  });
});

describe("a cycle of star imports", () => {
  const CYCLES = {
    "a class that one module passes back": [
      "import enum, os\nclass Kind(enum.Enum):\n    B = 1\nif os.getpid():\n    from app.one import *",
      "import enum, os\nif os.getpid():\n    from . import Kind",
    ],
    "a constant that one module passes back": [
      "import enum\nCODE = 1\nfrom .one import *",
      "import enum\nfrom . import CODE",
    ],
  };
  for (const [what, contents] of Object.entries(CYCLES))
    it(`gives the same findings in either order for ${what}`, async () => {
      const paths = [`${ROOT}/app/__init__.py`, `${ROOT}/app/one.py`];
      const texts = new Map(paths.map((path, index) => [path, `${contents[index]}\n${PROBE}`]));
      const checkInOrder = async (order: string[]) => {
        const service = await createService(texts);
        const found = order.map((path) => findings(service, check, path, texts.get(path)));
        return Object.fromEntries(order.map((path, index) => [path, found[index]]));
      };
      assert.deepEqual(await checkInOrder(paths), await checkInOrder([...paths].reverse()));
    });

  for (const [count, outcome, expected] of [
    [25, "followed", 1],
    [60, "unknown", 0],
  ] as const)
    it(`is ${outcome} where ${count} modules all import one another`, async () => {
      const names = Array.from({ length: count }, (_, index) => `m${index}`);
      const stars = names.map((name) => `from ${name} import *\n`).join("");
      const texts = new Map(
        names.map((name) => [
          `${ROOT}/${name}.py`,
          `from enum import Enum\n${stars}class K${name}(Enum):\n    A = 1\nKm0.B\n`,
        ]),
      );
      const service = await createService(texts);
      for (const [path, text] of texts)
        assert.equal(findings(service, check, path, text).length, expected, path);
    });
});

describe("a module with many star imports", () => {
  const STAR = "from blank import *\n";
  const FEW = STAR + `#${STAR.slice(1)}`.repeat(FEWEST_INDEXED - 1);

  it(`has the findings that it has with few (seed ${SEED})`, async () => {
    const texts = new Map<string, string>();
    const service = await createService(texts);
    const checkAll = (project, start: string) => {
      const stale = [...texts.keys()];
      texts.clear();
      for (const [path, text] of filesOf(project)) texts.set(path, start + text);
      texts.set(`${ROOT}/blank.py`, "");
      for (const path of [ROOT, ...stale, ...texts.keys()]) service.invalidate(path);
      return [...texts].map(([path, text]) => findings(service, check, path, text));
    };
    let found = 0;
    for (const project of [...generateImports(SEED, 2 * PROJECTS), ...generateCycles(SEED, PROJECTS)]) {
      const expected = checkAll(project, FEW);
      assert.deepEqual(checkAll(project, STAR.repeat(FEWEST_INDEXED)), expected, filesOf(project).join("\n"));
      found += expected.flat().length;
    }
    assert.ok(found > 10 * PROJECTS, `${found} findings`);
  });
});
