import { block, type Draft, type Recipe } from "./draft.js";
import { auto, either, float, integer, mostly, text, type ValueMaker } from "./values.js";

/** Puts hooks into the enum itself, or into a base of its own. */
function withHooks(
  draft: Draft,
  bases: string,
  hooks: readonly string[],
  value: Recipe["value"],
  early: number,
): Recipe {
  if (draft.chance(0.35))
    return { bases: draft.define("Base", block(`class Base(${bases})`, ...hooks)), value };
  return draft.chance(early) ? { bases, before: hooks, value } : { bases, after: hooks, value };
}

const NEXT_VALUES = [
  "return name«¦.lower()¦.upper()¦.title()¦.lower().replace('_', '-')¦[0]¦.replace('_', ' ').capitalize()»",
  "return «count¦count + 1¦start + count¦count * 10¦2 ** count¦1 << count¦-count¦len(name)¦len(last_values)¦str(count)¦None»",
  'return «f"{name}_{count}"¦"%s:%d" % (name, start)¦(count, name)¦"app." + name.lower()¦chr(ord("a") + count)»',
  "return «last_values[-1] + 10 if last_values else 0¦max(last_values, default=0) + 1¦last_values[-1] * 2¦sum(last_values) + 1¦(last_values or [99])[-1] + 1»",
  'first, *rest = name.lower().split("_")\nreturn first + "".join(«word.title() for word in rest¦map(str.capitalize, rest)»)',
  'return "".join("_" + c.lower() if c.isupper() else c for c in name).lstrip("_")',
  `${block("if count «> 2¦== 1¦> 9»", 'raise ValueError("too many")')}\nreturn count`,
  `${block("for last in reversed(last_values)", block("try", "return last + 2"), block("except TypeError", "pass"))}\nreturn start`,
  "return enum.«Enum¦Flag»._generate_next_value_(name, start, count, last_values)«¦ * 2»",
];

export function numbered(draft: Draft): Recipe {
  const parameters = draft.chance(0.94)
    ? "name, start, count, last_values"
    : "«self, name, start, count, last_values¦name, start, count¦name, start, count, last_values, extra=0»";
  const hook = `«¦¦@staticmethod\n»${block(`def _generate_next_value_(${parameters})`, draft.pick(NEXT_VALUES))}`;
  const value = mostly(draft, draft.pick([auto, auto, either(auto, integer)]));
  return withHooks(
    draft,
    "«enum.Enum¦enum.Enum¦enum.Enum¦str, enum.Enum¦str, enum.Enum¦enum.IntEnum¦enum.Flag»",
    [hook],
    value,
    0.88,
  );
}

const pair =
  (first: ValueMaker, second: ValueMaker): ValueMaker =>
  (draft, index) => {
    const [a, b] = [first(draft, index), second(draft, index)];
    return draft.chance(0.94)
      ? `«${a}, ${b}¦(${a}, ${b})»`
      : `«${a}¦${a}, ${b}, None¦[${a}, ${b}]¦${b}, ${a}¦()»`;
  };

const allocator = (parameters: string, allocation: string, ...steps: string[]) =>
  block(`def __new__(cls, ${parameters})`, `member = ${allocation}`, ...steps, "return member");

const LABEL = "label«¦¦=''¦: str = None»";

