import type { Interpreter } from "../../../test-support/cpython.js";
import { FLAWS, judge } from "./judge.js";
import { observe, type Program } from "./oracle.js";
import { shrink, type Example } from "./shrink.js";

export interface Trial {
  readonly raising: number;
  readonly running: number;
  /** The share of the raising programs that get an error where they raise. */
  readonly caught: number;
  /** The share of the other programs whose every enum has an exact model. */
  readonly exact: number;
  readonly flawed: readonly Example[];
}

/** The share of generated programs that must get an error, or an exact model. */
export const GOAL = 0.98;

const BATCH = 1000;

/** Runs programs on CPython and on Enumlens, and compares. */
export async function runTrial(python: Interpreter, programs: readonly Program[]): Promise<Trial> {
  const raising = { all: 0, right: 0 };
  const running = { all: 0, right: 0 };
  const flawed: Example[] = [];
  for (let start = 0; start < programs.length; start += BATCH) {
    const batch = programs.slice(start, start + BATCH);
    const truths = await observe(python, batch);
    for (const [index, program] of batch.entries()) {
      const truth = truths[index];
      if (!truth) continue;
      const flaw = judge(program, truth, python);
      const tally = truth.raised ? raising : running;
      tally.all++;
      if (flaw) flawed.push({ program, flaw });
      else tally.right++;
    }
  }
  return {
    raising: raising.all,
    running: running.all,
    caught: raising.right / raising.all,
    exact: running.right / running.all,
    flawed,
  };
}

/** One shrunk example for each of the commonest symptoms, worst kind first. */
export async function describeFlaws(
  python: Interpreter,
  flawed: readonly Example[],
  most: number,
): Promise<string> {
  const groups = new Map<string, Example[]>();
  const groupOf = ({ program, flaw }: Example) =>
    [flaw.kind, flaw.symptom, flaw.kind === "missed error" || program.origin].join();
  for (const example of flawed)
    groups.set(groupOf(example), [...(groups.get(groupOf(example)) ?? []), example]);
  const rank = (example: Example) =>
    FLAWS.indexOf(example.flaw.kind) * flawed.length - (groups.get(groupOf(example))?.length ?? 0);
  const chosen = [...groups.values()]
    .flatMap((group) => group.slice(0, 1))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, most);
  const shrunk = (await shrink(python, chosen)).sort((a, b) => rank(a) - rank(b));
  return shrunk
    .map((example) => {
      const { program, flaw } = example;
      const files = Object.entries(program.files).filter(([, text]) => text.trim() !== "");
      const sources = [
        ...files.map(([path, text]) => `# ${path}\n${text}`),
        files.length > 0 ? `# ${program.path}\n` : "",
        program.text,
      ];
      const count = groups.get(groupOf(example))?.length ?? 0;
      return `--- ${python.release}: ${count} × ${flaw.kind} in ${program.origin}: ${flaw.detail}\n${sources.join("")}`;
    })
    .join("");
}
