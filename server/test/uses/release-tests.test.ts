import { expectDiagnostics, program } from "../support/index.js";
import { SHAPES } from "./support.js";

const SITE = ".venv/lib/python3.13/site-packages";

const reports = (snippet: string, { library = `${SITE}/paints/__init__.py`, path = "main.py" } = {}) =>
  expectDiagnostics(`import os, paints\nfrom compat import parse\n${program(snippet)}`, {
    rule: "unknown-member",
    path,
    files: { [library]: SHAPES },
    settings: { importRoots: ["/project", `/project/${SITE}`] },
  });

describe("a member that another release of a library may have", () => {
  for (const guarded of [
    "if PAINTS_2:\n    paints.Color.BLUE",
    'if os.environ.get("API") == "new": pass\nelif os: pass\nelse: paints.Color["BLUE"]',
    'a = paints.Color.BLUE if parse(paints.__version__) >= parse("2") else None',
    "a = not OLD_PAINTS and paints.Color.BLUE",
    "def f(size):\n    if size and (has_blue()):\n        return paints.Color.BLUE",
    "def f(self):\n    if self.is_v2:\n        return paints.Color.BLUE",
    "is_new = parse(paints.__version__) > 1\ndef f():\n    if not is_new:\n        return\n    paints.Color.BLUE",
    "try:\n    import paints.blues\nexcept ImportError: pass\nelse:\n    paints.Color.BLUE",
  ])
    it(`is let off in ${JSON.stringify(guarded)}`, () => reports(guarded));

  it("is reported under a test of the program's data, and in or before a test of the release", () => {
    reports(`
      def f(size):
          if size > LIMIT:
              paints.Color.BLUE
              #            ^^^^
          for row in size:
              a = paints.Color.BLUE if len(row) else None
              #                ^^^^
          b = paints.Color.BLUE and PAINTS_2
          #                ^^^^
          if not PAINTS_2:
              return
      if __name__ == "__main__":
          paints.Color.BLUE
          #            ^^^^`);
  });

  it("is reported if the enum is the project's own, or is used by its own package", () => {
    const guarded = "if PAINTS_2:\n    paints.Color.BLUE\n    #            ^^^^";
    reports(guarded, { library: "paints/__init__.py" });
    reports(guarded, { path: `${SITE}/paints/mixing.py` });
  });
});
