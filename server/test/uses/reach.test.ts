import assert from "node:assert/strict";
import { dedent } from "../../src/lint/wording.js";
import { enumStatementsOf } from "../../src/python/models/find-enums.js";
import { mayReachEnums } from "../../src/python/uses/reach.js";
import { analyzeText } from "../support/index.js";
import { SHAPES, usesOfFullParse } from "./support.js";

const files = {
  "shapes.py": SHAPES,
  "pack/__init__.py": "from . import inner",
  "pack/inner.py":
    "from shapes import Color as Tint\nclass Box:\n  Kind = Tint\n  size = 1\ndef helper(): ...",
  "base.py": "import enum\nclass Root(enum.Enum): ...\ndef make(names):\n  return enum.Enum('Made', names)",
  "listed/__init__.py": "__all__ = ['kinds']",
  "listed/kinds.py": "from shapes import Color",
  "relay.py": "from pack.inner import *",
  "ping.py": "from pong import Far\nfrom shapes import Color as Near",
  "pong.py": "from ping import Near as Far, Far as Back",
  "loop_a.py": "from loop_b import *\nimport shapes",
  "loop_b.py": "from loop_a import *",
  "heir.py":
    "from pack.inner import Box\nclass Crate(Box): pass\nA = Crate.Kind\nB = (  # why\n  A)\nC = \\\n  A",
  "renamed.py": "import shapes\nA = B = shapes.Color\nC: tuple[\n  int] = (\n  shapes.Color)\nif A: D = A",
};

function open(text: string) {
  const analysis = analyzeText(text, { files });
  const { source } = analysis["file"].newest.module;
  return {
    source,
    count: (uses = usesOfFullParse(analysis)) => uses.length + enumStatementsOf(source).length,
    analysis,
  };
}

const REACHING = [
  "import loop_a, loop_b\nloop_a.shapes.other\nloop_b.shapes.Color.GREN",
  "import enum as e\nclass A(e.Enum): X = 1",
  "import os, shapes\nshapes.Color.GREN",
  "x = 1; import shapes as s\ns.Color.GREN",
  "try: from shapes import Color\nexcept: pass\nColor.GREN",
  "from pack.inner import (  # (a comment)\n  helper,\n  Tint,\n)\nTint.GREN",
  "from \\\n  shapes \\\n  import \\\n  Color\nColor.GREN",
  "from.shapes import*\nColor.GREN",
  "def f():\n\timport pack.inner\n\treturn (pack\n\t\t.inner).Tint.GREN",
  "import shapes\n(shapes  # a comment\n\n  # and another\n  .Color).GREN",
  "import shapes as ｓ\ns.Ｃolor.GREN",
  "import pack\ndef f(): return short.Tint.GREN\nshort = pack.inner  # an alias",
  "import pack\nshort: object = pack.inner\nshort.Tint.GREN",
  "from pack.inner import Box\ndef f(): return C.Kind.GREN\nclass A: pass\nclass B(\n  A,\n  Box): pass\nclass C(B): pass",
  "import shapes\ndef f(c: 'shapes.Color'): return c == 1",
  "import base\nclass A(base.Root): X = 1",
  "from base import make\nA = make('X Y')",
  "from base import *\nA = make('X Y')",
  "from relay import *\nBox.Kind.GREN",
  "from listed import *\nkinds.Color.GREN",
  "from ping import Far\nFar.GREN",
  "import pong\npong.Back.GREN",
  "import pack\nshort = (\n  pack.inner\n)\nshort.Tint.GREN",
  "import heir\nheir.A.GREN",
  "import heir\nheir.B.GREN",
  "import heir\nheir.C.GREN",
  "import renamed\nrenamed.A.GREN",
  "import renamed\nrenamed.B.GREN",
  "import renamed\nrenamed.C.GREN",
  "import renamed\nrenamed.D.GREN",
  "def f():\n  import pack as m\n  return m.inner\ndef g():\n  import shapes as m\n  return m.Color.GREN",
];

describe("the statements that are run to find enums", () => {
  it("are not the calls of a class that annotates a parameter with a member as its default", () => {
    const table = "from shapes import Color\nclass Table:\n  def join(self, other: Table = Color.RED): ...";
    const analysis = analyzeText("from table import Table\nrows = Table(1, 2)", {
      files: { ...files, "table.py": table },
    });
    assert.deepEqual(enumStatementsOf(analysis["file"].newest.module.source), []);
  });
});

describe("the test for whether a file can be skipped, beside a full parse", () => {
  for (const text of REACHING)
    it(`keeps ${JSON.stringify(text)}`, () => {
      for (const lineEnd of ["\n", "\r\n", "\r"]) {
        const { source, count, analysis } = open(text.replaceAll("\n", lineEnd));
        assert.ok(mayReachEnums(source));
        assert.ok(count() > 0, "A full parse finds nothing either.");
        assert.ok(count(analysis.newest.uses()) > 0, "The search for uses loses it.");
      }
    });

  it("skips a file whose imports lead to no enum, without outlining it", () => {
    const { source, count } = open(
      dedent(`
        """We import shapes here, and speak of an Enum."""
        import os, pack, shapes
        from pack.inner import Box, helper
        from pack.inner import *
        class Crate(Box): pass
        print(pack.inner.helper(), Crate.size, shapes.__name__)`),
    );
    assert.equal(mayReachEnums(source), false);
    assert.equal(source.isOutlined, false);
    assert.equal(count(), 0);
  });
});
