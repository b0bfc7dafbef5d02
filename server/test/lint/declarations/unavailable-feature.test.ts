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
    "is silent in a script for a later version",
    `#!/usr/bin/env python3.11\nfrom enum import StrEnum`,
    { versions: [10] },
  );

  describe("in a module that others import", () => {
    const NEWER = "from enum import StrEnum";
    const GUARD = "import sys\nif sys.version_info >= (3, 11):";
    const inApp = (files) => ({
      versions: ALL_VERSIONS,
      path: "app/modes.py",
      files: { "app/__init__.py": "", ...files },
    });
    for (const [how, files] of Object.entries({
      "its package tests the version": { "app/__init__.py": `${GUARD}\n    from . import modes` },
      "a sibling tests an imported constant": {
        "app/compat.py": "import sys\nPY311 = sys.version_info >= (3, 11)",
        "app/api.py": "from .compat import PY311\nif PY311:\n    from .modes import StrEnum",
      },
      "its importer has left by then": {
        "app/api.py": "import sys\nif sys.version_info < (3, 11):\n    raise ImportError\nimport app.modes",
      },
      "a cycle is entered behind a test": {
        "app/__init__.py": `${GUARD}\n    from . import first`,
        "app/first.py": "from . import second",
        "app/second.py": "from . import first, modes",
      },
      "its package is imported behind a test": { "run.py": `${GUARD}\n    import app` },
      "its importer handles the exception": {
        "app/api.py": "try:\n    from . import modes\nexcept ImportError:\n    pass",
      },
    }))
      reports(`is silent where ${how}`, NEWER, inApp(files));

    reports(
      "is silent on a keyword too",
      "import enum\nclass E(enum.Flag, boundary=None):\n    A = 1",
      inApp({ "app/__init__.py": `${GUARD}\n    from . import modes` }),
    );

    for (const [how, files] of Object.entries({
      "one importer has no test": {
        "app/__init__.py": `${GUARD}\n    from . import modes`,
        "app/api.py": "from . import modes",
      },
      "the test lets old versions in": {
        "app/api.py": "import sys\nif sys.version_info >= (3, 8):\n    from . import modes",
      },
      "the test is of another version": {
        "app/api.py": "def load(version):\n    if version > 2:\n        from . import modes",
      },
      "only type checkers import it": {
        "app/api.py": `${GUARD} pass\nimport typing\nif typing.TYPE_CHECKING:\n    from . import modes`,
      },
      "the handler is for something else": {
        "app/api.py": "try:\n    from . import modes\nexcept KeyError:\n    pass",
      },
    }))
      reports(
        `reports where ${how}`,
        `${NEWER}\n#                ^^^^^^^ error: On Python 3.9 and 3.10`,
        inApp(files),
      );
  });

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
