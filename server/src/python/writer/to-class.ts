import type { EnumModel, Member } from "../../model/enum-model.js";
import { indentationAt, lineEnd, startsLine } from "../../model/lines.js";
import { textOf } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import type { PythonFile } from "../resolver.js";
import type { Expression, Outline, Statement } from "../syntax/ast.js";
import { childrenOf } from "../syntax/walk.js";
import { spellName } from "./imports.js";
import { commentsIn, printLines, standsAlone } from "./layout.js";
import { isPlainName } from "./literals.js";

const CONVERTIBLE_KEYWORDS = new Set(["value", "names", "type", "start", "boundary", "module"]);

/** Whether the expression mentions a name that a member would hide, or that a class body would mangle. */
function changesInClass(expression: Expression, model: EnumModel): boolean {
  if (expression.kind === "name")
    return model.memberByName.has(expression.name) || /^__.*(?<!__)$/.test(expression.name);
  return childrenOf(expression).some((child) => changesInClass(child, model));
}

export function toClass(file: PythonFile, model: EnumModel): Change | undefined {
  const { outline } = file;
  const { text } = outline;
  const statement = outline.statementAt(model.nameSpan.start);
  const syntax = statement?.syntax;
  if (model.form !== "functional" || !model.complete || model.faults.length > 0) return undefined;
  if (!statement || !standsAlone(text, statement) || syntax?.kind !== "assign") return undefined;
  const { targets, value: call } = syntax;
  if (
    call.kind !== "call" ||
    // In `unique(Enum(...))`, it is the inner call that makes the enum.
    model.bases.at(-1)?.span.start !== call.callee.start ||
    model.bases.at(-1)?.span.end !== call.callee.end ||
    targets.length !== 1 ||
    targets[0]?.kind !== "name" ||
    targets[0].name !== model.name
  )
    return undefined;

  const keyword = (name: string) => {
    const argument = call.args.find((candidate) => candidate.keyword?.name === name);
    return argument && textOf(text, argument.value);
  };
  const isConvertible =
    call.args.every(
      (argument) => !argument.unpack && CONVERTIBLE_KEYWORDS.has(argument.keyword?.name ?? "names"),
    ) &&
    (keyword("module") ?? "__name__") === "__name__" &&
    model.entries.length === model.members.length &&
    model.members.every(({ name }) => isPlainName(name) && !name.startsWith("__") && name !== "auto") &&
    !changesInClass(call, model);
  const counts = keyword("start") === undefined;
  const valueOf = ({ source, spelling, assigned }: Member) => {
    if (source?.value && !source.shared && spelling !== "generated") return textOf(text, source.value);
    return assigned && /^(?:int|str|bytes|bool|NoneType)$/.test(assigned.type) ? assigned.repr : undefined;
  };
  const takesAuto = (member: Member) => counts && member.spelling === "auto" && !member.source?.value;
  if (!isConvertible || !model.members.every((member) => takesAuto(member) || valueOf(member)))
    return undefined;

  return () => {
    const auto = model.members.some(takesAuto)
      ? spellName(file, "enum.auto", statement)
      : { text: "", edits: [] };
    const boundary = keyword("boundary");
    const bases = [keyword("type"), textOf(text, call.callee), boundary && `boundary=${boundary}`].filter(
      Boolean,
    );
    const lines = model.members.map((member) => {
      const value = takesAuto(member) ? `${auto.text}()` : (valueOf(member) ?? "");
      return `\t${member.name} = ${/[\r\n]/.test(value) ? `(${value})` : value}`;
    });
    const header = `class ${model.name}(${bases.join(", ")}):`;
    const all = withComments(
      outline,
      statement,
      model.members,
      header,
      lines.length > 0 ? lines : ["\tpass"],
    );
    const printed = printLines(outline, all, indentationAt(text, statement.start)).trimStart();
    return [
      ...auto.edits,
      { span: { start: statement.start, end: lineEnd(text, statement.end) }, text: printed },
    ];
  };
}

/** A comment stays with the member that it follows on a line, or above the member that it stood above. */
function withComments(
  outline: Outline,
  statement: Statement,
  members: readonly Member[],
  header: string,
  lines: readonly string[],
): string[] {
  const { text } = outline;
  const result = [header];
  const keep = (start: number, end: number) => {
    for (const comment of commentsIn(outline, { start, end })) {
      const remark = textOf(text, comment);
      result.push(startsLine(text, comment.start) ? `\t${remark}` : `${result.pop() ?? ""}  ${remark}`);
    }
  };
  keep(statement.end, lineEnd(text, statement.end));
  let passed = statement.start;
  lines.forEach((line, index) => {
    const source = members[index]?.source;
    const written = source?.value ?? source?.name;
    if (written && written.start >= passed) {
      keep(passed, written.start);
      passed = written.end;
    }
    result.push(line);
  });
  keep(passed, statement.end);
  return result;
}
