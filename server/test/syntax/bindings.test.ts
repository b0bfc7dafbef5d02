import assert from "node:assert/strict";
import { BindingIndex } from "../../src/python/scopes/binding-index.js";
import { analyzeText } from "../support/index.js";

function possibleNames(text: string): string {
  return [...new BindingIndex(text, analyzeText(text)["file"].outline.body).possibleNames].join(" ");
}

// Each name that is taken for a target has its whole statement searched again, which a long string makes endless.
describe("the names that a statement may bind", () => {
  for (const [text, names] of Object.entries({
    'SCRIPT = "var a, b = 1, c = 2"': "SCRIPT",
    "message = Descriptor(name='x', fields=[Field(index=0)])": "message",
    "register(name=1, kind=2)": "",
    "a = (b, [c, *d]) = values": "a b c d",
    "table['('] = first = 1": "first",
    "(a,  # (\n b) = pair": "a b",
    "größe: int": "größe",
    "ﬁrst: Literal['='] = second": "first",
    "first = table[0] = second = 1": "first second",
    "first \\\n  = 1": "first",
    first: "",
    "count += 1": "count",
    "print(total := f(size=1), 'a b')": "total",
    "if (found  # ?\n := 1) and other: pass": "found",
  })) {
    it(`are "${names}" for ${JSON.stringify(text)}`, () => {
      assert.equal(possibleNames(text), names);
    });
  }
});
