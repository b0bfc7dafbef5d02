import { block, type Draft, type Recipe } from "./draft.js";
import {
  anyValue,
  auto,
  bytes,
  container,
  either,
  float,
  integer,
  mostly,
  record,
  recordType,
  text,
} from "./values.js";

export function plain(draft: Draft): Recipe {
  const usual = draft.pick([
    integer,
    integer,
    text,
    text,
    auto,
    either(auto, integer),
    float,
    container,
    record,
    anyValue,
  ]);
  return { bases: "enum.Enum", value: mostly(draft, usual, 0.08) };
}

export function typed(draft: Draft): Recipe {
  const withEnum = (type: string) =>
    `${type}, enum.${draft.mayUse(11) && draft.chance(0.15) ? "ReprEnum" : "Enum"}`;
  const strEnum = draft.mayUse(11) ? "enum.StrEnum" : "str, enum.Enum";
  const [bases, usual] = draft.pick([
    ["enum.IntEnum", integer],
    ["enum.IntEnum", either(integer, auto)],
    [
      "enum.IntEnum",
      either(integer, (_, index) => `«"${index}"¦"1${index}", 16¦${index}.7¦True¦b"${index}"¦${index},»`),
    ],
    [withEnum("int"), either(integer, auto)],
    [withEnum("str"), text],
    [withEnum("str"), either(text, either(auto, integer))],
    [strEnum, text],
    [strEnum, either(text, auto)],
    [
      strEnum,
      either(
        text,
        (_, index) =>
          `«b"x${index}", "ascii"¦"a${index}",¦b"\\xff", "utf-8"¦b"y", "utf-8", "strict"¦"z"¦"a", "b"»`,
      ),
    ],
    [withEnum("float"), either(float, integer)],
    [withEnum("bytes"), bytes],
    [
      withEnum("«tuple¦list¦frozenset¦dict¦complex»"),
      either(container, (_, index) => `«(${index}, 1)¦[${index}]¦"ab${index}"»`),
    ],
  ] satisfies [string, typeof integer][]);
  return { bases, value: mostly(draft, usual) };
}

export function flags(draft: Draft): Recipe {
  const boundary =
    draft.mayUse(11) && draft.chance(0.25)
      ? ", boundary=enum.«STRICT¦CONFORM¦EJECT¦KEEP¦FlagBoundary.KEEP»"
      : "";
  const single = draft.pick([
    auto,
    (_: Draft, n: number) => `«1 << ${n}¦${2 ** n}¦0x${(2 ** n).toString(16)}»`,
    either(auto, (_, n) => String(2 ** (n + 1))),
    integer,
  ]);
  const usual = mostly(draft, single, 0.02);
  return {
    bases: `«enum.Flag¦enum.Flag¦enum.IntFlag¦enum.IntFlag¦int, enum.Flag»${boundary}`,
    value(index, earlier) {
      if (draft.chance(0.1)) return "«0¦0¦3¦7¦0xFF¦-1¦~0¦-2¦1 << 40»";
      if (earlier.length < 2 || draft.chance(0.6)) return usual(index);
      const [a = "", b = ""] = draft.sample(earlier, 2);
      return `«${a} | ${b}¦${a} | ${b}¦${earlier.join(" | ")}¦${a} & ~${b}¦${a} ^ ${b}¦${a} + ${b}¦${a} << 1¦${a} | 64»`;
    },
  };
}

