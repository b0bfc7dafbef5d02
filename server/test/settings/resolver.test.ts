import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { SettingsResolver, type Overrides } from "../../src/settings/resolver.js";
import { scratch, writeFiles } from "../host/scratch.js";

function project(files: Record<string, string | Buffer>, values: Overrides["values"] = {}) {
  const root = scratch(files);
  const resolver = new SettingsResolver({ directory: root, values, environment: "" });
  return { root, resolver, resolve: (name = "a.py") => resolver.resolve(`${root}/${name}`) };
}

describe("settings", () => {
  it("come from the nearest file that has any, enumlens.toml first", () => {
    const { resolve } = project({
      "pyproject.toml": '[tool.enumlens]\npair-prefixes = ["OUTER"]\nignore = ["never-equal"]',
      "plain/pyproject.toml": '[project]\nname = "plain"',
      "own/pyproject.toml": '[tool.enumlens]\npair-prefixes = ["HIDDEN"]',
      "own/enumlens.toml": 'pair-prefixes = ["ANTI_"]',
    });
    assert.deepEqual(resolve("plain/a.py").settings.pairPrefixes, ["OUTER"]);
    assert.deepEqual(resolve("own/deep/a.py").settings.pairPrefixes, ["ANTI"]);
    assert.equal(resolve("own/a.py").settings.ignore.size, 0);
  });

  it("let overrides win", () => {
    const file = `select = ["never-equal"]
      ignore = ["duplicate-name", "reserved-name"]
      severity = { never-equal = "error", duplicate-name = "hint" }`;
    const values = {
      select: ["duplicate-name"],
      ignore: ["missing-pair"],
      severity: { "never-equal": "hint" },
    };
    const { settings } = project({ "enumlens.toml": file }, values).resolve();
    assert.deepEqual(settings.select, new Set(["duplicate-name"]));
    assert.deepEqual(settings.ignore, new Set(["reserved-name", "missing-pair"]));
    assert.deepEqual(Object.fromEntries(settings.severities), {
      "never-equal": "hint",
      "duplicate-name": "hint",
    });
  });

  it("add the ignores of each matching pattern", () => {
    const file = '[per-file-ignores]\n"tests/" = ["never-equal"]\n"*.{pyi,ts}" = ["duplicate-name"]';
    const { resolve } = project({ "enumlens.toml": file });
    assert.deepEqual([...resolve("x/tests/deep/a.pyi").settings.ignore], ["never-equal", "duplicate-name"]);
    assert.deepEqual([...resolve("tests.py").settings.ignore], []);
  });

  const patterns = {
    gen: ["gen/a.py", "x/gen/a.py"],
    "/gen": ["gen/a.py"],
    "./gen/": ["gen/a.py"],
    "x/*": ["x/gen/a.py", "x/.b_pb2.py"],
    "x\\\\gen": ["x/gen/a.py"],
    "*_pb2.py": ["x/.b_pb2.py"],
    "**/gen/**": ["gen/a.py", "x/gen/a.py"],
  };
  for (const [pattern, expected] of Object.entries(patterns)) {
    it(`exclude "${pattern}"`, () => {
      const { root, resolver } = project({ "enumlens.toml": `exclude = ["${pattern}"]` });
      const files = ["gen/a.py", "x/gen/a.py", "x/.b_pb2.py", "general.py"];
      assert.deepEqual(
        files.filter((file) => resolver.isExcluded(`${root}/${file}`)),
        expected,
      );
    });
  }

  it("exclude a directory that has settings of its own, however its accents are saved", () => {
    const { root, resolver } = project({ "enumlens.toml": 'exclude = ["é"]', "e\u0301/enumlens.toml": "" });
    assert.ok(resolver.isExcluded(`${root}/e\u0301/a.py`));
  });

  it("take a script's requires-python over the project's, but not over a setting", () => {
    const block = (toml: string) =>
      `# /// script\n# dependencies = [\n#   "rich",\n# ]\n#\n# ${toml}\n# ///\n`;
    const valid = block('requires-python = ">=3.13"');
    const versions = (text: string, values = {}) => {
      const { root, resolver } = project(
        { "pyproject.toml": '[project]\nrequires-python = "==3.10.*"' },
        values,
      );
      return resolver.resolve(`${root}/a.py`, text).settings.pythonVersions.join();
    };
    for (const text of [
      `${valid}import rich`,
      `#!/usr/bin/env -S uv run\n"""What it does."""\n\n${valid}`,
      valid.replaceAll("\n", "\r\n"),
      valid.replaceAll("\n", "\r"),
    ])
      assert.equal(versions(text), "13,14", text);
    for (const text of [
      `"""An example:\n${valid}"""`,
      `SAMPLE = """\n${valid}"""`,
      valid.replace(/# \/\/\/\n$/, ""),
      block('requires-python = ">=3.13'),
      block('requires-python = "new"'),
      block("requires-python = 3.13"),
    ])
      assert.equal(versions(text), "10", text);
    assert.equal(versions(valid, { "python-version": "3.9" }), "9");
  });

  it("fall back through every source of the Python version", () => {
    const files = {
      "enumlens.toml": 'python-version = "3.9"',
      "pyproject.toml": '[project]\nrequires-python = ">=3.13"',
      "setup.cfg": "[options]\npython_requires = ~=3.10.0",
      ".python-version": "# pinned\n3.11.7\r\n",
      ".venv/pyvenv.cfg": "home = /usr/bin\nversion_info = 3.12.1\n",
    };
    const target = ({ settings, versionSource }) => `${versionSource.kind} ${settings.pythonVersions}`;
    assert.equal(target(project(files, { "python-version": "3.10" }).resolve()), "override 10");
    const { root, resolver, resolve } = project(files);
    const seen = [target(resolve())];
    for (const name of Object.keys(files)) {
      rmSync(`${root}/${name}`);
      assert.ok(resolver.invalidate(`${root}/${name}`));
      seen.push(target(resolve()));
    }
    const fallbacks = [
      "requires-python 13,14",
      "requires-python 10",
      "python-version-file 11",
      "environment 12",
    ];
    assert.deepEqual(seen, ["setting 9", ...fallbacks, "default 14"]);
  });

  it("list the import roots", () => {
    const site = ".venv/lib/python3.12/site-packages";
    const { root, resolve } = project({
      "pyproject.toml": '[tool.enumlens]\nimport-roots = ["vendor"]',
      ".venv/pyvenv.cfg": "",
      [`${site}/editable.pth`]: "import hook\n../../../../sibling\n",
      ...{ "src/a.py": "", "vendor/a.py": "", "sibling/a.py": "" },
    });
    const roots = resolve("tests/a.py").settings.importRoots.map((path) => path.slice(root.length + 1));
    assert.deepEqual(roots, ["vendor", "", "src", site, "sibling"]);
  });

  it("stay the same object until they change", () => {
    const { root, resolver, resolve } = project({ "enumlens.toml": "" });
    const { settings } = resolve();
    assert.equal(resolve("x/b.py").settings, settings);
    assert.equal(resolver.invalidate(`${root}/a.py`), false);
    resolver.invalidate(`${root}/enumlens.toml`);
    assert.equal(resolve().settings, settings);
    writeFiles(root, { "enumlens.toml": Buffer.from("\ufeffselect = []\r\n", "utf16le") });
    resolver.invalidate(`${root}/enumlens.toml`);
    assert.deepEqual(resolve().settings.select, new Set());
  });
});

describe("problems in settings", () => {
  const cases: [string, RegExp][] = [
    ["selct = []", /^4:1 unknown key "selct"; did you mean "select"\?$/],
    ["per_file_ignores = {}", /did you mean "per-file-ignores"/],
    ['target-version = "3.9"', /the nearest is "python-version"/],
    ['ignore = [\n  "unintended-alais",\n]', /^5:4 ignore: unknown rule .* did you mean "unintended-alias"/],
    ['select = "never-equal"', /expected a list of strings, such as \["never-equal"\]/],
    ['severity.never-equal = "warn"', /did you mean "warning"/],
    ['severity.never-equal = "off"', /list it under ignore/],
    ["python-version = 3.10", /in quotes/],
    ['pair-prefixes = ["a b"]', /cannot start a member's name/],
    ['exclude = ["!a"]', /cannot be negated/],
    ['import-roots = ["nowhere"]', /no directory "nowhere"/],
    ["select = [oops]", /^4:11 invalid TOML: \w[^\n]*$/],
  ];
  for (const [line, expected] of cases) {
    it(`reports ${JSON.stringify(line)}`, () => {
      const { root, resolve } = project({
        "pyproject.toml": `[tool.other]\nselct = 1\n[tool.enumlens]\n${line}`,
      });
      const [{ path, position, message }, ...others] = resolve().problems;
      assert.equal(path, `${root}/pyproject.toml`);
      assert.match(`${position.line}:${position.column} ${message}`, expected);
      assert.deepEqual(others, []);
    });
  }

  it("keeps what is valid, and does not let a misspelt selection switch everything off", () => {
    const { settings } = project({
      "enumlens.toml": 'select = ["x"]\nignore = ["y", "never-equal"]',
    }).resolve();
    assert.equal(settings.select, undefined);
    assert.deepEqual([...settings.ignore], ["never-equal"]);
  });

  it("notices a misspelt or misplaced table", () => {
    assert.match(
      project({ "pyproject.toml": "[tool.enumlense]" }).resolve().problems[0].message,
      /did you mean/,
    );
    assert.match(project({ "enumlens.toml": "[tool.enumlens]" }).resolve().problems[0].message, /at the top/);
  });

  it("reports a bad requires-python only where it would decide", () => {
    const files = { "pyproject.toml": '[project]\nrequires-python = "three"' };
    assert.match(project(files).resolve().problems[0].message, /"three" names no Python version/);
    assert.deepEqual(project(files, { "python-version": "3.12" }).resolve().problems, []);
  });
});
