import { ALL_VERSIONS, testsOf } from "./support.js";

describe("invalid-hook", () => {
  const { reports, fixes } = testsOf("invalid-hook");

  reports(
    "allows a generator after written values, and super().__new__ with a data type",
    `
    class E(int, Enum):
        def __new__(cls, value):
            item = super().__new__(cls, value)
            item._value_ = value
            return item
        A = 1
        def _generate_next_value_(name, start, count, last_values):
            return 5`,
  );

  fixes(
    "rewrites _order_ in its own form",
    `
    class E(Enum):
        _order_ = 'B, A'
        A = 1
        B = 2`,
    `
    class E(Enum):
        _order_ = 'A, B'
        A = 1
        B = 2`,
  );

  fixes(
    "lists a combination, which older versions iterate",
    `
    class E(Flag):
        _order_ = ["B", "A"]
        A = 1
        B = 2
        C = A | B`,
    `
    class E(Flag):
        _order_ = ["A", "B", "C"]
        A = 1
        B = 2
        C = A | B`,
    { versions: ALL_VERSIONS },
  );

  fixes(
    "moves the generator up, with its comments and decorator",
    `
    class E(Enum):
        """Doc."""
        # The first.
        A = auto()

        # Names as values.
        @staticmethod
        def _generate_next_value_(name, start, count, last_values):
            return name  # as it is`,
    `
    class E(Enum):
        """Doc."""
        # Names as values.
        @staticmethod
        def _generate_next_value_(name, start, count, last_values):
            return name  # as it is

        # The first.
        A = auto()`,
  );

  fixes(
    "moves _ignore_ up",
    `
    class E(Enum):
        A = 1
        step = 2
        _ignore_ = "step"`,
    `
    class E(Enum):
        _ignore_ = "step"
        A = 1
        step = 2`,
  );

  fixes(
    "calls object.__new__",
    `
    class E(Enum):
        def __new__(cls, value):
            item = super().__new__(cls, value)
            item._value_ = value
            return item
        A = 1`,
    `
    class E(Enum):
        def __new__(cls, value):
            item = object.__new__(cls)
            item._value_ = value
            return item
        A = 1`,
  );
});
