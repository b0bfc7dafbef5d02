import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { findProgram } from "../../../scripts/editor/find-program.js";
import { withSandbox } from "../../../scripts/editor/sandbox.js";
import { environmentIn, snippetOfManual } from "./terminal.js";

describe("the server in headless Neovim", () => {
  let seen;

  before(() =>
    withSandbox(
      { files: path.join(import.meta.dirname, "fixtures/one") },
      async ({ directory, workspace }) => {
        const args = [
          "--headless",
          "-u",
          "NONE",
          "-i",
          "NONE",
          "-n",
          "planet.py",
          "-c",
          "lua dofile(vim.env.SCRIPT)",
        ];
        const env = {
          ...environmentIn(directory),
          MANUAL: snippetOfManual("lua"),
          SCRIPT: path.join(import.meta.dirname, "neovim.lua"),
        };
        const options = { cwd: workspace, env, encoding: "utf8", timeout: 100_000 };
        seen = JSON.parse(execFileSync(findProgram(["nvim", "nvim.exe"], "neovim"), args, options));
        assert.equal(seen.error, undefined);
      },
    ),
  );

  it("shows a finding at the level that Neovim's settings ask for", () => {
    assert.deepEqual(seen.diagnostic, [10, 5, "enumlens", "ERROR"]);
  });

  it("shows a member's value", () => {
    assert.match(seen.hover, /Planet\.MARS = 8.*`\.BIZARRO` raises ValueError/s);
  });

  it("applies the pair fix", () => {
    assert.match(seen.fixed, /_BIZARRO\n {4}BIZARRO_MARS = MARS \| _BIZARRO\n\n/);
  });

  it("completes a line just typed", () => {
    assert.deepEqual(seen.completions, ["BIZARRO", "name", "value"]);
  });
});
