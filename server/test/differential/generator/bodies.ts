import { block, memberNames, type Draft, type Recipe } from "./draft.js";

/** What a statement of a class body can draw on. */
interface Spot {
  readonly draft: Draft;
  /** A name that is not used yet, and a value for it. */
  readonly name: string;
  readonly value: () => string;
  /** A name that an earlier statement bound. */
  readonly earlier: string;
}

type Statement = (spot: Spot) => string;

const method = (name: string) => block(`def ${name}(self)`, "return «str(self)¦1»");

/** Other ways to write a member. Each binds `name`. */
const MEMBERS: readonly Statement[] = [
  ({ name, earlier }) => `${name} = ${earlier}`,
  ({ name, earlier }) => `${name} = ${earlier}`,
  ({ name, earlier }) =>
    `${name} = «${earlier} + ${earlier}¦${earlier} * 2¦${earlier}.value¦(${earlier}, 1)¦f"{${earlier}}x"»`,
  ({ name, value }) => `${name}: «int¦str¦"Sample"¦typing.Final¦typing.ClassVar[int]» = ${value()}`,
  ({ name, value }) => `${name} = ${name}_TOO = ${value()}`,
  ({ name, value }) =>
    `«${name}, ${name}_TOO¦(${name}, ${name}_TOO)¦[${name}, *${name}_TOO]» = (${value()}), (${value()})`,
  ({ name }) =>
    `${name}, ${name}_2, ${name}_3 = «range(3)¦range(10, 40, 10)¦"xyz"¦"a b c".split()¦range(4)¦(1 << n for n in range(3))»`,
  ({ name, value }) => `${name} = (\n    ${value()}\n)  # note`,
  ({ name, value }) => `${name} = ${value()}; """Documented."""`,
  ({ name, value }) => `${name} = ${value()},`,
  ({ name, value, draft }) =>
    draft.mayUse(11)
      ? `${name} = enum.member(${draft.chance(0.5) ? `(${value()})` : "lambda: 1"})`
      : `${name} = ${value()}`,
  ({ name, value }) =>
    `${block("if sys.version_info«[:2]¦» «>=¦<» (3, «10¦11¦13»)", `${name} = ${value()}`)}\n${block("else", `${name} = ${value()}`)}`,
  ({ name, value }) =>
    `${block("try", `${name} = ${value()}`)}\n${block("except «AttributeError¦Exception»", `${name} = None`)}`,
];

/** Statements beside the members. Some make a member all the same. */
const EXTRAS: readonly Statement[] = [
  () => method("«describe¦__str__¦_helper¦__private¦label»"),
  () =>
    `@«property¦classmethod¦staticmethod¦functools.cached_property¦functools.lru_cache(maxsize=None)¦types.DynamicClassAttribute¦abc.abstractmethod»\n${method("«shown¦pretty»")}`,
  ({ draft }) =>
    `@${draft.mayUse(11) ? "enum.«property¦member¦nonmember»" : "property"}\n${method("wrapped")}`,
  () => `@property\n${method("size")}\n@size.setter\n${block("def size(self, size)", "self._size = size")}`,
  ({ earlier }) => `@classmethod\n${block("def _missing_(cls, value)", `return cls.${earlier}`)}`,
  () => block("def __lt__(self, other)", "return self.name < other.name"),
  () => block("async def fetch(self)", "return 1"),
  () => '«"""A note."""¦pass¦...¦label: str¦_value_: int¦_cache: dict»',
  ({ name, value }) => `«_${name}¦__${name}¦__${name}__¦${name}_¦_${name}__¦__${name}_» = ${value()}`,
  () =>
    "«__slots__ = ()¦__doc__ = 'Text'¦__str__ = str.__str__¦__labels__ = {1: 'one'}¦__hash__ = enum.Enum.__hash__»",
  ({ name }) =>
    `${name} = «lambda self: 1¦functools.partial(int, base=2)¦staticmethod(len)¦property(lambda self: 1)¦str.lower¦{"a": 1}¦[]»`,
  ({ name, draft }) =>
    `${name} = ${draft.define("Lazy", block("class Lazy", block("def «__get__¦__get__¦__set__¦__call__»(self, instance, owner=None)", "return 1")))}()`,
  ({ name, draft }) =>
    `${name} = ${draft.define("handler", block("def handler(event=None)", "return event"))}`,
  ({ name, draft }) => (draft.mayUse(11) ? `${name} = enum.nonmember(«3¦{"a": 1}¦"text"»)` : "pass"),
  () => block("class «Meta¦Config¦_Inner»«¦¦(Exception)»", "ordering = 1"),
  ({ name, value }) =>
    block(
      "if «typing.TYPE_CHECKING¦not typing.TYPE_CHECKING¦sys.version_info >= (3, 12)¦sys.version_info.minor < 11¦True¦0»",
      `${name} = ${value()}`,
    ),
  ({ name, value }) => `${name} = ${value()}\ndel ${name}`,
  ({ name }) => `_ignore_ = «"${name}"¦["${name}"]¦"${name}, other"¦("${name}",)»\n${name} = 99`,
  ({ value }) =>
    `_ignore_ = «"i ns"¦["i", "ns"]¦"ns i"¦"ns"»\nns = «vars¦locals»()\n${block("for i in range(«1¦2¦1, 4»)", `ns[«f"STEP_{i}"¦"S%d" % i¦"N" + str(i)»] = «i¦i + 50¦${value()}»`)}`,
  () =>
    `_ignore_ = "key code"\n${block("for «code, key in enumerate(['P', 'Q'], 70)¦key, code in {'P': 71, 'Q': 72}.items()¦key, code in zip('PQ', (71, 72))»", "«vars¦locals»()[key] = code")}`,
  () => "«vars¦locals»().update(«{'P': 71, 'Q': 72}¦P=71¦{f'K{n}': 80 + n for n in range(2)}»)",
];

