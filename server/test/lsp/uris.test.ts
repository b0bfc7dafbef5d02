import assert from "node:assert/strict";
import { pathOfUri, uriOfPath } from "../../src/lsp/files/uris.js";

describe("URIs and paths", () => {
  it("give one path for every spelling of a Windows URI", () => {
    for (const uri of [
      "file:///c%3A/My%20Code/%C3%A9.py",
      "file:///C:/My%20Code/é.py",
      "file:/C:/My Code\\é.py",
    ]) {
      assert.equal(pathOfUri(uri, true), "c:/My Code/é.py");
    }
    assert.equal(uriOfPath("c:/My Code/é.py"), "file:///c%3A/My%20Code/%C3%A9.py");
  });

  it("keep shares and roots whole, and drop the slash after a folder", () => {
    assert.equal(pathOfUri("file://host/share/a.py", true), "//host/share/a.py");
    assert.equal(uriOfPath("//host/share/a.py"), "file://host/share/a.py");
    assert.equal(pathOfUri("file:///C:/", true), "c:/");
    assert.equal(pathOfUri("file:///", false), "/");
    assert.equal(pathOfUri("file://localhost/code/", false), "/code");
  });

  it("carry characters that mean something in a URI there and back", () => {
    assert.equal(pathOfUri(uriOfPath("/a#b/c?d/50%.py"), false), "/a#b/c?d/50%.py");
  });

  it("give no path for another scheme", () => {
    assert.equal(pathOfUri("untitled:Untitled-1"), undefined);
  });
});
