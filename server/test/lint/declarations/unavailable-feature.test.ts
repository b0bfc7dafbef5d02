import { ALL_VERSIONS, testsOf } from "./support.js";

describe("unavailable-feature", () => {
  const { reports, fixes, hasNoFix } = testsOf("unavailable-feature");

  reports(
    "says which versions lack the name",
    `
    from enum import Enum, nonmember
    #                      ^^^^^^^^^ error: On Python 3.9 and 3.10: \`enum.nonmember\` does not exist before Python 3.11`,
    { versions: ALL_VERSIONS },
  );

  reports(
    "is silent behind a version test or a handler",
    `
    import sys
    if sys.version_info >= (3, 11):
        from enum import StrEnum
    try:
        from enum import verify
    except ImportError:
        verify = None`,
    { versions: ALL_VERSIONS },
  );

  const SUBCLASS = 'class E(enum.StrEnum): A = "a"';
  for (const [how, code, options] of [
    ["behind hasattr", `if hasattr(enum, "StrEnum"):\n    ${SUBCLASS}`],
    ["after an assertion of the version", `assert sys.version_info >= (3, 11)\n${SUBCLASS}`],
    [
      "in a function that only later versions call",
      `def make():\n    ${SUBCLASS}\nif sys.version_info >= (3, 11): make()`,
    ],
    [
      "in a test that its module skips",
      `pytestmark = mark.skipif(sys.version_info < (3, 11))\ndef test():\n    ${SUBCLASS}`,
    ],
    ["in a file that is named for a later version", SUBCLASS, { path: "app/_py311.py" }],
    ["in a folder that is named for a later version", SUBCLASS, { path: "python3_12/modes.py" }],
    [
      "where the package adds a backport",
      `from enum import StrEnum\n${SUBCLASS}`,
      { path: "app/modes.py", files: { "app/__init__.py": "import enum\nenum.StrEnum = Backport" } },
    ],
  ] as const)
    reports(`is silent ${how}`, `import enum, sys\n${code}`, { versions: [10], ...options });

  reports(
    "is not misled by what holds on this version too",
    `
    import sys, session
    assert sys.version_info >= (3, 9)
    def make():
        from enum import verify
    #                    ^^^^^^
    if sys.version_info >= (3, 11): make()
    else: make()`,
    { versions: [10], path: "py310/happy311.py", files: { "session.py": "client.verify = True" } },
  );

  fixes(
    "rewrites StrEnum with the same values",
    `
    from enum import StrEnum, auto

    class E(StrEnum):
        SLOW = auto()
        FAST = 'quick'`,
    `
    from enum import Enum, auto

    class E(str, Enum):
        SLOW = 'slow'
        FAST = 'quick'

        __str__ = str.__str__`,
    { versions: ALL_VERSIONS },
  );

  hasNoFix(
    "keeps StrEnum where a member hides `str`",
    `
    from enum import StrEnum

    class E(StrEnum):
        str = "str"`,
    { versions: [10] },
  );

  hasNoFix(
    "keeps StrEnum where something else needs it",
    `
    from enum import StrEnum

    class E(StrEnum):
        A = "a"
    print(issubclass(E, StrEnum))`,
    { versions: [10] },
  );

  fixes(
    "uses the older name of the metaclass",
    `
    from enum import EnumType`,
    `
    from enum import EnumMeta as EnumType`,
    { versions: [10] },
  );

  fixes(
    "removes boundary",
    `
    import enum
    class E(enum.Flag, boundary=enum.KEEP):
        A = 1`,
    `
    import enum
    class E(enum.Flag):
        A = 1`,
    { versions: [10], title: "boundary" },
  );
});
