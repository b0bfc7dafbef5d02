import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { findProgram } from "../../../scripts/editor/find-program.js";
import { withSandbox } from "../../../scripts/editor/sandbox.js";
import { environmentIn, snippetOfManual } from "./terminal.js";

const PATIENCE = 60_000;

describe("the server in Helix, set up as in the manual", () => {
  it("shows a finding, explains it, applies its fix and renames the pair", () =>
    withSandbox(
      { files: path.join(import.meta.dirname, "fixtures/one") },
      async ({ directory, workspace }) => {
        const env = { ...environmentIn(directory), LANG: "C.UTF-8" };
        fs.mkdirSync(path.join(directory, "helix"));
        // A Pyright on this machine would take the rename.
        const languages = snippetOfManual("toml").replace('"pyright", ', "");
        fs.writeFileSync(path.join(directory, "helix/languages.toml"), languages);

        const [multiplexer, helix] = [findProgram(["tmux"], "tmux"), findProgram(["hx"], "helix")];
        const own = ["-S", path.join(directory, "socket"), "-f", "/dev/null"];
        const tmux = (...args: string[]) =>
          execFileSync(multiplexer, [...own, ...args], { cwd: workspace, env, encoding: "utf8" });

        async function press(keys: string[], expected: RegExp) {
          tmux("send-keys", ...keys);
          const deadline = Date.now() + PATIENCE;
          while (!expected.test(tmux("capture-pane", "-p")) && Date.now() < deadline) await pause(50);
          assert.match(tmux("capture-pane", "-p"), expected);
        }

        tmux("new-session", "-d", "-x", "160", "-y", "40", helix, "planet.py");
        try {
          await press([], /● +10 +MARS/);
          await press(["]", "d"], /`MARS` has no partner/);
          await press(["Space", "a"], /Explain missing-pair/);
          await press(["Down", "Down", "Down", "Down", "Enter"], /Run `enumlens rule missing-pair`/);
          await press(["Space", "a"], /Add BIZARRO_MARS/);
          await press(["Enter"], /BIZARRO_MARS = MARS \| _BIZARRO/);
          await press(["Space", "r"], /rename-to:/);
          await press(["C-u", "ARES", "Enter"], /BIZARRO_ARES = ARES \| _BIZARRO/);
        } finally {
          tmux("kill-server");
        }
      },
    ));
});
