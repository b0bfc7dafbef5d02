import assert from "node:assert/strict";
import type { PythonVersion } from "@enumlens/runtime/rules";
import { pyodide } from "../../../test-support/cpython.js";
import { runTrial } from "../differential/trial.js";
import { analyzeText } from "../support/index.js";

const HEADER =
  "import collections, dataclasses, datetime, decimal, enum, functools, itertools, math, operator, string\n";

/** An enum whose member `A` is the last line's expression. Any lines before it form a function's body. */
function programFor(source: string): string {
  const lines = source.split("\n");
  const body = [...lines.slice(0, -1), `return ${lines.at(-1) ?? ""}`].map((line) => `    ${line}\n`);
  return `${HEADER}def make():\n${body.join("")}class Sample(enum.Enum):\n    A = make()\n`;
}

function reprOf(source: string, version: PythonVersion = 14) {
  const [model] = analyzeText(programFor(source), { versions: [version] }).newest.enums;
  assert.ok(model);
  assert.deepEqual(model.faults, [], source);
  return model.memberByName.get("A")?.value?.repr;
}

/** Each must have CPython's value, or get an error where CPython raises. Unknown is not good enough. */
const EXACT = {
  integers: [
    "-7 // 2, -7 % 2, 7 % -2, -1 >> 70, True & True, True + True",
    "10**30 / 7, (2**53 + 1) / 1",
    "round(25, -1), round(35, -1), pow(3, 5, 7)",
    "1 << -1",
    "1 % 0",
  ],
  floats: [
    "1e16, 1e15, 1e-5, 0.0001, -0.0, 0.1 + 0.2, 1e999",
    "round(2.5), round(2.675, 2), round(-0.4, 0)",
    "-5.5 // 2, -5.5 % 2, 4.0 % -2, 10 ** -3",
    "1 - 2j, -1j, 2j * 2j",
    "float(10**400)",
  ],
  conversions: [
    "int(' -0x_ff ', 0), int('11', 16), int(b'7'), int(-2.9), float('1_0.5e1')",
    "str(b'\\xc3\\xa9', 'utf-8'), bytes(2), bytes('é', 'latin-1')",
    "int('010', 0)",
    "int(1, 2)",
    "str('a', 'b')",
    "bytes('a')",
    "bytes([256])",
    "int(object())",
  ],
  text: [
    "len('😀a'), '😀ab'[1:], '😀a'.find('a'), '\\uffff' < '😀'",
    "\"it's\", '\\x7f\\xa0é', b'\\'\"\\xff', ascii('é😀')",
    "'ß'.upper(), 'a_b c'.title(), ' a b '.split(None, 1), 'aaa'.rsplit('aa')",
    "'a'.value",
  ],
  formatting: [
    "f'{1234.5:012,.1f} {255:#_b} {0.125:.2f} {1e23:.20g} {\"a\":*^4} {0.5:.0%}'",
    "'%-5s|%+.3d|%#x|%%' % ('a', 7, 255), '%(k)r' % {'k': 'v'}",
    "'{0[1]}{x!r:>{w}}'.format('ab', x='c', w=5)",
    "'%s' % (1, 2)",
    "format(1, '.2d')",
  ],
  equality: [
    "{1: 'a', True: 'b', 1.0: 'c', 1 + 0j: 'd'}",
    "('a', 'b') == ('a1:sb',), [1] == (1,), {1} == frozenset([1.0]), range(0) == range(3, 1)",
    "2**53 + 1 == 2.0**53, {1: 2, 3: 4} == {3: 4, 1: 2}",
    "{[1]}",
  ],
  containers: [
    "{3, 1, 2}, sorted({'b', 'a'}), range(9)[::-2], [1, 2, 3][5:0:-1]",
    "a = b = [1, 2, 3]\na += 'x'\na[1:3] = []\ndel a[0]\nb",
    "d = {'a': 1}\nview = d.items()\nd['b'] = 2\nlist(view)",
    "sorted([1, 'a'])",
  ],
  iterators: [
    "n = itertools.count(5)\nlist(zip('ab', n)), next(n)",
    "list(itertools.product('ab', repeat=2)), list(reversed({1: 0, 2: 0}))",
    "functools.reduce(operator.or_, map(ord, string.digits))",
    "next(iter([]))",
  ],
  "library types": [
    "datetime.timedelta(hours=-1), datetime.timedelta(), datetime.date(2024, 2, 29)",
    "decimal.Decimal('0.50') == 0.5, decimal.Decimal('0.1') == 0.1, decimal.Decimal('0.10') == decimal.Decimal('0.1'), decimal.Decimal(3)",
    "str(datetime.timedelta(microseconds=-5)), str(datetime.timedelta(2, 60)), str(datetime.timedelta(hours=10))",
    "d = collections.OrderedDict(b=1)\nd['a'] = 2\nd, list(d.items())",
    "class N(int):\n    def __repr__(self): return 'N' + int.__repr__(self)\nN(3), N(3) + 1",
  ],
};

