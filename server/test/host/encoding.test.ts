import assert from "node:assert/strict";
import { decode, encode } from "../../src/host/encoding.js";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

describe("decoding", () => {
  const text = "A = 'é😀\ufffd'\r\n";
  const saved: [string, Buffer, string][] = [
    ["an empty file", Buffer.alloc(0), ""],
    ["UTF-8", Buffer.from(text), text],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`), text],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`), text],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16(), text],
    ["UTF-16LE without a mark", utf16(text), text],
    ["UTF-16BE without a mark", utf16(text).swap16(), text],
    ["UTF-32LE with a mark", utf32(`\ufeff${text}`), text],
    ["Latin-1", latin1("# -*- coding: latin-1 -*-\n'\xe9\x80'"), "# -*- coding: latin-1 -*-\n'é\x80'"],
    ["a coding line after a shebang", latin1("#!x\r#coding=cp1252\r'\x80'"), "#!x\r#coding=cp1252\r'€'"],
    ["Vim's form", latin1("# vim: fileencoding=koi8_r\n'\xc1'"), "# vim: fileencoding=koi8_r\n'а'"],
    ["Shift JIS", latin1("# coding: shift_jis\n'\x95\x5c'"), "# coding: shift_jis\n'表'"],
    ["Emacs's suffix", Buffer.from("# coding: utf-8-unix\n'é'"), "# coding: utf-8-unix\n'é'"],
    ["a coding line after code", Buffer.from("x\n# coding: latin-1\n'é'"), "x\n# coding: latin-1\n'é'"],
    ["a coding line in third place", Buffer.from("\n\n# coding: latin-1\n'é'"), "\n\n# coding: latin-1\n'é'"],
  ];
  for (const [name, bytes, expected] of saved) {
    it(`reads ${name} and writes the same bytes back`, () => {
      const decoded = decode(bytes, true);
      assert.equal(decoded.text, expected);
      assert.deepEqual(encode(decoded.text, decoded.encoding), bytes);
    });
  }

  const refused: [string, Buffer, RegExp][] = [
    ["an undeclared code page", latin1("a\r\nb\r'\xe9'"), /line 3 is not valid UTF-8.*coding: cp1252/],
    ["a bad byte after a real U+FFFD", latin1("\xef\xbf\xbd\n\xff"), /line 2 is not valid UTF-8/],
    ["a byte outside the declared encoding", latin1("# coding: ascii\n\xe9"), /line 2 is not valid ascii/],
    ["an unknown encoding", latin1("# coding: uft-8\n"), /names "uft-8"/],
    ["a codec that is not for text", latin1("# coding: hex\n"), /names "hex"/],
    ["cut-off UTF-16", utf16("\ufeffa\nb").subarray(0, -1), /line 2 is not valid UTF-16LE/],
    ["a binary file", latin1("\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), /binary file/],
  ];
  for (const [name, bytes, cause] of refused) {
    it(`names the cause for ${name}`, () => assert.throws(() => decode(bytes, true), cause));
  }

  it("takes a coding line and refuses NUL only in Python", () => {
    const source = "# coding: latin-1\n'é\0'";
    assert.equal(decode(Buffer.from(source), false).text, source);
  });

  it("refuses to write what the encoding cannot hold", () => {
    for (const name of ["latin-1", "cp1252"]) {
      assert.throws(() => encode("é Ж", { name, byteOrderMark: false }), /cannot hold "Ж"/);
    }
  });
});
