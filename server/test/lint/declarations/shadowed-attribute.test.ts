import { ALL_VERSIONS, testsOf } from "./support.js";

describe("shadowed-attribute", () => {
  const { reports, hasNoFix, fixes } = testsOf("shadowed-attribute");

  reports(
    "reports the versions on which the method is hidden",
    `
    class E(str, Enum):
        name = "name"
        value = "value"
        title = "title"
    #   ^^^^^ warning: On Python 3.9 to 3.11: The member \`title\` hides \`str.title\`
    class F(IntEnum):
        real = 1
    #   ^^^^
        title = 2
    class G(Enum):
        title = "title"`,
    { versions: ALL_VERSIONS },
  );

  reports(
    "reports a method of a base on every version",
    `
    class Base(Enum):
        def label(self): ...
    class E(Base):
        label = 1
    #   ^^^^^ : \`Base.label\``,
  );

  hasNoFix(
    "does not rename a member that the body uses",
    `
    class E(str, Enum):
        center = "c"
        middle = center`,
    { versions: [11] },
  );

  fixes(
    "renames the member",
    `
    class E(str, Enum):
        count = "count"`,
    `
    class E(str, Enum):
        count_ = "count"`,
    { versions: [11], safe: false },
  );
});