describe("Python's built-in data", () => {
  for (const [topic, sources] of Object.entries(EXACT)) {
    it(`agrees with CPython on ${topic}`, async () => {
      const programs = sources.map((source) => ({
        origin: source,
        path: "main.py",
        text: programFor(source),
        files: {},
      }));
      const { raising, running, flawed } = await runTrial(await pyodide(), programs);
      assert.deepEqual(
        flawed.map(({ program, flaw }) => `${program.origin}: ${flaw.kind}: ${flaw.detail}`),
        [],
      );
      assert.equal(raising + running, sources.length);
    });
  }

  it("follows the version", () => {
    assert.equal(reprOf("collections.OrderedDict(a=1)", 11), "OrderedDict([('a', 1)])");
    assert.equal(reprOf("collections.OrderedDict(a=1)", 12), "OrderedDict({'a': 1})");
    assert.equal(reprOf("1 - 0j", 13), "(1+0j)");
    assert.equal(reprOf("1 - 0j", 14), "(1-0j)");
    assert.equal(reprOf("sum([0.1, 0.2, 0.3])", 11), "0.6000000000000001");
    assert.equal(reprOf("sum([0.1, 0.2, 0.3])", 12), undefined);
  });

  const UNKNOWN = {
    "differs between runs or platforms": [
      "{'a', 'b'}",
      "list({8, 0})",
      "math.sin(1)",
      "2 ** 0.3",
      "format(1000, 'n')",
      "'\\U0001fae0'",
      "1000 is 999 + 1",
      "float('nan') in [float('nan')]",
    ],
    "is too large": [
      "1 << 10**9",
      "'x' * 10**9",
      "'x' * 10**10",
      "10**10**10",
      "list(range(10**12))",
      "format(1, '999999999')",
      "'%.999999999f' % 1",
      "bytes(10**9)",
      "[0] * 10**9",
      "round(1, -10**9)",
      "('x' * 10**5).replace('x', 'y' * 10**5)",
      "sum(itertools.count())",
      "s = 'xĀ' * 400_000\n[s in 'a' for _ in range(10**5)]",
      "t = (0,) * 90_000\n[missing(t) for _ in range(10**5)]",
    ],
    "holds itself, or shares its parts exponentially": [
      "a = []\na.append(a)\na",
      "a = ()\nfor _ in range(60): a = (a, a)\na",
      "a = ()\nfor _ in range(60): a = (a, a)\nlen({a})",
    ],
    "may have been changed by what was not followed": [
      "a = [1]\na.extend(missing)\na",
      "a = [1]\nmissing(a.append)\na",
      "d = {1: 2}\nd.popitem()\nd",
      "d = {1: []}\nd[missing].append(1)\nd",
      "n = itertools.count()\nmissing(zip(n, 'ab'))\nnext(n)",
      "d = collections.OrderedDict(a=1, b=2)\nd.move_to_end('a')\nlist(d)",
    ],
  };

  for (const [reason, sources] of Object.entries(UNKNOWN)) {
    it(`leaves unknown what ${reason}`, () => {
      for (const source of sources) assert.equal(reprOf(source), undefined, source);
    });
  }
});
