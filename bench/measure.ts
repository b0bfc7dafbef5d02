import { spawnSync } from "node:child_process";

/** By nearest rank, so always one of the samples. */
export function percentile(samples: readonly number[], percent: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const sample = sorted[Math.max(0, Math.ceil((sorted.length * percent) / 100) - 1)];
  if (sample === undefined) throw new Error("there are no samples");
  return sample;
}

export const median = (samples: readonly number[]): number => percentile(samples, 50);

/** Milliseconds. */
export async function time(task: () => unknown): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

export async function sample(count: number, measure: (index: number) => Promise<number>): Promise<number[]> {
  const samples: number[] = [];
  for (let index = 0; index < count; index++) samples.push(await measure(index));
  return samples;
}

/** The median of each measure. They take turns, so that a busy moment does not fall on one alone. */
export async function mediansInTurn<Name extends string>(
  runs: number,
  measures: Readonly<Record<Name, () => Promise<number> | number>>,
): Promise<Record<Name, number>> {
  const series = (Object.keys(measures) as Name[]).map((name) => [name, [] as number[]] as const);
  for (let run = 0; run < runs; run++)
    for (const [name, samples] of series) samples.push(await measures[name]());
  return Object.fromEntries(series.map(([name, samples]) => [name, median(samples)])) as Record<Name, number>;
}

/** Milliseconds for a whole Node process. Its output must match `proof`, or it did not do the work. */
export function timeProcess(parameters: readonly string[], proof: RegExp): number {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, parameters, {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const elapsed = performance.now() - start;
  if (!proof.test(stdout) && !proof.test(stderr))
    throw new Error(
      `expected ${String(proof)} from ${parameters.join(" ")}, but got: ${(stdout + stderr).slice(-500)}`,
    );
  return elapsed;
}
