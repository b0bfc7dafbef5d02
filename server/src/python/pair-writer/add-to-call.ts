import type { EnumModel } from "../../model/enum-model.js";
import { indentationAt, insertAt, lineBreakOf, startsLine } from "../../model/lines.js";
import { printInteger } from "../../model/numbers.js";
import type { NewMember, PairAddition } from "../../model/pair-writer.js";
import { textOf, type TextEdit } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import { isPlainName, printString } from "../writer/literals.js";

/** Adds members to `Enum("Color", ...)`, each written like the one that it follows. A call has no room for an accessor. */
export function addToCall(model: EnumModel, { members, marker, accessor }: PairAddition): Change | undefined {
  const edits = members.map((member) => insertion(model, member));
  return !marker && !accessor && edits.every((edit) => edit !== undefined) ? () => edits : undefined;
}

function insertion({ text }: EnumModel, { name, value, after }: NewMember): TextEdit | undefined {
  const { source } = after;
  if (!source || source.shared || !isPlainName(name) || textOf(text, source.name) !== after.name)
    return undefined;
  const { statement, name: oldName, value: oldValue } = source;
  if ((value.kind === "auto") !== (oldValue === undefined)) return undefined;

  let rest = text.slice(oldName.end, statement.end);
  if (oldValue && value.kind !== "auto") {
    const like = textOf(text, oldValue);
    const printed = value.kind === "string" ? printString(value.text, like) : printInteger(value.value, like);
    rest = text.slice(oldName.end, oldValue.start) + printed + text.slice(oldValue.end, statement.end);
  }
  const item = text.slice(statement.start, oldName.start) + name + rest;
  // All the names stand in one string.
  if (item === name) return insertAt(statement.end, (text.endsWith(", ", oldName.start) ? ", " : " ") + name);
  const gap = startsLine(text, statement.start)
    ? lineBreakOf(text) + indentationAt(text, statement.start)
    : " ";
  return insertAt(statement.end, `,${gap}${item}`);
}
