import { cpus, totalmem } from "node:os";
import { Argument, Command, InvalidArgumentError } from "commander";
import { benchEditing, benchRequests } from "./editing.js";
import { benchMemory } from "./memory.js";
import { installPeers } from "./peers.js";
import { printSummary } from "./report.js";
import { benchRuntime } from "./runtime.js";
import { benchScaling } from "./scaling.js";
import type { Setup } from "./setup.js";
import { benchLargeTree, benchStandardLibrary } from "./trees.js";
import { benchStart, benchWorkspaceCheck } from "./workspace.js";

const PARTS: Readonly<Record<string, (setup: Setup) => Promise<void> | void>> = {
  runtime: benchRuntime,
  stdlib: benchStandardLibrary,
  large: benchLargeTree,
  edit: benchEditing,
  requests: benchRequests,
  start: benchStart,
  workspace: benchWorkspaceCheck,
  scaling: benchScaling,
  memory: benchMemory,
};

function parseRuns(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}

const command = new Command("npm run bench --")
  .description("Measures Enumlens beside its peers, and prints each figure beside its target.")
  .addArgument(new Argument("[parts...]", "the parts to run; all by default").choices(Object.keys(PARTS)))
  .option("--stdlib <path>", "a tree of about a million lines; by default that of the newest Python found")
  .option("--large <path>", "a tree about ten times as large")
  .option("--runs <count>", "repetitions of which the median is taken", parseRuns, 5)
  .option("--profile <folder>", "write a CPU profile of each Enumlens process there")
  .parse();

installPeers();
// With it, every Node process first reads all those certificates, which would count towards each figure.
delete process.env.NODE_EXTRA_CA_CERTS;
const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model ?? "CPU"}, ${memory} GB`,
);
for (const [name, run] of Object.entries(PARTS)) {
  if (command.args.length > 0 && !command.args.includes(name)) continue;
  try {
    await run(command.opts<Setup>());
  } catch (error) {
    console.error(`  The part "${name}" failed: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
printSummary();
