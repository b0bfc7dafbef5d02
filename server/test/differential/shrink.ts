import type { Interpreter } from "../../../test-support/cpython.js";
import { judge, type Flaw } from "./judge.js";
import { observe, type Program } from "./oracle.js";

export interface Example {
  readonly program: Program;
  readonly flaw: Flaw;
}

const depthOf = (line: string) => line.length - line.trimStart().length;

/** The text without one line and the block below it, for each of its lines. */
function withoutBlocks(text: string): string[] {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  return lines.map((line, start) => {
    const end = lines.findIndex((other, index) => index > start && depthOf(other) <= depthOf(line));
    return `${lines.toSpliced(start, end < 0 ? lines.length : end - start).join("\n")}\n`;
  });
}

function smallerPrograms(program: Program): Program[] {
  const inFiles = Object.entries(program.files).flatMap(([path, text]) =>
    withoutBlocks(text).map((smaller) => ({ ...program, files: { ...program.files, [path]: smaller } })),
  );
  const size = ({ text, files }: Program) => text.length + Object.values(files).join("").length;
  const candidates = [...withoutBlocks(program.text).map((text) => ({ ...program, text })), ...inFiles];
  return candidates.sort((a, b) => size(a) - size(b));
}

/** Removes statements from each example for as long as its flaw stays. One run of Python serves all of them. */
export async function shrink(python: Interpreter, examples: readonly Example[]): Promise<Example[]> {
  const finished: Example[] = [];
  for (let open = examples; open.length > 0;) {
    const rounds = open.map((example) => ({ example, candidates: smallerPrograms(example.program) }));
    const truths = await observe(
      python,
      rounds.flatMap(({ candidates }) => candidates),
    );
    open = rounds.flatMap(({ example, candidates }) => {
      const own = truths.splice(0, candidates.length);
      for (const [index, program] of candidates.entries()) {
        const truth = own[index];
        if (!truth) continue;
        const flaw = judge(program, truth, python);
        if (flaw?.kind === example.flaw.kind && flaw.symptom === example.flaw.symptom)
          return [{ program, flaw }];
      }
      finished.push(example);
      return [];
    });
  }
  return finished;
}
