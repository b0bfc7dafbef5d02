import { setFlagsFromString } from "node:v8";
import type { Host } from "../service.js";
import { loadTypeScript, readAsset } from "./assets.js";
import { listDirectory, tryReadText } from "./read-file.js";

/** The file system as analysis sees it. */
export function createNodeHost(): Host {
  // Optimising the grammar's lexer takes a core for longer than most runs parse, and the process cannot exit meanwhile.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  // From the first check, in which all survives, V8 would conclude that the objects of each edit live long too.
  setFlagsFromString("--no-allocation-site-pretenuring");
  return {
    files: { readText: tryReadText, listDirectory },
    parserAssets: {
      runtime: readAsset("web-tree-sitter.wasm"),
      grammar: readAsset("tree-sitter-python.wasm"),
    },
    loadTypeScript,
  };
}
