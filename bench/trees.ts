import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { discoverFiles } from "../server/src/host/discover.js";
import { mediansInTurn, timeProcess } from "./measure.js";
import { peerPath, peerVersion } from "./peers.js";
import { MemoryProbe } from "./probe.js";
import { figure, formatNumber, heading, unmeasured } from "./report.js";
import { childScript, enumlens, folderWith, type Setup, standardLibrary } from "./setup.js";

const RUFF = "@astral-sh/ruff-wasm-nodejs";
const LINE_FEED = 10;
/** It holds most enums of the standard library, so no skipping of other files gets below its time. */
const COSTLIEST_FILE = "test/test_enum.py";

interface Tree {
  readonly root: string;
  /** A file that lists the Python files which `enumlens check` finds, for the peers. */
  readonly list: string;
  readonly lines: number;
  readonly description: string;
}

/** Reading it all also fills the system's cache, for every contender alike. */
function survey(root: string): Tree {
  const paths = [...discoverFiles([root])].flatMap(({ kind, path }) => (kind === "python" ? path : []));
  if (paths.length === 0) throw new Error(`there are no Python files in ${root}`);
  let [lines, bytes] = [0, 0];
  for (const path of paths) {
    const content = readFileSync(path);
    bytes += content.length;
    for (let at = content.indexOf(LINE_FEED); at >= 0; at = content.indexOf(LINE_FEED, at + 1)) lines++;
  }
  const list = join(folderWith({ "list.json": JSON.stringify(paths) }), "list.json");
  const sizes = `${formatNumber(paths.length)} files, ${formatNumber(lines)} lines, ${formatNumber(bytes / 1e6)} MB`;
  return { root, list, lines, description: `${root}: ${sizes}` };
}

const timeRead = ({ list }: Tree) => timeProcess([childScript("read"), list], /^Read \d+ files/);
const timeCheck = (setup: Setup, parameters: readonly string[], flags: readonly string[] = []) =>
  timeProcess([...flags, ...enumlens(setup, "check", ...parameters)], /^Checked [\d,]+ files/m);
const timeFile = (setup: Setup, path: string) =>
  timeProcess(enumlens(setup, "check", path), /^Checked 1 file:/m);

export async function benchStandardLibrary(setup: Setup): Promise<void> {
  const tree = survey(await standardLibrary(setup));
  heading(`stdlib: ${tree.description}`);
  const costliest = join(tree.root, COSTLIEST_FILE);
  const { check, oneFile, ruff, read } = await mediansInTurn(setup.runs, {
    check: () => timeCheck(setup, [tree.root]),
    oneFile: () => (existsSync(costliest) ? timeFile(setup, costliest) : NaN),
    ruff: () => timeProcess([childScript("ruff"), tree.list, peerPath(RUFF)], /^Checked \d+ files/),
    read: () => timeRead(tree),
  });
  figure("enumlens check", check, "ms");
  if (!Number.isNaN(oneFile)) figure(`enumlens check on ${COSTLIEST_FILE} alone`, oneFile, "ms");
  figure(`Ruff ${peerVersion(RUFF)} (WebAssembly), enum rules`, ruff, "ms");
  figure("reading the files", read, "ms");
  figure("enumlens check ÷ Ruff", check / ruff, "×", { atMost: 0.25 });
  figure("enumlens check ÷ reading", check / read, "×", { atMost: 5 });
}

export async function benchLargeTree(setup: Setup): Promise<void> {
  if (!setup.large) {
    heading("large");
    unmeasured("pass --large PATH, a tree of about ten million lines.");
    return;
  }
  const [large, small] = [survey(resolve(setup.large)), survey(await standardLibrary(setup))];
  heading(`large: ${large.description}`);
  const probe = new MemoryProbe();
  let peak = 0;
  const { check, oneThread, read, checkSmall } = await mediansInTurn(setup.runs, {
    check() {
      const elapsed = timeCheck(setup, [large.root], probe.flags);
      peak = Math.max(peak, probe.peak());
      return elapsed;
    },
    oneThread: () => timeCheck(setup, ["--jobs", "1", large.root]),
    read: () => timeRead(large),
    checkSmall: () => timeCheck(setup, [small.root]),
  });
  figure("enumlens check", check, "ms");
  figure("enumlens check --jobs 1", oneThread, "ms");
  figure("reading the files", read, "ms");
  const linear = { atMost: large.lines / small.lines };
  figure("check ÷ that for stdlib, against the ratio of lines", check / checkSmall, "×", linear);
  figure("the same with --jobs 1", oneThread / checkSmall, "×", linear);
  figure("peak resident memory", peak, "MB", { atMost: 500 });
}
