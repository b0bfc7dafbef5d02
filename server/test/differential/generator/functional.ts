import { block, memberNames, type Draft } from "./draft.js";
import { anyValue, auto, integer, mostly, text } from "./values.js";

function namesForCall(draft: Draft): string[] {
  const names = memberNames(draft);
  if (draft.chance(0.15))
    names.push(
      draft.vary(
        `«${draft.pick(names)}¦${draft.pick(names)}¦_x_¦mro¦¦__x__¦_x¦__x¦two-words¦1st¦class¦_ignore_»`,
      ),
    );
  return names;
}

export function functionalCall(draft: Draft): string {
  const names = namesForCall(draft);
  const list = JSON.stringify(names);
  const value = mostly(draft, draft.pick([integer, integer, text, auto, anyValue]));
  const pairs = (shape: (name: string, value: string) => string) =>
    names.map((name, index) => shape(`"${name}"`, `(${value(index)})`)).join(", ");
  const members = draft.pick([
    () => `"${names.join(draft.pick([" ", ", ", ",", "  ", "\\n"]))}"`,
    () => `«${list}¦tuple(${list})¦"${names.join(" ")}".split()¦sorted(${list})»`,
    () => `[${pairs((name, item) => `«(${name}, ${item})¦(${name}, ${item})¦[${name}, ${item}]»`)}]`,
    () => `{${pairs((name, item) => `${name}: ${item}`)}}`,
    () => `collections.OrderedDict([${pairs((name, item) => `(${name}, ${item})`)}])`,
    () => draft.define("NAMES", `NAMES = ${list}`),
    () =>
      `«{n.upper(): n for n in NAMES}¦[(n, i) for i, n in enumerate(NAMES)]¦((n, 1 << i) for i, n in enumerate(NAMES))¦zip(NAMES, itertools.count(10))¦dict(zip(NAMES, range(9)))¦[n + "_X" for n in NAMES if len(n) > 3]¦NAMES + ["LAST"]¦" ".join(NAMES)¦(n for n in NAMES)»`.replaceAll(
        "NAMES",
        draft.define("NAMES", `NAMES = ${list}`),
      ),
    () =>
      `[(m.name, m.value) for m in ${draft.define("Level", block("class Level(enum.Enum)", "LOW = 10", "HIGH = 20", "MAX = 20"))}]«¦ + [("EXTRA", 30)]¦ + [("LOW", 1)]»`,
    () =>
      draft.chance(0.5)
        ? `{**{"A": 1}, "B": 2}`
        : '«[]¦""¦{}¦[("A", 1, 2)]¦[("A", 1), "BC"]¦["A", ("B", 2)]¦5¦{1: 2}¦[1, 2]»',
  ])();
  const base = draft.pick([
    () => "enum.«Enum¦Enum¦Enum¦IntEnum¦Flag¦IntFlag»",
    () => "enum.«Enum¦IntEnum»",
    () => (draft.mayUse(11) ? "enum.StrEnum" : "enum.Enum"),
    () =>
      draft.define(
        "Base",
        block(
          "class Base(enum.Enum)",
          `«${block("def _generate_next_value_(name, start, count, last_values)", "return name.lower()")}¦pass¦pass¦FIRST = 1»`,
        ),
      ),
  ])();
  const options = draft.sample(
    [
      "start=«0¦10¦-1¦4»",
      "module=__name__",
      'qualname="Sample"',
      "type=«int¦str¦float»",
      draft.mayUse(11) && base.includes("Flag") ? "boundary=enum.KEEP" : "start=2",
    ],
    draft.pick([0, 0, 1, 2]),
  );
  const distinct = options.filter(
    (option, index) => options.findIndex((other) => other.startsWith(option.slice(0, 5))) === index,
  );
  const call = `${base}(${[`«"Sample", ¦"Sample", ¦"Sample", names=¦value="Sample", names=»${members}`, ...distinct].join(", ")})`;
  return `Sample = ${draft.chance(0.1) ? `enum.unique(${call})` : call}`;
}

const HELPERS = [
  block(
    "def build(title, names)",
    "return enum.«Enum¦IntEnum¦Flag»(title, «names¦{name: index for index, name in enumerate(names)}¦[name.upper() for name in names]»)",
  ),
  block(
    "def build(title, names, prefix='ANTI')",
    "members = {}",
    block(
      "for index, name in enumerate(names, «0¦1»)",
      "members[name] = 2 * index",
      "members[f'{prefix}_{name}'] = 2 * index «+¦|» 1",
    ),
    "return enum.«Enum¦IntEnum»(title, members)",
  ),
  block(
    "def build(title, names)",
    block(
      "def pairs()",
      block("for name in names", "yield name, name.lower()", "yield 'NOT_' + name, '!' + name.lower()"),
    ),
    "return enum.Enum(title, «pairs()¦list(pairs())¦dict(pairs())»«¦, type=str»)",
  ),
  block(
    "def build(title, names, **extra)",
    "members = [(name, enum.auto()) for name in names]",
    "members.extend(extra.items())",
    "result = enum.Enum(title, members)",
    "«¦result.__doc__ = title»",
    "return result",
  ),
  block(
    "def build(title, names)",
    block(
      "class Base(enum.Enum)",
      `@property\n${block("def partner(self)", "return type(self)(self.value ^ 1)")}`,
    ),
    "counter = itertools.count(2)",
    "return Base(title, [(p + name, next(counter)) for name in names for p in ('', 'ANTI_')])",
  ),
  block(
    "def build(title, names)",
    block("if len(set(names)) != len(names)", "raise ValueError('repeated name')"),
    "return enum.unique(enum.Enum(title, {name: «len(name)¦name¦name[0]» for name in names}))",
  ),
];

export function factoryCall(draft: Draft): string {
  const names = JSON.stringify(namesForCall(draft));
  if (draft.chance(0.8))
    return `Sample = ${draft.define("build", draft.pick(HELPERS))}("Sample", «¦names=»${names})`;
  const builder = `@classmethod\n${block("def from_names(cls, title, *names)", "return cls(title, [(name, 1 << n) for n, name in enumerate(names)])")}`;
  return `Sample = ${draft.define("Base", block("class Base(enum.«Enum¦Flag»)", builder))}.from_names("Sample", *${names})`;
}
