import { ALL_VERSIONS, testsOf } from "./support.js";

describe("reserved-name", () => {
  const { reports, fixes } = testsOf("reserved-name");

  reports(
    "reports sunder names and mro, and suggests the hook",
    `
    class E(Enum):
        _spare_ = 1
    #   ^^^^^^^ error: raises ValueError
        mro = 2
    #   ^^^
        def _mising_(cls, value): ...
    #       ^^^^^^^^ : Did you mean \`_missing_\`?`,
  );

  reports(
    "says which versions lack a hook",
    `
    class E(Enum):
        def _repr_html_(self): ...
    #       ^^^^^^^^^^^ : On Python 3.9 to 3.12: \`_repr_html_\` is a reserved name before Python 3.13`,
    { versions: ALL_VERSIONS },
  );

  fixes(
    "names a member like the others",
    `
    class E(Enum):
        INPUT = 0
        _spare_ = 1`,
    `
    class E(Enum):
        INPUT = 0
        SPARE = 1`,
  );

  fixes(
    "keeps a method private",
    `
    class E(Enum):
        def _describe_(self): ...`,
    `
    class E(Enum):
        def _describe(self): ...`,
  );

  fixes(
    "corrects a typo in a hook",
    `
    class E(Enum):
        _ingore_ = "i"`,
    `
    class E(Enum):
        _ignore_ = "i"`,
  );

  fixes(
    "finds a legal name for mro among lower-case members",
    `
    class E(Enum):
        cto = 1
        mro = 2`,
    `
    class E(Enum):
        cto = 1
        mro_ = 2`,
  );

  reports(
    "does not apply Python's names to a native enum",
    `
    enum E {
      mro,
      _spare_,
      __proto__,
    //^^^^^^^^^ : prototype
    }`,
    { language: "typescript" },
  );
});
