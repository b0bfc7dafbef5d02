import type { Interpreter } from "../../../test-support/cpython.js";
import { check } from "../../src/lint/check.js";
import { USE_RULES } from "../../src/lint/rules/uses/index.js";
import { analyzeText } from "../support/workspace.js";
import { runScript, type Program } from "./oracle.js";

/** What happened on each watched line that ran, by its number. */
type Outcomes = Readonly<Record<number, readonly string[]>>;

/** A text, alone or with the modules that it imports. */
export type UseSample = string | Pick<Program, "text" | "files">;

export interface Verdicts {
  /** How many claims CPython could judge. */
  readonly judged: number;
  /** The rules or titles among them. */
  readonly kinds: ReadonlySet<string>;
  /** Each with its program. */
  readonly wrong: readonly string[];
}

/** The exception, truth value or text that a message foretells. */
export function claimOf(message: string): string | undefined {
  if (message.includes("have no attribute")) return "AttributeError";
  const [, raised, constant, text] =
    /raises (\w+Error)|is always (\w+)|formatted as `(.*?)`/.exec(message) ?? [];
  return raised ?? text ?? (constant === "true" ? "True" : constant === "false" ? "False" : undefined);
}

function bearsOut(message: string, outcome: string): boolean {
  // A use of a variable that is not bound yet tells nothing.
  if (outcome === "NameError" || outcome === "UnboundLocalError") return true;
  return message.includes("a name such as") ? /^\w+\./.test(outcome) : claimOf(message) === outcome;
}

/** Compares each finding on a line that ends in `# use` with what CPython does there, every time that it runs. */
export async function tryUses(python: Interpreter, samples: readonly UseSample[]): Promise<Verdicts> {
  const programs = samples.map((sample) =>
    typeof sample === "string" ? { text: sample, files: {} } : sample,
  );
  const truths = await runScript<Outcomes[]>(python, ["bounds.py", "importer.py", "run-uses.py"], programs);
  const [kinds, wrong] = [new Set<string>(), new Array<string>()];
  let judged = 0;
  for (const [index, { text, files }] of programs.entries()) {
    const shown = [...Object.entries(files).map(([path, content]) => `# ${path}\n${content}\n`), text].join(
      "",
    );
    const { findings, failures } = check(analyzeText(text, { versions: [python.version], files }), USE_RULES);
    if (failures.length > 0) wrong.push(`${shown}--- ${JSON.stringify(failures)}\n`);
    for (const { rule, span, message } of findings) {
      const line = text.slice(0, span.start).split("\n").length;
      const outcomes = truths[index]?.[line];
      if (!outcomes) continue;
      judged++;
      kinds.add(rule);
      if (!outcomes.every((outcome) => bearsOut(message, outcome)))
        wrong.push(`${shown}--- line ${line} gives ${outcomes.join(", ")}, but: ${message}\n`);
    }
  }
  return { judged, kinds, wrong };
}
