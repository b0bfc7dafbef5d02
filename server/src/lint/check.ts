import { LimitError, type Analysis, type Narrowed } from "../model/analysis.js";
import type { CheckResult, Finding } from "../model/finding.js";
import { RULES } from "./catalog.js";
import { findingsOf } from "./merge-reports.js";
import type { Rule } from "./rule.js";
import { reportUnused, unusedSuppression } from "./rules/declarations/unused-suppression.js";
import { readSuppressions, unsuppressed } from "./suppressions.js";

/** The findings of the selected rules on all targeted versions, without the suppressed ones. It never throws. */
export function check(analysis: Analysis, rules: readonly Rule[] = RULES): CheckResult {
  return guarded(() => runRules(analysis, rules));
}

/** The same for a file that is being edited, without looking at the parts that cannot have new findings. */
export function recheck(analysis: Analysis, rules: readonly Rule[] = RULES): CheckResult {
  return guarded(() => {
    const narrowed = analysis.narrow?.();
    return runRules(narrowed?.analysis ?? analysis, rules, narrowed);
  });
}

function guarded(run: () => CheckResult): CheckResult {
  try {
    return run();
  } catch (error) {
    return { findings: [], failures: [describeFailure("The analysis", error)] };
  }
}

export function describeFailure(subject: string, error: unknown): string {
  if (error instanceof LimitError) return error.message;
  return `${subject} failed: ${error instanceof Error ? error.message : String(error)}`;
}

function runRules(analysis: Analysis, rules: readonly Rule[], narrowed?: Narrowed): CheckResult {
  const { select, ignore } = analysis.settings;
  const selected = rules.filter(({ name }) => (select?.has(name) ?? true) && !ignore.has(name));
  // Building the models first makes a fault in them one failure, not one for each rule.
  const blank = analysis.views.filter(
    (view) => view.enums.length + view.faults.length === 0 && view.uses().length === 0,
  );
  const isBlank = blank.length === analysis.views.length;

  const failures = new Set<string>();
  const finished = new Set<string>();
  const found = selected.flatMap((rule) => {
    try {
      const findings = isBlank ? [] : findingsOf(rule, narrowed?.analysisFor(rule.name) ?? analysis);
      finished.add(rule.name);
      return findings;
    } catch (error) {
      failures.add(describeFailure(`The rule ${rule.name}`, error));
      return [];
    }
  });

  if (failures.size === 0) narrowed?.settle(found);
  const suppressions = readSuppressions(analysis);
  const findings = unsuppressed(found.sort(inSourceOrder), suppressions);
  if (suppressions.length === 0 || !finished.has(unusedSuppression.name))
    return { findings, failures: [...failures] };

  const names = rules.map(({ name }) => name);
  const reports = reportUnused(analysis.source.text, suppressions, names, finished);
  const unused = findingsOf({ ...unusedSuppression, check: () => reports }, analysis).sort(inSourceOrder);
  // A blanket suppression must not silence the report on itself.
  const explicit = suppressions.filter((suppression) => suppression.rules);
  return {
    findings: findings.concat(unsuppressed(unused, explicit)).sort(inSourceOrder),
    failures: [...failures],
  };
}

function inSourceOrder(left: Finding, right: Finding): number {
  return left.span.start - right.span.start || left.span.end - right.span.end;
}
