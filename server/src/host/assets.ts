import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Iconv from "iconv-lite";
import type * as StringWidth from "string-width";
import type * as TypeScript from "typescript";

/** The files that the build puts beside the bundle, with the modules they are made from. Most runs need few. */
export const ASSETS = {
  "web-tree-sitter.wasm": "web-tree-sitter/web-tree-sitter.wasm",
  "tree-sitter-python.wasm": "tree-sitter-python/tree-sitter-python.wasm",
  "typescript.cjs": "typescript",
  "iconv-lite.cjs": "iconv-lite",
  "string-width.cjs": "string-width",
} as const;

type Asset = keyof typeof ASSETS;

const requireHere = createRequire(import.meta.url);
const isBundled = import.meta.url.endsWith(".cjs");

function specifierOf(asset: Asset): string {
  return isBundled ? `./${asset}` : ASSETS[asset];
}

export function readAsset(asset: Asset): Uint8Array {
  return readFileSync(requireHere.resolve(specifierOf(asset)));
}

export function loadTypeScript(): typeof TypeScript {
  return requireHere(specifierOf("typescript.cjs")) as typeof TypeScript;
}

export function loadIconv(): typeof Iconv {
  return requireHere(specifierOf("iconv-lite.cjs")) as typeof Iconv;
}

export function loadStringWidth(): typeof StringWidth {
  return requireHere(specifierOf("string-width.cjs")) as typeof StringWidth;
}
