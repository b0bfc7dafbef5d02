import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { scratch } from "../host/scratch.js";
import { ALIASED, CLEAN, enumlens, findings, FIXED } from "./command.js";

/** As Jupyter saves it, with a Markdown cell first, and an escape and a number that a rewrite would respell. */
function notebook(sources: string[], language = "python") {
  const code = sources.map((source) => ({ cell_type: "code", outputs: [], source: source.split(/(?<=\n)/) }));
  const cells = [{ cell_type: "markdown", source: [ALIASED] }, ...code];
  const json = JSON.stringify(
    { cells, metadata: { kernelspec: { language }, scale: 7 }, nbformat: 4 },
    null,
    1,
  );
  return `${json.replaceAll("é", "\\u00e9").replace('"scale": 7', '"scale": 7.0')}\n`;
}

describe("notebooks on the command line", () => {
  it("let a cell see the earlier ones, around magics", () => {
    const cells = [`%load_ext x\n${CLEAN}`, "%%bash\nColor.NOPE", "!ls (\nColor.BLEU"];
    const root = scratch({
      "a.ipynb": notebook(cells),
      "r.ipynb": notebook([ALIASED], "R"),
      "new.ipynb": "",
    });
    const { status, found } = findings(root);
    assert.deepEqual([status, found], [1, ["a.ipynb:4:2:7 unknown-member"]]);
    assert.match(enumlens(root, "check").stdout, /^a\.ipynb:cell 4:2:7: [^]*2 \| Color\.BLEU/);
  });

  it("know that a magic may replace what stands before it", () => {
    const root = scratch({
      "run.ipynb": notebook([CLEAN, "Color.BLEU", "%run other.py\nColor.BLEU", CLEAN, "Color.BLEU"]),
      "time.ipynb": notebook([CLEAN, '%time Color = Enum("Color", "CYAN")', "Color.CYAN, Color.RED"]),
    });
    assert.deepEqual(findings(root).found, [
      "run.ipynb:3:1:7 unknown-member",
      "run.ipynb:6:1:7 unknown-member",
      "time.ipynb:4:1:19 unknown-member",
    ]);
  });

  it("are annotated at the line of their JSON", () => {
    const json = notebook([ALIASED]);
    const line = json.split("\n").findLastIndex((text) => text.includes("BLUE")) + 1;
    const { stdout } = enumlens(scratch({ "a.ipynb": json }), "check --output-format github");
    assert.ok(stdout.startsWith(`::warning file=a.ipynb,line=${line},title=`), stdout);
  });

  it("are fixed without a change to anything else", () => {
    const withCell = (source: string) => notebook(["x = 1", `!echo é\n${source.trimEnd()}`]);
    const root = scratch({ "a.ipynb": withCell(ALIASED) });
    assert.equal(enumlens(root, "check --fix").status, 0);
    assert.equal(readFileSync(`${root}/a.ipynb`, "utf8"), withCell(FIXED));
  });
});
