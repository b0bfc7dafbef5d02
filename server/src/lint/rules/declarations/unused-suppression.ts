import { nearestName } from "@enumlens/runtime/rules";
import type { Directive, RuleName } from "../../../model/directives.js";
import { deleteTidily } from "../../../model/lines.js";
import type { TextEdit } from "../../../model/source.js";
import { replaceWith, unsafeFix, type Report, type Rule } from "../../rule.js";
import type { Suppression } from "../../suppressions.js";
import { code } from "../../wording.js";

export const unusedSuppression: Rule = {
  name: "unused-suppression",
  severity: "hint",
  summary: "A suppression comment that silences nothing",
  explanation: `
    A suppression that outlives its finding hides the next mistake on that line. One with a misspelt rule name
    never worked, and gets the nearest valid name.

    Suppressions of rules that are switched off are left alone, and so is \`# noqa\`. The fix is unsafe, as it
    removes a comment.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 1
            JIB = 2  # enumlens: ignore[unintended-alias]`,
      good: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 1
            JIB = 2`,
    },
  ],
  whenToDisable:
    "When the same files are checked for different Python versions in separate runs, and a suppression is needed in only some.",
  // It depends on what the other rules found, so the engine calls `reportUnused` after them.
  check: () => [],
};

/** `finished` holds the rules that ran to their end; nothing is known of what the others would have found. */
export function reportUnused(
  text: string,
  suppressions: readonly Suppression[],
  ruleNames: readonly string[],
  finished: ReadonlySet<string>,
): Report[] {
  return suppressions.flatMap(({ directive, used }): Report[] => {
    if (!directive) return [];
    const place = directive.scope === "file" ? "in this file" : "here";
    if (!directive.rules?.length) {
      if (used.size > 0 || (!directive.rules && finished.size < ruleNames.length)) return [];
      const fixes = [unsafeFix("Remove the suppression", () => [removeDirective(text, directive)])];
      return [{ message: `This suppression silences nothing ${place}.`, span: directive, fixes }];
    }
    return directive.rules.flatMap((rule): Report[] => {
      const { name } = rule;
      const remove = unsafeFix(`Remove the suppression of ${code(name)}`, () => [
        removeName(text, directive, rule),
      ]);
      if (!ruleNames.includes(name)) {
        const nearest =
          nearestName(name, ruleNames, Math.ceil(name.length / 2)) ??
          ruleNames.find((known) => known.includes(name));
        const advice = nearest ? `Did you mean ${code(nearest)}?` : "`enumlens rule` lists the rules.";
        const correct = nearest
          ? unsafeFix(`Change to ${code(nearest)}`, replaceWith(rule, nearest))
          : undefined;
        const message = `There is no rule ${code(name)}, so this silences nothing. ${advice}`;
        return [{ message, span: rule, fixes: [correct, remove] }];
      }
      if (used.has(name) || !finished.has(name) || name === unusedSuppression.name) return [];
      return [{ message: `${code(name)} finds nothing to silence ${place}.`, span: rule, fixes: [remove] }];
    });
  });
}

function removeName(text: string, directive: Directive, rule: RuleName): TextEdit {
  const rules = directive.rules ?? [];
  const index = rules.indexOf(rule);
  const [before, after] = [rules[index - 1], rules[index + 1]];
  if (after) return { span: { start: rule.start, end: after.start }, text: "" };
  return before ? { span: { start: before.end, end: rule.end }, text: "" } : removeDirective(text, directive);
}

/** Whatever else the comment says stays a comment. */
function removeDirective(text: string, directive: Directive): TextEdit {
  const { start, end, comment } = directive;
  const rest = text.slice(end, comment.end).trim();
  const isBlock = text.startsWith("/*", comment.start);
  if (isBlock ? rest === "*/" && start === comment.start : rest === "")
    return deleteTidily(text, { start, end: comment.end });
  if (!isBlock && /^(#|\/\/)/.test(rest)) return deleteTidily(text, directive);
  return { span: { start: start + (text[start] === "#" ? 1 : 2), end }, text: "" };
}
