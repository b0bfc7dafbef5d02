// What the tests of the editors that run in a terminal share.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../../../scripts/editor/sandbox.js";

/** The set-up that the manual gives in this language. */
export function snippetOfManual(language: string): string {
  const manual = fs.readFileSync(path.join(ROOT, "docs/editors.md"), "utf8");
  const snippet = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "ms").exec(manual)?.[1];
  assert.ok(snippet, `docs/editors.md has no ${language} block.`);
  return snippet;
}

/** Puts `enumlens` on the PATH, and an editor's own files into a directory. */
export function environmentIn(directory: string): NodeJS.ProcessEnv {
  const programs = path.join(directory, "bin");
  fs.mkdirSync(programs);
  fs.symlinkSync(path.join(ROOT, "dist/enumlens.cjs"), path.join(programs, "enumlens"));
  return {
    ...process.env,
    PATH: [programs, process.env.PATH].join(path.delimiter),
    XDG_CACHE_HOME: directory,
    XDG_CONFIG_HOME: directory,
    XDG_STATE_HOME: directory,
  };
}
