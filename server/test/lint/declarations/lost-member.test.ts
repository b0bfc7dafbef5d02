import { testsOf } from "./support.js";

describe("lost-member", () => {
  const { reports, fixes, hasNoFix } = testsOf("lost-member");

  reports(
    "reports functions, partials and annotations",
    `
    from functools import partial
    def double(x): return 2 * x
    class E(Enum):
        A = lambda x: x
    #   ^ warning: A function makes no member
        B = double
    #   ^
        C = partial(double, 1)
    #   ^ : \`partial\`
        def D(x): return x
    #       ^
        F: 1
    #   ^ : annotation
        G: "green"
    #   ^
        H: auto()
    #   ^
    class Lower(Enum):
        double = double
    #   ^^^^^^
        half = lambda x: x / 2
    #   ^^^^`,
  );

  reports(
    "is silent on methods and types",
    `
    def describe(self): return self.name
    class E(Enum):
        A = 1
        label: "str"
        other: "Node"
        DEFAULT: "E"
        width: int
        show = describe
        shout = lambda self: self.name.upper()
        def size(self): ...
        SIZE = size
        @property
        def OTHER(self): ...
        B = member(lambda x: x)`,
  );

  reports(
    "is silent on a partial where it is a member",
    `
    from functools import partial
    class E(Enum):
        A = partial(int, base=2)`,
    { versions: [12] },
  );

  fixes(
    "wraps it in member",
    `
    from enum import Enum
    class E(Enum):
        A = lambda x: x`,
    `
    from enum import Enum, member
    class E(Enum):
        A = member(lambda x: x)`,
    { safe: false },
  );

  fixes(
    "assigns the annotation",
    `
    class E(Enum):
        A: 1`,
    `
    class E(Enum):
        A = 1`,
  );

  hasNoFix(
    "has no member() before 3.11",
    `
    class E(Enum):
        A = lambda x: x`,
    { versions: [10, 11] },
  );
});
