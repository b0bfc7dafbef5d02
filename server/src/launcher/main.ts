#!/usr/bin/env node
// Starts the program that is bundled beside it, from the bytecode of an earlier run where there is some.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { CodeCache } from "./code-cache.js";
import { tuneEngine } from "./tune-engine.js";

/** By then a server has mostly checked its first file, and V8 has not yet dropped the code that ran only once. */
const WARM_AFTER_MS = 2000;

async function launch(): Promise<void> {
  const filename = fileURLToPath(new URL("program.cjs", import.meta.url));
  const source = readFileSync(filename);
  const role = process.argv[2] === "server" ? "server" : "command";
  // A thread that helps with a check has the flags of its process, and leaves the cache to that.
  if (isMainThread) tuneEngine(role);
  const cache = await CodeCache.open(`${role} ${filename}`, source);
  const script = new Script(`(function (require, __filename, __dirname) {${source.toString()}\n})`, {
    filename,
    cachedData: cache?.bytecode,
  });
  const keep = (): void => {
    process.off("exit", keep);
    cache?.update(script);
  };
  if (isMainThread) {
    process.on("exit", keep);
    setTimeout(keep, WARM_AFTER_MS).unref();
  }
  const program = script.runInThisContext() as (require: NodeJS.Require, ...paths: string[]) => void;
  program(createRequire(filename), filename, dirname(filename));
}

void launch();
