import type { PythonVersion } from "@enumlens/runtime/rules";
import { parse } from "smol-toml";
import { parseSpecifier } from "./python-versions.js";

/** In characters. Searching all of every file would slow each check down. */
const HEAD = 16_000;
const BLOCK = /^# \/\/\/ script\r?\n?((?:^#(?: .*)?$\r?\n?)+)^# \/\/\/$/m;
const COMMENT_OR_DOCSTRING = /#.*|[ru]?("""|''')[^]*?\1/g;

/** The versions that a script's inline metadata (PEP 723) allows. Undefined unless it is valid and comes before all code. */
export function versionsOfScript(text: string): PythonVersion[] | undefined {
  const head = text.slice(0, HEAD);
  const block = head.includes("# /// script") ? BLOCK.exec(head) : null;
  if (!block || head.slice(0, block.index).replace(COMMENT_OR_DOCSTRING, "").trim() !== "") return undefined;
  try {
    const required = parse((block[1] ?? "").replace(/^# ?/gm, "").replace(/\r\n?/g, "\n"))["requires-python"];
    return typeof required === "string" ? parseSpecifier(required) : undefined;
  } catch {
    // It may be half typed, and the tool that runs the script reports it.
    return undefined;
  }
}
