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
      return completions.map((completion, rank) => ({
        ...itemOf(completion, file, abilities),
        sortText: String(rank).padStart(digits, "0"),
      }));
    }),
  );
}

function itemOf(completion: Completion, file: EditorFile, abilities: Abilities): CompletionItem {
  const { label, kind, detail, documentation, span, text, filterText } = completion;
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
    textEdit: { range: file.locate(span).range, newText: snippet ?? text },
    insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
  };
}
