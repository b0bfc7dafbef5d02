import { block, type Draft } from "./draft.js";

/** Values as people write them in enums. `index` is the member's position, which mostly keeps them apart. */
export type ValueMaker = (draft: Draft, index: number) => string;

const WORDS = ["alpha", "Beta", "gamma ray", "delta-v", "eps_ilon", "ZETA", "eta/2", "théta"];
const wordAt = (index: number) => WORDS[index % WORDS.length] ?? "";

export const integer: ValueMaker = (draft, index) => {
  const n = draft.chance(0.9) ? index + 1 : draft.between(0, 4);
  if (draft.chance(0.65)) return String(n);
  return draft.pick([
    () => `«-${n}¦+${n}¦~${n}¦${n}00¦${n}_000¦0x${n}F¦0o${n}7¦0b${n.toString(2)}¦(${n})»`,
    () =>
      `«1 << ${n}¦2 ** ${n}¦${n} * 1024¦60 * 60 * ${n}¦100 // ${n + 1}¦-7 % ${n + 2}¦10 ** ${n + 18}¦0xFF ^ ${n}¦256 >> ${n}»`,
    () =>
      `«ord("${"abcdefgh".charAt(n)}")¦len("${wordAt(n)}")¦int("${n}")¦int("${n}f", 16)¦max(${n}, 2)¦abs(-${n})¦sum(range(${n}))¦round(${n}.5)¦pow(3, ${n})¦divmod(17, ${n + 1})[0]»`,
    () => `int.from_bytes(b"RIF${n}", "«big¦little»")`,
    () => `${draft.define("BASE", "BASE«¦: int¦: typing.Final» = «100¦0x10¦1 << 8¦-1»")} «+¦|¦*» ${n}`,
    () => `${draft.define("CODES", 'CODES = {"low": 10, "high": 20}')}["«low¦high»"] + ${n}`,
    () => `${draft.define("Limits", block("class Limits", "LOW = 5", "HIGH = LOW * 10"))}.«LOW¦HIGH» + ${n}`,
    () =>
      `${draft.define("bit", block("def bit(n, shift=0)", "return 1 << (n + shift)"))}(${n}«¦, 4¦, shift=8»)`,
    () =>
      `${draft.define("fourcc", block("def fourcc(code)", "total = 0", block("for c in code", "total = total << 8 | ord(c)"), "return total"))}("ab${n}")`,
    () =>
      `${draft.define("Level", block("class Level(enum.«Enum¦IntEnum»)", "LOW = 10", "HIGH = 20"))}«.LOW¦.HIGH¦["LOW"]¦(20)».value + ${n}`,
    () => `logging.«DEBUG¦INFO¦WARNING¦ERROR» + ${n}`,
    () => `${n} if sys.version_info >= (3, «10¦12») else -${n}`,
  ])();
};

export const text: ValueMaker = (draft, index) => {
  const word = wordAt(draft.chance(0.92) ? index : 0);
  if (draft.chance(0.65)) return `«"${word}"¦'${word}'»`;
  return draft.pick([
    () =>
      `«r"\\d+${word}"¦u"${word}"¦"""${word}"""¦"${word}" "!"¦"${word}\\n"¦"it's ${word}"¦'"${word}"'¦"\\x1b[3${index}m"¦"\\u00e9\\U0001F600${index}"¦"✓ ${word}"¦""¦"${index}"»`,
    () =>
      `"${word}".«upper()¦lower()¦title()¦capitalize()¦strip("a")¦replace("a", "_")¦split()[0]¦zfill(9)¦center(11, "*")¦removeprefix("al")»`,
    () =>
      `«"${word}"[:3]¦"${word}"[::-1]¦"-" * ${index}¦"x" + "${word}"¦"/".join(["api", "${word}"])¦chr(${65 + index})¦str(${index})¦hex(${index})¦string.ascii_uppercase[${index}]»`,
    () =>
      `«"%s-%02d" % ("${word}", ${index})¦"{}:{:>3}".format("${word}", ${index})¦"{name}!".format(name="${word}")¦f"{${index}:03d}"¦f"{${index} / 3:.2f}"»`,
    () => `f"{${draft.define("PREFIX", 'PREFIX = "«app¦/v1¦x.y»"')}«¦!r¦:>6¦.upper()»}.${word}"`,
    () => `${draft.define("PREFIX", 'PREFIX = "app"')} + "${word}"`,
    () =>
      `${draft.define("scoped", block("def scoped(*parts, sep='.')", "return sep.join(«parts¦p.lower() for p in parts»)"))}("ns", "${word}")`,
    () =>
      `${draft.define("Topic", block("class Topic(«str, ¦»enum.Enum)", 'NEWS = "news"', 'SPORT = "sport"'))}.«NEWS¦SPORT».«value¦name» + "${index}"`,
  ])();
};

