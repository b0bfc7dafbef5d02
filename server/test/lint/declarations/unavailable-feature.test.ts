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
