import type { Program } from "../oracle.js";
import { block, Dice } from "./draft.js";

/** Which jumps are allowed where a statement stands. */
interface Place {
  readonly depth: number;
  readonly inLoop?: boolean;
  readonly isCaught?: boolean;
  /** The statements that only this kind of scope has. */
  readonly extra: readonly string[];
}

/** Enumlens cannot know the results of `os`. */
const TEST =
  "«True¦False¦os.getpid() > 0¦os.getpid() < 0¦os.getpid() > 0¦os.getpid() < 0¦total > 1¦len(stack) > 1¦stack»";
const CHANGES = [
  "total «=¦+=¦*=» «1¦2¦5¦len(stack)»",
  "stack.«append(1)¦append(total)¦extend([2, 3])¦clear()¦reverse()¦insert(0, 9)»",
  "stack «=¦+=» [«4¦total¦»]",
  "table[«'a'¦'b'¦total»] = «1¦total¦len(stack)»",
  "«¦¦os.getpid() > 0 and ¦os.getpid() < 0 and ¦False and »«stack.append(7)¦(total := 8)¦table.clear()»",
  "«[*os.sep, ¦[0 < len(os.sep) < ¦[max(*map(len, os.sep), 0) or 1, ¦['' if os.sep else »«stack.append(6) or 3¦(total := 3)»]",
  "[«stack.append(5)¦(total := 4)» for _ in «os.sep¦'ab'¦()»]",
];
/** Each changes `stack`, or seems to, through something other than its name. */
const DETOURS = [
  "other = «stack¦stack or []¦stack if os.sep else []¦stack[:]¦[stack][0]¦{'k': stack}['k']¦{'k': stack}.get('k')¦max([stack])¦min(stack, stack)¦next(iter([stack]))¦dict(k=stack)['k']¦(lambda: stack)()¦(kept := stack)¦copy.copy(stack)¦typing.cast(list, stack)»\nother«.append(1)¦ += [1]¦[:] = [5]¦ = other + [1]»",
  "«other, _¦[other, _]¦other, *_» = stack, 0\nother.append(2)",
  "box = «[stack]¦(stack,)¦{0: stack}¦[stack] * 2¦list([stack])¦dict.fromkeys([0], stack)¦[stack for _ in 'a']»\n«box[0].append(2)¦box[0].clear()¦other = box[0]; other.append(3)»",
  "box = «[]¦{}»\n«box = [0]; box[0] = stack¦box = []; box.append(stack)¦box = []; box.extend([stack])¦box = {}; box.update({0: stack})¦box = []; box += [stack]»\nbox[0].append(4)",
  "box = types.SimpleNamespace(«held=stack)¦); box.held = stack»\nbox.held.append(4)",
  "for each in «[stack]¦(stack, [])¦{0: stack}.values()»: each.append(1)",
  "with contextlib.nullcontext(stack) as other: other.append(1)",
  "«(stack if os.sep else [])¦(stack or [])¦(stack)¦[stack][0]¦(stack, 0)[0]».append(1)",
  "push = stack.append\npush(1)",
  "«list.append(stack, 1)¦operator.iadd(stack, [1])¦bisect.insort(stack, 1)¦getattr(stack, 'append')(1)¦list(map(stack.append, [1]))¦functools.partial(stack.append, 1)()¦stack.__iadd__([1])¦list.extend(stack, [1])¦dict.update(table, a=5)¦list(map(list.clear, [stack]))»",
  "«del stack[:]¦stack[:1] = [8]¦stack *= 2¦table |= {'c': 1}¦table.setdefault('d', 1)¦table.pop('a', 0)¦stack.sort()»",
  "def «grow(given): given.append(1)\ngrow(stack)¦grow(given=stack): given.append(1)\ngrow()¦grow(): stack.append(1)\ngrow()¦grow(*all): all[0].append(1)\ngrow(stack)¦grow(): return stack\ngrow().append(1)¦update(given): given.append(1)\nupdate(stack)¦grow(**all): all['k'].append(1)\ngrow(k=stack)»",
  "class Holder:\n    held = stack\nHolder«¦()».held.append(1)",
  "table['e'] = []\n«table['e']¦table.get('e')¦list(table.values())[-1]¦table.copy()['e']¦dict(table)['e']¦{**table}['e']¦table.setdefault('e')»«.append(1)¦ and 0¦.extend([2])»",
  "other = «table.setdefault('e', [])¦table['e'] = []»\nother.append(1)",
  "table['e'] = []\n«other = table['e']¦other = table.get('e')¦*_, other = table.values()»\nother += [1]",
];
const START = "total = 0\nstack = [0]\ntable = {}";
const VALUES = ["'total', total", "'stack', tuple(stack)", "'table', tuple(table.items())"];

