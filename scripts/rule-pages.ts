import { format, resolveConfig } from "prettier";
import { explainRule, RULES } from "../server/src/lint/catalog.js";

const INTRODUCTION = `# Rules

An **error** means that the code raises there. A **warning** means that it runs, but almost surely not as meant. A
**hint** may well be deliberate, and does not fail \`enumlens check\`. A finding that holds on only some targeted
versions of Python says which. Code that expects the exception, as in \`try\` or \`pytest.raises\`, gets no error.

\`enumlens rule NAME\` prints the same page as each link below.`;

const SUPPRESSIONS_AND_FIXES = `## Suppressions

| Comment | Silences |
| --- | --- |
| \`# enumlens: ignore[rule, other-rule]\` | its line; on an enum's first line, the whole enum |
| \`# enumlens: ignore-file[rule]\` | the file |
| \`# enumlens: ignore\` | every rule on its line, or in its enum |
| \`# noqa: PIE796\` | \`unintended-alias\`, as far as \`ignore\` would |

In TypeScript they start with \`//\`. To switch a rule off for a project, or change its severity, see
[Settings](../settings.md).

## Fixes

A fix is **safe** if it keeps behaviour, every value and every comment, on all targeted versions. \`--fix\` and fixing
on save apply only those. People store enum values, so a fix that changes one is **unsafe**: it is offered in the
editor, and \`--unsafe-fixes\` applies each finding's first fix. Fixes add the imports that they need.

These pages are made from the rules' source by \`npm run docs:rules\`.`;

/** The text of each file in docs/rules, by its name. */
export async function rulePages(): Promise<Map<string, string>> {
  const rows = RULES.map(
    ({ name, severity, summary }) =>
      `| [${name}](${name}.md) | ${severity} | ${summary.replaceAll("|", "\\|")} |`,
  );
  const table = ["| Rule | Severity | Finds |", "| --- | --- | --- |", ...rows].join("\n");
  const pages = new Map(RULES.map((rule) => [`${rule.name}.md`, explainRule(rule)]));
  pages.set("README.md", [INTRODUCTION, table, SUPPRESSIONS_AND_FIXES].join("\n\n"));

  const options = { ...(await resolveConfig(new URL(import.meta.url))), parser: "markdown" };
  for (const [name, page] of pages) pages.set(name, await format(page, options));
  return pages;
}