export const float: ValueMaker = (_draft, index) =>
  `«${index}.5¦${index}.0¦1e${index * 4}¦${index + 1}e-${index + 3}¦${index} / 3¦0.1 * ${index}¦-${index}.25¦math.pi * ${index}¦float("inf")¦round(${index} / 7, 2)¦10 ** -${index}¦6.674_30e-11»`;

export const bytes: ValueMaker = (_draft, index) =>
  `«b"\\x0${index}"¦b'tag${index}'¦b"\\r\\n" * ${index}¦rb"\\${index}"¦bytes([${index}, 255])¦"é${index}".encode()¦bytes.fromhex("0${index}ff")¦(${index}).to_bytes(2, "big")»`;

export const container: ValueMaker = (draft, index) => {
  const [a, b] = [integer(draft, index), text(draft, index)];
  return `«(${a}, ${b})¦${a}, ${b}¦${a},¦[${a}, ${b}]¦{"id": ${a}, "label": ${b}}¦dict(id=${a})¦{${a}}¦frozenset({${b}})¦{${b}, "other"}¦()¦[]¦{}¦((${a}, 0), [None])¦range(${index})¦tuple(range(${index}))¦[n * n for n in range(${index})]¦(*"ab", ${a})»`;
};

const oddity: ValueMaker = (draft, index) =>
  draft.pick([
    () => "«None¦True¦False¦1.0¦0¦...¦1j¦1 + 0j¦-0.0»",
    () => "«object()¦int¦str¦len¦operator.add¦list»",
    () =>
      `${draft.define("Level", block("class Level(enum.«Enum¦IntEnum»)", "LOW = 10", "HIGH = 20"))}.«LOW¦HIGH»`,
    () => draft.define("SENTINEL", "SENTINEL = object()"),
    () =>
      `${draft.define("Box", block("class Box", block("def __init__(self, size)", "self.size = size"), `«¦${block("def __repr__(self)", 'return f"Box({self.size})"')}»`))}(${index})`,
    () =>
      `«datetime.timedelta(«¦hours=¦days=-¦milliseconds=»${index * 500})¦datetime.date(2024, 2, ${27 + index})¦decimal.Decimal(«"0.${index}0"¦"${index}.0"¦${index}»)»`,
    () => record(draft, index),
  ])();

const FIELDS = ["x: int", "y: «int = 0¦int¦str = 'n'»"];

export function recordType(draft: Draft): string {
  return draft.define(
    "Point",
    draft.pick([
      'Point = collections.namedtuple("Point", «"x y"¦"x, y"¦["x", "y"]»«¦¦, defaults=[0]»)',
      block("class Point(typing.NamedTuple)", ...FIELDS),
      `@dataclasses.dataclass«¦()¦(frozen=True)¦(order=True)¦(eq=False)»\n${block("class Point", ...FIELDS)}`,
      `@dataclasses.dataclass«¦(frozen=True)»\n${block("class Point", "x: int", "y: int = dataclasses.field(«default=1¦default=1, repr=False¦default=2, compare=False¦default_factory=int»)")}`,
    ]),
  );
}

export const record: ValueMaker = (draft, index) =>
  `${recordType(draft)}(${draft.chance(0.93) ? `«${index}, 1¦x=${index}, y=2¦${index}, y=3¦1, 1»` : "«1¦1, 2, 3¦z=1»"})`;

export const auto: ValueMaker = () => "enum.auto()";

export const anyValue: ValueMaker = (draft, index) =>
  draft.pick([integer, integer, text, text, float, bytes, container, oddity, auto])(draft, index);

/** Mostly one kind of value, as in a real enum, with a stray one of another kind now and then. */
export function mostly(draft: Draft, usual: ValueMaker, strays = 0.04): (index: number) => string {
  return (index) => (draft.chance(strays) ? anyValue : usual)(draft, index);
}

export function either(first: ValueMaker, second: ValueMaker): ValueMaker {
  return (draft, index) => (draft.chance(0.5) ? first : second)(draft, index);
}