/** Statements that CPython rejects, on some versions or on all. */
const MISTAKES: readonly Statement[] = [
  ({ earlier, value }) => `${earlier} = ${value()}`,
  ({ earlier }) => `«¦@property\n»${method(earlier)}`,
  ({ earlier }) => `${earlier} += 1`,
  ({ name, value }) => `${method(name)}\n${name} = ${value()}`,
  ({ value }) =>
    `«_default_¦_labels_¦_x_¦mro¦_name_¦_value_¦_sort_order_¦_numeric_repr_¦_member_map_» = ${value()}`,
  () =>
    method("«_mising_¦_repr_html_¦_generate_next_value¦_describe_¦mro¦_add_alias_¦_create_pseudo_member_»"),
  ({ earlier }) => `_ignore_ = «"${earlier}"¦["${earlier}"]»`,
  () => block("def _generate_next_value_(name, start, count, last_values)", "return count + 100"),
  ({ name }) =>
    `${name} = «1 / 0¦int("ten")¦"a" + 1¦[1][1]¦{}["k"]¦{[1]: 2}¦-"a"¦enum.auto() + 1¦enum.auto¦"%d" % "x"»`,
];

function classBody(draft: Draft, recipe: Recipe): string[] {
  const names = memberNames(draft);
  const unusual = draft.pick([0, 0.1, 0.3]);
  const mistakeAt = draft.chance(0.12) ? draft.between(0, names.length - 1) : -1;
  const statements = [draft.chance(0.2) ? '"""What it stands for."""' : "", ...(recipe.before ?? [])];
  for (const [index, name] of names.entries()) {
    const value = () => recipe.value(index, names.slice(0, index));
    const spot = (count: number, free: string) => ({
      draft,
      name: free,
      value,
      earlier: draft.pick(names.slice(0, count)),
    });
    statements.push(
      index > 0 && draft.chance(unusual) ? draft.pick(MEMBERS)(spot(index, name)) : `${name} = ${value()}`,
    );
    if (draft.chance(unusual)) statements.push(draft.pick(EXTRAS)(spot(index + 1, `extra${index}`)));
    if (index === mistakeAt) statements.push(draft.pick(MISTAKES)(spot(index + 1, "ODD")));
  }
  if (draft.chance(0.06)) {
    const order = draft.chance(0.6) ? names : draft.sample(names, names.length - draft.between(0, 1));
    statements.push(
      `«_order_¦__order__» = «"${order.join(" ")}"¦"${order.join(", ")}"¦${JSON.stringify(order)}»`,
    );
  }
  return [...statements, ...(recipe.after ?? [])];
}

function decorator(draft: Draft): string {
  return draft.pick([
    () => "enum.unique",
    () => "enum.unique",
    () =>
      draft.mayUse(11)
        ? "enum.verify(«enum.UNIQUE¦enum.CONTINUOUS¦enum.NAMED_FLAGS¦enum.UNIQUE, enum.CONTINUOUS¦enum.EnumCheck.CONTINUOUS»)"
        : "enum.unique",
    () => "typing.final",
    () =>
      draft.define(
        "registered",
        block("def registered(cls)", "«¦cls.registered = True»", "return «cls¦enum.unique(cls)»"),
      ),
  ])();
}

export function enumClass(draft: Draft, recipe: Recipe): string {
  const statements = classBody(draft, recipe);
  return (
    (draft.chance(0.2) ? `@${decorator(draft)}\n` : "") +
    block(`class Sample(${recipe.bases})`, ...statements)
  );
}
