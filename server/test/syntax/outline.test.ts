import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { dedent } from "../../src/lint/wording.js";
import { LimitError } from "../../src/model/analysis.js";
import { boundNames } from "../../src/python/syntax/walk.js";
import { parser } from "./support.js";

const sketchOf = (body) =>
  body
    .map(
      (statement) =>
        statement.syntax.kind + (statement.body.length > 0 ? `(${sketchOf(statement.body)})` : ""),
    )
    .join(" ");
const sketch = (text: string) => sketchOf(parser.outline(dedent(text)).body);
const parseAll = (text: string) => parser.outline(text).statements.map((statement) => statement.syntax);

describe("the outline", () => {
  it("links clauses and decorators, and ends a statement at its last token", () => {
    const text =
      "@a\n@b\nasync def f():\n    if x: y  # one\n    elif z: pass\n    else:\n        w\n    # two\n";
    const { body, comments } = parser.outline(text);
    const [definition] = body;
    const [first, second, third] = definition.body;
    assert.deepEqual([definition.name, definition.decorators.length, body.length], ["f", 2, 1]);
    assert.ok(first.nextClause === second && third.previousClause === second && third.parent === definition);
    assert.ok(text.slice(definition.start, definition.end).match(/^async[^]*w$/));
    assert.deepEqual(
      comments.map(({ start, end }) => text.slice(start, end)),
      ["# one", "# two"],
    );
  });

  it("finds the statement at an offset", () => {
    const outline = parser.outline("@d\nclass A:  \n    x = 1; y = 2\n");
    const starts = [0, 2, 3, 11, 12, 18, 23, 25, 30, 31].map((offset) => outline.statementAt(offset)?.start);
    assert.deepEqual(starts, [0, 0, 3, 3, undefined, 18, 18, 25, 25, undefined]);
  });

  it("tells a docstring from other strings", () => {
    const keywords = parser
      .outline(`"a"\nr'''b'''\nf"c"\n"d" "e"\n"f".g("h")`)
      .body.map(({ keyword }) => keyword);
    assert.deepEqual(keywords, ["string", "string", "simple", "simple", "simple"]);
  });

  it("places an expression at its offset, and gives none for a syntax error", () => {
    assert.deepEqual(parser.expression(" Color\n", 10), { kind: "name", name: "Color", start: 11, end: 16 });
    for (const text of ["", "a b", "a = 1", "pass", "'"]) assert.equal(parser.expression(text, 0), undefined);
  });

  it("gives no value to a string that JavaScript cannot hold or spell", () => {
    for (const text of [String.raw`"\N{DASH}"`, String.raw`"\ud83d\ude00"`])
      assert.equal(parser.expression(text, 0).kind, "opaque");
  });

  it("lists the names that a statement binds", () => {
    const text = dedent(`
      a, (b, *c), d.e = f = [g := 1 for h in i], lambda: (j := 1)
      import k.l, m.n as o
      with p as (q, r): del s
      match t:
          case [u, {"v": w, **x}] as y if (z := 1): pass`);
    const names = parseAll(text)
      .flatMap(boundNames)
      .map(({ name }) => name);
    assert.equal(names.join(""), "abcfgkoqrsuwxyz");
  });
});

describe("a syntax error", () => {
  const HALF_TYPED = [
    "B =",
    "B = (1,",
    "B = f([1)",
    'B = "b',
    'B = f("b',
    'B = f"{b',
    'B = f"{b"',
    "B = 1)",
    "B = Color.",
    '"""Half',
    'B = """',
    "B = (1,\n        2,  # more\n\n        3",
    "B = f(\n        g(\n    )",
    "else",
    "    B = 2",
    "@property",
  ];
  for (const line of HALF_TYPED)
    it(`loses only ${JSON.stringify(line)}`, () => {
      const text = `class E(Enum):\n    A = 1\n    ${line}\n    C = (3)\n    def f(self):\n        """Doesn't fail."""\n        return "x"\nD = 4\n`;
      assert.equal(sketch(text), "class(assign error assign def(expression return)) assign");
    });

  for (const header of ["def f(self:", "def f(self)", "de f(self):", "def"])
    it(`keeps the body of ${JSON.stringify(header)} out of the class`, () => {
      assert.equal(sketch(`class E:\n  ${header}\n    x = 1\n  A = 1`), "class(error(assign) assign)");
    });

  it("recovers from triple quotes before a docstring that starts on its own line", () => {
    assert.equal(
      sketch('A = """\nB = 1\ndef f():\n  """\n  Text.\n  """\nC = 2'),
      "error assign def(expression) assign",
    );
  });

  it("loses one line for one wrong indentation", () => {
    assert.equal(sketch("class E:\n     A = 1\n    B = 2\n    C = 3"), "class(assign error assign)");
  });

  it("never throws or disorders the outline, however the text is cut", () => {
    const text = readFileSync(new URL("fixtures/tricky.py", import.meta.url), "utf8");
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(12),
      fc.constantFrom("", '"', "'''", "(", "}", "\\", ":", "\n", "*", 'f"{', "#", ";"),
    );
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
      const edited = edits.reduce(
        (before, [at, length, typed]) => before.slice(0, at) + typed + before.slice(at + length),
        text,
      );
      let position = 0;
      for (const { start, headerEnd, end, syntax } of parser.outline(edited).statements) {
        assert.ok(position <= start && start <= headerEnd && headerEnd <= end && end <= edited.length);
        boundNames(syntax);
        position = headerEnd;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

describe("the limits", () => {
  const blocks = (depth: number) =>
    Array.from({ length: depth }, (_, level) => `${" ".repeat(level)}if a:\n`).join("");
  const CASES: [string, (size: number) => string, number, number][] = [
    ["nested brackets", (size) => `${"(".repeat(size)}1${")".repeat(size)}`, 200, 201],
    ["nested brackets", (size) => `${'f"{'.repeat(size)}1${'}"'.repeat(size)}`, 100, 50_000],
    ["nested blocks", blocks, 100, 101],
    ["operations", (size) => `a = ${"b | ".repeat(size)}c`, 990, 50_000],
    ["operations", (size) => `a = ${"-".repeat(size)}c`, 990, 50_000],
    ["tokens", (size) => `a = [${"1,".repeat(size)}]`, 20_000, 300_000],
    ["star imports", (size) => "from a import *\n".repeat(size), 2000, 2001],
    ["characters", (size) => "#".repeat(size), 5_000_000, 20_000_001],
  ];
  for (const [what, make, allowed, refused] of CASES)
    it(`take ${allowed} ${what}, and refuse ${refused}`, function () {
      this.timeout(30_000);
      assert.ok(parseAll(make(allowed)).every(({ kind }) => kind !== "error"));
      assert.throws(
        () => parseAll(make(refused)),
        (error) => error instanceof LimitError && error.message.includes(what),
      );
    });
});
