import type { Analysis } from "../model/analysis.js";
import type { Finding } from "../model/finding.js";
import { lineStart } from "../model/lines.js";
import type { Action } from "./results.js";
import { enumAt } from "./target.js";

/** The ways to silence a finding, from the narrowest to the widest. */
export function suppressActions(
  analysis: Analysis,
  { rule, span }: Pick<Finding, "rule" | "span">,
): Action[] {
  const { writer, source } = analysis;
  const model = enumAt(analysis, span.start);
  const isOnHeader =
    model && lineStart(source.text, model.nameSpan.start) === lineStart(source.text, span.start);
  const scopes = [
    ["on this line", isOnHeader ? undefined : writer.suppressLine(rule, span.start)],
    [`in ${model?.name ?? ""}`, model && writer.suppressLine(rule, model.nameSpan.start)],
    ["in this file", writer.suppressFile(rule)],
  ] as const;
  return scopes.flatMap(([scope, edits]) => (edits ? [{ title: `Ignore ${rule} ${scope}`, edits }] : []));
}
