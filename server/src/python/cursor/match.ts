import type { MatchSite } from "../../model/cursor.js";
import type { EnumModel, Member } from "../../model/enum-model.js";
import { indentationAt, insertAt, lineBreakOf } from "../../model/lines.js";
import { textOf } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import type { PythonFile } from "../resolver.js";
import type { Expression, Pattern, Statement } from "../syntax/ast.js";
import { indentationUnit, insertLinesAfter, linesOf, printLines } from "../writer/layout.js";
import { isPlainName } from "../writer/literals.js";
import { enumOfMember, qualifierOf, subjectIn } from "./scope.js";
import type { Level } from "./typed-code.js";

/** The `match` whose header, or one of whose `case` headers, is at the offset. */
export function matchAt(file: PythonFile, offset: number): MatchSite | undefined {
  const header = file.outline.statementAt(offset);
  const match = header?.keyword === "case" ? header.parent : header;
  const model = match && matchedEnum(file, match);
  if (!match || !model) return undefined;
  return {
    model,
    handled: handledIn(file, match.body),
    addCases: (members) => addCases(file, match, model, members),
  };
}

/** The subject's enum, or else the one that all the cases name. */
export function matchedEnum(file: PythonFile, match: Statement): EnumModel | undefined {
  const syntax = match.keyword === "match" ? match.syntax : undefined;
  if (syntax?.kind !== "match") return undefined;
  const known = enumOfMember(file.newest.subjectOf(syntax.subject, match));
  if (known) return known;
  const named = new Set(
    match.body.flatMap((clause) =>
      valuesOf(clause).flatMap((value) => enumOfMember(file.newest.subjectOf(value, clause)) ?? []),
    ),
  );
  return named.size === 1 ? [...named][0] : undefined;
}

/** The members that the other cases match, and the alternatives that are already typed in this one. */
export function handledBeside(file: PythonFile, clause: Statement, { pieces }: Level): Set<string> {
  const handled = handledIn(file, clause.parent?.body.filter((other) => other !== clause) ?? []);
  for (const piece of pieces) {
    const subject = subjectIn(file, piece, clause);
    if (subject?.kind === "member") handled.add(subject.member.name);
  }
  return handled;
}

function handledIn(file: PythonFile, clauses: readonly Statement[]): Set<string> {
  const names = clauses
    .filter(({ syntax }) => syntax.kind === "case" && !syntax.guard)
    .flatMap((clause) => valuesOf(clause).map((value) => file.newest.subjectOf(value, clause)))
    .flatMap((subject) => (subject?.kind === "member" ? subject.member.name : []));
  return new Set(names);
}

function alternativesOf(pattern: Pattern): Pattern[] {
  if (pattern.kind === "as") return alternativesOf(pattern.inner);
  return pattern.kind === "or" ? pattern.options.flatMap(alternativesOf) : [pattern];
}

function valuesOf({ syntax }: Statement): Expression[] {
  const patterns = syntax.kind === "case" ? alternativesOf(syntax.pattern) : [];
  return patterns.flatMap((pattern) => (pattern.kind === "value" ? [pattern.value] : []));
}

const catchesAll = ({ syntax }: Statement): boolean =>
  syntax.kind === "case" &&
  !syntax.guard &&
  alternativesOf(syntax.pattern).some(({ kind }) => kind === "capture");

function addCases(
  file: PythonFile,
  match: Statement,
  model: EnumModel,
  members: readonly Member[],
): Change | undefined {
  const { outline } = file;
  const { text } = outline;
  const qualifier = writtenQualifier(file, match, model) ?? qualifierOf(file, model, match);
  if (qualifier === undefined || !members.every(({ name }) => isPlainName(name))) return undefined;
  return () => {
    const [first] = match.body;
    const indentation = first
      ? indentationAt(text, first.start)
      : indentationAt(text, match.start) + indentationUnit(outline);
    const lines = members.flatMap(({ name }) => [`case ${qualifier}.${name}:`, "\tpass"]);
    const fallback = match.body.find(catchesAll);
    if (!fallback) return [insertLinesAfter(outline, match, lines, indentation)];
    return [
      insertAt(linesOf(outline, fallback).start, printLines(outline, lines, indentation) + lineBreakOf(text)),
    ];
  };
}

function writtenQualifier(file: PythonFile, match: Statement, model: EnumModel): string | undefined {
  for (const clause of match.body)
    for (const value of valuesOf(clause))
      if (value.kind === "attribute" && enumOfMember(file.newest.subjectOf(value, clause)) === model)
        return textOf(file.source.text, value.object);
  return undefined;
}
