import { testsOf } from "./support.js";

describe("failed-verification", () => {
  const { reports, fixes } = testsOf("failed-verification");

  reports(
    "reports every alias of a unique enum",
    `
    @unique
    class E(Enum):
        A = 1
        B = 1
    #   ^ error: \`B\` repeats the value \`1\` of \`A\`
        C = A
    #   ^`,
  );

  reports(
    "lists the gaps",
    `
    @verify(CONTINUOUS)
    #<^^^^^^^^^^^^^^^^^ : the values 2 and 3
    class E(Enum):
        A = 1
        B = 4`,
  );

  reports(
    "names the unnamed bits",
    `
    @verify(NAMED_FLAGS)
    class E(Flag):
        A = 0x1
        B = 0x2
        MASK = 0x7
    #   ^^^^ : the bit \`0x4\``,
  );

  fixes(
    "gives the next free value",
    `
    @unique
    class E(Enum):
        A = 1
        B = 1`,
    `
    @unique
    class E(Enum):
        A = 1
        B = 2`,
  );

  fixes(
    "removes an explicit alias",
    `
    @unique
    class E(Enum):
        A = 1
        B = A`,
    `
    @unique
    class E(Enum):
        A = 1`,
  );

  fixes(
    "drops unnamed bits",
    `
    @verify(NAMED_FLAGS)
    class E(Flag):
        A = 1
        B = 2
        MASK = 7`,
    `
    @verify(NAMED_FLAGS)
    class E(Flag):
        A = 1
        B = 2
        MASK = 3`,
  );
});
