// Runs client/test/editor/suite.ts in a real VS Code that has the packaged extension installed.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { pyodide } from "../../test-support/cpython.js";
import { chooseHost } from "./hosts.js";
import { packageExtension, ROOT, withSandbox } from "./sandbox.js";

const SUITE = path.join(ROOT, "client/test/editor");

interface Verdict {
  readonly total: number;
  readonly passes: number;
  readonly failures: number;
}

/** VS Code runs tests only for an extension in development, so an empty one carries them. */
async function buildCarrier(directory: string): Promise<string> {
  const outfile = path.join(directory, "run.cjs");
  await build({
    entryPoints: [path.join(SUITE, "run.ts")],
    outfile,
    bundle: true,
    platform: "node",
    external: ["vscode"],
    inject: [path.join(ROOT, "scripts/build-module-url.ts")],
    define: { "import.meta.url": "moduleUrl" },
    logLevel: "error",
  });
  const manifest = {
    name: "suite",
    publisher: "enumlens",
    version: "0.0.0",
    engines: { vscode: "*" },
    main: "run.cjs",
    extensionKind: ["workspace"],
    capabilities: { untrustedWorkspaces: { supported: true } },
  };
  fs.writeFileSync(path.join(directory, "package.json"), JSON.stringify(manifest));
  return outfile;
}

function requireAllPassed(verdictFile: string): void {
  assert.ok(fs.existsSync(verdictFile), "The suite did not finish: VS Code died, or the time ran out.");
  const { total, passes, failures } = JSON.parse(fs.readFileSync(verdictFile, "utf8")) as Verdict;
  assert.ok(total > 0 && passes === total && failures === 0, `Only ${passes} of ${total} tests passed.`);
}

async function requirePartnersUnderCPython(fixedFile: string): Promise<void> {
  const python = await pyodide();
  const claim = "Planet.MARS.BIZARRO is Planet.BIZARRO_MARS and Planet.MARS.BIZARRO.BIZARRO is Planet.MARS";
  assert.equal(await python.run(`${fs.readFileSync(fixedFile, "utf8")}\nOUTPUT = ${claim}`), true);
  console.log(`The file fixed in the editor runs under CPython ${python.release}: ${claim}`);
}

const vsix = packageExtension();
const runInEditor = await chooseHost();
await withSandbox({ files: path.join(SUITE, "fixtures") }, async (sandbox) => {
  const carrier = path.join(sandbox.directory, "carrier");
  await runInEditor({
    sandbox,
    vsix,
    workspaceFile: path.join(sandbox.workspace, "both.code-workspace"),
    extensionDevelopmentPath: carrier,
    extensionTestsPath: await buildCarrier(carrier),
  });
  requireAllPassed(path.join(carrier, "verdict.json"));
  await requirePartnersUnderCPython(path.join(sandbox.workspace, "one/planet.py"));
});
