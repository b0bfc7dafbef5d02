import { snippetsFor } from "./support.js";

const lookups = snippetsFor("invalid-lookup");

describe("a use that runs only if the enum has the member", () => {
  for (const guarded of [
    "if 9 in Color:\n    Color(9)",
    "if 9 in Color._value2member_map_:\n    Color(9)",
    "if 9 not in [each.value for each in Color]: pass\nelse: Color(9)",
    "a = Color(9) if 9 in Color else None",
    "a = len(Color) > 8 and Color(9)",
    "Shade = Color\nwhile 9 in Shade:\n    Shade(9)",
    "def f():\n    if 9 not in Color:\n        return\n    if f:\n        Color(9)",
    "if 9 not in Color:\n    self.skipTest('old')\nColor(9)",
    "if 9 not in Color:\n    os._exit(1)\nColor(9)",
    "with ignoring(ValueError):\n    Color(9)",
  ])
    it(`is let off in ${JSON.stringify(guarded)}`, () => lookups.reports(guarded));

  it("is let off after a test for its name has left the block", () => {
    snippetsFor("unknown-member").reports(`
      def f():
          if "BLUE" not in Color.__members__:
              raise LookupError
          return Color["BLUE"]`);
  });

  it("is not one in a loop over the enum, before the test, or under a test of something else", () => {
    lookups.reports(`
      a = [Color(9) for each in Color if each]
      #          ^
      for each in Color:
          Color(9)
          #     ^
      if a in Status:
          Color(9)
          #     ^
      def f():
          if 9 in Color:
              print("nothing to skip")
          Color(9)
          #     ^
          if 9 not in Color:
              return
      Color(9)
      #     ^`);
  });
});
