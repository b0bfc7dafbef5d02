import assert from "node:assert/strict";
import { check } from "../../src/lint/check.js";
import { analyzeText } from "../support/workspace.js";
import { snippetsFor } from "./support.js";

const { reports, fixes, hasNoFix } = snippetsFor("unknown-member");

describe("unknown-member", () => {
  it("suggests a member for each of many slips on a huge enum", () => {
    const members = Array.from({ length: 5000 }, (_, index) => `    NAME_${index} = ${index}\n`);
    const slips = ["NAEM_", "NAM_", "NAMES_", "NOME_", "name_"];
    const uses = Array.from({ length: 100 }, (_, index) => `Huge.${slips[index % 5]}${index * 49}\n`);
    const text = `from enum import Enum\nclass Huge(Enum):\n${members.join("")}${uses.join("")}`;
    assert.deepEqual(
      check(analyzeText(text)).findings.map(({ fixes }) => fixes[0]?.title),
      uses.map((_, index) => `Change to \`NAME_${index * 49}\``),
    );
  });

  it("reports attributes and names, with the nearest one", () => {
    reports(`
      a = Color.GREN
      #         ^^^^ error: raises AttributeError. Did you mean \`GREEN\`?
      b = Color["red"]
      #          ^^^ error: raises KeyError. Did you mean \`RED\`?
      c = Color.RED.valeu
      #             ^^^^^ : Did you mean \`value\`?
      d = Color.value
      #         ^^^^^
      e = Color.CRIMSON.name, Color.RED.paint, Color.__members__, Region.NORTH.upper, Color.mro, Color[a]`);
  });

  it("follows every kind of import", () => {
    reports(
      `
      import shapes, pack.inner as deep
      from pack import *
      from shapes import Color as Tint
      a = shapes.Color.GREN, deep.Status.OPN, Tint.GREN, Shade.GREN
      #                ^^^^
      #                                  ^^^
      #                                            ^^^^
      #                                                        ^^^^
      def later():
          from shapes import Level as Local
          return Local.LO
          #            ^^`,
      {
        files: {
          "pack/__init__.py": "from shapes import Color as Shade",
          "pack/inner.py": "from shapes import Status",
        },
      },
    );
  });

  it("knows aliases, nested enums, calls, self, cls and annotations", () => {
    reports(`
      from enum import Enum
      from typing import Optional
      def early():
          return Tint.GREN
          #           ^^^^
      Tint = Color
      Side = Enum("Edge", "LEFT RIGHT")
      a = Side.LEFTT
      #        ^^^^^
      class Outer:
          class Size(Enum):
              BIG = 1
              def one(self):
                  return self.vale
                  #           ^^^^
              def own_class(self):
                  return type(self).BIGG, self.__class__.BIGG
                  #                 ^^^^
                  #                                      ^^^^
              @classmethod
              def two(kind):
                  return kind.BIGG
                  #           ^^^^
      b = Outer.Size.BIGG
      #              ^^^^
      def use(color: Color, quoted: "Color", text):
          found = Color(text)
          return color.nam, quoted.nam, Color[text].nam
          #            ^^^
          #                        ^^^
          #                                         ^^^`);
  });

  it("respects scopes and rebinding", () => {
    reports(`
      def parameter(Color): return Color.GREN
      def local():
          Color = make()
          return Color.GREN
      def rebound(color: Color):
          color = color.name
          return color.lower()
      a = lambda Color: Color.GREN
      b = [Color.GREN for Color in things]
      c = [Color for Color in Color.GREN]
      #                             ^^^^
      d = lambda Color=Color.GREN: 1
      #                      ^^^^
      e = other.Color.GREN, "Color.GREN"  # Color.GREN
      f = (Status := make()) and Status.OPN
      Level = make()
      g = Level.LO`);
  });

  it("compares names as Python does", () => {
    reports(`
      a = Ｃolor.ＲED, Ｃolor.GREN
      #                    ^^^^`);
  });

  it("is silent behind a guard", () => {
    reports(`
      import pytest
      def narrowed(color: Color):
          if isinstance(color, str):
              return color.upper()
      def exact(color: Color):
          return color.upper() if type(color) is str else color
      a = Color.BLUE if hasattr(Color, "BLUE") else Color.NAVY
      if "TEAL" in Color.__members__:
          b = Color.TEAL
      try:
          c = Color.PINK
      except AttributeError:
          c = Color.ROSE
      with pytest.raises(KeyError):
          Color["GREY"]
      self.assertRaises(AttributeError, lambda: Color.GREY)`);
  });

  it("is silent on what is added later, or may be", () => {
    reports(`
      from enum import Enum
      from elsewhere import Base, names
      Color.DEFAULT = Color.RED
      for color in Color:
          color.label, color.code = "", 1
      setattr(Color, "FALLBACK", Color.RED)
      for name in names:
          setattr(Level, name, 1)
      class Unseen(Base, Enum):
          A = 1
      class Dynamic(Enum):
          A = 1
          def __getattr__(self, name): return name
      class Abstract(Enum):
          def describe(self): return self.title, self.OTHER
      Listed = Enum("Listed", names)
      a = Color.DEFAULT, Color.RED.label, Color.RED.code, Color.FALLBACK, Level.ANY, Unseen.B, Dynamic.A.b, Listed.B`);
  });

  it("reports only a misspelt member where another file's code may set attributes", () => {
    const base = "from enum import Enum\nclass Base(Enum):\n  def __init__(self, *args): self.label = 1";
    reports(
      `
      from base import Base
      class Fruit(Base):
          APPLE = 1
      a = Fruit.APPLE.label, Fruit.APLE
      #                            ^^^^`,
      { files: { "base.py": base } },
    );
  });

  it("only warns where an annotation may be the mistake", () => {
    reports(`
      def paint(color: Color):
          color.chat()
      #         ^^^^ warning: either this or the annotation is wrong
          color.valeu
      #         ^^^^^ error: Did you mean
          for each in Color:
              each.chat()
      #            ^^^^ error`);
  });

  it("reports an annotation only where Python evaluates it", () => {
    const header = "def f(a: Literal[Color.GREN], b: 'Literal[Color.GREN]'): ...";
    reports(`${header}\n#                      ^^^^`, { versions: [13] });
    reports(header, { versions: [14] });
  });

  it("names the versions that lack an attribute", () => {
    reports("a = Level.LOW.bit_count()\n#             ^^^^^^^^^ : On Python 3.9:", { versions: [9, 10] });
  });

  it("writes the nearest name, or looks up by value", () => {
    fixes("Color.GREN", "Color.GREEN");
    fixes("Color[r'''GREN''']", "Color[r'''GREEN''']");
    fixes('Status ["open"]', 'Status ("open")');
    hasNoFix("Color.ULTRAVIOLET");
  });
});
