import { parentPort, workerData, type MessagePort } from "node:worker_threads";
import { Engine } from "../engine.js";
import { BackgroundChecker } from "./background-checker.js";
import type { ToWorker, WorkerSetup } from "./messages.js";

async function serve(port: MessagePort, setup: WorkerSetup): Promise<void> {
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
