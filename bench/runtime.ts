import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type * as Runtime from "@enumlens/runtime";
import { buildSync } from "esbuild";
import { mediansInTurn } from "./measure.js";
import { importPeer } from "./peers.js";
import { figure, formatNumber, heading, row } from "./report.js";
import { inRepository, type Setup } from "./setup.js";

const BUILT = inRepository("runtime/dist/esm/index.js");
const BATCH_MS = 50;

interface Item {
  readonly value: number;
  has(other: Item): boolean;
}
interface Peers {
  readonly NpmEnum: new (members: object) => { get(key: string | number): Item };
  readonly Enumify: {
    new (): object;
    enumValues: object[];
    closeEnum(): void;
    enumValueOf(name: string): object | undefined;
  };
}

type Operation = (index: number) => unknown;

/** Milliseconds of processor time, which other programs disturb less than the clock. */
function processorTime(task: () => unknown): number {
  const before = process.cpuUsage();
  task();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Nanoseconds for one call. Each result is tested, so that the engine cannot drop the work. */
function timeOperation(operation: Operation): number {
  for (let calls = 16; ; calls *= 2) {
    const elapsed = processorTime(() => {
      for (let index = 0; index < calls; index++)
        if (operation(index) === undefined) throw new Error("an operation gave nothing");
    });
    if (elapsed >= BATCH_MS) return (elapsed * 1e6) / calls;
  }
}

/** In the order of the table's columns; a contender that lacks the operation is undefined. */
async function compare(label: string, runs: number, operations: (Operation | undefined)[]): Promise<void> {
  const measures = operations.map(
    (operation, column) => [column, () => (operation ? timeOperation(operation) : NaN)] as const,
  );
  const times = Object.values(await mediansInTurn<string>(runs, Object.fromEntries(measures)));
  row(
    label,
    ...times.map((nanoseconds) => (Number.isNaN(nanoseconds) ? "–" : `${formatNumber(nanoseconds)} ns`)),
  );
}

const namesFor = (count: number) => Array.from({ length: count }, (_, index) => `M${index}`);

/** The object that tsc emits for an `enum`, for sizes that nobody would write out. */
function nativeEnum(members: Record<string, number>): Record<string, string | number> {
  const native: Record<string, string | number> = {};
  for (const [name, value] of Object.entries(members)) native[(native[name] = value)] = name;
  return native;
}

async function compareLookups(
  { Enum }: typeof Runtime,
  { NpmEnum, Enumify }: Peers,
  size: number,
  runs: number,
) {
  const names = namesFor(size);
  const members = Object.fromEntries(names.map((name, index) => [name, index + 1]));
  const [own, native, npm] = [Enum("E", members), nativeEnum(members), new NpmEnum(members)];
  class Enumified extends Enumify {}
  Object.assign(Enumified, Object.fromEntries(names.map((name) => [name, new Enumified()]))).closeEnum();

  const valueAt = (index: number) => ((index * 7919) % size) + 1;
  const nameAt = (index: number) => names[valueAt(index) - 1] ?? "";
  await compare(`by value, ${formatNumber(size)} members`, runs, [
    (index) => own.fromValue(valueAt(index)),
    (index) => native[valueAt(index)],
    (index) => npm.get(valueAt(index)),
    (index) => Enumified.enumValues[valueAt(index) - 1],
  ]);
  await compare(`by name, ${formatNumber(size)} members`, runs, [
    (index) => own.fromName(nameAt(index)),
    (index) => native[nameAt(index)],
    (index) => npm.get(nameAt(index)),
    (index) => Enumified.enumValueOf(nameAt(index)),
  ]);
}

/** Takes items from a list in turn. */
function cycle<Each>(items: readonly Each[]): (index: number) => Each {
  return (index) => items[index % items.length] as Each;
}

async function compareFlags({ Flag }: typeof Runtime, { NpmEnum }: Peers, runs: number) {
  const names = namesFor(8);
  const members = Object.fromEntries(names.map((name, bit) => [name, 1 << bit]));
  const Npm = new NpmEnum(members);
  const own = cycle([...Flag("F", members)]);
  const wide = cycle([...Flag("F", names, { start: 1n << 93n })]);
  const native = cycle(Object.values(members));
  const npm = cycle(names.map((name) => Npm.get(name)));
  await compare("flags: or", runs, [
    (index) => own(index).or(own(index >> 3)),
    (index) => native(index) | native(index >> 3),
    (index) => Npm.get(npm(index).value | npm(index >> 3).value),
    undefined,
  ]);
  await compare("flags: has", runs, [
    (index) => own(index).has(own(index >> 3)),
    (index) => (native(index) & native(index >> 3)) === native(index >> 3),
    (index) => npm(index).has(npm(index >> 3)),
    undefined,
  ]);
  await compare("flags: invert", runs, [
    (index) => own(index).invert(),
    (index) => ~native(index) & 0xff,
    (index) => Npm.get(~npm(index).value & 0xff),
    undefined,
  ]);
  await compare("flags: or, up to bit 100", runs, [
    (index) => wide(index).or(wide(index >> 3)),
    undefined,
    undefined,
    undefined,
  ]);
}

export async function benchRuntime({ runs }: Setup): Promise<void> {
  const runtime = (await import(pathToFileURL(BUILT).href)) as typeof Runtime;
  const { default: NpmEnum } = (await importPeer("enum")) as { default: Peers["NpmEnum"] };
  const { Enumify } = (await importPeer("enumify")) as Pick<Peers, "Enumify">;
  const peers = { NpmEnum, Enumify };

  heading("runtime: one operation, the cost of choosing its operands included");
  row("", "runtime", "native", "enum", "enumify");
  for (const size of [10, 10_000]) await compareLookups(runtime, peers, size, runs);
  await compareFlags(runtime, peers, runs);

  // The same number of members for both sizes, so that each pays its share of garbage collection.
  const define = (names: string[]) => () => {
    const count = 50_000 / names.length;
    return processorTime(() => Array.from({ length: count }, () => runtime.Enum("E", names).size)) / count;
  };
  const { small, large } = await mediansInTurn(runs, {
    small: define(namesFor(1000)),
    large: define(namesFor(10_000)),
  });
  figure("defining 10,000 members", large, "ms");
  figure("defining 10,000 members ÷ 1,000", large / small, "×", { atMost: 15 });
  const [bundle] = buildSync({
    entryPoints: [BUILT],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  figure("minified and gzipped", gzipSync(bundle?.text ?? "").length / 1000, "kB", { atMost: 10 });
}
