import type { Host } from "../service.js";
import { loadTypeScript, readAsset } from "./assets.js";
import { listDirectory, tryReadText } from "./read-file.js";

/** The file system as analysis sees it. `overlay` gives the unsaved text of a file, which hides what is on disk. */
export function createNodeHost(overlay?: (path: string) => string | undefined): Host {
  return {
    files: { readText: (path) => overlay?.(path) ?? tryReadText(path), listDirectory },
    parserAssets: {
      runtime: readAsset("web-tree-sitter.wasm"),
      grammar: readAsset("tree-sitter-python.wasm"),
    },
    loadTypeScript,
  };
}
