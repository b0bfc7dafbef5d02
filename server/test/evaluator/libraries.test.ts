import assert from "node:assert/strict";
import { itGives, lastEnum } from "./support.js";

const gives = (title: string, snippet: string, expected: string) =>
  it(title, () => assert.equal(lastEnum(snippet), expected));

describe("metaclasses and decorators", () => {
  itGives(
    "a metaclass that only changes lookup",
    `
    class Lenient(EnumMeta):
        def __getitem__(cls, name): return super().__getitem__(name.upper())
    class E(str, Enum, metaclass=Lenient):
        A = "a"
        B = "a"`,
    { 9: "A='a' B->A" },
  );

  itGives(
    "a metaclass that passes the body on",
    `
    class Tagged(EnumMeta):
        def __new__(meta, name, bases, body, **options):
            made = super().__new__(meta, name, bases, body, **options)
            made.tag = name.lower()
            return made
    class E(Enum, metaclass=Tagged):
        A = 1`,
    { 9: "A=1" },
  );

  itGives(
    "a metaclass that changes the values",
    `
    class Doubling(EnumMeta):
        def __new__(meta, name, bases, body):
            for key in body._member_names:
                dict.__setitem__(body, key, body[key] * 2)
            return super().__new__(meta, name, bases, body)
    class E(Enum, metaclass=Doubling):
        A = 1`,
    { 9: "A=? ..." },
  );

  itGives(
    "a decorator that is followed",
    "\ndef tag(cls):\n    cls.tag = 1\n    return cls\n@tag\nclass E(Enum):\n    A = 1",
    "A=1",
  );
  itGives("members that are added later", '\nclass E(Enum):\n    A = 1\nE.A._add_alias_("B")', "A=1 ...");
  gives("an unknown decorator", "\nimport plugin\n@plugin.register\nclass E(Enum):\n    A = 1", "A=1 ...");
  gives(
    "an unknown base",
    "\nfrom plugin import Mixin\nclass E(Mixin, Enum):\n    A = 1\n    A = 2",
    "A=? ...",
  );
  gives(
    "an unknown metaclass",
    "\nimport plugin\nclass E(Enum, metaclass=plugin.Meta):\n    A = 1\n    _b_ = 1",
    "A=? ...",
  );
  gives(
    "with_metaclass",
    "\nfrom six import with_metaclass\nclass E(with_metaclass(EnumMeta, str, Enum)):\n    A = 1",
    "A='1'",
  );
});

describe("libraries that are not installed", () => {
  const django = "\nfrom django.db import models\nfrom django.utils.translation import gettext_lazy as _\n";
  gives(
    "TextChoices",
    `${django}class E(models.TextChoices):\n    A = "a", _("First")\n    B = auto()\n    C = "c", "Third"`,
    "A='a' B='B' C='c'",
  );
  gives(
    "IntegerChoices are unique",
    `${django}class E(models.IntegerChoices):\n    A = 1, "x"\n    B = 1, "y"`,
    "!not-unique",
  );
  gives("Choices in the functional form", `${django}E = models.TextChoices("E", "A B")`, "A='A' B='B'");
  gives("strenum", "\nfrom strenum import StrEnum\nclass E(StrEnum):\n    Ab = auto()", "Ab='Ab'");
  gives(
    "backports.strenum",
    "\nfrom backports.strenum import StrEnum\nclass E(StrEnum):\n    Ab = auto()",
    "Ab='ab'",
  );
  gives("a negative aenum flag", "\nimport aenum\nclass E(aenum.IntFlag):\n    A = 1\n    B = ~1", "A=1 B=?");
  gives("a plain aenum", "\nimport aenum\nclass E(aenum.Enum):\n    A = 1\n    B = 1", "A=1 B->A");
  gives(
    "an aenum with settings",
    "\nimport aenum\nclass E(aenum.Enum):\n    _settings_ = aenum.NoAlias\n    A = 1\n    B = 1",
    "A=? B=? ...",
  );
  gives(
    "aenum's own recipes",
    "\nfrom aenum import MultiValueEnum\nclass E(MultiValueEnum):\n    A = 1, 2",
    "A=? ...",
  );
});
