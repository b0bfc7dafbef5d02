import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

/** Once a flag is set, Node must compile each of its own modules from text. These are the program's largest. */
const BUILT_INS = ["child_process", "os", "perf_hooks"];

/** It must come before the program is compiled: V8 refuses bytecode that was made under other flags. */
export function tuneEngine(role: "command" | "server"): void {
  const load = createRequire(import.meta.url);
  for (const name of BUILT_INS) load(`node:${name}`);
  // Optimising the grammar's lexer takes a core for longer than most runs parse, and the process cannot exit meanwhile.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  // From the first check, in which all survives, V8 would conclude that the objects of each edit live long too.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // With all that V8 would inline, optimising takes longer than a check of a million lines, and gains nothing more.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  // Node 20 has no middle tier, and optimising what is warm only at the start slows that start. Later ones lack the flag.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=250000");
  // V8 would let the heap grow to four times what is live before it collects, in each thread.
  if (role === "command") setFlagsFromString("--heap-growing-percent=30");
}
