import { testsOf } from "./support.js";

describe("unused-suppression", () => {
  const { reports, fixes } = testsOf("unused-suppression");

  reports(
    "reports each name that silences nothing",
    `
    class E(Enum):
        A = 1
        B = 1  # enumlens: ignore[unintended-alias, trailing-comma]
    #                                               ^^^^^^^^^^^^^^ hint: finds nothing to silence here
        C = 2  # enumlens: ignore
    #          ^^^^^^^^^^^^^^^^^^
        D = 3  # noqa: PIE796`,
  );

  reports(
    "suggests the nearest rule",
    `
    x = 1  # enumlens: ignore[unintended-alais]
    #                         ^^^^^^^^^^^^^^^^ : Did you mean \`unintended-alias\`?`,
  );

  reports(
    "knows nothing of rules that are off",
    `
    x = 1  # enumlens: ignore[trailing-comma]`,
    { settings: { ignore: new Set(["trailing-comma"]) } },
  );

  fixes(
    "removes the comment",
    `
    x = 1  # enumlens: ignore[trailing-comma]`,
    `
    x = 1`,
    { safe: false },
  );

  fixes(
    "keeps the rest of the comment",
    `
    x = 1  # enumlens: ignore[trailing-comma] by design`,
    `
    x = 1  # by design`,
  );

  fixes(
    "removes one name of several",
    `
    class E(Enum):
        A = 1
        B = 1  # type: ignore  # enumlens: ignore[trailing-comma, unintended-alias]`,
    `
    class E(Enum):
        A = 1
        B = 1  # type: ignore  # enumlens: ignore[unintended-alias]`,
  );
});
