import { readFileSync } from "node:fs";
import type { Program } from "./oracle.js";

const HEADER = `import abc, collections, contextlib, dataclasses, decimal, enum, fractions, functools, itertools, math, operator, os, pathlib, sys, types, typing
from enum import Enum, EnumMeta, Flag, IntEnum, IntFlag, auto, unique
`;

/** Programs in which the obvious answer is wrong: hidden state, rebinding, patched classes. Unknown is a fine answer. */
export function trapPrograms(): Program[] {
  const sources = readFileSync(new URL("fixtures/traps.txt", import.meta.url), "utf8").split(/^---\r?\n/m);
  return sources.map((source) => {
    const recent = new Set(source.match(/\b(StrEnum|KEEP|global_enum)\b/g));
    const imports = [...recent].map((name) => `from enum import ${name}\n`).join("");
    return { origin: "traps", path: "main.py", text: HEADER + imports + source, files: {} };
  });
}
