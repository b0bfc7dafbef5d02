import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { typeErrors } from "./compile.js";

describe("the runtime's types", () => {
  it("are what the files in types/ expect", () => {
    const folder = fileURLToPath(new URL("types", import.meta.url));
    assert.equal(typeErrors(readdirSync(folder).map((name) => join(folder, name))), "");
  });
});
