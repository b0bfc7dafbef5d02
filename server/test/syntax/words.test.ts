import assert from "node:assert/strict";
import { WordOffsets } from "../../src/python/modules/words.js";

describe("the offsets of a word", () => {
  it("are the same from a search and, after many, from the index", () => {
    const words = new WordOffsets("ab a1 1a a.a éa a😀 _a\ta\n'a'aa a");
    const expected = { a: [9, 11, 23, 26, 31], aa: [28], éa: [13], b: [], "": [] };
    for (let round = 0; round < 100; round++)
      for (const [word, offsets] of Object.entries(expected)) assert.deepEqual(words.of(word), offsets, word);
  });

  it("include each spelling that Python reads as the word", () => {
    assert.deepEqual(new WordOffsets("fit ﬁt fｉt fiｔ xﬁt ﬁts é.ﬁt").of("fit"), [0, 4, 7, 11, 25]);
  });
});
