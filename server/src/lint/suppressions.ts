import type { Analysis } from "../model/analysis.js";
import { directivesIn, type Directive } from "../model/directives.js";
import type { Finding } from "../model/finding.js";
import { lineEnd, lineStart } from "../model/lines.js";
import { textOf, type Span } from "../model/source.js";

export interface Suppression {
  /** Undefined for a `noqa`, which belongs to another tool. */
  readonly directive: Directive | undefined;
  /** Undefined silences every rule. */
  readonly rules: ReadonlySet<string> | undefined;
  readonly reach: Span;
  /** The rules whose findings it has silenced so far. */
  readonly used: Set<string>;
}

const NOQA = /#\s*(ruff\s*:\s*|flake8\s*:\s*)?noqa\s*:[\s,\w]*?\bPIE796\b/i;
const SILENCED_BY_NOQA = new Set(["unintended-alias"]);

/** The file's suppressions, ordered by where their reach starts. */
export function readSuppressions(analysis: Analysis): Suppression[] {
  const { text } = analysis.source;
  if (!text.includes("enumlens") && !(text.includes("796") && NOQA.test(text))) return [];
  let enums: Map<number, Span> | undefined;
  const reachOf = (scope: Directive["scope"], offset: number): Span => {
    if (scope === "file") return { start: 0, end: text.length };
    const line = { start: lineStart(text, offset), end: lineEnd(text, offset) };
    const whole = (enums ??= enumsByFirstLine(analysis)).get(line.start) ?? line;
    return { start: Math.min(line.start, whole.start), end: Math.max(line.end, whole.end) };
  };

  const suppressions: Suppression[] = [];
  for (const comment of analysis.comments()) {
    for (const directive of directivesIn(text, comment)) {
      const rules = directive.rules && new Set(directive.rules.map(({ name }) => name));
      suppressions.push({
        directive,
        rules,
        reach: reachOf(directive.scope, directive.start),
        used: new Set(),
      });
    }
    const noqa = NOQA.exec(textOf(text, comment));
    if (noqa) {
      const reach = reachOf(noqa[1] ? "file" : "line", comment.start);
      suppressions.push({ directive: undefined, rules: SILENCED_BY_NOQA, reach, used: new Set() });
    }
  }
  return suppressions.sort((left, right) => left.reach.start - right.reach.start);
}

/** An enum starts on the line of its name, and also on that of its first decorator. */
function enumsByFirstLine({ source, views }: Analysis): Map<number, Span> {
  const enums = new Map<number, Span>();
  for (const model of views.flatMap((view) => view.enums)) {
    for (const part of model.parts ?? [model.span]) {
      const start = model.decorators.reduce((first, { span }) => Math.min(first, span.start), part.start);
      const starts = [start, part.start, ...(model.parts ? [] : [model.nameSpan.start])];
      for (const offset of starts) enums.set(lineStart(source.text, offset), { start, end: part.end });
    }
  }
  return enums;
}

/** The findings that no suppression silences. They must be in source order. */
export function unsuppressed(findings: readonly Finding[], suppressions: readonly Suppression[]): Finding[] {
  let active: Suppression[] = [];
  let next = 0;
  return findings.filter(({ rule, span }) => {
    for (let ahead; (ahead = suppressions[next]) && ahead.reach.start <= span.end; next++) active.push(ahead);
    active = active.filter(({ reach }) => reach.end >= span.start);
    const silencing = active.filter(
      ({ reach, rules }) => reach.start <= span.end && (rules?.has(rule) ?? true),
    );
    for (const { used } of silencing) used.add(rule);
    return silencing.length === 0;
  });
}
