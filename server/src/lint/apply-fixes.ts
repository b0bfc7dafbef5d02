import type { Analysis } from "../model/analysis.js";
import type { CheckResult, Finding } from "../model/finding.js";
import type { TextEdit } from "../model/source.js";
import { check, describeFailure } from "./check.js";

export interface FixedSource {
  readonly text: string;
  /** The number of fixes that were applied. */
  readonly applied: number;
  /** What remains in the fixed text. */
  readonly result: CheckResult;
}

type Edits = readonly TextEdit[];

export interface FixOptions {
  readonly unsafe: boolean;
  /** In place of `applyEdits`. Undefined refuses the edits, as a notebook does with those that cross cells. */
  readonly apply?: (text: string, edits: Edits) => string | undefined;
}

/** Fixes that touch the same text wait for the next pass; real files need two or three. */
const MOST_PASSES = 50;

/** Applies each finding's preferred fix, again and again until none is left. It never adds a syntax error. */
export function fixSource(
  analyze: (text: string) => Analysis,
  original: string,
  { unsafe, apply = applyEdits }: FixOptions,
): FixedSource {
  let [text, applied] = [original, 0];
  const seen = new Set([text]);
  const failures = new Set<string>();
  for (;;) {
    const analysis = analyze(text);
    const result = check(analysis);
    let fixes = seen.size > MOST_PASSES ? [] : chooseFixes(text, result.findings, unsafe, failures);
    if (fixes.length > 0) {
      const [before, errors] = [text, analysis.syntaxErrors()];
      fixes = soundPart(fixes, (some) => {
        const after = apply(before, some.flat());
        return after !== undefined && analyze(after).syntaxErrors() <= errors;
      });
    }
    const fixed = fixes.length > 0 ? (apply(text, fixes.flat()) ?? text) : text;
    if (seen.has(fixed))
      return { text, applied, result: { ...result, failures: [...result.failures, ...failures] } };
    seen.add(fixed);
    [text, applied] = [fixed, applied + fixes.length];
  }
}

/** Applies edits that do not overlap. An edit that is given twice, as a shared import is, counts once. */
export function applyEdits(text: string, edits: Edits): string {
  const ordered = [...new Map(edits.map((edit) => [keyOf(edit), edit])).values()].sort(
    (left, right) => left.span.start - right.span.start || left.span.end - right.span.end,
  );
  const pieces: string[] = [];
  let copied = 0;
  for (const { span, text: replacement } of ordered) {
    if (span.start < copied) throw new Error(`Two edits overlap at offset ${span.start}.`);
    pieces.push(text.slice(copied, span.start), replacement);
    copied = span.end;
  }
  return pieces.join("") + text.slice(copied);
}

const keyOf = ({ span, text }: TextEdit): string => `${span.start}:${span.end}:${text}`;

/** The edits of as many fixes as go together. */
function chooseFixes(
  text: string,
  findings: readonly Finding[],
  unsafe: boolean,
  failures: Set<string>,
): Edits[] {
  const chosen: Edits[] = [];
  const claims = new Claims(text.length);
  // A fix of the whole file gives the same list for each of its findings.
  const tried = new Set<Edits>();
  for (const { rule, fixes } of findings) {
    const fix = fixes.find(({ safe }) => safe || unsafe);
    if (!fix) continue;
    try {
      const edits = fix.edits();
      if (!tried.has(edits) && claims.claim(edits)) chosen.push(edits);
      tried.add(edits);
    } catch (error) {
      failures.add(describeFailure(`A fix of ${rule}`, error));
    }
  }
  return chosen;
}

/** The text that chosen fixes touch. Cell `2n` is the gap before character `n`, and cell `2n + 1` that character. */
class Claims {
  private readonly cells: Uint8Array;
  private readonly keys = new Set<string>();

  constructor(length: number) {
    this.cells = new Uint8Array(2 * length + 1);
  }

  /** Takes all of the edits or none. Insertions may share a gap. */
  claim(edits: Edits): boolean {
    const [replaced, inserted] = [1, 2];
    const fresh = edits.filter((edit) => !this.keys.has(keyOf(edit)));
    const isFree = ({ span: { start, end } }: TextEdit) =>
      start === end
        ? this.cells[2 * start] !== replaced
        : !this.cells.subarray(2 * start + 1, 2 * end).some(Boolean);
    if (fresh.length === 0 || !fresh.every(isFree)) return false;
    for (const edit of fresh) {
      const { start, end } = edit.span;
      if (start === end) this.cells[2 * start] = inserted;
      else this.cells.fill(replaced, 2 * start + 1, 2 * end);
      this.keys.add(keyOf(edit));
    }
    return true;
  }
}

/** All the fixes if they are sound together, else a half of them, or a half of that. */
function soundPart(fixes: Edits[], isSound: (fixes: Edits[]) => boolean): Edits[] {
  if (isSound(fixes)) return fixes;
  if (fixes.length === 1) return [];
  const middle = fixes.length >> 1;
  const first = soundPart(fixes.slice(0, middle), isSound);
  return first.length > 0 ? first : soundPart(fixes.slice(middle), isSound);
}
