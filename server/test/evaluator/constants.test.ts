import assert from "node:assert/strict";
import { itGives, lastEnum } from "./support.js";

describe("names from around an enum", () => {
  itGives("takes the binding that reaches it", "\nX = 1\nX += 2\nclass E(Enum):\n    A = X\nX = 9", "A=3");
  itGives(
    "does not choose between branches",
    "\nX = 1\nif os.getpid():\n    X = 2\nclass E(Enum):\n    A = X\n    B = 1",
    "A=? B=1",
  );
  itGives(
    "does not trust a global that a function sets",
    "\nX = 1\ndef bump():\n    global X\n    X = 2\nbump()\nclass E(Enum):\n    A = X",
    "...",
  );
  itGives(
    "does not see the class around",
    "\nX = 1\nclass Outer:\n    X = 2\n    class E(Enum):\n        A = X",
    "A=1",
  );
  itGives(
    "does not trust a class attribute that is set later",
    "\nclass Limits:\n    X = 1\nLimits.X = 2\nclass E(Enum):\n    A = Limits.X",
    "...",
  );

  describe("the attributes of an object", () => {
    const files = {
      "bags.py": `
        class Bag:
            def __init__(self): self.size = 1
            def load(self, **given): self.__dict__.update(given)
        def fill(bag): setattr(bag, "si" + "ze", 2)
        kept = Bag()
        loaded = Bag()
        loaded.load(size=2)`,
    };
    const sizeOf = (steps, object, expected) => {
      const snippet = `\nimport bags\nfrom bags import *\n${steps}\nE = Enum("E", {"A": ${object}.size})`;
      itGives(`${steps.replaceAll("\n", "; ")}: ${object}`, snippet, expected, files);
    };
    sizeOf("bag = Bag()\nprint(bag.size, bag == 1)", "bag", "A=1");
    sizeOf("pass", "bags.kept", "A=1");
    sizeOf("pass", "loaded", "...");
    sizeOf("bags.kept.load(size=2)", "bags.kept", "...");
    for (const change of ["bag.load(size=2)", "fill(bag)", "other = bag\nfill(other)"])
      sizeOf(`bag = Bag()\n${change}`, "bag", "...");
    sizeOf("bag = Bag()\nbag.__dict__['size'] = 2", "bag", "...");
  });

  itGives(
    "does not trust an attribute that a class in another file sets",
    "\nfrom cells import Cell\nCELLS = Cell(),\nfor each in CELLS: each.fill()\nE = Enum('E', {'A': CELLS[0].size})",
    "...",
    { "cells.py": "class Cell:\n    def __init__(self): self.size = 1\n    def fill(self): self.size = 2" },
  );

  describe("mutable constants", () => {
    itGives(
      "replays plain changes",
      `
      TABLE = {"A": 1}
      for n in range(2):
          TABLE[f"N{n}"] = n + 5
      TABLE.update(Z=9)
      E = Enum("E", TABLE)
      TABLE.clear()`,
      "A=1 N0=5 N1=6 Z=9",
    );
    itGives(
      "gives up on a second name",
      '\nNAMES = ["A"]\nSAME = NAMES\nSAME.append("B")\nE = Enum("E", NAMES)',
      "...",
    );
    itGives(
      "gives up on the second name too",
      '\nNAMES = ["A"]\nSAME = NAMES\nNAMES.append("B")\nE = Enum("E", SAME)',
      "...",
    );
    itGives(
      "gives up when a function changes it",
      '\nNAMES = ["A"]\ndef add(name): NAMES.append(name)\nadd("B")\nE = Enum("E", NAMES)',
      "...",
    );
    itGives(
      "gives up on an unknown change",
      '\nNAMES = ["A"]\nif os.getpid(): NAMES.append("B")\nE = Enum("E", NAMES)',
      "...",
    );
  });

  describe("state that enums share", () => {
    const second = "\nclass First(Enum):\n    A = ticket()\nclass E(Enum):\n    A = ticket()\n    B = 1";
    itGives(
      "an iterator",
      `\nimport itertools\ncounter = itertools.count(1)\ndef ticket(): return next(counter)${second}`,
      "A=? B=1 ...",
    );
    itGives(
      "a mutable default",
      `\ndef ticket(seen=[]):\n    seen.append(0)\n    return len(seen)${second}`,
      "A=? B=1",
    );
    itGives(
      "a closure",
      `\ndef make():\n    n = 0\n    def ticket():\n        nonlocal n\n        n += 1\n        return n\n    return ticket\nticket = make()${second}`,
      "B=1 ...",
    );
    itGives(
      "an instance",
      `\nclass Roll:\n    def __init__(self): self.n = 0\n    def next(self):\n        self.n += 1\n        return self.n\nticket = Roll().next${second}`,
      "B=1 ...",
    );
  });

  describe("other modules", () => {
    const base =
      "from enum import Enum\nLIMIT = 7\nclass Named(Enum):\n    def _generate_next_value_(name, *rest): return name";
    const body = "class E(Named):\n    A = auto()\n    B = LIMIT";
    itGives("a re-export", `\nfrom pack import Named, LIMIT\n${body}`, "A='A' B=7", {
      "pack/__init__.py": "from .base import *",
      "pack/base.py": base,
    });
    itGives("a submodule", "\nimport pack.base\nclass E(pack.base.Named):\n    A = pack.base.LIMIT", "A=7", {
      "pack/__init__.py": "",
      "pack/base.py": base,
    });
    itGives("__all__", `\nLIMIT = 1\nfrom base import *\n${body}`, "A='A' B=1", {
      "base.py": `${base}\n__all__ = ["Named"]`,
    });
    itGives("a cycle", `\nfrom first import Named, LIMIT\n${body}`, "A='A' B=7", {
      "first.py": "from base import *\nimport second",
      "second.py": "from first import *",
      "base.py": base,
    });
    itGives(
      "many modules that import from one another",
      `\nfrom pack.m0 import Named, LIMIT\n${body}`,
      "A='A' B=7",
      {
        "base.py": base,
        "pack/__init__.py": "",
        ...Object.fromEntries(
          Array.from({ length: 12 }, (_, own) => [
            `pack/m${own}.py`,
            ["base", ...Array.from({ length: 12 }, (_, other) => `.m${other}`)]
              .map((name) => `from ${name} import *`)
              .join("\n"),
          ]),
        ),
      },
    );
    itGives(
      "a name that is bound again, outside any cycle",
      `\nfrom first import Named, LIMIT\n${body}`,
      "A='A' B=2",
      {
        "first.py": "from base import Named\nLIMIT = 1\nimport second\nLIMIT = 2",
        "second.py": "import first, base",
        "base.py": base,
      },
    );
    const DOUBTFUL = {
      "a name that the package binds again after importing its reader": {
        "pack/__init__.py": "LIMIT = 1\nfrom . import inner\nLIMIT = 2",
        "pack/inner.py": "from pack import LIMIT",
      },
      "a list that the package changes after importing its reader": {
        "pack/__init__.py": "TABLE = [1]\nfrom . import inner\nTABLE[0] = 2",
        "pack/inner.py": "from pack import TABLE\nLIMIT = TABLE[0]",
      },
      "a star import that comes before `__all__`": {
        "pack/__init__.py": "LIMIT = 1\nfrom . import inner\n__all__ = []",
        "pack/inner.py": "LIMIT = 2\nfrom pack import *",
      },
      "a name that a sibling binds again after importing its reader": {
        "pack/__init__.py": "from . import outer",
        "pack/outer.py": "LIMIT = 1\nfrom . import inner\nLIMIT = 2",
        "pack/inner.py": "from .outer import LIMIT",
      },
      "a name that is bound again after an import which leads to its reader": {
        "pack/__init__.py": "from . import outer",
        "pack/outer.py": "LIMIT = 1\nimport relay.leaf\nLIMIT = 2",
        "relay/__init__.py": "from loader import *",
        "relay/leaf.py": "",
        "loader/__init__.py": "__all__ = ['part']",
        "loader/part.py": "from pack import inner",
        "pack/inner.py": "from .outer import LIMIT",
      },
      "a name that is bound again by a module which imports too much to follow": {
        "pack/__init__.py": "from . import outer",
        "pack/outer.py": "LIMIT = 1\nimport m0\nLIMIT = 2",
        ...Object.fromEntries(Array.from({ length: 120 }, (_, own) => [`m${own}.py`, `import m${own + 1}`])),
        "m120.py": "import pack.inner",
        "pack/inner.py": "from .outer import LIMIT",
      },
      "a name that a long cycle brings back": {
        "pack/__init__.py": "from . import inner",
        "pack/inner.py": "LIMIT = 1\nfrom .second import *",
        "pack/second.py": "from .third import *",
        "pack/third.py": "LIMIT = 2\nfrom .inner import *",
      },
      "a name that an unreadable star import may bind, two modules away": {
        "pack/__init__.py": "",
        "pack/relay.py": "from local_settings import *",
        "pack/inner.py": "LIMIT = 2\nfrom .relay import *",
      },
      "a name that a module's hook may serve to a star import": {
        "pack/__init__.py": "",
        "pack/lazy.py":
          "def __getattr__(name): return {'LIMIT': 1}[name] if name == 'LIMIT' else getattr(0, name)\n__all__ = []\n__all__ += ['LIMIT']",
        "pack/inner.py": "LIMIT = 2\nfrom .lazy import *",
      },
    };
    for (const [what, files] of Object.entries(DOUBTFUL))
      it(`claims nothing of ${what}`, () => {
        assert.equal(
          lastEnum("\nfrom pack.inner import LIMIT\nclass E(Enum):\n    A = (LIMIT,)", { files }),
          "A=?",
        );
      });
    const FROM_REGISTRY =
      '\nimport plugin\nfrom registry import CODES\nclass E(Enum):\n    A = len(CODES), CODES["a"]';
    for (const change of [
      'CODES["b"] = 2',
      "registry.CODES.update(b=2)",
      "CODES |= {1: 2}",
      'del registry.CODES["c"]',
      'registry.CODES = {"a": 5}',
      "(lambda table: table.update(b=2))(CODES)",
      "from registry import CODES as table; table.update(b=2)",
    ])
      itGives(`a table after a third module's ${change}`, FROM_REGISTRY, "A=?", {
        "registry.py": 'CODES = {"a": 1, "c": 3}',
        "plugin.py": `import registry\nfrom registry import CODES\n${change}`,
      });
    itGives("a table that a module beside it changes", FROM_REGISTRY.replace("import plugin\n", ""), "A=?", {
      "registry.py": 'CODES = {"a": 1}',
      "plugin.py": 'from registry import CODES\nCODES["b"] = 2',
    });
    itGives("a table that a third module only reads", FROM_REGISTRY, "A=(2, 1)", {
      "registry.py": 'CODES = {"a": 1}\nCODES["c"] = 3',
      "plugin.py": 'from registry import CODES\nsame = CODES["a"] == 1\nCODES = dict(CODES)',
    });
    itGives(
      "a list that is exported empty",
      "\nfrom registry import NAMES\nclass E(Enum):\n    A = (len(NAMES),)",
      "A=?",
      {
        "registry.py": "NAMES = []",
      },
    );
    it("claims nothing of a standard module that a script's own replaces", () => {
      const digits = (files) =>
        lastEnum("\nimport string\nclass E(Enum):\n    A = (string.octdigits,)", { files });
      assert.equal(digits({ "string.py": 'octdigits = "abc"' }), "A=?");
      assert.equal(digits({ "string/__init__.py": 'octdigits = "abc"' }), "A=?");
      assert.equal(digits({ "string.py": "", "__init__.py": "" }), "A=('01234567',)");
      assert.equal(digits({ "string/notes.txt": "" }), "A=('01234567',)");
      assert.equal(
        lastEnum("\nclass E(Enum):\n    A = 1", { files: { "enum/__init__.py": "class Enum: pass" } }),
        "no enum",
      );
    });
    itGives(
      "a class that is merely called Enum",
      "\nfrom mine import Enum\nclass E(Enum):\n    A = 1\n    A = 2",
      "no enum",
      { "mine.py": "class Enum: pass" },
    );

    it("reads the import roots, and a stub where there is no source", () => {
      const files = {
        "venv/site-packages/lib/__init__.pyi": "from enum import Enum\nclass Named(Enum): ...\nLIMIT = 7",
      };
      const settings = { importRoots: ["/project/venv/site-packages"] };
      assert.equal(
        lastEnum("\nfrom lib import Named, LIMIT\nclass E(Named):\n    A = LIMIT", { files, settings }),
        "A=7",
      );
    });

    it("does not trust a constant after a star import that it cannot see", () => {
      assert.equal(
        lastEnum("\nX = 1\nfrom local_settings import *\nclass E(Enum):\n    A = X\n    B = 1"),
        "B=1 ...",
      );
    });
  });
});
