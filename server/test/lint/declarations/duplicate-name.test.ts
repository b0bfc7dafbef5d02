import { testsOf } from "./support.js";

describe("duplicate-name", () => {
  const { reports, fixes } = testsOf("duplicate-name");

  reports(
    "reports every repeat, also between members and methods",
    `
    class E(Enum):
        def size(self): ...
        A = 1
        A = 2
    #   ^ error: \`A\` is already a member, so defining \`E\` raises TypeError
        def A(self): ...
    #       ^
        size = 3
    #   ^^^^ : already a method or attribute`,
  );

  reports(
    "points into the string of the functional form",
    `
    E = Enum("E", "A B A")
    #                  ^`,
  );

  reports(
    "is silent across branches, on ignored names and where the exception is expected",
    `
    import os
    class E(Enum):
        _ignore_ = "i"
        i = 1
        i = 2
        if os.environ.get("X"):
            A = 1
        else:
            A = 2
    try:
        class F(Enum):
            A = 1
            A = 2
    except TypeError:
        pass`,
  );

  reports(
    "is silent between the tags of a template",
    `
    class E(Enum):
        {%- if small %}
        A = 1
        {%- else %}
        A = 2
        {%- endif %}`,
  );

  fixes(
    "renames to a name that is free",
    `
    class E(Enum):
        A = 1
        A_2 = 5
        A = 2`,
    `
    class E(Enum):
        A = 1
        A_2 = 5
        A_3 = 2`,
    { title: "Rename", safe: false },
  );

  fixes(
    "prefers to remove an exact copy, and keeps its comment",
    `
    class E(Enum):
        A = 1
        A = 1  # again
        B = 2`,
    `
    class E(Enum):
        A = 1
        # again
        B = 2`,
  );

  fixes(
    "removes an item of a list",
    `
    E = Enum("E", [("A", 1), ("A", 2), ("B", 3)])`,
    `
    E = Enum("E", [("A", 1), ("B", 3)])`,
    { title: "Remove" },
  );

  reports(
    "does not speak of exceptions on a native enum",
    `
    enum E {
      Open,
      Open,
    //^^^^ error: does not compile
    }`,
    { language: "typescript" },
  );
});
