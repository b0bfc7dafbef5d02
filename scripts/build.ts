// Bundles the command line, the server and the extension into dist/.
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { ASSETS } from "../server/src/host/assets.js";
import { licenceNotices } from "./build-notices.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const DIST = join(ROOT, "dist");
const { resolve } = createRequire(import.meta.url);

const PROGRAMS = {
  "enumlens.cjs": "server/src/launcher/main.ts",
  "program.cjs": "server/src/cli/main.ts",
  "workspace-worker.cjs": "server/src/lsp/workspace/worker.ts",
  "extension.cjs": "client/src/extension.ts",
};

/** A running server or a second build never sees half a file. */
function publish(name: string, contents: Uint8Array | string): void {
  const temporary = join(DIST, `.${name}.${process.pid}`);
  writeFileSync(temporary, contents, { mode: name === "enumlens.cjs" ? 0o755 : 0o644 });
  renameSync(temporary, join(DIST, name));
}

/** Returns the files that went into the bundle. */
async function bundle(name: string, entry: string, options: BuildOptions): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    // The UMD builds of some packages hide their imports from a bundler.
    mainFields: ["module", "main"],
    legalComments: "none",
    logLevel: "warning",
    ...options,
    metafile: true,
    write: false,
  });
  for (const { contents } of outputFiles) publish(name, contents);
  return Object.keys(metafile.inputs).map((input) => join(ROOT, input));
}

/** esbuild copies the hundreds of exports of this CommonJS package for each file that imports it, at every start. */
const importProtocolOnce: Plugin = {
  name: "import-protocol-once",
  setup(bundler) {
    const [name, namespace] = ["vscode-languageserver", "once"];
    bundler.onResolve({ filter: new RegExp(`^${name}$`), namespace: "file" }, () => ({
      path: name,
      namespace,
    }));
    bundler.onLoad({ filter: /./, namespace }, () => ({
      contents: `export * from "${name}";`,
      resolveDir: ROOT,
    }));
  },
};

function bundleProgram(name: string, entry: string): Promise<string[]> {
  return bundle(name, entry, {
    external: ["vscode"],
    plugins: [importProtocolOnce],
    // Less text to read at each start. Names stay, for stack traces and profiles.
    minifyWhitespace: true,
    lineLimit: 500,
    inject: ["scripts/build-module-url.ts"],
    define: { "import.meta.url": "moduleUrl" },
    // Node's loader of ES modules would otherwise start up just to fetch a built-in module.
    supported: { "dynamic-import": false },
    // Its ES module declares a `require` of its own, which would hide the real one from such an import.
    alias: { "web-tree-sitter": resolve("web-tree-sitter") },
  });
}

async function addAsset(name: string, module: string): Promise<string[]> {
  const source = resolve(module);
  if (name.endsWith(".wasm")) publish(name, readFileSync(source));
  else if (name !== "typescript.cjs") return bundle(name, source, { minify: true });
  // The compiler is one file, and minifying it takes longer than all the rest of the build.
  else if (!isNewer(join(DIST, name), source)) await bundle(name, source, { minify: true, bundle: false });
  return [source];
}

function isNewer(output: string, input: string): boolean {
  return existsSync(output) && statSync(output).ctimeMs > statSync(input).ctimeMs;
}

mkdirSync(DIST, { recursive: true });
const results = await Promise.allSettled([
  ...Object.entries(PROGRAMS).map(([name, entry]) => bundleProgram(name, entry)),
  ...Object.entries(ASSETS).map(([name, module]) => addAsset(name, module)),
]);
const inputs = results.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
const failures = results.flatMap((result) => (result.status === "rejected" ? [String(result.reason)] : []));
for (const failure of failures) console.error(failure.split("\n")[0]);
if (failures.length > 0) process.exitCode = 1;
else publish("THIRD-PARTY-NOTICES.txt", licenceNotices(inputs));
