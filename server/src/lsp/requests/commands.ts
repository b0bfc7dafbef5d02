import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MessageType, WorkDoneProgressReporter } from "vscode-languageserver";
import { explainRule, ruleNamed } from "../../lint/catalog.js";
import type { Rule } from "../../lint/rule.js";
import { COMMANDS, RULE_REQUEST } from "../extensions.js";
import { uriOfPath } from "../files/uris.js";
import { refused, tell, type Session } from "../session.js";
import type { WorkspaceCheck } from "../workspace/workspace-check.js";

export function serveCommands(session: Session, workspace: WorkspaceCheck): void {
  const { connection } = session;
  connection.onRequest(RULE_REQUEST, ({ rule }: { rule: unknown }) => explainRule(findRule(rule)));
  connection.onExecuteCommand(async ({ command, arguments: args }, token, given) => {
    if (command === COMMANDS.explainRule) return showRule(findRule(args?.[0]), session);
    if (command !== COMMANDS.checkWorkspace) throw refused(`There is no command "${command}".`);
    if (!WorkDoneProgressReporter.isNullInstance(given)) return workspace.run(given, [token]);
    const progress = await connection.window.createWorkDoneProgress();
    return workspace.run(progress, [token, progress.token]);
  });
}

function findRule(name: unknown): Rule {
  const rule = typeof name === "string" ? ruleNamed(name) : undefined;
  if (!rule) throw refused(`There is no rule "${String(name)}".`);
  return rule;
}

/** The protocol can only show a document that has a URI, so the page becomes a temporary file. */
async function showRule(rule: Rule, { abilities, connection }: Session): Promise<null> {
  if (abilities.showsDocuments) {
    const path = join(pageDirectory(), `${rule.name}.md`);
    writeFileSync(path, explainRule(rule));
    const { success } = await connection.window.showDocument({ uri: uriOfPath(path), takeFocus: true });
    if (success) return null;
  }
  // A message may get no more than a status line, so the way to the whole page comes first.
  tell(
    connection,
    MessageType.Info,
    `Run \`enumlens rule ${rule.name}\` for the whole page. ${rule.summary}.`,
  );
  return null;
}

let pages: string | undefined;

function pageDirectory(): string {
  if (pages !== undefined) return pages;
  const directory = mkdtempSync(join(tmpdir(), "enumlens-rules-"));
  process.once("exit", () => {
    rmSync(directory, { recursive: true, force: true });
  });
  return (pages = directory);
}
