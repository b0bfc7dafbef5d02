import type { Decorator, EnumModel } from "../../model/enum-model.js";
import { deleteTidily, startsLine } from "../../model/lines.js";
import { textOf } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import type { PythonFile } from "../resolver.js";
import type { Statement } from "../syntax/ast.js";
import { removeItem } from "./entries.js";
import { isAvailable, spellName } from "./imports.js";
import { classOf, holdsComment, insertLineBefore } from "./layout.js";

export function setBases(
  file: PythonFile,
  model: EnumModel,
  bases: readonly (number | string)[],
): Change | undefined {
  const { outline } = file;
  const statement = classOf(outline, model);
  const [first, last] = [model.bases[0], model.bases.at(-1)];
  if (!statement || !first || !last) return undefined;
  const span = { start: first.span.start, end: last.span.end };
  if (
    holdsComment(outline, span) ||
    bases.some((base) => typeof base === "string" && !isAvailable(file, base))
  )
    return undefined;
  return () => {
    const spelled = bases.map((base) =>
      typeof base === "string"
        ? spellName(file, base, statement)
        : { text: textOf(outline.text, (model.bases[base] ?? first).span), edits: [] },
    );
    return [
      ...spelled.flatMap(({ edits }) => edits),
      { span, text: spelled.map(({ text }) => text).join(", ") },
    ];
  };
}

/** Adds the decorator just above the `class` or `def`, so that it runs before the others. */
export function decorate(
  file: PythonFile,
  statement: Statement | undefined,
  name: string,
): Change | undefined {
  const { text } = file.outline;
  if (!statement || !startsLine(text, statement.start) || !isAvailable(file, name)) return undefined;
  return () => {
    const spelled = spellName(file, name, statement);
    return [...spelled.edits, insertLineBefore(text, statement.start, `@${spelled.text}`)];
  };
}

export function removeDecorator(file: PythonFile, { span }: Decorator): Change {
  return () => [deleteTidily(file.outline.text, span)];
}

export function removeKeyword(file: PythonFile, offset: number, keyword: string): Change | undefined {
  const syntax = file.outline.statementAt(offset)?.syntax;
  const owner = syntax?.kind === "assign" ? syntax.value : syntax;
  const args = owner?.kind === "class" || owner?.kind === "call" ? owner.args : [];
  const argument = args.find((candidate) => candidate.keyword?.name === keyword);
  return argument && removeItem(file.outline.text, argument, ",");
}
