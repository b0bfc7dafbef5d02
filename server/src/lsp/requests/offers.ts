import { CodeActionKind, type Command } from "vscode-languageserver";
import { refactorings, suppressActions } from "../../features/index.js";
import type { Finding } from "../../model/finding.js";
import type { SourceFile, Span, TextEdit } from "../../model/source.js";
import type { Engine } from "../engine.js";
import { COMMANDS } from "../extensions.js";
import { FIX_ALL, fixAllEdits } from "./fix-all.js";

/** A code action before it is put into the protocol's terms. */
export interface Offer {
  readonly title: string;
  readonly kind: CodeActionKind;
  readonly edits?: () => readonly TextEdit[];
  readonly command?: Command;
  readonly refusal?: string;
  readonly isPreferred?: boolean;
  readonly finding?: Finding;
}

/** The fixes of all the findings, then the ways to suppress them, then their rules. */
export function quickFixOffers(source: SourceFile, findings: readonly Finding[], engine: Engine): Offer[] {
  if (findings.length === 0) return [];
  const analysis = engine.analyze(source);
  const kind = CodeActionKind.QuickFix;
  const fixes = findings.flatMap((finding) =>
    finding.fixes.map((fix, rank) => ({ ...fix, kind, finding, isPreferred: rank === 0 })),
  );
  const suppressions = findings.flatMap((finding) =>
    suppressActions(analysis, finding).map((action) => ({ ...action, kind, finding })),
  );
  const explanations = findings.map((finding) => {
    const title = `Explain ${finding.rule}`;
    return {
      title,
      kind,
      finding,
      command: { title, command: COMMANDS.explainRule, arguments: [finding.rule] },
    };
  });
  return [
    // Findings share a fix that mends them all.
    ...distinct<Offer>(fixes, ({ edits }) => edits),
    ...distinct<Offer>([...suppressions, ...explanations], ({ title }) => title),
  ];
}

export function refactoringOffers(source: SourceFile, span: Span, engine: Engine): Offer[] {
  const kind = CodeActionKind.RefactorRewrite;
  return refactorings(engine.analyze(source), span).map((refactoring) => ({ ...refactoring, kind }));
}

export function fixAllOffers(source: SourceFile, engine: Engine): Offer[] {
  const isFixable = engine.check(source).findings.some(({ fixes }) => fixes.some(({ safe }) => safe));
  const edits = () => fixAllEdits(source, engine);
  return isFixable ? [{ title: "Apply all safe Enumlens fixes", kind: FIX_ALL, edits }] : [];
}

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const seen = new Set();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}
