import { snippetsFor } from "./support.js";

const { reports, fixes } = snippetsFor("mixin-format");

describe("mixin-format", () => {
  it("reports each way to format", () => {
    reports(`
      def f(r: Region):
          a = f"maps/{Region.NORTH}.png {r!s:>9} {r!r} {r=} {r.value}"
          #           ^^^^^^^^^^^^ warning: as \`Region.NORTH\`, not as its value \`north\`
          #                              ^
          b = "{} {!r} {k} {.name}".format(r, r, r, k=r), str(r), format(r)
          #                                ^
          #                                           ^
          #                                                   ^
          #                                                              ^
          c = "%d%% %*s" % (Floor.FIRST, 2, r), "%(k)s" % {"k": r}, "maps/" + r
          #                                 ^
          #                                                     ^
          d = f"{Floor.FIRST:02d}"
          #      ^^^^^^^^^^^ : raises ValueError`);
  });

  it("does not promise the name of a member that may be an alias, or that a hook serves", () => {
    reports(
      `
      import enum, os
      class Port(int, enum.Enum):
          OWN = int(os.environ["PORT"])
          WEB = 80
      a = str(Port.WEB)
      #       ^^^^^^^^ : as a name such as
      class Upper(enum.EnumMeta):
          def __getattr__(cls, name): return super().__getattr__(name.upper())
      class Field(str, enum.Enum, metaclass=Upper):
          name = "n"
      b = str(Field.name)`,
      { versions: [10] },
    );
  });

  it("knows the variable of a loop over the enum", () => {
    reports(`
      a = [f"{r}" for r in Region], [f"{r}" for r in Region for r in other]
      #       ^
      for region in Region:
          b = f"{region}"
          #      ^^^^^^`);
  });

  it("follows the version", () => {
    reports('a = f"{Region.NORTH}"', { versions: [9, 10] });
    reports('a = f"{Region.NORTH}"\n#      ^^^^^^^^^^^^ : On Python 3.11:', { versions: [10, 11] });
    reports("a = str(Region.NORTH)\n#       ^^^^^^^^^^^^", { versions: [9] });
  });

  it("only hints in text for people", () => {
    reports(`
      log.info(f"{Region.NORTH}")
      #           ^^^^^^^^^^^^ hint
      raise Refused(f"{Region.NORTH}")
      #                ^^^^^^^^^^^^ hint`);
  });

  it("is silent where the value is shown, or the name is meant", () => {
    reports(`
      from enum import Enum, StrEnum
      class Modern(StrEnum):
          A = "a"
      class Custom(str, Enum):
          A = "a"
          def __str__(self): return self.value
      a = f"{Modern.A} {Custom.A} {Level.LOW} {Mode.FAST} {Color.RED} {Region}"
      assert str(Region.NORTH) == "Region.NORTH"
      def shadowed(str): return str(Region.NORTH)`);
  });

  it("formats the value", () => {
    fixes('f"{Region.NORTH:>9}"', 'f"{Region.NORTH.value:>9}"');
  });
});
