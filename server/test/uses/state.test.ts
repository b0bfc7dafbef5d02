import { program } from "../support/index.js";
import { snippetsFor } from "./support.js";

const { reports } = snippetsFor("invalid-lookup");

const files = {
  "state.py": program(`
    from shapes import Level

    class Field:
        def __init__(self): self._value = None
        def unpack(self, data): self._value = data
        @property
        def value(self): return self._value

    class Options:
        level = 9
        LEVEL = 9

    options = OPTIONS = Options()
    level = 9
    floor = Level.LOW
    table = {"level": 9}
    MODE = None
    UNSET = 0
    LIMIT = 9

    def current(): return level`),
};

describe("a value at a use", () => {
  for (const steps of [
    "field = state.Field(); field.unpack(1); Color(field.value)",
    "options = state.Options(); fill(options); Color(options.level)",
    "Color(state.options.level)",
    "Color(state.OPTIONS.LEVEL)",
    "Color(state.Options.level)",
    "Color(state.level)",
    "Color(level)",
    "Color(state.level + 1)",
    "Color(state.MODE)",
    "Color(state.UNSET)",
    "Status(state.floor)",
    "Status(state.floor.value)",
    "copy = state.level; Color(copy)",
    "result = state.current(); Color(result)",
    "item = state.table['level']; Color(item)",
  ]) {
    it(`may have been changed from elsewhere: ${steps}`, () => {
      const lines = steps.split("; ");
      const imports = "import state\nfrom state import level\n";
      reports(`${imports}${lines.join("\n")}`, { files });
      reports(`${imports}def run():\n    ${lines.join("\n    ")}`, { files });
    });
  }

  it("is known if it is a constant, or a variable that is given one nearby", () => {
    reports(
      `
      import state
      top = 9
      Color(top)
      #     ^^^
      def run():
          near = state.LIMIT + 1
          Color(near), Color(state.Options.LEVEL), Status(Level.LOW.value)
          #     ^^^^
          #                  ^^^^^^^^^^^^^^^^^^^
          #                                               ^^^^^^^^^^^^^^^
          Color(top)`,
      { files },
    );
  });
});
