// Once a flag is set, Node must compile each built-in module from its text. These are the program's largest.
import "node:child_process";
import "node:crypto";
import "node:net";
import "node:worker_threads";
import { setFlagsFromString } from "node:v8";

/** It must come before the program is compiled: V8 refuses bytecode that was made under other flags. */
export function tuneEngine(role: "server" | "command"): void {
  // Optimising the grammar's lexer takes a core for longer than most runs parse, and the process cannot exit meanwhile.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  // From the first check, in which all survives, V8 would conclude that the objects of each edit live long too.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // V8 would let the heap grow to four times what is live before it collects.
  if (role === "command") setFlagsFromString("--heap-growing-percent=60");
}
