import fs from "node:fs";
import path from "node:path";
import Mocha from "mocha";

/**
 * VS Code's entry to the suite. It reports success even when its extension host dies, so the verdict goes into
 * a file that only a finished run leaves behind.
 */
export async function run() {
  const mocha = new Mocha({ timeout: 120_000, slow: 20_000, color: false });
  mocha.suite.emit("pre-require", globalThis, "suite", mocha);
  await import("./suite.js");
  const { total, stats } = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner));
  });
  const verdict = { total, passes: stats.passes, failures: stats.failures };
  fs.writeFileSync(path.join(__dirname, "verdict.json"), JSON.stringify(verdict));
}
