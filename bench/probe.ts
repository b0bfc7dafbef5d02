import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { childScript, folderWith } from "./setup.js";

const MEGABYTE = 1e6;
const PATIENCE_MS = 30_000;

/** Reads the memory, in megabytes, of the next process that is started with `flags`. */
export class MemoryProbe {
  readonly flags = ["--expose-gc", "--require", childScript("memory-probe")];
  private readonly folder = (process.env.ENUMLENS_BENCH_PROBE = folderWith());

  /** The most that was resident, once the process has ended. */
  peak(): number {
    return Number(readFileSync(join(this.folder, "peak"), "utf8")) / MEGABYTE;
  }

  /** After a full collection. `live` is the heap plus what lies outside it, WebAssembly's memory included. */
  async now(): Promise<{ live: number; resident: number }> {
    const answer = join(this.folder, "answer");
    writeFileSync(join(this.folder, "question"), "");
    const deadline = Date.now() + PATIENCE_MS;
    while (!existsSync(answer)) {
      if (Date.now() > deadline) throw new Error("the process did not report its memory");
      await sleep(20);
    }
    const { heapUsed, external, rss } = JSON.parse(readFileSync(answer, "utf8")) as NodeJS.MemoryUsage;
    rmSync(answer);
    return { live: (heapUsed + external) / MEGABYTE, resident: rss / MEGABYTE };
  }
}
