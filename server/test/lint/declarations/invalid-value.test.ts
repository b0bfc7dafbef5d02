import { testsOf } from "./support.js";

describe("invalid-value", () => {
  const { reports, fixes } = testsOf("invalid-value");

  reports(
    "reports every rejected value",
    `
    class E(IntEnum):
        A = "one"
    #       ^^^^^ error: \`int\` rejects the value \`'one'\` of \`A\`, so defining \`E\` raises ValueError
        B = None
    #       ^^^^ : TypeError`,
  );

  reports(
    "says where auto() cannot continue",
    `
    class E(Enum):
        A = "a"
        B = auto()
    #       ^^^^^^ : On Python 3.13: \`auto()\` cannot count on`,
    { versions: [12, 13] },
  );

  fixes(
    "quotes a number in a StrEnum",
    `
    class E(StrEnum):
        A = 'a'
        B = 2`,
    `
    class E(StrEnum):
        A = 'a'
        B = '2'`,
  );

  fixes(
    "exempts a table that the data type rejects",
    `
    class E(IntEnum):
        A = 1
        _labels = {1: "a"}`,
    `
    class E(IntEnum):
        A = 1
        _labels = nonmember({1: "a"})`,
    { rule: undefined },
  );

  fixes(
    "keeps the value that older versions gave",
    `
    class E(Enum):
        A = "a"
        B = auto()`,
    `
    class E(Enum):
        A = "a"
        B = 1`,
    { versions: [12, 13] },
  );

  fixes(
    "follows the other strings otherwise",
    `
    class E(Enum):
        A = "a"
        B = auto()`,
    `
    class E(Enum):
        A = "a"
        B = "b"`,
  );
});
