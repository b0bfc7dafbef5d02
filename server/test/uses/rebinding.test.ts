import { snippetsFor } from "./support.js";

const { reports } = snippetsFor("unknown-member");
const kindWith = (member: string) => `import enum\nclass Kind(enum.Enum):\n    ${member} = 1\n`;

describe("a name that may hold another enum than it seems to", () => {
  it("is unknown in a lambda or generator, if it is bound again later", () => {
    reports(`
      a = lambda: Color.LOW
      a = (Color.LOW for _ in "a")
      a = [Color.LOW for _ in "a"]
      #          ^^^
      Color = Level
      b = lambda: Color.RED
      #                 ^^^`);
  });

  it("is not the one of the class body around a lambda, unless both are the same", () => {
    reports(`
      class Holder:
          Color = Color
          Level = Color
          a = lambda: Level.LOW
          b = lambda: Color.LOW
          #                 ^^^`);
  });

  it("is unknown if a generator binds it, which may run at any later time", () => {
    reports(`
      later = (Kind := each for each in [Level])
      Kind = Color
      list(later)
      Kind.LOW`);
  });

  it("is unknown where a type parameter hides it", () => {
    reports(`
      def hidden[Color](item: Color):
          return item.valeu
      def bound[T: Color](item: Color):
          return item.valeu
          #           ^^^^^`);
  });

  it("is unknown if it is stored in the module's table, unlike the names beside it", () => {
    reports(`
      globals()["Color"] = Level
      Color.LOW, Status.OPNE
      #                 ^^^^`);
  });

  it("is not replaced by what a star brings on some platforms only", () => {
    const files = { "ports.py": "import os\nif os.name == 'nt':\n    from shapes import Level as Color\n" };
    reports("from ports import *\nColor.RED", { files });
  });

  it("is unknown where a module's __getattr__ may answer instead", () => {
    const lazy =
      "import os, shapes\nif os.sep: Kind = shapes.Color\ndef __getattr__(name): return shapes.Level";
    reports("from lazy import Kind\nKind.LOW", { files: { "lazy.py": lazy } });
  });

  it("is unknown in a package that has a submodule of that name, unless it comes from there", () => {
    const files = (start: string) => ({ "app/__init__.py": start, "app/Kind.py": kindWith("B") });
    reports("import app.Kind\napp.Kind.Kind", { files: files(kindWith("A")) });
    reports("from app import Kind\nKind.A\n#    ^", { files: files("from .Kind import Kind") });
    const twice = {
      ...files("from .Kind import *\nfrom .user import *"),
      "app/user.py": "from .Kind import Kind",
    };
    reports("from app import Kind\nKind.A\n#    ^", { files: twice });
  });
});

describe("a variable that is bound in a block which may stop early", () => {
  const comparisons = snippetsFor("never-equal");

  it("may still hold its earlier value in `finally`, though not after it", () => {
    comparisons.reports(`
      def run(work):
          state = 1
          try:
              work()
              state = Color.RED
          finally:
              print(state == 1)
          print(state == 1)
          #     ^^^^^^^^^^`);
  });

  it("may still hold it after a context manager that can swallow an exception", () => {
    comparisons.reports(`
      def run(work, logged):
          state = 1
          with logged():
              work()
              state = Color.RED
              print(state == 1)
              #     ^^^^^^^^^^
          print(state == 1)
          with open("log") as log:
              state = Color.RED
          print(state == 1)
          #     ^^^^^^^^^^`);
  });
});
