import { ALL_VERSIONS, testsOf } from "./support.js";

describe("unintended-alias", () => {
  const { reports, fixes, hasNoFix } = testsOf("unintended-alias");

  reports(
    "reports literals, arithmetic, equal numbers and auto()",
    `
    class E(Enum):
        A = 2
        B = 1
        C = auto()
    #   ^ warning: \`C\` is given \`2\`, the value of \`A\`
        D = 4 // 2
    #   ^ : \`D\` repeats the value \`2\` of \`A\`, so it is only an alias
        F = True
    #   ^
        G = 1.0
    #   ^
        H = B + 1
    #   ^`,
    { versions: [10] },
  );

  reports(
    "compares values after conversion",
    `
    class E(str, Enum):
        A = "1"
        B = 1
    #   ^ : turns \`1\` into \`'1'\``,
  );

  reports(
    "is silent on explicit aliases, unknown values and noqa",
    `
    import os
    class E(Enum):
        A = 1
        B = A
        C = os.getpid()
        D = os.getpid()
        F = 1  # noqa: E501, PIE796`,
  );

  reports(
    "tells a chain from unpacking",
    `
    class E(Enum):
        ASCII = A = 1
        B, C = 2, 2
    #      ^`,
  );

  reports(
    "is a hint between numbered lists, and beside a name that is only a number",
    `
    class E(Enum):
        TYPE0 = 0
        NONE = 0
    #   ^^^^ hint
    class F(Enum):
        SHARE_READ = 1
        SHARE_WRITE = 2
        CREATE = 1
    #   ^^^^^^ hint
        OPEN = 2
    #   ^^^^ hint
        SHARE_DELETE = 2
    #   ^^^^^^^^^^^^ warning`,
  );

  reports(
    "is a hint in a table with many repeats, and a warning for a few",
    `
    class Sizes(Enum):
        A, B, C = 16, 24, 32
        W = 16
    #   ^ hint
        X = 24
    #   ^ hint
        Y = 32
    #   ^ hint
        Z = 32
    #   ^ hint
    class Slips(Enum):
        A, B, C = 16, 24, 32
        W = 16
    #   ^ warning
        X = 24
    #   ^ warning
        Y = 32
    #   ^ warning`,
  );

  reports(
    "is a hint for a code with two described meanings, unless the numbering has room",
    `
    class Code(Enum):
        OLD_PEER = 16  # from the handshake
        FORGED = 16  # from the signature check
    #   ^^^^^^ hint
        NO_KEY = 17
        LATE = 18  # past the deadline
        EARLY = 18  # before the start
    #   ^^^^^ warning
        LOST = 20
        FOUND = 20  # only this one is described
    #   ^^^^^ warning
        DONE = 21`,
  );

  reports(
    "is a hint where the names show that they are one",
    `
    class Column(Enum):
        NICK = 1
        REASON = 1
    #   ^^^^^^ hint
        NICK_OR_REASON = 1
    #   ^^^^^^^^^^^^^^ hint
        ROLE = 2
        NICK_OR_ROLE = 2
    #   ^^^^^^^^^^^^ warning
    class Result(Enum):
        STATUS_TIMEOUT = 7
        WAIT_TIMEOUT = 7
    #   ^^^^^^^^^^^^ hint
        WAIT_FAILED = 8
        WAIT_DONE = 9
    class Tag(Enum):
        DEFAULT = 0
        ROUND = 0
    #   ^^^^^ hint
        LINE_ITEM = 1
        FREE_LINE_ITEM = 1
    #   ^^^^^^^^^^^^^^ warning
        ORDER = 2
        ORDER_LINE_ITEM = 1
    #   ^^^^^^^^^^^^^^^ hint
        NO_LINE_ITEM = 1
    #   ^^^^^^^^^^^^ warning
    class Failure(Enum):
        READ_ERROR = 1
        WRITE_ERROR = 1
    #   ^^^^^^^^^^^ warning`,
  );

  reports(
    "is a hint under a heading that announces aliases, and for the newest version",
    `
    class Protocol(Enum):
        NFS = 1
        SMB = 2

        # Deprecated aliases:

        NSF = 1; CIFS = 2
    #   ^^^ hint
    #            ^^^^ hint
        # Added later:
        FTP = 2
    #   ^^^ warning
    class Api(Enum):
        WEBHOOKS = 4
        API_MAX_VERSION = 4
    #   ^^^^^^^^^^^^^^^ hint
        DEFAULT = 4
    #   ^^^^^^^ hint`,
  );

  reports(
    "warns once of a value that very many members repeat",
    `
    class Key(Enum):
        A = ()
        B = ()
    #   ^ warning
${[..."CDEFGHIJK"].map((name) => `        ${name} = ()\n    #   ^ hint`).join("\n")}`,
  );

  reports(
    "is a hint in a bag of constants only where the members are numbers",
    `
    class Limits(int, Enum):
        NAME = 48
        EVENT = 48
    #   ^^^^^ hint
    class Delays(Enum):
        SHORT = 5
        LONG = 5
    #   ^^^^ warning`,
  );

  reports(
    "warns where the value is an integer of a user's type",
    `
    class Byte(int):
        def __repr__(self): return unknown(self)
    class E(Byte, Enum):
        Normal = 0
        Configure = 0
    #   ^^^^^^^^^ warning`,
  );

  reports(
    "takes no ordinary name for the end of a range",
    `
    class Place(Enum):
        FIRST = 1
        SECOND = 1
    #   ^^^^^^ warning
    class Summary(Enum):
        SUM = "sum"
        MAX = "sum"
    #   ^^^ warning
    class Priority(Enum):
        HIGH = 3
        HIGHEST = 3
    #   ^^^^^^^ warning`,
  );

  reports(
    "leaves a partner with a repeated value to mismatched-pair",
    `
    class E(Flag):
        _BIZARRO = nonmember(1)
        VENUS = 2
        BIZARRO_VENUS = VENUS | _BIZARRO
        MARS = 4
        BIZARRO_MARS = VENUS | _BIZARRO
    #   ^^^^^^^^^^^^ mismatched-pair`,
    { rule: undefined },
  );

  reports(
    "is a hint for a stub's placeholder outside a stub",
    `
    class E(Enum):
        A = ...
        B = ...
    #   ^ hint`,
  );

  reports(
    "is silent in stubs",
    `
    class E(Enum):
        A = 1
        B = 1`,
    { path: "main.pyi" },
  );

  reports(
    "leaves a unique enum to failed-verification",
    `
    @unique
    class E(Enum):
        A = 1
        B = 1`,
  );

  reports(
    "is a hint where the intent shows",
    `
    class E(Enum):
        RED = 1
        red = 1
    #   ^^^ hint
        BLUE = 2
        LAST = 2
    #   ^^^^ hint
        # Kept for backwards compatibility.
        AZURE = 2
    #   ^^^^^ hint
        NAVY = 2
    #   ^^^^ warning`,
  );

  fixes(
    "uses the next free value, in the same base",
    `
    class E(Enum):
        A = 0x0a
        B = 0x0a  # remark
        C = 0x0e`,
    `
    class E(Enum):
        A = 0x0a
        B = 0x0f  # remark
        C = 0x0e`,
    { safe: false },
  );

  reports(
    "says so when auto is not called",
    `
    class E(Enum):
        A = auto
        B = auto
    #   ^ warning: \`B\` lacks the parentheses of \`auto()\`, like \`A\`, so it is only an alias`,
  );

  fixes(
    "calls each auto",
    `
    import enum
    class E(enum.Enum):
        A = enum.auto
        B = enum.auto  # remark
        C = enum.auto`,
    `
    import enum
    class E(enum.Enum):
        A = enum.auto()
        B = enum.auto()  # remark
        C = enum.auto()`,
    { safe: false },
  );

  fixes(
    "fills the gap between bits",
    `
    class E(Flag):
        A = 1 << 0
        B = 1 << 0
        C = 1 << 2`,
    `
    class E(Flag):
        A = 1 << 0
        B = 1 << 1
        C = 1 << 2`,
  );

  fixes(
    "derives a string as the other members do",
    `
    class E(Enum):
        DARK_RED = 'dark-red'
        DARK_BLUE = 'dark-red'`,
    `
    class E(Enum):
        DARK_RED = 'dark-red'
        DARK_BLUE = 'dark-blue'`,
  );

  fixes(
    "writes the alias out safely",
    `
    class E(Enum):
        AUTUMN = 3
        FALL = 3  # American
        WINTER = auto()`,
    `
    class E(Enum):
        AUTUMN = 3
        FALL = AUTUMN  # American
        WINTER = auto()`,
    { title: "alias", safe: true, versions: ALL_VERSIONS },
  );

  hasNoFix(
    "is unsafe when a later auto() would change",
    `
    class E(Enum):
        A = 1
        B = 1.0
        C = auto()`,
    { safe: true, versions: [10] },
  );

  hasNoFix(
    "is unsafe when it is an alias on only some versions",
    `
    class E(Enum):
        A = 2
        B = 1
        C = auto()`,
    { safe: true, versions: [10, 11] },
  );

  hasNoFix(
    "is unsafe when computing the value has an effect",
    `
    class E(Enum):
        _ignore_ = "values"
        values = [3, 1]
        A = 1
        B = values.pop()
        C = values.pop()`,
    { safe: true },
  );

  hasNoFix(
    "does not name a member that other versions lack",
    `
    import sys
    class E(Enum):
        if sys.version_info < (3, 11):
            OLD = 1
        NEW = 1`,
    { safe: true, versions: [10] },
  );

  hasNoFix(
    "does not drop a comment inside the value",
    `
    class E(Enum):
        A = 1, 2
        B = (1,  # width
             2)`,
  );

  reports(
    "is a hint for the habits of native enums",
    `
    enum LayoutConstants {
      Gap = 16,
      Line = 16,
    //^^^^ hint
    }
    enum Access {
      ReadAll = 255,
      WriteAll = 255,
    //^^^^^^^^ hint
      Gap = LayoutConstants.Gap,
      Line = LayoutConstants.Line,
    //^^^^ hint
    }
    enum LogLevel {
      Warn = 1,
      Info = 1,
    //^^^^ hint
      Debug = 2,
      Trace = 2,
    //^^^^^ hint
    }`,
    { language: "typescript" },
  );

  reports(
    "says what a native alias does",
    `
    enum E {
      Open = 1,
      Shut = 0,
      Ajar,
    //^^^^ warning: the reverse lookup loses \`Open\`
    }`,
    { language: "typescript" },
  );
});
