import { createAttachment } from "../../model/attachment.js";
import type { Entry, EnumModel } from "../../model/enum-model.js";
import { deleteTidily, skipBlanks, skipBlanksBack } from "../../model/lines.js";
import { printInteger } from "../../model/numbers.js";
import { textOf, type Span } from "../../model/source.js";
import type { Change, NewValue } from "../../model/writer.js";
import type { PythonFile } from "../resolver.js";
import type { Expression, Outline, Statement } from "../syntax/ast.js";
import { spellName } from "./imports.js";
import { holdsComment } from "./layout.js";
import { isPlainName, printString } from "./literals.js";
import { neededEntries } from "./needed-entries.js";

/** The statement that binds this entry and nothing else, in a class body. */
export function statementOf(outline: Outline, entry: Entry): Statement | undefined {
  const { source } = entry;
  if (!source || source.shared || entry.spelling === "generated") return undefined;
  const statement = outline.statementAt(source.name.start);
  return statement?.parent && statement.end === source.statement.end ? statement : undefined;
}

/** Where the entry's own value is written. */
export function valueSpanOf({ source, spelling }: Entry): Span | undefined {
  return source?.shared || spelling === "generated" ? undefined : source?.value;
}

export function parseSpan(file: PythonFile, span: Span): Expression | undefined {
  return file.parser.expression(textOf(file.source.text, span), span.start);
}

export function setValue(
  file: PythonFile,
  model: EnumModel,
  entry: Entry,
  value: NewValue,
): Change | undefined {
  const { outline } = file;
  const whole = valueSpanOf(entry);
  if (!whole || holdsComment(outline, whole)) return undefined;
  if (value.kind === "members" && (model.form !== "class" || !value.names.every(isPlainName)))
    return undefined;
  return () => {
    const call = entry.wrapper && parseSpan(file, whole);
    const span = (call?.kind === "call" && call.args[0]?.value) || whole;
    const old = textOf(outline.text, span);
    if (value.kind === "integer")
      return [{ span, text: printInteger(value.value, /^-?\d/.test(old) ? old : styleOf(model).integer) }];
    if (value.kind === "string")
      return [{ span, text: printString(value.text, old + styleOf(model).string) }];
    if (value.kind === "members") return [{ span, text: value.names.join(" | ") }];
    const at = outline.statementAt(span.start);
    if (!at) return [];
    const auto = spellName(file, "enum.auto", at);
    return [...auto.edits, { span, text: `${auto.text}()` }];
  };
}

const styles = createAttachment<EnumModel, { integer: string; string: string }>();

/** The enum's first written integer and string, for a value that has no style of its own, as `auto()` has none. */
export function styleOf(model: EnumModel): { integer: string; string: string } {
  const first = (pattern: RegExp) =>
    model.members
      .map(({ source }) => (source?.value ? textOf(model.text, source.value) : ""))
      .find((text) => pattern.test(text)) ?? "";
  const style = styles.get(model) ?? { integer: first(/^(?!0$)\d/), string: first(/^["']/) };
  styles.set(model, style);
  return style;
}

export function remove(outline: Outline, model: EnumModel, entry: Entry): Change | undefined {
  const { text } = outline;
  const span = entry.source?.statement;
  if (!span || entry.form !== "assignment" || holdsComment(outline, span)) return undefined;
  if (neededEntries(model, outline).has(entry)) return undefined;
  if (model.form !== "class") return model.form === "functional" ? removeItem(text, span, ",") : undefined;
  const statement = statementOf(outline, entry);
  if (!statement) return undefined;
  if (statement.parent?.body.length === 1) return () => [{ span, text: "pass" }];
  return removeItem(text, span, ";") ?? (() => [deleteTidily(text, span)]);
}

/** Removes an item with the separator after it, or else with the one before it on the same line. */
export function removeItem(text: string, { start, end }: Span, separator: string): Change | undefined {
  const [before, after] = [skipBlanksBack(text, start) - 1, skipBlanks(text, end)];
  if (text[after] === separator && !/[)\]}]/.test(text.charAt(after + 1)))
    return () => [deleteTidily(text, { start, end: after + 1 })];
  return text[before] === separator ? () => [{ span: { start: before, end }, text: "" }] : undefined;
}
