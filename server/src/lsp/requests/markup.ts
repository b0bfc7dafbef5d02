import { MarkupKind, type MarkupContent } from "vscode-languageserver";

/** A fenced block, a code span, an escaped character, or bold. */
const MARKDOWN = /^(`{3,}).*\n([^]*?)\n\1$|(`+)(.+?)\3(?!`)|\\([!-/:-@[-`{-~])|\*\*/gm;

/** The Markdown that features write, or the same without its marks for editors that would show them. */
export function markup(markdown: string, isUnderstood: boolean): MarkupContent {
  if (isUnderstood) return { kind: MarkupKind.Markdown, value: markdown };
  const value = markdown.replace(
    MARKDOWN,
    (_all, _fence, block?: string, _ticks?: string, span?: string, escaped?: string) =>
      block ?? span?.replace(/^ (.*) $/, "$1") ?? escaped ?? "",
  );
  return { kind: MarkupKind.PlainText, value };
}
