import assert from "node:assert/strict";
import { mock } from "node:test";
import { check } from "../../src/lint/check.js";
import { DEFAULT_SETTINGS } from "../../src/model/settings.js";
import { createService } from "../support/index.js";

describe("changes to other files", () => {
  const text = "from enum import Enum\nfrom middle import X\nclass E(Enum):\n    A = X\n";

  async function open(files: Record<string, string>) {
    const texts = new Map(Object.entries({ "/p/main.py": text, "/p/other.py": "", ...files }));
    const service = await createService(texts);
    const value = () =>
      service.analyze({ path: "/p/main.py", text, language: "python" }, DEFAULT_SETTINGS).newest.enums[0]
        ?.members[0]?.value?.repr;
    return { texts, service, value };
  }

  it("reach the files that import them, however indirectly, and no others", async () => {
    const { texts, service, value } = await open({
      "/p/middle.py": "from base import X",
      "/p/base.py": "X = 1",
    });
    assert.equal(value(), "1");
    assert.deepEqual(service.invalidate("/p/other.py"), []);
    texts.set("/p/base.py", "X = 2");
    assert.deepEqual(service.invalidate("/p/base.py"), ["/p/main.py"]);
    assert.equal(value(), "2");
  });

  it("reach a file that searched them for a patch only while it has an error", async () => {
    const { service } = await open({ "/p/middle.py": "X = 1\nimport other" });
    const findings = (use: string) =>
      check(service.analyze({ path: "/p/main.py", text: text + use, language: "python" }, DEFAULT_SETTINGS))
        .findings.length;
    for (const use of ["E.B", "E.C"]) {
      assert.equal(findings(use), 1);
      assert.deepEqual(service.invalidate("/p/other.py"), ["/p/main.py"]);
    }
    assert.equal(findings("E.A"), 0);
    assert.deepEqual(service.invalidate("/p/other.py"), []);
  });

  it("reach a file whose package they import behind a test of the version", async () => {
    const { texts, service } = await open({
      "/p/app/__init__.py": "",
      "/p/app/modes.py": "from enum import StrEnum",
      "/p/compat.py": "import sys\nPY311 = sys.version_info >= (3, 11)",
      "/p/other.py": "from compat import PY311\nif PY311:\n    import app",
    });
    const source = { path: "/p/app/modes.py", text: "from enum import StrEnum", language: "python" } as const;
    const settings = { ...DEFAULT_SETTINGS, pythonVersions: [10] as const };
    const findingsAfter = (path: string, edited: string) => {
      texts.set(path, edited);
      service.invalidate(path);
      return check(service.analyze(source, settings)).findings.length;
    };
    assert.equal(findingsAfter("/p/main.py", ""), 0);
    assert.equal(findingsAfter("/p/main.py", "import app"), 1);
    assert.equal(findingsAfter("/p/main.py", ""), 0);
    assert.equal(findingsAfter("/p/compat.py", "PY311 = True"), 1);
  });

  it("are seen when a module appears or vanishes", async () => {
    const { texts, service, value } = await open({});
    assert.equal(value(), undefined);
    texts.set("/p/middle.py", "X = 3");
    assert.deepEqual(service.invalidate("/p/middle.py"), ["/p/main.py"]);
    assert.equal(value(), "3");
    texts.delete("/p/middle.py");
    service.invalidate("/p/middle.py");
    assert.equal(value(), undefined);
  });
});

describe("a module that is larger than the room for imported ones", () => {
  it("is read once for all of its importers", async () => {
    const texts = new Map([["/p/large.py", `X = 1\n${"#".repeat(15_000_000)}`]]);
    const service = await createService(texts);
    const reads = mock.method(texts, "get");
    const text = "from enum import Enum\nfrom large import X\nclass E(Enum):\n    A = X\n";
    for (const name of ["a", "b", "c"]) {
      const { newest } = service.analyze(
        { path: `/p/${name}.py`, text, language: "python" },
        DEFAULT_SETTINGS,
      );
      assert.equal(newest.enums[0]?.members[0]?.value?.repr, "1");
    }
    assert.equal(reads.mock.callCount(), 1);
  });
});
