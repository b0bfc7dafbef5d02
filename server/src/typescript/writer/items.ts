import type TS from "typescript";
import { countWhile } from "../../model/count-while.js";
import type { Entry, EnumModel } from "../../model/enum-model.js";
import { indentationAt, insertAt, lineBreakOf, startsLine } from "../../model/lines.js";
import type { Span, TextEdit } from "../../model/source.js";
import type { ParsedFile } from "../parsed-file.js";

/** An entry's place in a list of members, properties or array items. */
export interface Item {
  readonly node: TS.Node;
  readonly span: Span;
  readonly siblings: TS.NodeArray<TS.Node>;
  readonly next: TS.Node | undefined;
  /** The offset of the comma after it. */
  readonly comma: number | undefined;
}

export function listOf({ ts }: ParsedFile, node: TS.Node): TS.NodeArray<TS.Node> | undefined {
  if (ts.isEnumDeclaration(node)) return node.members;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  return ts.isArrayLiteralExpression(node) ? node.elements : undefined;
}

export function itemAt(file: ParsedFile, node: TS.Node, siblings: TS.NodeArray<TS.Node>): Item {
  const next = siblings[countWhile(siblings, ({ pos }) => pos <= node.pos)];
  const after = (next?.pos ?? siblings.end) - 1;
  const comma = after >= node.end && file.source.text[after] === "," ? after : undefined;
  return { node, span: file.spanOf(node), siblings, next, comma };
}

/** Undefined for a name inside a string of names, and for one that is written nowhere. */
export function itemOf(file: ParsedFile, { source, spelling }: Entry): Item | undefined {
  if (!source || spelling === "generated") return undefined;
  const { start, end } = source.statement;
  for (let node = file.nodeAt(start); node.end <= end && node !== file.tree; node = node.parent) {
    const siblings = listOf(file, node.parent);
    if (siblings && node.end === end && node.getStart(file.tree) === start)
      return itemAt(file, node, siblings);
  }
  return undefined;
}

/** A native member without a value counts on from the one before it. Writing its value keeps it where it is. */
export function pinNext(file: ParsedFile, model: EnumModel, { next }: Item): TextEdit[] {
  if (!next || !file.ts.isEnumMember(next) || next.initializer) return [];
  const entry = model.entries[countWhile(model.entries, ({ span }) => span.end <= next.pos)];
  return entry?.assigned?.repr === undefined ? [] : [insertAt(next.end, ` = ${entry.assigned.repr}`)];
}

/** Adds items after this one: on lines of their own if it has one, and below a comment that ends its line. */
export function insertAfter(
  file: ParsedFile,
  item: Item,
  texts: readonly string[],
  blankLine = false,
): TextEdit[] {
  const { text } = file.source;
  const { span, comma, siblings } = item;
  const lineBreak = lineBreakOf(text);
  const separator = lineBreak + indentationAt(text, span.start);
  const rest = /(?:[ \t]*\/\*.*?\*\/)*[ \t]*(?:\/\/.*)?(?=[\r\n])/y;
  rest.lastIndex = comma === undefined ? span.end : comma + 1;
  if (!startsLine(text, span.start) || !rest.test(text))
    return [insertAt(span.end, texts.map((each) => `, ${each}`).join(""))];

  const ending = item.next || siblings.hasTrailingComma ? "," : "";
  const lines = (blankLine ? lineBreak : "") + separator + texts.join(`,${separator}`) + ending;
  if (comma !== undefined) return [insertAt(rest.lastIndex, lines)];
  return rest.lastIndex === span.end
    ? [insertAt(span.end, `,${lines}`)]
    : [insertAt(span.end, ","), insertAt(rest.lastIndex, lines)];
}
