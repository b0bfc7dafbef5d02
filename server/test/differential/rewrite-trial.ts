import { PYTHON_VERSIONS, type PythonVersion } from "@enumlens/runtime/rules";
import type { Interpreter } from "../../../test-support/cpython.js";
import { refactorings } from "../../src/features/index.js";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import { check } from "../../src/lint/check.js";
import { analyzeText } from "../support/workspace.js";
import { observe, type Program, type RealClass, type Truth } from "./oracle.js";
import type { Verdicts } from "./use-trial.js";

interface Rewrite {
  readonly title: string;
  readonly text: string;
  readonly keepsMembers: boolean;
  /** Whether a check of the new text gives an error. */
  readonly showsError: () => boolean;
}

/** The refactorings of each enum, and all fixes. */
function rewritesOf({ path, text, files }: Program, versions: readonly PythonVersion[]): Rewrite[] {
  const analysis = analyzeText(text, { path, files, versions });
  const offers = [
    ...analysis.newest.enums.flatMap(({ nameSpan }) => refactorings(analysis, nameSpan)),
    ...check(analysis).findings.flatMap(({ fixes }) => fixes),
  ];
  return offers.flatMap((offer) => {
    if (!("edits" in offer)) return [];
    const rewritten = applyEdits(text, offer.edits());
    const showsError = () =>
      check(analyzeText(rewritten, { path, files, versions })).findings.some(
        ({ severity }) => severity === "error",
      );
    return {
      title: offer.title,
      text: rewritten,
      keepsMembers: !("safe" in offer) || offer.safe === true,
      showsError,
    };
  });
}

/** The given members of a class. New ones may stand anywhere among them. */
function describe(made: RealClass | undefined, { members: kept }: RealClass): string {
  const members = made?.members?.filter(({ name }) => kept?.some((old) => old.name === name));
  return JSON.stringify(
    members?.map(({ name, value, reproducible, aliasOf, canonical }) => [
      name,
      reproducible && value,
      aliasOf,
      canonical,
    ]),
  );
}

function harmOf(
  { keepsMembers, showsError }: Rewrite,
  before: Truth,
  after: Truth | null | undefined,
): string | undefined {
  if (!after) return "the program no longer runs";
  if (before.raised) return undefined;
  if (after.raised && !keepsMembers && showsError()) return undefined;
  if (after.raised) return `${after.raised.exception}: ${after.raised.message}`;
  for (const old of keepsMembers ? before.classes : []) {
    const made = after.classes.find(({ variable }) => variable === old.variable);
    const [was, is] = [describe(old, old), describe(made, old)];
    if (was !== is) return `${old.variable} was ${was} and is ${is}`;
  }
  return undefined;
}

/**
 * Rewrites programs in each way that is offered. None may bring a syntax error or an unbound name. In a program that
 * runs, only an unsafe fix may change a member or make it raise, and that only with an error to show for it.
 */
export async function tryRewrites(python: Interpreter, programs: readonly Program[]): Promise<Verdicts> {
  const offers = programs.flatMap((program, index) => {
    const versions = index % 3 === 0 ? PYTHON_VERSIONS : [python.version];
    return rewritesOf(program, versions).map((rewrite) => ({ program, index, rewrite }));
  });
  // In one process, since the order of a set differs between two.
  const rewritten = offers.map(({ program, rewrite }) => ({ ...program, text: rewrite.text }));
  const truths = await observe(python, [...programs, ...rewritten]);
  const cases = offers.flatMap(({ program, index, rewrite }, place) => {
    const before = truths[index];
    // Once its error is mended, such a program may take for ever to list a gap.
    if (!before || (before.raised && program.text.includes("CONTINUOUS"))) return [];
    return { program, rewrite, harm: harmOf(rewrite, before, truths[programs.length + place]) };
  });
  const wrong = cases.flatMap(({ program, rewrite, harm }) =>
    harm ? `${program.text}\n=== became\n${rewrite.text}\n--- ${rewrite.title}: ${harm}\n` : [],
  );
  return { judged: cases.length, kinds: new Set(cases.map(({ rewrite }) => rewrite.title)), wrong };
}
