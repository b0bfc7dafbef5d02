import { CompletionItemKind, InsertTextFormat, type CompletionItem } from "vscode-languageserver";
import { complete, type Completion } from "../../features/index.js";
import type { Abilities } from "../abilities.js";
import type { EditorFile } from "../files/editor-file.js";
import type { Session } from "../session.js";
import { markup } from "./markup.js";

const KINDS: Readonly<Record<Completion["kind"], CompletionItemKind>> = {
  member: CompletionItemKind.EnumMember,
  property: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  snippet: CompletionItemKind.Snippet,
};

export function serveCompletion(session: Session): void {
  const { abilities, connection, engine } = session;
  connection.onCompletion(({ textDocument: { uri }, position }) =>
    session.answer(uri, (file) => {
      const completions = complete(engine.analyze(file.source), file.offsetAt(uri, position));
      const digits = String(completions.length).length;
      return completions.flatMap((completion, rank) => {
        const item = itemOf(completion, file, abilities);
        return item ? [{ ...item, sortText: String(rank).padStart(digits, "0") }] : [];
      });
    }),
  );
}

/** Undefined when it needs an import in another notebook cell, which a completion cannot edit. */
function itemOf(completion: Completion, file: EditorFile, abilities: Abilities): CompletionItem | undefined {
  const { label, kind, detail, documentation, span, text, filterText, additionalEdits = [] } = completion;
  const { uri, range } = file.locate(span);
  const imports = file.convertEdits(additionalEdits);
  if (!imports?.every(({ textDocument }) => textDocument.uri === uri)) return undefined;
  const snippet = abilities.snippets ? completion.snippet : undefined;
  return {
    label,
    kind: kind === "member" && !abilities.enumMemberKind ? CompletionItemKind.Field : KINDS[kind],
    detail,
    // The list shows `detail` for the selected item only; this puts each member's value beside it.
    labelDetails: abilities.labelDetails ? { description: detail } : undefined,
    documentation:
      documentation === undefined ? undefined : markup(documentation, abilities.markdownCompletions),
    filterText,
    textEdit: { range, newText: snippet ?? text },
    additionalTextEdits: additionalEdits.length > 0 ? imports[0]?.edits : undefined,
    insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
  };
}
