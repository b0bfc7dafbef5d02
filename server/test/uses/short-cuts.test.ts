import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pyodide } from "../../../test-support/cpython.js";
import { analyzeText } from "../support/index.js";
import { describeUses, SHAPES, usesOfFullParse } from "./support.js";

function assertNoneLost(text: string, files: Record<string, string>, least: number) {
  const analysis = analyzeText(text, { files });
  const found = describeUses(analysis.newest.uses(), text);
  const lost = describeUses(usesOfFullParse(analysis), text).filter((use) => !found.includes(use));
  assert.deepEqual(lost, []);
  assert.ok(found.length >= least, `Only ${found.length} uses.`);
}

describe("the text search for uses, beside a full parse", () => {
  it("loses none that is reached in a roundabout way", () => {
    const text = readFileSync(new URL("fixtures/roundabout.py", import.meta.url), "utf8");
    const holder =
      "import shapes\nfrom shapes import Color\nDEFAULT = Color.RED\nclass Box:\n  Kind = Color\n  kind = Color.RED";
    assertNoneLost(text, { "shapes.py": SHAPES, "holder.py": holder }, 30);
  });

  it("loses none in modules of the standard library", async () => {
    const texts = await (
      await pyodide()
    ).run<string[]>(
      "import importlib.util\nOUTPUT = [importlib.util.find_spec(name).loader.get_source(name) for name in INPUT]",
      ["annotationlib", "inspect", "asyncio.sslproto", "asyncio.locks"],
    );
    for (const text of texts) assertNoneLost(text, {}, 10);
  });

  it("parses no statement that cannot matter", () => {
    const analysis = analyzeText("from shapes import Color\ndef f(x):\n  y = g(x)\n  return Color.RED\n", {
      files: { "shapes.py": SHAPES },
    });
    assert.equal(analysis.newest.uses().length, 1);
    const parsed = analysis["file"].outline.statements.map((statement) => statement.parsed?.kind);
    assert.deepEqual(parsed.slice(2), [undefined, "return"]);
  });
});
