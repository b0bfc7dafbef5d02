import { ALL_VERSIONS, testsOf } from "./support.js";

describe("accidental-member", () => {
  const { reports, fixes } = testsOf("accidental-member");

  reports(
    "takes lower-case members beside their partners for members",
    `
    class State(Enum):
        start = 0
        BIZARRO_start = 2
        tag_seen = 10
        BIZARRO_tag_seen = 3`,
  );

  reports(
    "takes a private name inside the count for a member, but not one after it",
    `
    class Storage(IntEnum):
        DENSE = 0
        _packed = 1
        SPARSE = 2
        _count = 3
    #   ^^^^^^`,
  );

  reports(
    "reports tables, settings and nested classes",
    `
    class E(Enum):
        TOP = 1
        MIDDLE = 2
        BOTTOM = 3
        LOW = 4
        default_depth = 30
    #   ^^^^^^^^^^^^^ warning: not the setting
        verbose = False
    #   ^^^^^^^
        _heights = {1: 180}
    #   ^^^^^^^^ : not the table
        LABELS = {TOP: "top"}
    #   ^^^^^^
        UPPER = (TOP, MIDDLE)
    #   ^^^^^
        class Meta: ...
    #         ^^^^ : nested class`,
    { versions: [12] },
  );

  reports(
    "reports a table among lower-case members, and in a base",
    `
    class E(Enum):
        top = "t"
        bottom = "b"
        labels = {"t": "Top"}
    #   ^^^^^^
    class Base(Enum):
        _registry = {}
    #   ^^^^^^^^^`,
  );

  reports(
    "reports a lower-case name whose value does not fit in",
    `
    class E(Enum):
        Red = "red"
        Green = "green"
        blue = "blue"
        description = "What we paint with"
    #   ^^^^^^^^^^^
        CHOICES = (("red", "Red"), ("green", "Green"))
    #   ^^^^^^^
    class F(Enum):
        A = auto()
        B = auto()
        other = 3
        timeout = 30
    #   ^^^^^^^`,
  );

  reports(
    "is silent on members that are merely unusual",
    `
    class Arch(Enum):
        ARM = 1
        x86 = 2
        _64 = 3
        _UNKNOWN = 4
        _reserved_1 = 7
        title = "title"
        default = ARM
        table = member({1: 2})
        limit = nonmember(5)
    class Tables(Enum):
        A = {"size": 1}
        B = {"size": 2}
        NONE = None`,
  );

  fixes(
    "wraps it and imports nonmember",
    `
    from enum import Enum, unique
    class E(Enum):
        A = 1
        _sizes = 1, 2  # both`,
    `
    from enum import Enum, nonmember, unique
    class E(Enum):
        A = 1
        _sizes = nonmember((1, 2))  # both`,
    { safe: false },
  );

  fixes(
    "moves it below the class for older versions",
    `
    class E(Enum):
        A = 1
        # By value.
        _sizes = {
            1: 2,
        }

        def size(self):
            return self._sizes[self.value]`,
    `
    class E(Enum):
        A = 1

        def size(self):
            return self._sizes[self.value]


    # By value.
    E._sizes = {
        1: 2,
    }`,
    { versions: ALL_VERSIONS },
  );

  fixes(
    "moves the last statement too",
    `
    class E(Enum):
        A = 1

        _sizes = [1]
    print(E)`,
    `
    class E(Enum):
        A = 1


    E._sizes = [1]
    print(E)`,
    { versions: [9] },
  );
});
