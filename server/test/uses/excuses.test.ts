import { snippetsFor } from "./support.js";

const { reports } = snippetsFor("invalid-lookup");

describe("a use that is meant to raise, or that only some versions reach", () => {
  for (const excused of [
    "outcome = pytest.raises(ValueError)\nwith outcome:\n    Color(9)",
    "with ExitStack() as stack:\n    stack.enter_context(pytest.raises(ValueError))\n    Color(9)",
    "@mark.parametrize('make', [lambda: Color(9)])\ndef test(make):\n    pytest.raises(ValueError, make)",
    "a = Color(9) if sys.version_info >= (3, 99) else Color(1)",
    "if PY315 and Color(9): pass",
    "def check(f):\n    with raises(ValueError): f()\ndef test():\n    def attempt(): Color(9)\n    check(attempt)",
  ])
    it(`is let off in ${JSON.stringify(excused)}`, () => reports(excused));

  it("is not one under a lock, in any lambda, or beside another kind of version", () => {
    reports(`
      with lock:
          Color(9)
          #     ^
      a = lambda: Color(9)
      #                 ^
      a = Color(9) if api_version > 2 else None
      #         ^
      print(sys.version_info, Color(9))
      #                             ^`);
  });
});

describe("a use that is never reached", () => {
  for (const dead of [
    "def f():\n    raise NotImplementedError\n    Color(9)",
    "def f():\n    return\n    if x:\n        Color(9)",
    "for x in y:\n    continue; Color(9)",
    "def f(x):\n    if x: return 1\n    else: raise x\n    Color(9)",
    "DISABLED = True\ndef f():\n    if DISABLED: return\n    Color(9)",
    "def f():\n    assert False, 'not yet'\n    Color(9)",
    "def test():\n    pytest.skip('broken')\n    Color(9)",
    "sys.exit(1)\ndef f():\n    Color(9)",
    "while False:\n    Color(9)",
    "for x in ():\n    Color(9)",
    "if x and False:\n    Color(9)",
    "if x or not 0: pass\nelif y: Color(9)",
    "while True:\n    for x in y: break\nColor(9)",
    "while 1:\n    if 0: break\nelse:\n    Color(9)",
    "def f():\n    while True:\n        try: break\n        finally: return\n    Color(9)",
    "def f(x):\n    for y in x: pass\n    else: return\n    Color(9)",
    "def f():\n    try: return g()\n    except OSError: raise\n    Color(9)",
    "def f():\n    try: g()\n    finally: return\n    Color(9)",
    "def f():\n    try: return g()\n    except OSError: pass\n    else: Color(9)",
    "def f(x):\n    match x:\n        case 1: return\n        case 2 | _: raise x\n    Color(9)",
    "match x:\n    case 1 if False: Color(9)",
    "DEBUG = False\nprint(DEBUG and Color(9), not DEBUG or Color.GREN)",
    "a = Color(9) if x and 0 else 1 if True else Color(9)",
    "a = [Color(9) for x in y if False for z in Color(9)], {x: Color(9) for x in []}",
    "assert True, Color(9)",
  ])
    it(`is let off in ${JSON.stringify(dead)}`, () => reports(dead));

  it("is not one that a jump may miss, or that the jump itself holds", () => {
    reports(`
      def f(x):
          if x: return
          elif x.y: raise x
          for y in x: break
          try: raise x
          except KeyError: pass
          with x: raise x
          def g(): return
          assert 0 < x
          returned = Color(9)
          #                ^
          if x: return 1
          else: return Color(9)
          #                  ^`);
  });

  it("is not one after a loop, handler or match that may end", () => {
    reports(`
      def f(x):
          while True:
              for y in x: pass
              else: break
          busy = True
          while busy: busy = x()
          for y in x: break
          else: return
          try: return x()
          except OSError: pass
          match x:
              case 1: return
              case _ if x.y: return
          Color(9)
          #     ^`);
  });

  it("is not one that a test in its own statement may let run", () => {
    reports(`
      def f(x):
          Color(9) and False
          #     ^
          (x or False) and Color(9)
          #                      ^
          [y for y in Color(9) if False]
          #                 ^
          found = None
          (found := x()) and found and Color(9)
          #                                  ^
          assert x, Color(9)
          #               ^`);
  });
});

describe("a branch that only what is no member reaches", () => {
  const { reports } = snippetsFor("invalid-operation");
  const FAILS = 'raise ValueError("unknown " + color)';

  for (const body of [
    `if color is Color.CRIMSON: pass\nelif color == Color.GREEN: pass\nelse: ${FAILS}`,
    `if color is Color.RED: return 1\nif color is Color.GREEN: return 2\n${FAILS}`,
    `match color:\n    case Color.RED | Color.GREEN: pass\n    case _: ${FAILS}`,
    `if color not in list(Color): ${FAILS}`,
  ])
    it(`is let off in ${JSON.stringify(body)}`, () =>
      reports(`def f(color: Color):\n${body.replace(/^/gm, "    ")}`));

  it("is not one that a member is left for", () => {
    reports(`
      def f(color: Color):
          if color is Color.RED: pass
          else: color + 1
          #     ^^^^^^^^^
          if color is Color.RED: pass
          elif color is Color.GREEN: color + 1
          #                          ^^^^^^^^^
          if color not in (Color.RED, Color.GREEN): return
          color + 1
      #   ^^^^^^^^^
          if color in (Color.RED, Color.GREEN): return
          Color.RED + 1
      #   ^^^^^^^^^^^^^`);
  });
});

describe("what an enum declares only for type checkers", () => {
  it("is taken to be set elsewhere", () => {
    snippetsFor("unknown-member").reports(`
      import enum, typing
      class Size(enum.Enum):
          SMALL = 1
          TABLE: typing.ClassVar[dict]
          LARGE: int
          if typing.TYPE_CHECKING:
              HUGE = 3
              def label(self): ...
          def _missing_(self): return self.lower()
      Size.TABLE, Size.HUGE, Size.SMALL.label(), Size.LARGE
      #                                               ^^^^^`);
  });
});
