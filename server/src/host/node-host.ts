import type { Host } from "../service.js";
import { loadTypeScript, readAsset } from "./assets.js";
import { listDirectory, tryReadText } from "./read-file.js";

/** The file system as analysis sees it. */
export function createNodeHost(readText = tryReadText): Host {
  return {
    files: { readText, listDirectory },
    parserAssets: {
      runtime: readAsset("web-tree-sitter.wasm"),
      grammar: readAsset("tree-sitter-python.wasm"),
    },
    loadTypeScript,
  };
}
