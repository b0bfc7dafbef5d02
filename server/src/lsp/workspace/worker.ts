import { constants, getPriority, setPriority } from "node:os";
import { parentPort, workerData, type MessagePort } from "node:worker_threads";
import { Engine } from "../engine.js";
import { BackgroundChecker } from "./background-checker.js";
import type { ToWorker, WorkerSetup } from "./messages.js";

/** Where cores are few, typing comes first. Only on Linux does a priority belong to one thread. */
function giveWay(): void {
  const { PRIORITY_BELOW_NORMAL } = constants.priority;
  try {
    if (process.platform === "linux" && getPriority() < PRIORITY_BELOW_NORMAL)
      setPriority(PRIORITY_BELOW_NORMAL);
  } catch {
    // A sandbox may forbid it, and the check works without.
  }
}

async function serve(port: MessagePort, setup: WorkerSetup): Promise<void> {
  giveWay();
  const engine = await Engine.create(setup.configuration);
  for (const [path, text] of setup.open) engine.edit(path, text);
  const checker = new BackgroundChecker(engine, setup, (message) => {
    port.postMessage(message);
  });
  port.on("message", (message: ToWorker) => {
    checker.receive(message);
  });
}

if (parentPort) void serve(parentPort, workerData as WorkerSetup);