const CONSTRUCTORS: readonly (readonly [bases: string, hooks: readonly string[], value: ValueMaker])[] = [
  [
    "enum.Enum",
    [block(`def __init__(self, code, ${LABEL})`, "self.code = code", "self.label = label")],
    pair(integer, text),
  ],
  [
    "enum.Enum",
    [
      block(
        "def __init__(self, mass, radius)",
        "self.«density¦density¦ratio¦value¦name» = mass «/¦*» radius",
      ),
    ],
    pair(float, integer),
  ],
  [
    "enum.Enum",
    [block("def __init__(self, code, label)", "self._value_ = «code¦label¦code * 2»", "self.label = label")],
    pair(integer, text),
  ],
  [
    "«enum.Enum¦enum.IntEnum»",
    [
      block(
        "def __init__(self, «code¦code¦*args, code=1¦code, label»)",
        "«¦super().__init__()¦self.order = len(type(self).__members__)»",
        block("if code «< 0¦> 3¦% 2 == 0»", 'raise ValueError(f"bad code {code}")'),
      ),
    ],
    integer,
  ],
  [
    "enum.Enum",
    [
      block(
        "def __init__(self, label)",
        "assert «isinstance(label, str)¦label¦len(label) < 8¦label.islower()», 'bad label'",
      ),
    ],
    text,
  ],
  [
    "enum.Enum",
    [
      block(
        "def __init__(self, *args)",
        "cls = «self.__class__¦type(self)»",
        block("if any(self.value == other.value for other in cls)", 'raise ValueError("no aliases")'),
      ),
    ],
    integer,
  ],
  [
    "enum.Enum",
    [
      allocator(
        `code, ${LABEL}`,
        "object.__new__(cls)",
        "member._value_ = «code¦code¦label¦(code, label)»",
        "member.«label¦__doc__» = label",
      ),
    ],
    pair(either(integer, auto), text),
  ],
  [
    "«int, enum.Enum¦enum.IntEnum¦enum.IntFlag»",
    [
      allocator(
        `code, ${LABEL}`,
        "«int.__new__(cls, code)¦int.__new__(cls, code)¦super().__new__(cls, code)¦object.__new__(cls)¦int.__new__(cls)»",
        "«member._value_ = code¦member._value_ = code¦»",
        "member.label = label",
      ),
    ],
    pair(integer, text),
  ],
  [
    "str, enum.Enum",
    [
      allocator(
        `key, ${LABEL}`,
        "«str¦str¦super()».__new__(cls, key)",
        "«member._value_ = key¦member._value_ = key.lower()¦»",
        "member.label = label",
      ),
    ],
    pair(text, text),
  ],
  [
    "bytes, enum.Enum",
    [allocator("code, label", "bytes.__new__(cls, [code])", "member._value_ = code")],
    pair(integer, text),
  ],
  [
    "enum.Enum",
    [
      allocator(
        "*args",
        "object.__new__(cls)",
        "member._value_ = len(cls.«__members__¦_member_names_»)«¦ + 1»",
      ),
      `«¦${block("def __init__(self, label='?')", "self.label = label")}»`,
    ],
    either(text, () => "()"),
  ],
  [
    "enum.Enum",
    [
      allocator(
        "value",
        "«super().__new__(cls)¦super().__new__(cls, value)¦object.__new__(cls)¦object.__new__(cls, value)¦enum.Enum.__new__(cls, value)»",
        "«member._value_ = value¦member.value = value¦»",
      ),
    ],
    integer,
  ],
  [
    "enum.Enum",
    [
      allocator(
        "*values",
        "object.__new__(cls)",
        "member._value_ = values[0]",
        block("for other in values[1:]", "cls._value2member_map_[other] = member"),
        "member.all = values",
      ),
    ],
    pair(integer, text),
  ],
  [
    "enum.Enum",
    [
      allocator("code, label", "object.__new__(cls)", "member._value_ = code"),
      block("def __init__(self, «_, label¦code, label¦label¦*args, label=None»)", "self.label = label"),
    ],
    pair(integer, text),
  ],
  [
    "enum.Flag",
    [
      allocator(
        "position, label",
        "object.__new__(cls)",
        "member._value_ = 1 << position",
        "member.label = label",
      ),
    ],
    pair((_, index) => String(index), text),
  ],
  [
    "float, enum.Enum",
    [
      block(
        "def __new__(cls, percent)",
        block("if not 0 <= percent <= 100", "raise ValueError(percent)"),
        "member = float.__new__(cls, percent / 100)",
        "member._value_ = percent / 100",
        "«return member¦return member¦return member¦»",
      ),
    ],
    integer,
  ],
];

export function constructed(draft: Draft): Recipe {
  const [bases, hooks, value] = draft.pick(CONSTRUCTORS);
  return withHooks(draft, bases, hooks, mostly(draft, value, 0.01), 0.4);
}
