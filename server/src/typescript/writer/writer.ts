import { countWhile } from "../../model/count-while.js";
import type { Entry, EnumModel } from "../../model/enum-model.js";
import { deleteTidily, insertAt } from "../../model/lines.js";
import { textOf, type Span, type TextEdit } from "../../model/source.js";
import type { Change, NewValue, Writer } from "../../model/writer.js";
import type { FileEnums } from "../file-enums.js";
import { bare } from "../spelling.js";
import { itemOf, pinNext } from "./items.js";
import { TypeScriptPairWriter } from "./pair-writer.js";
import { Printer } from "./printer.js";
import { suppressFile, suppressLine } from "./suppress.js";

export class TypeScriptWriter implements Writer {
  readonly classes = undefined;
  readonly pairs: TypeScriptPairWriter;
  private readonly printer: Printer;

  constructor(
    enums: () => FileEnums,
    private readonly comments: () => readonly Span[],
  ) {
    this.printer = new Printer(enums);
    this.pairs = new TypeScriptPairWriter(this.printer);
  }

  setValue(model: EnumModel, entry: Entry, value: NewValue): Change | undefined {
    const { file } = this.printer.enums;
    const { ts } = file;
    const item = itemOf(file, entry);
    const printed = item && this.printer.value(model, value, entry);
    const written = item && this.valueSpanOf(entry, value);
    // Only a name can be given a value where none is written; a method cannot.
    if (!item || !printed || ts.isFunctionLike(item.node) || (entry.wrapper && !written)) return undefined;
    const imported = printed.needs === undefined ? [] : [this.printer.importOf(model, printed.needs)];
    if (written && this.holdsComment(written)) return undefined;
    const { node, span } = item;
    const { text } = printed;

    let edit: TextEdit;
    if (ts.isShorthandPropertyAssignment(node)) edit = insertAt(span.end, `: ${text}`);
    else if (written) edit = { span: written, text };
    else if (ts.isEnumMember(node)) edit = insertAt(span.end, ` = ${text}`);
    else edit = { span, text: `[${textOf(model.text, span)}, ${text}]` };
    const keepsValue =
      value.kind === "members" &&
      value.names.length === 1 &&
      model.memberByName.get(value.names[0] ?? "")?.value?.key === entry.assigned?.key;
    const keepsBits =
      value.kind === "members" &&
      value.names.reduce((bits, name) => bits | (model.memberByName.get(name)?.value?.integer ?? 0n), 0n) ===
        entry.assigned?.integer;
    return () => [
      ...imported.flatMap((each) => each ?? []),
      edit,
      ...(keepsValue || keepsBits ? [] : pinNext(file, model, item)),
    ];
  }

  rename(model: EnumModel, entry: Entry, name: string): Change | undefined {
    const { file } = this.printer.enums;
    const { ts } = file;
    if (!entry.source) return undefined;
    const { name: span, statement } = entry.source;
    const token = file.nodeAt(span.start);
    if (ts.isStringLiteralLike(token)) {
      const whole = file.spanOf(token);
      const isOneOfMany = statement.start > whole.start;
      if (isOneOfMany) return /^[\p{ID_Continue}-]+$/u.test(name) ? () => [{ span, text: name }] : undefined;
      return () => [{ span: whole, text: this.printer.string(name, textOf(model.text, whole)) }];
    }
    const { parent } = token;
    if (ts.isShorthandPropertyAssignment(parent))
      return () => [insertAt(span.start, `${this.printer.key(name)}: `)];
    const isKey = (ts.isEnumMember(parent) || ts.isObjectLiteralElement(parent)) && parent.name === token;
    return isKey ? () => [{ span, text: this.printer.key(name) }] : undefined;
  }

  remove(model: EnumModel, entry: Entry): Change | undefined {
    const { file } = this.printer.enums;
    const item = itemOf(file, entry);
    if (!item) return undefined;
    const span = { start: item.span.start, end: item.comma === undefined ? item.span.end : item.comma + 1 };
    return this.holdsComment(span)
      ? undefined
      : () => [deleteTidily(model.text, span), ...pinNext(file, model, item)];
  }

  suppressLine(rule: string, offset: number): Change | undefined {
    return suppressLine(this.printer.enums.file, this.comments(), rule, offset);
  }

  suppressFile(rule: string): Change {
    return suppressFile(this.printer.enums.file.source.text, this.comments(), rule);
  }

  /** What a new value replaces. Inside `member(value, data)` the data stays, and an alias has none. */
  private valueSpanOf({ source, wrapper }: Entry, value: NewValue): Span | undefined {
    const { file } = this.printer.enums;
    const { ts } = file;
    const written = source?.value;
    if (!written || !wrapper) return written;
    if (value.kind === "members" && value.names.length === 1) return undefined;
    const whole = ts.findAncestor(file.nodeAt(written.start), ({ end }) => end >= written.end);
    const call = whole && ts.isExpression(whole) ? bare(ts, whole) : undefined;
    return call && ts.isCallExpression(call) && call.arguments[0]
      ? file.spanOf(call.arguments[0])
      : undefined;
  }

  private holdsComment(span: Span): boolean {
    if (!/\/[/*]/.test(textOf(this.printer.enums.file.source.text, span))) return false;
    const comments = this.comments();
    return (comments[countWhile(comments, ({ start }) => start < span.start)]?.start ?? Infinity) < span.end;
  }
}
