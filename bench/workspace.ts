import { setTimeout as sleep } from "node:timers/promises";
import { COMMANDS, type WorkspaceSummary } from "../server/src/lsp/extensions.js";
import { EDIT_TARGET, LONG_FILE, withLongFile } from "./editing.js";
import { Editor, enumlensServer, pyrightServer } from "./editor.js";
import { mediansInTurn, percentile, sample } from "./measure.js";
import { figure, formatNumber, heading } from "./report.js";
import { folderWith, largestTree, type Setup } from "./setup.js";
import { enumFile } from "./sources.js";

const FAULT = "\n\nclass Faulty(Enum):\n    TWICE = 1\n    TWICE = 2\n";
const KEYSTROKE_MS = 50;
const WARM_UP_EDITS = 20;

function timeStart(server: readonly string[], folder: string, text: string): Promise<number> {
  const start = performance.now();
  return Editor.run(server, folder, "push", text + FAULT, async (editor) => {
    await editor.diagnostics((found) => found.length > 0);
    return performance.now() - start;
  });
}

/** As the first start after an installation. */
async function withoutBytecode(measure: () => Promise<number>): Promise<number> {
  process.env.NODE_DISABLE_COMPILE_CACHE = "1";
  try {
    return await measure();
  } finally {
    delete process.env.NODE_DISABLE_COMPILE_CACHE;
  }
}

export async function benchStart(setup: Setup): Promise<void> {
  const [empty, tree, short] = [folderWith(), await largestTree(setup), enumFile(200).text];
  heading("start: from starting the server to the first diagnostics");
  const server = enumlensServer(setup);
  const times = await mediansInTurn(setup.runs, {
    empty: () => timeStart(server, empty, short),
    tree: () => timeStart(server, tree, short),
    long: () => timeStart(server, tree, LONG_FILE.text),
    first: () => withoutBytecode(() => timeStart(server, tree, short)),
    firstLong: () => withoutBytecode(() => timeStart(server, tree, LONG_FILE.text)),
    peer: () => timeStart(pyrightServer(), empty, short),
  });
  const [target, name] = [{ atMost: 400 }, setup.large ? "the large tree" : "stdlib"];
  figure("Enumlens: 200 lines, in an empty workspace", times.empty, "ms", target);
  figure(`Enumlens: 200 lines, in ${name}`, times.tree, "ms", target);
  figure(`Enumlens: 5,000 lines, in ${name}`, times.long, "ms", target);
  figure("Enumlens without cached bytecode: 200 lines", times.first, "ms", target);
  figure("Enumlens without cached bytecode: 5,000 lines", times.firstLong, "ms", target);
  figure("Pyright: 200 lines, in an empty workspace", times.peer, "ms");
}

export async function benchWorkspaceCheck(setup: Setup): Promise<void> {
  const tree = await largestTree(setup);
  heading(`workspace: editing the 5,000 lines while the server checks ${tree}`);
  await withLongFile(enumlensServer(setup), tree, "pull", async (typist, { client }) => {
    await sample(WARM_UP_EDITS, () => typist.timeEdit());
    const start = performance.now();
    const check = client.request<WorkspaceSummary>("workspace/executeCommand", {
      command: COMMANDS.checkWorkspace,
    });
    const latencies: number[] = [];
    let summary: WorkspaceSummary | undefined;
    while (!summary) {
      latencies.push(await typist.timeEdit());
      summary = await Promise.race([check, sleep(KEYSTROKE_MS, undefined)]);
    }
    figure(`the check of ${formatNumber(summary.files)} files`, performance.now() - start, "ms");
    figure(
      `edit to diagnostics, 95th percentile of ${latencies.length}`,
      percentile(latencies, 95),
      "ms",
      EDIT_TARGET,
    );
    figure("edit to diagnostics, slowest", percentile(latencies, 100), "ms");
  });
}
