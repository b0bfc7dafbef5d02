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
