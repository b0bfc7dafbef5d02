import { ALL_VERSIONS, testsOf } from "./support.js";

describe("version-dependent", () => {
  const { reports, fixes, hasNoFix } = testsOf("version-dependent");

  reports(
    "reports the members and values that differ",
    `
    from functools import partial
    class E(Enum):
        A = 5
        B = 1
        C = auto()
    #   ^ warning: \`C\` is \`2\` on Python 3.9 and 3.10, but \`6\` on Python 3.11 to 3.14.
        __x = 20
    #   ^^^ : \`__x\` is a member of \`E\` on Python 3.9 and 3.10, but no member on Python 3.11 to 3.14.
        D = partial(int, base=2)
    #   ^
        class Inner: ...
    #         ^^^^^
    class F(Enum):
        A = auto(), "a"
    #   ^ : holds the auto object`,
    { versions: ALL_VERSIONS },
  );

  reports(
    "is silent on deliberate differences and on flag combinations",
    `
    import sys
    class E(Flag):
        NONE = 0
        A = 1 if sys.version_info < (3, 11) else 4
        if sys.version_info >= (3, 12):
            B = 2
        else:
            B = 8
        C = A | B`,
    { versions: ALL_VERSIONS },
  );

  reports(
    "is the only rule to speak of a nested class or partial",
    `
    from functools import partial
    class E(Enum):
        A = 1
        B = partial(int, base=2)
    #   ^ version-dependent
        class Inner: ...
    #         ^^^^^ version-dependent`,
    { versions: [12, 13], rule: undefined },
  );

  reports(
    "names the patch releases that refuse a flag that is no integer, and calls it no error",
    `
    class E(Flag):
        A = 1
        B = None
    #   ^ warning version-dependent: \`B\` is no integer, so defining \`E\` raises TypeError on Python 3.11.0 to 3.11.8 and 3.12.0 to 3.12.2.
        C = "c"
    class Unpacked(Flag):
        A = 1, "a"
        def __new__(cls, bits, label):
            member = object.__new__(cls)
            member._value_ = bits
            return member`,
    { versions: ALL_VERSIONS, rule: undefined },
  );

  reports("is silent on such a flag where no release refuses it", "\nclass E(Flag):\n    A = None", {
    versions: [10, 13],
    rule: undefined,
  });

  fixes(
    "pins either value",
    `
    class E(Enum):
        A = 5
        B = 1
        C = auto()`,
    `
    class E(Enum):
        A = 5
        B = 1
        C = 2`,
    { versions: [10, 11], title: "`2`", safe: false },
  );

  fixes(
    "settles a nested class",
    `
    import enum
    class E(enum.Enum):
        A = 1
        class Inner: ...`,
    `
    import enum
    class E(enum.Enum):
        A = 1
        @enum.nonmember
        class Inner: ...`,
    { versions: [12, 13] },
  );

  hasNoFix(
    "offers no wrapper that a targeted version lacks",
    `
    class E(Enum):
        A = 1
        class Inner: ...`,
    { versions: ALL_VERSIONS },
  );
});
