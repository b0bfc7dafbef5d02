import { CompletionItemKind, MarkupKind, type ClientCapabilities } from "vscode-languageserver";

export type Abilities = ReturnType<typeof abilitiesOf>;

/** What the editor can do, as far as it changes what the server sends. */
export function abilitiesOf({ textDocument, workspace, window }: ClientCapabilities) {
  const { codeAction, completion, diagnostic, hover, publishDiagnostics } = textDocument ?? {};
  return {
    pullsDiagnostics: diagnostic !== undefined,
    refreshesDiagnostics: workspace?.diagnostics?.refreshSupport === true,
    refreshesInlayHints: workspace?.inlayHint?.refreshSupport === true,
    relatedInformation: (diagnostic?.relatedInformation ?? publishDiagnostics?.relatedInformation) === true,
    snippets: completion?.completionItem?.snippetSupport === true,
    labelDetails: completion?.completionItem?.labelDetailsSupport === true,
    enumMemberKind:
      completion?.completionItemKind?.valueSet?.includes(CompletionItemKind.EnumMember) === true,
    markdownCompletions: prefersMarkdown(completion?.completionItem?.documentationFormat),
    markdownHovers: prefersMarkdown(hover?.contentFormat),
    resolvesActions:
      codeAction?.dataSupport === true && codeAction.resolveSupport?.properties.includes("edit") === true,
    disabledActions: codeAction?.disabledSupport === true,
    versionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    preparesRenames: textDocument?.rename?.prepareSupport === true,
    givesConfiguration: workspace?.configuration === true,
    registersConfiguration: workspace?.didChangeConfiguration?.dynamicRegistration === true,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    changesFolders: workspace?.workspaceFolders === true,
    showsDocuments: window?.showDocument?.support === true,
  };
}

/** The formats come in the editor's order of preference. */
function prefersMarkdown(formats: readonly MarkupKind[] | undefined): boolean {
  return formats?.[0] === MarkupKind.Markdown;
}
