import * as vscode from "vscode";

/** The settings that a project's own files can give too. */
const PROJECT_SETTINGS = ["pythonVersion", "select", "ignore", "severity", "pairPrefixes"];

/** The `enumlens` section without the defaults that would override a project's files. */
export function explicitSettings(scope: vscode.Uri | null): Record<string, unknown> {
  const configuration = vscode.workspace.getConfiguration("enumlens", scope);
  const explicit = PROJECT_SETTINGS.filter((key) => {
    const levels = configuration.inspect(key);
    return (levels?.workspaceFolderValue ?? levels?.workspaceValue ?? levels?.globalValue) !== undefined;
  });
  return Object.fromEntries([...explicit, "inlayHints"].map((key) => [key, configuration.get(key)]));
}
