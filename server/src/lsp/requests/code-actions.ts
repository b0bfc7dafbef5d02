import { LRUCache } from "lru-cache";
import {
  CodeActionKind,
  CodeActionTriggerKind,
  type CodeAction,
  type CodeActionParams,
} from "vscode-languageserver";
import type { Finding } from "../../model/finding.js";
import type { Span } from "../../model/source.js";
import { diagnosticOf, SOURCE } from "../diagnostics/convert.js";
import type { DocumentEdits, EditorFile } from "../files/editor-file.js";
import { outdated, refused, type Session } from "../session.js";
import { FIX_ALL } from "./fix-all.js";
import { fixAllOffers, quickFixOffers, refactoringOffers, type Offer } from "./offers.js";
import { workspaceEdit } from "./workspace-edit.js";

/** A selection may hold thousands, and no menu can show their fixes. */
const MOST_FINDINGS = 50;

export function serveCodeActions(session: Session): void {
  const actions = new CodeActions(session);
  session.connection.onCodeAction((params) =>
    session.answer(params.textDocument.uri, (file) => actions.list(file, params)),
  );
  session.connection.onCodeActionResolve((action) => actions.resolve(action));
  session.files.onDidChange(({ before }) => {
    if (before) actions.forget(before);
  });
}

class CodeActions {
  /** The offers whose edits were left for later, by the number that their action carries as its data. */
  private readonly unresolved = new LRUCache<number, { file: EditorFile; offer: Offer }>({ max: 1000 });
  private lastId = 0;

  constructor(private readonly session: Session) {}

  list(file: EditorFile, params: CodeActionParams): CodeAction[] {
    const { engine } = this.session;
    const { textDocument, range, context } = params;
    const spanOf = ({ start, end } = range): Span => ({
      start: file.offsetAt(textDocument.uri, start),
      end: file.offsetAt(textDocument.uri, end),
    });
    const wants = (kind: string) =>
      context.only?.some((only) => only === "" || `${kind}.`.startsWith(`${only}.`)) ?? true;
    const actionsOf = (kind: CodeActionKind, offers: () => Offer[]) =>
      (wants(kind) && this.session.attempt(`Listing ${kind} actions`, offers)) || [];

    // Some editors send the cursor alone, with the diagnostics of its whole line.
    const named = context.diagnostics.filter(({ source }) => source === SOURCE).slice(0, MOST_FINDINGS);
    const findings = () =>
      findingsAt(
        engine.check(file.source).findings,
        spanOf(),
        named.map((it) => spanOf(it.range)),
      );
    const isAutomatic = context.triggerKind === CodeActionTriggerKind.Automatic;
    return [
      ...actionsOf(CodeActionKind.QuickFix, () => quickFixOffers(file.source, findings(), engine)),
      ...actionsOf(CodeActionKind.RefactorRewrite, () => refactoringOffers(file.source, spanOf(), engine)),
      ...actionsOf(FIX_ALL, () => (isAutomatic && !context.only ? [] : fixAllOffers(file.source, engine))),
    ].flatMap(
      (offer) => this.session.attempt(`"${offer.title}"`, () => this.actionOf(offer, file, params)) ?? [],
    );
  }

  resolve(action: CodeAction): CodeAction {
    if (typeof action.data !== "number") return action;
    const pending = this.unresolved.get(action.data);
    if (!pending) throw outdated();
    const changes = changesOf(pending.offer, pending.file);
    if (!changes) throw refused(`"${action.title}" cannot be applied: its edit would cross notebook cells.`);
    return { ...action, edit: workspaceEdit(changes, this.session.abilities) };
  }

  forget(outdatedFile: EditorFile): void {
    for (const [id, { file }] of [...this.unresolved]) if (file === outdatedFile) this.unresolved.delete(id);
  }

  private actionOf(offer: Offer, file: EditorFile, params: CodeActionParams): CodeAction | undefined {
    const { abilities } = this.session;
    const { title, kind, command, isPreferred, refusal, finding } = offer;
    const diagnostics = finding && [diagnosticOf(finding, file.locate(finding.span).range, undefined)];
    const action = { title, kind, command, isPreferred, diagnostics };
    if (refusal !== undefined)
      return abilities.disabledActions ? { ...action, disabled: { reason: refusal } } : undefined;
    if (!offer.edits) return action;

    const isOnSave = kind === FIX_ALL && params.context.triggerKind === CodeActionTriggerKind.Automatic;
    if (abilities.resolvesActions && !isOnSave) {
      this.unresolved.set(++this.lastId, { file, offer });
      return { ...action, data: this.lastId };
    }
    const changes = changesOf(offer, file);
    // Saving a notebook asks for all its cells at once, and its edits must be made only once.
    if (!changes?.[0] || (isOnSave && changes[0].textDocument.uri !== params.textDocument.uri))
      return undefined;
    return { ...action, edit: workspaceEdit(changes, abilities) };
  }
}

function changesOf({ edits }: Offer, file: EditorFile): DocumentEdits[] | undefined {
  return file.convertEdits(edits?.() ?? []);
}

function findingsAt(findings: readonly Finding[], selection: Span, named: readonly Span[]): Finding[] {
  const isMeant = ({ span: { start, end } }: Finding) =>
    (start <= selection.end && selection.start <= end) ||
    named.some((span) => span.start === start && span.end === end);
  return findings.filter(isMeant).slice(0, MOST_FINDINGS);
}