/** A base that the user wrote: behaviour, a data type, or a mistake. */
export function inherited(draft: Draft): Recipe {
  const describe = block("def describe(self)", "return self.name.lower()");
  const mixin = () =>
    draft.define(
      "Described",
      block("class Described«¦¦(object)»", describe, "«¦¦kind = 'mixin'¦__slots__ = ()»"),
    );
  const base = (bases: string, ...body: string[]) =>
    draft.define("Base", block(`class Base(${bases})`, ...body));
  const subclass = (type: string) =>
    draft.define(
      "Tagged",
      block(
        `class Tagged(${type})`,
        `«pass¦${describe}¦${block("def __repr__(self)", `return "T" + ${type}.__repr__(self)`)}»`,
      ),
    );
  const [bases, usual] = draft.pick<() => [string, typeof integer]>([
    () => [base("enum.«Enum¦IntEnum¦Flag»", describe), either(integer, auto)],
    () => [base("str, enum.Enum", block("def __str__(self)", "return self.value")), text],
    () => [`«int¦str¦float», ${base("enum.Enum", describe)}`, integer],
    () => [`${mixin()}, «enum.Enum¦enum.IntEnum¦int, enum.Enum¦enum.Flag»`, either(integer, auto)],
    () => [`str, ${mixin()}, enum.Enum`, text],
    () => [`${base("enum.Enum", describe)}, enum.«IntEnum¦Enum¦Flag»`, integer],
    () => [`${subclass("int")}, enum.Enum`, integer],
    () => [`${subclass("str")}, enum.Enum`, text],
    () => [
      `${recordType(draft)}, enum.Enum`,
      (_, index) => (draft.chance(0.9) ? `${index}, «1¦2»` : "«1¦1, 2, 3¦Point(1, 2)»"),
    ],
    () => [base("enum.«Enum¦IntEnum¦Flag»", "FIRST = 1"), integer],
    () => [
      base("enum.Enum", "«_secret = 1¦__hidden = 1¦LIMIT: int¦helper = lambda self: 1¦__version__ = 2»"),
      integer,
    ],
    () => [
      `«enum.Enum, int¦enum.Enum, str¦enum.IntEnum, ${mixin()}¦int, str, enum.Enum¦str, enum.IntEnum¦bool, enum.Enum¦float, enum.IntFlag¦int, enum.IntEnum¦enum.Enum, enum.Enum¦enum.Enum, enum.IntEnum¦enum.IntEnum, enum.Flag¦object, enum.Enum¦abc.ABC, enum.Enum¦str, enum.Flag»`,
      integer,
    ],
    () => [draft.mayUse(11) ? `«¦${mixin()}, ¦int, »enum.ReprEnum` : "enum.Enum", integer],
  ])();
  return { bases, value: mostly(draft, usual, 0.02) };
}

const METACLASS_METHODS = [
  block("def __getitem__(cls, name)", "return super().__getitem__(name.upper())"),
  block("def __contains__(cls, item)", "return any(item == member.value for member in cls)"),
  block(
    "def __call__(cls, value, *args, **kwargs)",
    block("if isinstance(value, str)", "value = value.lower()"),
    "return super().__call__(value, *args, **kwargs)",
  ),
  block(
    "def __getattr__(cls, name)",
    block("try", "return cls._member_map_[name.upper()]"),
    block("except KeyError", "raise AttributeError(name) from None"),
  ),
  `@property\n${block("def names(cls)", "return [member.name for member in cls]")}`,
  block("def __repr__(cls)", "return cls.__name__"),
];

/** The ways in which libraries hand out enum bases. */
export function library(draft: Draft): Recipe {
  const metaclass = () =>
    draft.define(
      "LookupMeta",
      block(
        `class LookupMeta(${draft.mayUse(11) ? "«enum.EnumType¦enum.EnumMeta»" : "enum.EnumMeta"})`,
        ...draft.sample(METACLASS_METHODS, draft.between(1, 2)),
      ),
    );
  const backport = block(
    "class StrEnum(str, enum.Enum)",
    `«¦${block("def __new__(cls, value, *args)", block("if not isinstance(value, (str, enum.auto))", 'raise TypeError(f"{value!r} is not a string")'), "return super().__new__(cls, value, *args)")}»`,
    block("def __str__(self)", "return str(self.value)"),
    `«@staticmethod\n¦»${block("def _generate_next_value_(name, *_)", "return name«.lower()¦»")}`,
  );
  const bases = draft.pick([
    () => `str, enum.Enum, metaclass=${metaclass()}`,
    () => draft.define("Base", block(`class Base(«str, ¦»enum.Enum, metaclass=${metaclass()})`)),
    () =>
      `${draft.define("with_metaclass", block("def with_metaclass(meta, *bases)", block("class metaclass(type)", block("def __new__(cls, name, this_bases, d)", "return meta(name, bases, d)"), `@classmethod\n${block("def __prepare__(cls, name, this_bases)", "return meta.__prepare__(name, bases)")}`), 'return type.__new__(metaclass, "temporary_class", (), {})'))}(${metaclass()}, str, enum.Enum)`,
    () =>
      `${draft.define("make_base", block("def make_base(kind)", block("class Made(kind, enum.Enum)", block("def describe(self)", "return self.name")), "return Made"))}(str)`,
    () => draft.define("StrEnum", backport),
    () =>
      draft.define(
        "StrEnum",
        `${block("try", "from enum import StrEnum")}\n${block("except ImportError", backport)}`,
      ),
    () =>
      draft.define(
        "StrEnum",
        `${block("if sys.version_info >= (3, 11)", "from enum import StrEnum")}\n${block("else", backport)}`,
      ),
    () =>
      draft.define(
        "Base",
        `${block("if typing.TYPE_CHECKING", "Base = object")}\n${block("else", "Base = enum.Enum")}`,
      ),
    () => draft.define("Base", "Base = enum.Enum"),
  ])();
  return { bases, value: mostly(draft, draft.pick([text, either(text, auto)])) };
}
