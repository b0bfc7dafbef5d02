// Preloaded into a process to report its memory through files, in the folder that the environment names.
import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isMainThread } from "node:worker_threads";

const POLL_MS = 100;
const inFolder = (name: string) => join(process.env.ENUMLENS_BENCH_PROBE ?? ".", name);

if (isMainThread) {
  process.once("exit", () => {
    writeFileSync(inFolder("peak"), String(process.resourceUsage().maxRSS * 1024));
  });
  setInterval(() => {
    if (!existsSync(inFolder("question"))) return;
    rmSync(inFolder("question"));
    globalThis.gc?.();
    globalThis.gc?.();
    writeFileSync(inFolder("draft"), JSON.stringify(process.memoryUsage()));
    renameSync(inFolder("draft"), inFolder("answer"));
  }, POLL_MS).unref();
}
