import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Iconv from "iconv-lite";
import type * as TypeScript from "typescript";

/** The files that the build puts beside the bundle, with the modules they are made from. */
export const ASSETS = {
  "web-tree-sitter.wasm": "web-tree-sitter/web-tree-sitter.wasm",
  "tree-sitter-python.wasm": "tree-sitter-python/tree-sitter-python.wasm",
  "typescript.cjs": "typescript",
  "iconv-lite.cjs": "iconv-lite",
} as const;

type Asset = keyof typeof ASSETS;

const load = createRequire(import.meta.url);
const isBundled = import.meta.url.endsWith(".cjs");

function locate(asset: Asset): string {
  return load.resolve(isBundled ? `./${asset}` : ASSETS[asset]);
}

export function readAsset(asset: Asset): Uint8Array {
  return readFileSync(locate(asset));
}

export function loadTypeScript(): typeof TypeScript {
  return load(locate("typescript.cjs")) as typeof TypeScript;
}

export function loadIconv(): typeof Iconv {
  return load(locate("iconv-lite.cjs")) as typeof Iconv;
}
