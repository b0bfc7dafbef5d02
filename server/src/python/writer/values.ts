import type { Entry, EnumModel } from "../../model/enum-model.js";
import { insertAt, skipBlanksBack } from "../../model/lines.js";
import { textOf, type Span, type TextEdit } from "../../model/source.js";
import type { Change, OneItemTuple } from "../../model/writer.js";
import type { PythonFile } from "../resolver.js";
import type { Expression } from "../syntax/ast.js";
import { skipTrivia } from "../syntax/tokens.js";
import { childrenOf, expressionsOf } from "../syntax/walk.js";
import { parseSpan, statementOf, valueSpanOf } from "./entries.js";
import { decorate } from "./header.js";
import { isAvailable, spellName } from "./imports.js";
import { holdsComment } from "./layout.js";
import { printString } from "./literals.js";

const erase = (start: number, end: number): TextEdit => ({ span: { start, end }, text: "" });

export function wrap(file: PythonFile, model: EnumModel, entry: Entry, wrapper: string): Change | undefined {
  const name = `enum.${wrapper}`;
  const statement = statementOf(file.outline, entry);
  // aenum has wrappers of its own, and knows nothing of these.
  const isStandard = model.ancestors.every((ancestor) => !ancestor.startsWith("aenum."));
  if (model.form !== "class" || !isStandard || !statement || entry.wrapper || !isAvailable(file, name))
    return undefined;
  if (entry.form !== "assignment")
    return statement.decorators.length === 0 ? decorate(file, statement, name) : undefined;
  const span = valueSpanOf(entry);
  return (
    span &&
    (() => {
      const { text, edits } = spellName(file, name, statement);
      const value = parseSpan(file, span);
      const [open, close] = value && isBareTuple(value) ? ["((", "))"] : ["(", ")"];
      return [...edits, insertAt(span.start, text + open), insertAt(span.end, close)];
    })
  );
}

const isBareTuple = (value: Expression): boolean =>
  value.kind === "tuple" && value.items[0]?.start === value.start;

export function assignAnnotation(file: PythonFile, { source }: Entry): Change | undefined {
  if (!source?.annotation || source.value) return undefined;
  const span = { start: source.name.end, end: source.annotation.start };
  return /^\s*:\s*$/.test(textOf(file.outline.text, span)) ? () => [{ span, text: " = " }] : undefined;
}

export function oneItemTuple(file: PythonFile, entry: Entry): OneItemTuple | undefined {
  const { text } = file.outline;
  const span = valueSpanOf(entry);
  const tuple = span && parseSpan(file, span);
  const item = tuple?.kind === "tuple" && tuple.items.length === 1 ? tuple.items[0] : undefined;
  if (!tuple || !item || item.kind === "starred") return undefined;
  const start = skipTrivia(text, item.end, tuple.end);
  const isBare = isBareTuple(tuple);
  const keepsParentheses = isBare || /[\r\n]/.test(textOf(text, tuple));
  return {
    comma: { start, end: start + 1 },
    isBare,
    unwrap: () =>
      keepsParentheses
        ? [erase(Math.max(item.end, skipBlanksBack(text, start)), start + 1)]
        : [erase(tuple.start, item.start), erase(item.end, tuple.end)],
  };
}

export function setNames(file: PythonFile, entry: Entry, names: readonly string[]): Change | undefined {
  const span = valueSpanOf(entry);
  if (!span || holdsComment(file.outline, span)) return undefined;
  return () => {
    const old = textOf(file.outline.text, span);
    const value = parseSpan(file, span);
    if (value?.kind !== "list" && value?.kind !== "tuple")
      return [{ span, text: printString(names.join(old.includes(",") ? ", " : " "), old) }];
    const items = names.map((name) => printString(name, old)).join(", ");
    return [
      { span, text: value.kind === "list" ? `[${items}]` : `(${items}${names.length === 1 ? "," : ""})` },
    ];
  };
}

export function replaceSuperNew(file: PythonFile, near: Span): Change | undefined {
  const statement = file.outline.statementAt(near.start);
  const pending = statement ? [...expressionsOf(statement.syntax)] : [];
  for (let call; (call = pending.pop()); pending.push(...childrenOf(call))) {
    if (call.kind !== "call" || call.callee.kind !== "attribute" || call.callee.name.name !== "__new__")
      continue;
    const [cls] = call.args;
    if (!cls || holdsComment(file.outline, call)) return undefined;
    const edit = {
      span: { start: call.start, end: call.end },
      text: `object.__new__(${textOf(file.outline.text, cls)})`,
    };
    return () => [edit];
  }
  return undefined;
}
