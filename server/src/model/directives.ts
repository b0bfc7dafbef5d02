import { insertAt } from "./lines.js";
import { textOf, type Span, type TextEdit } from "./source.js";

export interface RuleName extends Span {
  readonly name: string;
}

/** `enumlens: ignore[rule, ...]` or `ignore-file[...]`. Its span starts at the `#`, `//` or `/*` before it. */
export interface Directive extends Span {
  readonly scope: "line" | "file";
  /** Undefined without brackets, which silences every rule. */
  readonly rules: readonly RuleName[] | undefined;
  readonly comment: Span;
}

const DIRECTIVE =
  /(?:#|\/\/|\/\*)[ \t]*enumlens[ \t]*:[ \t]*ignore(-file)?(?:[ \t]*\[([^\]\r\n]*)\]|(?![\w-]|[ \t]*\[))/g;

/** The directives in one comment, which may follow other remarks: `# type: ignore  # enumlens: ignore[rule]`. */
export function directivesIn(text: string, comment: Span): Directive[] {
  return Array.from(textOf(text, comment).matchAll(DIRECTIVE), (match) => {
    const [whole, file, list] = match;
    const start = comment.start + match.index;
    const end = start + whole.length;
    const rules = list === undefined ? undefined : namesIn(list, end - 1 - list.length);
    return { start, end, scope: file ? "file" : "line", rules, comment };
  });
}

function namesIn(list: string, offset: number): RuleName[] {
  return Array.from(list.matchAll(/[^\s,]+/g), ({ 0: name, index }) => ({
    name,
    start: offset + index,
    end: offset + index + name.length,
  }));
}

/** The directive's text, without a comment marker. */
export function printDirective(scope: Directive["scope"], rule: string): string {
  return `enumlens: ${scope === "file" ? "ignore-file" : "ignore"}[${rule}]`;
}

/** Adds the rule to a directive of this scope that one of the comments already holds. */
export function joinDirective(
  text: string,
  comments: readonly Span[],
  scope: Directive["scope"],
  rule: string,
): TextEdit | undefined {
  const last = comments
    .flatMap((comment) => directivesIn(text, comment))
    .find((directive) => directive.scope === scope && directive.rules?.length)
    ?.rules?.at(-1);
  return last && insertAt(last.end, `, ${rule}`);
}
