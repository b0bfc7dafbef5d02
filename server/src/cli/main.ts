import { parentPort, workerData } from "node:worker_threads";
import { runProgram } from "./program.js";
import type { Assignment } from "./threads/helper.js";

async function main(): Promise<void> {
  if (!parentPort) return runProgram(process.argv.slice(2));
  const { help } = await import("./threads/helper.js");
  await help(parentPort, workerData as Assignment);
}

void main();
