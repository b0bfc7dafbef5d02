import assert from "node:assert/strict";
import fc from "fast-check";
import { BARE, sharedEditor } from "./editor.js";
import { PLANET } from "./samples.js";

/** `ENUMLENS_SEED=n` tries other edits. */
const SEED = Number(process.env.ENUMLENS_SEED ?? 1);
const PUBLISH = "textDocument/publishDiagnostics";

const STATUS = `import enum

@enum.unique
class Status(int, enum.Enum):
    """Replies 🙂"""
    def __new__(cls, code, phrase=""):
        reply = int.__new__(cls, code)
        reply._value_ = code
        return reply

    OK = 200, "fine"
    FINE = 200, f"{OK!r}"  # enumlens: ignore[unintended-alias]
    _mising_ = lambda v: None

Side = enum.Enum("Side", "LEFT RIGHT")
match Side["UP"]:
    case Side.LEFT: print(Status(9) < Side.RIGHT)
`;

const ACCESS = `export const enum Access {
  None = 0,
  Read = 1 << 0, // enumlens: ignore[missing-pair]
  Write = 1 << 1,
  Edit = 1 << 1,
  "Top" = 1 << 31,
  All = Read | Access.Write,
}
const granted = Access.Read | Access.Edit;
`;

const SCRAPS = [
  "",
  "",
  "\n",
  "\r\n",
  "    ",
  "\t",
  "(",
  ")",
  "[",
  "{",
  '"',
  "'''",
  "#",
  "\\",
  "=",
  ",",
  ".",
  ":",
];
const WORDS = ["auto()", "class ", "enum ", "_", "1", "| ", "🙂", "é", "@"];
const REQUESTS = ["completion", "hover", "definition", "inlayHint", "codeAction"];

const randomEdits = (numRuns) =>
  fc.sample(
    fc.record({
      place: fc.nat(9999),
      removed: fc.nat(4),
      text: fc.constantFrom(...SCRAPS, ...WORDS),
      request: fc.constantFrom(...REQUESTS),
      waits: fc.boolean(),
    }),
    { seed: SEED, numRuns, unbiased: true },
  );

/** An editor never puts its cursor inside an emoji. */
const boundary = (text, offset) => (/[\udc00-\udfff]/.test(text.charAt(offset)) ? offset - 1 : offset);

describe(`typing with random edits (seed ${SEED})`, () => {
  const typist = sharedEditor(BARE);
  const fresh = sharedEditor(BARE);

  for (const [name, source] of Object.entries({
    "planet.py": PLANET,
    "status.py": STATUS,
    "access.ts": ACCESS,
  })) {
    it(`never fails or goes stale in ${name}`, async () => {
      const editor = typist();
      const texts = new Map([[1, ""]]);
      const splice = (start, end, text) => {
        editor.splice(name, start, end, text);
        texts.set(texts.size + 1, editor.text(name));
      };
      const characters = [...source];
      const edits = randomEdits(characters.length);
      editor.open(name, "");

      for (const [index, character] of characters.entries()) {
        const { place, removed, text, request, waits } = edits[index];
        const typed = editor.text(name);
        splice(typed.length, typed.length, character);
        if (index % 3 === 0) {
          // A slip somewhere, a request at that spot, and the slip taken back.
          const whole = editor.text(name);
          const start = boundary(whole, place % whole.length);
          const end = boundary(whole, Math.min(whole.length, start + removed));
          splice(start, end, text);
          await editor.ask(request, name, `${editor.text(name).slice(0, start)}‸`, {
            context: { diagnostics: [] },
          });
          if (waits) await editor.diagnostics(name);
          splice(start, start + text.length, whole.slice(start, end));
        }
        if (waits) await editor.diagnostics(name);
      }
      assert.equal(editor.text(name), source);
      assert.notDeepEqual(await editor.diagnostics(name), []);

      const pushes = editor.client.all(PUBLISH).filter(({ uri }) => uri === editor.uri(name));
      const versions = pushes.map(({ version }) => version);
      assert.deepEqual(
        versions,
        versions.toSorted((a, b) => a - b),
      );
      for (const { version, diagnostics } of pushes) {
        const text = texts.get(version);
        assert.deepEqual(
          diagnostics.filter(({ code }) => !code),
          [],
          `a failure on:\n${text}`,
        );
        fresh().open(`v${version}-${name}`, text);
        assert.deepEqual(diagnostics, await fresh().diagnostics(`v${version}-${name}`), `stale on:\n${text}`);
        fresh().close(`v${version}-${name}`);
      }
    });
  }
});