function statement(dice: Dice, place: Place): string {
  const { depth, inLoop, isCaught, extra } = place;
  const inside = (change: Partial<Place> = {}) => body(dice, { ...place, depth: depth + 1, ...change });
  const maybe = (header: string) => (dice.chance(0.3) ? `\n${block(header, inside())}` : "");
  if (depth > 2 || dice.chance(0.25 + depth / 5)) {
    const jumps = [
      ...(inLoop ? ["break", "continue"] : []),
      ...(isCaught ? ["raise ValueError", "int(os.sep)", "int('x')", "assert os.getpid() < 0"] : []),
    ];
    if (dice.chance(0.25)) return dice.pick(DETOURS);
    return dice.pick([...CHANGES, ...jumps, ...extra]);
  }
  const turn = `turn${depth}`;
  const branch = () => block(`if ${TEST}`, inside()) + maybe(`elif ${TEST}`) + maybe("else");
  return dice.pick([
    branch,
    branch,
    () => block(`for ${turn} in «range(3)¦()¦(1,)¦os.sep»`, inside({ inLoop: true })) + maybe("else"),
    () =>
      `${turn} = 0\n${block(`while ${turn} < 2`, `${turn} += 1`, inside({ inLoop: true }))}${maybe("else")}`,
    () =>
      `${turn} = 0\n${block("while True", `${turn} += 1`, `if ${turn} > «2¦len(os.sep)»: break`, inside({ inLoop: true }))}`,
    () =>
      `${block("try", inside({ isCaught: true }))}\n${block("except Exception", inside())}${maybe("else")}${maybe("finally")}`,
    () => `${block("try", inside())}\n${block("finally", inside())}`,
    () => block("with contextlib.nullcontext()", inside()),
    () => block("with contextlib.suppress(Exception)", inside({ isCaught: true })),
  ])();
}

function body(dice: Dice, place: Place): string {
  return Array.from({ length: dice.between(1, 2) }, () => statement(dice, place)).join("\n");
}

/** Among other statements, the data would mostly be unknown anyway. */
function detour(dice: Dice): string {
  const header = dice.pick(["", "", "", "if os.sep", "with contextlib.nullcontext()", "for _ in (1,)"]);
  return header ? block(header, dice.vary(dice.pick(DETOURS))) : dice.pick(DETOURS);
}

const membersFrom = (values: readonly string[]) => values.map((value, index) => `M${index} = ${value}`);
const enumOf = (...lines: string[]) => block("class Sample(Enum)", ...lines);

/** A use that raises unless the statements before it have changed what it works on. */
function useAfter(statements: (...extra: string[]) => string, outer: "global" | "nonlocal"): string[] {
  return [
    `${START}\nheld = «Sample.A¦Sample.A¦Sample»\nCODE = 9`,
    `«¦¦${block("def swap()", `${outer} held, CODE`, "held, CODE = 'a', 1")}»`,
    statements(
      ...["held, CODE = 'a', 1", "held = 'a'; CODE = 1", "[held := 'a', CODE := 1]", "«swap()¦pass¦pass»"],
      ...[
        "for held, CODE in [('a', 1)]: pass",
        "with contextlib.nullcontext(('a', 1)) as (held, CODE): pass",
      ],
      ...["os.getpid() > 0 and (held := 'a', CODE := 1)", "held = Sample.A; CODE = 9"],
    ),
    "«held.upper()¦held + 'b'¦held < 'b'¦Sample(CODE)»",
  ];
}

/** The scopes in which the statements may run. */
const SETTINGS: Record<string, (statements: (...extra: string[]) => string) => string[]> = {
  "a module": (statements) => [START, statements(), enumOf(...membersFrom(VALUES))],
  "the function around an enum": (statements) => [
    block("def make()", START, statements(), enumOf(...membersFrom(VALUES)), "return Sample"),
    "Sample = make()",
  ],
  "a helper": (statements) => [
    block(
      "def compute()",
      START,
      statements("return total", "return tuple(stack)"),
      `return (${VALUES.join("), (")})`,
    ),
    enumOf("M = compute()"),
  ],
  "a generator": (statements) => [
    block(
      "def compute()",
      START,
      statements("return", "yield total", "yield from tuple(stack)"),
      "yield total",
    ),
    enumOf("M = tuple(compute())"),
  ],
  "a constructor": (statements) => [
    enumOf(
      block(
        "def __new__(cls, code)",
        "member = object.__new__(cls)\nmember._value_ = code",
        START,
        statements("return member", "member._value_ = code, total", "member._value_ = 0"),
        "return member",
      ),
      "A = 1\nB = 2",
    ),
  ],
  "a use in a module": (statements) => [enumOf("A = 1"), ...useAfter(statements, "global")],
  "a use in a function": (statements) => [
    enumOf("A = 1"),
    // As one statement, since an error counts only inside the one that raises.
    block("if True", block("def use()", ...useAfter(statements, "nonlocal")), "use()"),
  ],
  "an enum's body": (statements) => [
    enumOf(
      "_ignore_ = 'total stack table turn0 turn1 turn2 other box each push kept _ Holder'",
      START,
      statements("vars()[f'V{total}'] = 'v', total", "«A¦B¦C¦D» = «auto()¦total»"),
      ...membersFrom(VALUES),
    ),
  ],
};

/** Enums and uses that depend on loops, jumps and handlers, often under a condition that cannot be known. */
export function generateControlFlow(seed: number, count: number): Program[] {
  const dice = new Dice(seed);
  return Array.from({ length: count }, () => {
    const [origin, setting] = dice.pick(Object.entries(SETTINGS));
    const parts = setting((...extra) => (dice.chance(0.3) ? detour(dice) : body(dice, { depth: 0, extra })));
    const text = dice.vary(
      `import bisect, contextlib, copy, functools, operator, os, types, typing\nfrom enum import Enum, auto\n${parts.join("\n")}\n`,
    );
    return { origin, path: "main.py", text, files: {} };
  });
}
