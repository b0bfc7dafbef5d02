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
