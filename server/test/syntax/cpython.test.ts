import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pyodide } from "../../../test-support/cpython.js";
import { describeText, parser } from "./support.js";

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

async function describeInPython(texts: string[]) {
  const source = `${fixture("describe.py")}\nOUTPUT = [describe(text) for text in INPUT]`;
  const described = await (await pyodide()).run<string[]>(source, texts);
  return described.map((json) => JSON.parse(json));
}

async function assertSameAsPython(texts: string[]) {
  const expected = await describeInPython(texts);
  texts.forEach((text, index) => {
    assert.notEqual(expected[index], null, "CPython refuses the text.");
    const actual = describeText(text);
    actual.forEach((statement, position) => assert.deepEqual(statement, expected[index][position]));
    assert.equal(actual.length, expected[index].length);
  });
}

const REFUSED = String.raw`print a
print "a"
exec "a"
a = 0777
a = 1L
a = 1_
a = 1__0
a = 0x
a = 1a
a = ur"a"
a = b"é"
a = b"a" "b"
a = t"a" "b"
a = "\x4"
a = "\U00110000"
a = f"{}"
a = f"{a!x}"
a = f"}"
a = f"{a b}"
a = b <> c
a = $b
a = €
a := 1
a = b := 1
a = b += 1
a = b: c
a, b: c
a, b += 1
1 = a
a() = 1
del 1
a as b
a = (*b)
a = b + *c
a = {,}
a = [b for b in c, d]
a = [*b for b in c]
a = await
async = 1
a = (]
a = 1)
a b
a.
a =
f(,)
f(a=1, b)
f(**a, b)
raise a, b
assert a, b, c
import a,
from a import b,
from a import b.c
def f(a=1, b): pass
def f((a, b)): pass
def f(*): pass
def f(**a, b): pass
def f(*a.b): pass
def f(/): pass
def f: pass
def f(,): pass
def f(a,, b): pass
def f(a, *,): pass
def f(a b): pass
def f(a]: pass
def f*(a): pass
def f(a) b: pass
def f(a) ->: pass
def f(a) -> b, c: pass
def f(a=lambda b, c): pass
class A[]: pass
class: pass
if a, b: pass
if: pass
else: pass
with a as 1: pass
with a as b as c: pass
with a,: pass
for 1 in a: pass
async class A: pass
a = 1;; b = 2
a = 1; if b: pass
@a`.split("\n");

describe("the Python parser, beside CPython's ast", function () {
  this.timeout(120_000);

  it("reads tricky code alike, with any line ends", async () => {
    const text = fixture("tricky.py");
    await assertSameAsPython([
      text,
      text.replaceAll("\n", "\r\n"),
      text.replaceAll("\n", "\r"),
      `\f${text.trimEnd()}`,
    ]);
  });

  it("reads modules of the standard library alike", async () => {
    const texts = await (
      await pyodide()
    ).run<string[]>(
      "import importlib.util\nOUTPUT = [importlib.util.find_spec(name).loader.get_source(name) for name in INPUT]",
      ["enum", "dataclasses", "asyncio.tasks", "annotationlib"],
    );
    await assertSameAsPython(texts);
  });

  it("cuts a list of parameters at the right commas", async () => {
    await assertSameAsPython([
      "def f(a, /, b=lambda c, d=lambda e, f: 1: 2, *, g: h[1, 2] = {1: 2, 3: 4}, **i,) -> (a, b): pass",
      "async def f[T](a: lambda b, c: 1 = 2, *d: e, f=(g for g, h in i)): pass",
    ]);
  });

  it("reads a member's line alike, and each that is nearly one", async () => {
    const names = ["A", "_a1", "match", "type", "print", "None", "if", "lambda", "é", "ﬁ", "1a"];
    const numbers = ["0", "00", "07", "10", "1_0", "1.5", "1e3", "1j", "0x1F", "1,", "9".repeat(40)];
    const strings = ['""', '"a"', "'a'", '"é😀"', `"'"`, '"\\n"', '"a" "b"', '"""a"""', '"a', 'b"a"', '"#;"'];
    const calls = [
      "auto()",
      "auto()()",
      "auto( )",
      "a.b()",
      "None()",
      "not()",
      "await()",
      "yield()",
      "if()",
      "ﬁ()",
    ];
    const texts = names.flatMap((name) =>
      [...numbers, ...strings, ...calls].map((value) => `${name} = ${value}`),
    );
    const expected = await describeInPython(texts);
    texts.forEach((text, index) => {
      const actual = describeText(text);
      if (expected[index]) assert.deepEqual(actual, expected[index], text);
      else assert.equal(actual[0].syntax.kind, "error", text);
    });
  });

  it("refuses what CPython refuses", async () => {
    const verdicts = await describeInPython(REFUSED);
    assert.deepEqual(
      REFUSED.filter((_, index) => verdicts[index] !== null),
      [],
    );
    const accepted = REFUSED.filter((text) =>
      parser.outline(text).statements.every(({ syntax }) => syntax.kind !== "error"),
    );
    assert.deepEqual(accepted, []);
  });
});
