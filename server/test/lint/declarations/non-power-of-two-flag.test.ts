import { ALL_VERSIONS, testsOf } from "./support.js";

describe("non-power-of-two-flag", () => {
  const { reports, fixes, hasNoFix } = testsOf("non-power-of-two-flag");

  reports(
    "warns where the author was counting",
    `
    class E(IntFlag):
        NONE = 0
        A = 1
        B = 2
        C = 3
    #       ^ warning: \`C\` is \`3\`, which combines \`A\` and \`B\`
        D = 4
        F = 5
    #       ^ warning
        G = 6
    #       ^ warning
        H = 7
    #       ^ warning`,
  );

  reports(
    "warns of bits in the wrong base, and of typos",
    `
    class Hex(Flag):
        A = 0x08
        B = 0x16
    #       ^^^^ warning
    class Binary(Flag):
        A = 1
        B = 10
    #       ^^ warning
        C = 100
    #       ^^^ warning
    class Appended(Flag):
        A = 1
        B = 8
        C = 9
    #       ^ warning
    class Typo(Flag):
        A = 128
        B = 265
    #       ^^^ warning`,
  );

  reports(
    "only hints at masks and combinations",
    `
    class E(Flag):
        READ = 1
        WRITE = 2
        READ_WRITE = 3
    #                ^ hint
        EXECUTE = 4
        RX = 5
    #        ^ hint
        RWX = 7
    #         ^ hint
        ALL = 0xFF
    #         ^^^^ hint`,
  );

  reports(
    "is silent on zero, negative numbers, combinations and plain enums",
    `
    class E(IntFlag):
        NONE = 0
        A = 1
        B = 2
        C = A | B
        EVERY = -1
    class F(IntEnum):
        C = 3`,
  );

  reports(
    "warns where TypeScript counts on from a bit",
    `
    enum E {
      Read = 1 << 0,
      Write = 1 << 1,
      Erase,
    //^^^^^ warning: \`Erase\` is \`3\`
    }`,
    { language: "typescript" },
  );

  reports(
    "is silent on pairs",
    `
    class E(Flag):
        _BIZARRO = nonmember(1)
        MARS = 2
        BIZARRO_MARS = 3`,
  );

  fixes(
    "uses the next free bit",
    `
    class E(Flag):
        A = 0x01
        B = 0x02
        C = 0x03
        D = 0x04`,
    `
    class E(Flag):
        A = 0x01
        B = 0x02
        C = 0x08
        D = 0x04`,
    { safe: false },
  );

  fixes(
    "spells out the combination",
    `
    class E(Flag):
        A = auto()
        B = auto()
        C = 3  # third`,
    `
    class E(Flag):
        A = auto()
        B = auto()
        C = A | B  # third`,
    { title: "Spell", safe: true, versions: ALL_VERSIONS },
  );

  hasNoFix(
    "does not name a flag before it is defined",
    `
    class E(Flag):
        A = 1
        C = 3
        B = 2`,
    { title: "Spell" },
  );

  hasNoFix(
    "does not name a flag that was deleted",
    `
    class E(Flag):
        A = 1
        B = 2
        del B
        C = 3`,
    { title: "Spell" },
  );

  hasNoFix(
    "never turns a mask into a bit",
    `
    class E(Flag):
        A = 1
        ALL = 0xFF`,
  );
});
