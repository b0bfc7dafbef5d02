import { snippetsFor } from "./support.js";

const USES = {
  "unknown-member": "Color.DEFAULT",
  "invalid-lookup": "Color(9)",
  "invalid-operation": "Color.RED < Color.GREEN",
  "never-equal": "a = Color.RED == 1",
};

describe("an enum that other code interferes with", () => {
  for (const patch of [
    "add_features(Color)",
    "catalog.add_logic(Color)",
    "helpers.extend(shapes.Color, strict=False)  # for sorting",
    "Enum.__lt__ = compare",
    "for kind in Color, Status: kind.__lt__ = compare",
    "def order(kind, name): setattr(kind, f'__{name}__', compare)",
    'patcher = mock.patch("shapes.Color")',
    'patcher = mock.patch.object(shapes, "Color")',
    "patcher = mock.patch.dict(Color._value2member_map_, extra)",
    "Color.__bases__ += (Ordered,)",
    "shapes.Color = Larger",
    'setattr(shapes, "Color", Larger)',
    'monkeypatch.setattr("shapes.Color.DEFAULT", 1)',
  ]) {
    it(`is let off after ${patch}`, () => {
      for (const [rule, use] of Object.entries(USES)) snippetsFor(rule).reports(`${patch}\n${use}`);
    });
  }

  it("is let off where its module is replaced, but not another one", () => {
    const { reports } = snippetsFor("unknown-member");
    for (const swap of [
      'sys.modules["shapes"] = fake',
      'monkeypatch.setitem(sys.modules, "shapes", fake)',
      'patch.dict("sys.modules", {"shapes": fake}).start()',
    ])
      reports(`import sys\n${swap}\nfrom shapes import Color\nColor.GREN`);
    reports('import sys\nsys.modules["other"] = sys.modules["shapes"]\nColor.GREN\n#     ^^^^');
  });

  it("is still checked where it is only passed on", () => {
    const { reports } = snippetsFor("unknown-member");
    reports(
      "api.Color = shapes.Color; self.Color = kind; same: shapes.Color = a.Color == b\nColor.DEFAULT\n#     ^^^^^^^",
    );
  });

  describe("in a module that may give something else under its name", () => {
    const OWN = "class Own(Enum): A = 1";
    const withModule = (text: string) => ({ files: { "own.py": `from enum import Enum\n${text}` } });
    const { reports } = snippetsFor("unknown-member");

    for (const text of [
      `${OWN}\ntry: from _speedups import *\nexcept ImportError: pass`,
      `try: from _speedups import *\nexcept ImportError:\n    ${OWN}`,
      "from _speedups import *\nif 'Own' not in dir(): Own = Enum('Own', 'A')",
      `${OWN}\nsys.modules[__name__] = Proxy()`,
      `${OWN}\nsys.modules[__name__].__class__ = Proxy`,
    ])
      it(`is let off after ${JSON.stringify(text)}`, () =>
        reports("from own import Own\nOwn.B", withModule(text)));

    it("is still checked if it is defined after an unreadable star import", () => {
      const text = `from _speedups import *\n${OWN}\nthis = sys.modules[__name__]`;
      reports("from own import Own\nOwn.B\n#   ^", withModule(text));
    });
  });

  it("is let off in every file, when its own file hands it to a function", () => {
    const files = { "own.py": "from enum import Enum\nclass Own(Enum):\n    A = 1\nadd_ordering(Own)" };
    snippetsFor("invalid-operation").reports("from own import Own\nOwn.A < Own.A", { files });
  });

  describe("in a third file", () => {
    const changer = (change: string) => `from shapes import Color, Region\n${change}`;

    for (const [route, options] of Object.entries({
      "that is imported": { files: { "setup.py": changer("add_features(Color)") } },
      "two imports away": { files: { "setup.py": "import far", "far.py": changer("add_features(Color)") } },
      "that changes all enums": {
        files: { "setup.py": "import enum\nenum.Enum._missing_ = classmethod(f)" },
      },
      "that does so by setattr": { files: { "setup.py": "from enum import *\nsetattr(Enum, '__lt__', f)" } },
      "that is the package around": {
        path: "app/main.py",
        files: { "app/__init__.py": changer("add_features(Color)") },
      },
    }))
      it(`is let off by one ${route}`, () => {
        for (const [rule, use] of Object.entries(USES))
          snippetsFor(rule).reports(`import setup\n${use}`, options);
      });

    it("may be formatted in any way", () => {
      const files = { "setup.py": changer("Region.__str__ = str.__str__") };
      snippetsFor("mixin-format").reports("import setup\na = f'{Region.NORTH}'", { files });
    });

    it("is still checked if that changes something else, or is not imported", () => {
      const files = {
        "setup.py": changer("Color.OTHER = 1\ndef load(self, key): setattr(self, key, vars(Color))"),
        "other.py": "ColorMap.DEFAULT = 1",
        "unused.py": changer("Color.DEFAULT = 1"),
      };
      snippetsFor("unknown-member").reports("import setup, other\nColor.DEFAULT\n#     ^^^^^^^", { files });
    });
  });

  it("has an attribute that is set in another spelling of its name", () => {
    const { reports } = snippetsFor("unknown-member");
    const change = "Color.\u00b5s = Color.\ufb01le = 1";
    const use = "print(Color.\u00b5s, Color.file)";
    reports(`${change}\n${use}`);
    reports(`import setup\n${use}`, { files: { "setup.py": `from shapes import Color\n${change}` } });
  });

  it("is still checked for a misspelt member", () => {
    snippetsFor("unknown-member").reports("register(Color)\nColor.GREN\n#     ^^^^");
  });

  it("is not one that is only read", () => {
    snippetsFor("invalid-lookup").reports(`
      print(Color)
      self.logger.info(Color)
      names = list(Color)
      paint(Color.RED)
      parser.add_argument("--color", type=Color)
      patcher = mock.patch("shapes.current", Color.RED)
      Shape.__lt__ = compare
      error.__cause__ = None
      setattr(options, key, 1)
      Color(9)
      #     ^`);
  });
});
