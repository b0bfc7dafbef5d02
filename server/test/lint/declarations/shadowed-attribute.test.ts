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

  for (const reader of [
    "def pad(self, how=center): ...",
    "if center: pass",
    "del center",
    "try: middle = center + other()\n        except NameError: pass",
    '_order_ = "cen" + "ter"',
  ])
    hasNoFix(
      `does not rename a member that ${JSON.stringify(reader)} needs`,
      `
    class E(str, Enum):
        center = "c"
        ${reader}`,
      { versions: [11] },
    );

  fixes(
    "renames the uses in the file, but not those of the method or of another enum",
    `
    class E(str, Enum):
        _order_ = "title author"
        title = "title"
        author = "author"
        def heading(self): return self.title() if self is type(self).title else ""
    class F(Enum):
        title = 1
    def show(e: E, text):
        return E.title, E["title"], e.name == "title", e.title(), text.title(), F.title, "title"`,
    `
    class E(str, Enum):
        _order_ = "title_ author"
        title_ = "title"
        author = "author"
        def heading(self): return self.title() if self is type(self).title_ else ""
    class F(Enum):
        title = 1
    def show(e: E, text):
        return E.title_, E["title_"], e.name == "title_", e.title(), text.title(), F.title, "title"`,
    { versions: [11], safe: false },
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
