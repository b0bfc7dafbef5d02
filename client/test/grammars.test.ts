import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const require = createRequire(import.meta.url);
const ROOT = path.resolve(import.meta.dirname, "../..");
const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));

const INJECTIONS = readJson(path.join(ROOT, "package.json")).contributes.grammars;
const HOSTS = {
  "source.python": "python",
  "source.ts": "typescript",
  "source.tsx": "tsx",
  "source.js": "javascript",
  "source.js.jsx": "jsx",
};

function createRegistry(injections) {
  return new textmate.Registry({
    onigLib: oniguruma
      .loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")))
      .then(() => oniguruma),
    getInjections: (scope) =>
      injections.filter((it) => it.injectTo.includes(scope)).map((it) => it.scopeName),
    loadGrammar: async (scope) => {
      if (scope in HOSTS) return readJson(require.resolve(`tm-grammars/grammars/${HOSTS[scope]}.json`));
      const injection = injections.find((it) => it.scopeName === scope);
      return injection && readJson(path.join(ROOT, injection.path));
    },
  });
}

const plain = createRegistry([]);
const injected = createRegistry(INJECTIONS);
const isOurs = (scope) => /\.enumlens$|\.enum\.python$/.test(scope);

async function tokenize(registry, scope, source) {
  const grammar = await registry.loadGrammar(scope);
  let stack = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.map((token) => ({
      text: line.slice(token.startIndex, token.endIndex),
      scopes: token.scopes,
    }));
  });
}

const byCharacter = (tokens) =>
  tokens.flatMap(({ text, scopes }) => [...text].map((it) => `${it} ${scopes.filter((s) => !isOurs(s))}`));

/** What the injections colour, having checked that each character keeps the scopes of its own grammar. */
async function coloured(source, scope = "source.python") {
  const tokens = await tokenize(injected, scope, source);
  assert.deepEqual(byCharacter(tokens), byCharacter(await tokenize(plain, scope, source)));
  return tokens
    .filter(({ scopes }) => scopes.some(isOurs))
    .map(({ text, scopes }) => `${text} ${scopes.at(-1).split(".").slice(0, 2).join(".")}`);
}

describe("the Python grammars", () => {
  it("colour hooks where they are defined and used", async () => {
    const source = `
class Coin(Enum):
    _ignore_ = "n"
    _order_="A B"
    _value_: int
    def __new__(cls, cents):
        coin._value_ = cents
        return print(coin._name_.lower())
    @classmethod
    def _missing_(cls, value): ...`;
    assert.deepEqual(await coloured(source), [
      "_ignore_ support.variable",
      "_order_ support.variable",
      "_value_ support.variable",
      "_value_ support.variable",
      "_name_ support.variable",
      "_missing_ support.function",
    ]);
  });

  it("colour every hook that some Python version allows", async () => {
    const { hookNames } = await import("@enumlens/runtime/rules");
    for (const hook of new Set([...hookNames(9), ...hookNames(14)])) {
      const line = ["_ignore_", "_order_"].includes(hook) ? `${hook} = ""` : `def ${hook}(cls): ...`;
      assert.equal((await coloured(`    ${line}`)).length, 1, hook);
    }
  });

  for (const value of ["auto()", "enum.auto()", "(auto(), 1)", "member(auto())", "auto() | B"]) {
    it(`colour ${value}`, async () => {
      assert.deepEqual(await coloured(`    A = ${value}`), ["auto support.function"]);
    });
  }

  for (const source of [
    "camera.auto()",
    "semi_auto()",
    "auto(speed)",
    "from enum import auto",
    "def auto(): ...",
    "f(g(auto()))",
    "# auto() and x._value_",
    'x = "auto() x._value_ # enumlens: ignore[a]"',
    'x = f"auto() x._value_ {y}"',
    'print(f"""\n    _ignore_ = auto()\n""")',
    '"""\n    _ignore_ = 1\n    def _missing_(cls): ...\n"""',
    "def _mising_(cls): ...",
    "    _ignore_d = x._value_s",
    "f(\n    _order_=1,\n)",
    "def f(\n    _value_: int,\n): ...",
    "    _order_ == 1",
    'x.f(f"a._value_")',
  ]) {
    it(`leave ${JSON.stringify(source)} alone`, async () => {
      assert.deepEqual(await coloured(source), []);
    });
  }
});

describe("the suppression grammar", () => {
  for (const scope of Object.keys(HOSTS)) {
    const marker = scope === "source.python" ? "#" : "//";

    it(`colours the directive and each rule in ${scope}`, async () => {
      assert.deepEqual(await coloured(`a = 1 ${marker} enumlens: ignore[one-rule, two] why\nb = 2`, scope), [
        "enumlens: keyword.other",
        "ignore keyword.other",
        "[ punctuation.definition",
        "one-rule variable.other",
        "two variable.other",
        "] punctuation.definition",
      ]);
      assert.equal(
        (await coloured(`${marker} enumlens: ignore-file[a]`, scope))[1],
        "ignore-file keyword.other",
      );
    });

    it(`leaves prose and strings alone in ${scope}`, async () => {
      const source = `${marker} see enumlens: ignore[a]\n${marker} enumlens: ignored\na = "${marker} enumlens: ignore[a]"`;
      assert.deepEqual(await coloured(source, scope), []);
    });
  }

  it("colours a suppression after another tool's comment", async () => {
    for (const other of ["# type: ignore", "# noqa: E501"]) {
      assert.ok((await coloured(`A = 1  ${other}  # enumlens: ignore[a]`)).includes("a variable.other"));
    }
  });
});
