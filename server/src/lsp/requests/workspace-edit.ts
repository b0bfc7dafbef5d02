import { TextEdit, type TextDocumentEdit, type WorkspaceEdit } from "vscode-languageserver";
import type { Abilities } from "../abilities.js";

/** With versions where the editor takes them, so that it refuses the edit for a text that has moved on. */
export function workspaceEdit(documentChanges: TextDocumentEdit[], abilities: Abilities): WorkspaceEdit {
  if (abilities.versionedEdits) return { documentChanges };
  const entries = documentChanges.map(
    ({ textDocument, edits }) => [textDocument.uri, edits.filter((edit) => TextEdit.is(edit))] as const,
  );
  return { changes: Object.fromEntries(entries) };
}
