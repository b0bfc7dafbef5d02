import assert from "node:assert/strict";
import { prepareRename, rename } from "../../src/features/index.js";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import { DEFAULT_SETTINGS } from "../../src/model/settings.js";
import { analyzeAtCursor, createService, ROOT } from "../support/index.js";
import { PLANETS, TWINS } from "./support.js";

/** Renames at the `‸` of one of the files. Those in `lib/` are outside the workspace. Gives all texts, or the refusal. */
async function renamed(marked: Record<string, string>, name: string) {
  const pathOf = (file) => `${ROOT}/${file}`;
  const texts = new Map(Object.entries(marked).map(([file, text]) => [pathOf(file), text.replace("‸", "")]));
  const service = await createService(texts);
  const settings = { ...DEFAULT_SETTINGS, importRoots: [ROOT, `${ROOT}/lib`] };
  const analyze = (path) => service.analyze({ path, text: texts.get(path), language: "python" }, settings);
  const [file, text] = Object.entries(marked).find(([, each]) => each.includes("‸"));
  const result = await rename(analyze(pathOf(file)), text.indexOf("‸"), name, {
    analysesMentioning: (words) =>
      [...texts]
        .filter(([path, each]) => !path.includes("/lib/") && words.some((word) => each.includes(word)))
        .map(([path]) => analyze(path)),
  });
  if ("refusal" in result) return result.refusal;
  for (const { path, text: before, edits } of result) texts.set(path, applyEdits(before, edits));
  return [...texts.values()];
}

const AT_MARS = PLANETS.replace("MARS", "MA‸RS");

describe("rename", () => {
  it("refuses where the name reaches a lookup by a detour", async () => {
    const withUse = (use) => renamed({ "planets.py": `${AT_MARS}\n${use}\n` }, "ARES");
    for (const use of ['MARS = "MARS"\nPlanet[MARS]', 'Planet["MARS" if near else "SUN"]'])
      assert.match(await withUse(use), /cannot be followed/);
    assert.match((await withUse("Planet[Planet.MARS.name]"))[0], /Planet\[Planet.ARES.name\]/);
  });

  it("renames both members and all their uses, and nothing else", async () => {
    const uses = (name) => `
import planets
from planets import Planet as P
from enum import Enum
class Bar(Enum):
    MARS = 1
class Plain:
    MARS = 2
def f(p: P, q: "Literal[P.${name}]"):
    match p:
        case planets.Planet.BIZARRO_${name}: return f"{P.${name}.BIZARRO}"
    return p.name in ("SUN", "${name}"), P["BIZARRO_${name}"], getattr(P, "${name}")
print(Bar.MARS, Plain.MARS, "MARS")  # MARS
`;
    const expected = [PLANETS.replaceAll("MARS", "ARES"), uses("ARES")];
    assert.deepEqual(await renamed({ "planets.py": AT_MARS, "uses.py": uses("MARS") }, "ARES"), expected);
    const atUse = uses("MARS").replace("BIZARRO_", "BIZ‸ARRO_");
    assert.deepEqual(await renamed({ "planets.py": PLANETS, "uses.py": atUse }, "BIZARRO_ARES"), expected);
  });

  it("follows _order_ and the enum's own methods", async () => {
    const text = `${PLANETS}    _order_ = "VENUS MARS"\n    def red(self):\n        return self is type(self).MARS or self.name == "MARS"\n`;
    assert.deepEqual(await renamed({ "a.py": text.replace("MARS", "‸MARS") }, "ARES"), [
      text.replaceAll("MARS", "ARES"),
    ]);
  });

  it("renames the name that a factory is given", async () => {
    const text = `${TWINS}Quark = twins("Quark", ["UP", "TOP"])\nprint(Quark.TOP, Quark.ANTI_TOP)\n`;
    assert.deepEqual(await renamed({ "a.py": text.replace("ANTI_TOP", "‸ANTI_TOP") }, "ANTI_TRUTH"), [
      text.replaceAll("TOP", "TRUTH"),
    ]);
  });

  for (const [name, reason] of [
    ["VENUS", /already has the name VENUS/],
    ["BIZARRO", /already has the name BIZARRO/],
    ["BIZARRO_X", /Only a partner's name/],
    ["class", /not a valid name/],
    ["a b", /not a valid name/],
    ["_x_", /cannot be the name of a member/],
    ["__x", /cannot be the name of a member/],
    ["mro", /cannot be the name of a member/],
  ])
    it(`refuses the name ${name}`, async () =>
      assert.match(await renamed({ "a.py": AT_MARS }, name), reason));

  it("refuses where it cannot be sure", async () => {
    const atPartner = PLANETS.replace("BIZARRO_MARS", "‸BIZARRO_MARS");
    assert.match(await renamed({ "a.py": atPartner }, "ARES"), /must start with BIZARRO_/);
    assert.match(
      await renamed({ "a.py": `${AT_MARS}def f(kind):\n    kind.MARS\n` }, "ARES"),
      /line 15 of \/project\/a.py/,
    );
    assert.match(await renamed({ "a.py": `${AT_MARS}print(Planet.MARS,,)\n` }, "ARES"), /line 14/);
    const user = "from planets import Planet\nPlanet.‸MARS\n";
    assert.match(await renamed({ "lib/planets.py": PLANETS, "a.py": user }, "ARES"), /outside the workspace/);
  });

  it("refuses to change a value that is made from the name", () => {
    const text = "from enum import *\nclass E(StrEnum):\n    ‸A = auto()\n    NO_A = auto()";
    const { analysis, offset } = analyzeAtCursor(text, { settings: { pairPrefixes: ["NO"] } });
    assert.match(prepareRename(analysis, offset).refusal, /value of A is made from its name/);
  });

  it("leaves unpaired names to the language's own server", () => {
    for (const word of ["SUN", "Planet"]) {
      const { analysis, offset } = analyzeAtCursor(PLANETS.replace(word, `‸${word}`));
      assert.equal(prepareRename(analysis, offset), undefined);
    }
  });
});
