import { withLongFile } from "./editing.js";
import { enumlensServer } from "./editor.js";
import { sample } from "./measure.js";
import { MemoryProbe } from "./probe.js";
import { figure, formatNumber, heading, row } from "./report.js";
import { folderWith, type Setup } from "./setup.js";

const STAGES = 5;
const EDITS_PER_STAGE = 2000;

export async function benchMemory(setup: Setup): Promise<void> {
  heading("memory: the server over 10,000 edits to the 5,000 lines, each with its diagnostics");
  const probe = new MemoryProbe();
  await withLongFile([...probe.flags, ...enumlensServer(setup)], folderWith(), "pull", async (typist) => {
    const sizes: number[] = [];
    row("", "live", "resident");
    for (let stage = 1; stage <= STAGES; stage++) {
      await sample(EDITS_PER_STAGE, () => typist.timeEdit());
      const { live, resident } = await probe.now();
      sizes.push(live);
      row(
        `after ${formatNumber(stage * EDITS_PER_STAGE)} edits`,
        `${formatNumber(live)} MB`,
        `${formatNumber(resident)} MB`,
      );
    }
    figure("live memory at the end ÷ after 2,000 edits", (sizes.at(-1) ?? NaN) / (sizes[0] ?? NaN), "×", {
      atMost: 1.1,
    });
  });
}
