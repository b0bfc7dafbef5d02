import { snippetsFor } from "./support.js";

const { reports } = snippetsFor("invalid-lookup");

describe("a use that is meant to raise, or that only some versions reach", () => {
  for (const excused of [
    "outcome = pytest.raises(ValueError)\nwith outcome:\n    Color(9)",
    "with ExitStack() as stack:\n    stack.enter_context(pytest.raises(ValueError))\n    Color(9)",
    "@mark.parametrize('make', [lambda: Color(9)])\ndef test(make):\n    pytest.raises(ValueError, make)",
    "a = Color(9) if sys.version_info >= (3, 99) else Color(1)",
    "if PY315 and Color(9): pass",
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
});
