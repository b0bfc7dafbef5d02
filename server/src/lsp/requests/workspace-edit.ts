import type { WorkspaceEdit } from "vscode-languageserver";
import type { Abilities } from "../abilities.js";
import type { DocumentEdits } from "../files/editor-file.js";

/** With versions where the editor takes them, so that it refuses the edit for a text that has moved on. */
export function workspaceEdit(documentChanges: DocumentEdits[], abilities: Abilities): WorkspaceEdit {
  if (abilities.versionedEdits) return { documentChanges };
  return {
    changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])),
  };
}
