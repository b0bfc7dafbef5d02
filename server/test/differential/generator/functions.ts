import type { Program } from "../oracle.js";
import { block, Dice } from "./draft.js";

const HELPERS = `import enum, functools, typing
BASE = 1
LOG = []
def twice(function):«\n    @functools.wraps(function)¦»
    def wrapper(*given, **named): return function(*given, **named), function(*given, **named)
    return wrapper
def tagged(tag):
    def decorate(function):
        function.tag = tag
        return function
    return decorate`;

const PARAMETERS =
  "«a, b=2¦a, b=2¦a=BASE, b=2¦a, /, b=2¦a, *, b=2¦a, *b¦a=0, **b¦a, /, **b¦*a, b=2¦a, b=[]¦a, b={}¦a, b=BASE + 1»";
const DECORATORS =
  "«¦¦¦¦@twice\n¦@tagged(3)\n¦@twice\n@tagged(3)\n¦@functools.cache\n¦@functools.singledispatch\n¦@typing.no_type_check\n»";
const BODIES = [
  "return a, b",
  "return a, b, BASE",
  "«a, b = b, a¦a = b = 0¦a += a¦del b¦b = b or 5¦a, *b = a, b, 0¦a: int¦BASE = 4»\nreturn a, b, BASE",
  "«b.append(a)¦b[a] = 1¦b += [a]¦LOG.append(a)»\nreturn len(b), len(LOG)",
  "global BASE\nBASE += 1\nreturn BASE",
  "compute.calls = getattr(compute, 'calls', 0) + 1\nreturn compute.calls",
  "def inner(«¦a=a»): return a\na = 9\nreturn inner()",
  "def inner():\n    «nonlocal a¦pass»\n    a = 9\ninner()\nreturn a",
  "made = [lambda «¦n=n»: n for n in range(3)]\nreturn made[0]()",
  "made = []\nfor n in range(3): made.append(lambda «¦n=n»: n)\nreturn made[0]()",
  "items = «(a for _ in 'xy')¦map(lambda _: a, 'xy')¦[a for _ in 'xy']¦filter(lambda _: a == 9, 'xy')¦iter([a])¦zip('xy', (a for _ in 'xy'))»\n«a = 9¦next(iter(items), 0)¦tuple(items)¦pass»\nreturn tuple(items)",
  "seen = []\ndef each():\n    for n in range(3):\n        seen.append(n)\n        yield n\nitems = each()\n«next(items)¦pass¦any(items)¦1 in items¦tuple(items)¦tuple(zip('x', items))»\nreturn tuple(seen)",
  "box = [a]\ndef each(): yield box[0]\nitems = each()\nbox[0] = 9\nreturn next(items)",
  "items = [1, 2, 3]\nfor n in «items¦iter(items)¦enumerate(items)¦reversed(items)¦tuple(items)»:\n    if len(items) «< 5: items.append(0)¦> 1: items.pop()»\n    a = n\nreturn a, tuple(items)",
  "return a if not isinstance(a, int) or a < 1 else compute(a - 1)",
  "try: return «a¦a + 'x'¦int('x')¦{}[a]¦[][0]¦1 // 0¦next(iter(()))»\nexcept «ValueError¦(TypeError, LookupError)¦ArithmeticError¦Exception» as error: return «b¦type(error).__name__¦len(error.args)»\nfinally: «pass¦a = 0¦return 7»",
  "match «a¦(a, b)¦[a]»:\n    case «1¦int()¦(1, _)¦[a]¦(_, a)¦1 | 3¦n if n»: return 'hit', a\n    case _: return 'miss', a",
  "«yield a¦yield from (a, 1)¦return¦pass¦if False: yield¦x = yield¦return (yield a)¦return [(yield a)]¦bool((yield a))¦a = a, (yield a)¦if (yield a): pass¦return lambda: (yield)»",
  "return «locals()['a']¦len(locals())¦compute.__name__¦compute.__doc__¦compute.tag¦compute.__defaults__»",
];
const ARGUMENTS = "«1¦1¦3¦1, 5¦1, b=5¦a=1¦¦*[1, 5]¦**{'a': 1}¦1, a=2¦1, 2, 3¦*'x', **{'b': 4}»";
const CALLS = [
  `compute(${ARGUMENTS})`,
  `compute(${ARGUMENTS})`,
  `tuple(compute(${ARGUMENTS}))`,
  `functools.partial(compute, ${ARGUMENTS})(«¦4¦b=4»)`,
  "tuple(map(compute, «[1, 3]¦[1], [5]»))",
  "«max¦min¦sorted»([1, 3], key=compute)",
  "functools.reduce(compute, [1, 3])",
];
const CHANGES = [
  "BASE = 6",
  "compute(1)",
  "other = compute\nother(1)",
  "compute«.__defaults__ = (8,)¦.__kwdefaults__ = {'b': 8}¦.__name__ = 'other'¦.tag = 8¦.__code__ = (lambda a, b=0: 8).__code__»",
];

/** Enums whose values come from helpers: parameters, closures, decorators, generators and state between calls. */
export function generateFunctions(seed: number, count: number): Program[] {
  const dice = new Dice(seed);
  return Array.from({ length: count }, () => {
    const header = `«def¦def¦def¦def¦def¦def¦def¦async def» compute(${PARAMETERS})`;
    const members = ["M", "N"]
      .slice(0, dice.between(1, 2))
      .map((name) => `${name} = '${name}', ${dice.pick(CALLS)}`);
    const statements = [
      HELPERS,
      DECORATORS + block(header, dice.pick(BODIES)),
      ...dice.sample(CHANGES, dice.pick([0, 0, 1])),
      block("class Sample(enum.Enum)", ...members),
    ];
    return { origin: "functions", path: "main.py", text: dice.vary(`${statements.join("\n")}\n`), files: {} };
  });
}
