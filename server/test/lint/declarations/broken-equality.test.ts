import { testsOf } from "./support.js";

describe("broken-equality", () => {
  const { reports, fixes } = testsOf("broken-equality");

  reports(
    "reports a dataclass on the enum",
    `
    import dataclasses
    @dataclasses.dataclass(frozen=True)
    #<^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: so \`E.A == E.B\` is true.
    class E(Enum):
        A = 1
        B = 2`,
  );

  reports(
    "reports __eq__ without __hash__",
    `
    class E(Enum):
        A = 1
        def __eq__(self, other): ...
    #       ^^^^^^ : unhashable`,
  );

  reports(
    "is silent where equality is sound",
    `
    from dataclasses import dataclass
    @dataclass(eq=False)
    class E(Enum):
        A = 1
    @dataclass(frozen=True)
    class Size:
        width: int
    class F(Size, Enum):
        A = 1
    class G(Enum):
        def __eq__(self, other): ...
        __hash__ = Enum.__hash__`,
  );

  fixes(
    "removes the decorator",
    `
    from dataclasses import dataclass
    @dataclass
    @unique
    class E(Enum):
        A = 1`,
    `
    from dataclasses import dataclass
    @unique
    class E(Enum):
        A = 1`,
    { safe: false },
  );

  fixes(
    "adds __hash__ in the file's indentation",
    `
    class E(Enum):
      A = 1
      def __eq__(self, other):
        return self.value == other  # loose`,
    `
    class E(Enum):
      A = 1
      def __eq__(self, other):
        return self.value == other  # loose

      def __hash__(self):
        return hash(self.value)`,
  );
});
