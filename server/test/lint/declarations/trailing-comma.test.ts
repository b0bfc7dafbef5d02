import { testsOf } from "./support.js";

describe("trailing-comma", () => {
  const { reports, fixes } = testsOf("trailing-comma");

  reports(
    "reports bare commas, and what a formatter makes of them",
    `
    class E(Enum):
        A = "a",
    #          ^ warning: the tuple \`('a',)\`, and not \`'a'\`
        B = ("b",)
    #           ^
        C = "c"
    class EveryLine(Enum):
        A = 1,
    #        ^
        B = auto(),
    #             ^
    class Pairs(Enum):
        A = (1, 2),
    #             ^
        B = (3, 4)`,
  );

  reports(
    "is silent where the tuple is unpacked or meant",
    `
    class Typed(IntEnum):
        A = 1,
    class Built(Enum):
        A = 1,
        def __init__(self, size, unit="m"): ...
    class Inherited(Enum):
        def __init__(self, size): ...
    class Child(Inherited):
        A = 1,
    class Lists(Enum):
        A = 1,
        B = 1, 2
    class Indexed(Enum):
        A = "a",
        B = "b",
        def label(self): return self.value[0]
    class Singles(Enum):
        A = (1,)
        B = (2,)`,
  );

  fixes(
    "removes the comma",
    `
    class E(Enum):
        A = 1 ,  # one`,
    `
    class E(Enum):
        A = 1  # one`,
    { safe: false },
  );

  fixes(
    "removes the parentheses with it",
    `
    class E(Enum):
        A = (1,)
        B = 2`,
    `
    class E(Enum):
        A = 1
        B = 2`,
  );

  fixes(
    "keeps the parentheses of several lines",
    `
    class E(Enum):
        A = (
            "long",  # remark
        )
        B = "b"`,
    `
    class E(Enum):
        A = (
            "long"  # remark
        )
        B = "b"`,
  );
});
