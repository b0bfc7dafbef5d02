import { clearProgress } from "./terminal.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

let isHeld = false;

function obey(signal: NodeJS.Signals): void {
  releaseSignals();
  clearProgress();
  process.kill(process.pid, signal);
}

export const areSignalsHeld = (): boolean => isHeld;

/** Holds back the signals that end a process until the next turn of the event loop, so that no write is cut short. */
export function holdSignals(): void {
  if (!isHeld) for (const signal of SIGNALS) process.on(signal, obey);
  isHeld = true;
}

/** Lets them end the process at once again. Call it only after such a turn, or one that was held is lost. */
export function releaseSignals(): void {
  if (isHeld) for (const signal of SIGNALS) process.off(signal, obey);
  isHeld = false;
}
