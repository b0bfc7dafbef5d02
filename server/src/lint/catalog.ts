import type { Example, Rule } from "./rule.js";
import { DECLARATION_RULES } from "./rules/declarations/index.js";
import { PAIR_RULES } from "./rules/pairs/index.js";
import { USE_RULES } from "./rules/uses/index.js";
import { dedent, describeVersions } from "./wording.js";

export const RULES: readonly Rule[] = [...DECLARATION_RULES, ...PAIR_RULES, ...USE_RULES];

export function ruleNamed(name: string): Rule | undefined {
  return RULES.find((rule) => rule.name === name);
}

/** The rule's page, in Markdown. */
export function explainRule(rule: Rule): string {
  const sections = [
    `# ${rule.name}`,
    `${rule.summary}. Default severity: ${rule.severity}.`,
    dedent(rule.explanation),
    rule.examples.length === 1 ? "## Example" : "## Examples",
    ...rule.examples.flatMap(showExample),
    "## When to switch it off",
    dedent(rule.whenToDisable),
  ];
  return `${sections.join("\n\n")}\n`;
}

function showExample({ language = "python", versions, bad, good }: Example): string[] {
  const fenced = (program: string) => `\`\`\`${language}\n${dedent(program)}\n\`\`\``;
  const lead = versions ? `Reported when targeting ${describeVersions(versions)}:` : "Reported:";
  return [lead, fenced(bad), "Write instead:", fenced(good)];
}
