import type { CompletionSite } from "../../model/cursor.js";
import { indentationAt, lineEnd, lineStart, startsLine } from "../../model/lines.js";
import { textOf, type Span } from "../../model/source.js";
import type { PythonFile } from "../resolver.js";
import type { Outline, Statement } from "../syntax/ast.js";
import { endOfWord, isWordCharacter, normalizeName } from "../syntax/characters.js";
import { commentsIn } from "../writer/layout.js";
import { expectedSite } from "./expected.js";
import { hookTemplates } from "./hooks.js";
import { handledBeside } from "./match.js";
import { enumDeclaredBy, subjectIn } from "./scope.js";
import { readTypedCode, type Level } from "./typed-code.js";

export function completionAt(file: PythonFile, offset: number): CompletionSite | undefined {
  const { outline } = file;
  const { text } = outline;
  if (commentsIn(outline, { start: lineStart(text, offset), end: offset }).length > 0) return undefined;
  const span = wordAround(text, offset);
  const previous = statementBefore(outline, span.start);
  const typed = previous && readTypedCode(text, previous.start, span.start);
  if (!previous || !typed) return undefined;

  const { level, quote } = typed;
  if (quote !== undefined) return insideQuotes(file, previous, level, quote, offset);
  const isContinued =
    span.start <= previous.headerEnd || (level.outer && !outline.statementAt(span.start + 1));
  if (startsLine(text, span.start) && !isContinued) return newMember(file, previous, span);

  const last = level.pieces.at(-1);
  if (last?.isOperand && text[last.end - 1] === ".") {
    const owner = { start: last.start, end: last.end - 1 };
    const subject = isRebound(text, previous, owner) ? undefined : subjectIn(file, owner, previous);
    const isPattern =
      previous.keyword === "case" && !level.pieces.some((piece) => textOf(text, piece) === "if");
    return (
      subject && {
        kind: "attribute",
        subject,
        span,
        handled: isPattern ? handledBeside(file, previous, level) : undefined,
      }
    );
  }

  return (
    lookup(file, previous, level, span, "") ??
    newValue(file, previous, level, span) ??
    expectedSite(file, previous, level, span)
  );
}

/** Whether a comprehension or lambda in the statement, which may not parse, binds the operand's first name. */
function isRebound(text: string, { start, headerEnd }: Statement, operand: Span): boolean {
  const name = text.slice(operand.start, endOfWord(text, operand.start));
  const binders = text.slice(start + 1, headerEnd).matchAll(/\bfor\s[\w\s,()]+?\sin\b|\blambda\b[\w\s,*]*/g);
  return name !== "" && [...binders].some(([binder]) => binder.split(/\W+/).includes(name));
}

function wordAround(text: string, offset: number): Span {
  let start = offset;
  while (start > 0 && isWordCharacter(text.charCodeAt(start - 1))) start--;
  return { start, end: endOfWord(text, offset) };
}

/** The last statement that starts before the offset. */
function statementBefore({ statements }: Outline, offset: number): Statement | undefined {
  return statements.findLast(({ start }) => start < offset);
}

function insideQuotes(
  file: PythonFile,
  at: Statement,
  level: Level,
  quote: number,
  offset: number,
): CompletionSite | undefined {
  const { text } = file.outline;
  if (quote < lineStart(text, offset)) return undefined;
  const mark = text.charAt(quote);
  const closing = text.slice(offset, lineEnd(text, offset)).indexOf(mark);
  return lookup(
    file,
    at,
    level,
    { start: quote + 1, end: closing < 0 ? endOfWord(text, offset) : offset + closing },
    mark,
  );
}

/** The first thing inside `Color[` or `Color(`. */
function lookup(
  file: PythonFile,
  at: Statement,
  level: Level,
  span: Span,
  quote: string,
): CompletionSite | undefined {
  const { callee, bracket, commas, pieces } = level;
  if (!callee || commas > 0 || pieces.length > 0 || at.keyword === "class") return undefined;
  const table = bracket === "[" ? /\.__members__$/.exec(textOf(file.source.text, callee))?.[0] : undefined;
  const subject = subjectIn(file, { start: callee.start, end: callee.end - (table?.length ?? 0) }, at);
  if (subject?.kind !== "enum") return undefined;
  const { model } = subject;
  if (bracket === "(") return { kind: "value", model, span, quote };
  return bracket === "[" ? { kind: "name", model, span, quote: quote === "" ? '"' : "" } : undefined;
}

/** The line's own indentation tells whose body it is in, as it may hold no statement yet. */
function newMember(file: PythonFile, previous: Statement, span: Span): CompletionSite | undefined {
  const { text } = file.outline;
  const depth = span.start - lineStart(text, span.start);
  let owner: Statement | undefined = previous;
  while (owner && (indentationAt(text, owner.start).length >= depth || !startsLine(text, owner.start)))
    owner = owner.parent;
  const isAlone = text.slice(span.end, lineEnd(text, span.end)).trim() === "";
  const model = isAlone && previous.keyword !== "@" ? enumDeclaredBy(file, owner) : undefined;
  return (
    model && {
      kind: "new-member",
      model,
      span,
      hooks: hookTemplates(model, file.settings.pythonVersions, span.start),
    }
  );
}

function newValue(
  file: PythonFile,
  at: Statement,
  { outer, commas, pieces }: Level,
  span: Span,
): CompletionSite | undefined {
  const { text } = file.outline;
  const [name, operator] = pieces.map((piece) => textOf(text, piece));
  if (outer || commas > 0 || pieces.length !== 2 || name === undefined || operator !== "=") return undefined;
  const model = span.end >= at.end ? enumDeclaredBy(file, at.parent) : undefined;
  return model && { kind: "new-value", model, span, name: normalizeName(name) };
}
