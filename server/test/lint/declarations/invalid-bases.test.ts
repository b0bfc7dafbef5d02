import { testsOf } from "./support.js";

describe("invalid-bases", () => {
  const { reports, fixes, hasNoFix } = testsOf("invalid-bases");

  reports(
    "reports a base with members in another file",
    `
    from base import Base
    class E(Base):
    #       ^^^^ error: \`Base\` has members and cannot be extended
        B = 2`,
    { files: { "base.py": "from enum import Enum\nclass Base(Enum):\n    A = 1" } },
  );

  fixes(
    "puts the enum last, and keeps keywords",
    `
    class E(Flag, int, boundary=KEEP):
        A = 1`,
    `
    class E(int, Flag, boundary=KEEP):
        A = 1`,
  );

  fixes(
    "replaces bool",
    `
    class E(bool, Enum):
        YES = True`,
    `
    class E(int, Enum):
        YES = True`,
  );

  fixes(
    "adds the type of the values",
    `
    class E(ReprEnum):
        A = 1.5`,
    `
    class E(float, ReprEnum):
        A = 1.5`,
  );

  fixes(
    "removes a redundant Enum",
    `
    class E(Enum, IntEnum):
        A = 1`,
    `
    class E(IntEnum):
        A = 1`,
  );

  hasNoFix(
    "does not choose between two data types",
    `
    class E(str, IntEnum):
        A = 1`,
  );
});
