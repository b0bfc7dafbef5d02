import type { PythonVersion } from "@enumlens/runtime/rules";
import type { Analysis } from "../model/analysis.js";
import type { Finding, Fix, Severity } from "../model/finding.js";
import type { Report, Rule } from "./rule.js";
import { describeVersions } from "./wording.js";

interface Group {
  readonly versions: PythonVersion[];
  /** One for each of `versions`. */
  readonly reports: Report[];
}

const RANK: Record<Severity, number> = { hint: 0, warning: 1, error: 2 };

/** Runs the rule on every targeted version, and makes one finding of the reports that agree. */
export function findingsOf(rule: Rule, analysis: Analysis): Finding[] {
  const groups = new Map<string, Group>();
  for (const view of analysis.views) {
    for (const report of rule.check(view, analysis)) {
      const key = `${report.span.start}:${report.span.end}:${report.message}`;
      const group = groups.get(key) ?? { versions: [], reports: [] };
      groups.set(key, group);
      if (group.versions.at(-1) === view.version) continue;
      group.versions.push(view.version);
      group.reports.push(report);
    }
  }
  const ceiling = analysis.settings.severities.get(rule.name) ?? rule.severity;
  return Array.from(groups.values(), ({ versions, reports }) => {
    const newest = reports.reduce((_, report) => report);
    const everywhere = versions.length === analysis.views.length;
    const { span, message, severity = ceiling, related = [], shownByCompiler } = newest;
    return {
      rule: rule.name,
      severity: RANK[severity] < RANK[ceiling] ? severity : ceiling,
      message: everywhere ? message : `On ${describeVersions(versions)}: ${message}`,
      span: { start: span.start, end: span.end },
      related,
      fixes: (newest.fixes ?? []).flatMap((fix) => (fix ? mergeFix(fix, everywhere, reports) : [])),
      ...(shownByCompiler && { shownByCompiler }),
    };
  });
}

/** A fix stays safe only if every targeted version finds it so. */
function mergeFix(fix: Fix, everywhere: boolean, reports: readonly Report[]): Fix {
  const agrees = ({ fixes }: Report) => fixes?.some((other) => other?.safe && other.title === fix.title);
  return !fix.safe || (everywhere && reports.every(agrees)) ? fix : { ...fix, safe: false };
}
