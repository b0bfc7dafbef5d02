import type { Entry, EntrySource, Spelling } from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { Binding, EnumRecord } from "../enums/record.js";
import type { Expression } from "../syntax/ast.js";
import { childrenOf } from "../syntax/walk.js";
import { WrittenNames } from "./written-names.js";

export const spanOf = ({ start, end }: Span): Span => ({ start, end });

function isLiteral(expression: Expression): boolean {
  if (["unary", "group", "tuple", "list", "set", "dict"].includes(expression.kind))
    return childrenOf(expression).every(isLiteral);
  return ["int", "float", "imaginary", "str", "bytes", "constant", "lambda"].includes(expression.kind);
}

function isDottedName(expression: Expression): boolean {
  return expression.kind === "name" || (expression.kind === "attribute" && isDottedName(expression.object));
}

function collectReferences(
  expression: Expression,
  earlier: ReadonlyMap<string, Binding>,
  found: Set<string>,
): void {
  if (expression.kind === "name" && earlier.has(expression.name)) found.add(expression.name);
  if (expression.kind !== "lambda")
    for (const child of childrenOf(expression)) collectReferences(child, earlier, found);
}

function unwrap(expression: Expression, binding: Binding): Expression {
  if (expression.kind === "group") return unwrap(expression.inner, binding);
  const [only] =
    expression.kind === "call" && binding.wrapper && expression.args.length === 1 ? expression.args : [];
  return only?.value ?? expression;
}

function spellingOf(
  binding: Binding,
  written: Expression,
  references: readonly string[],
  earlier: ReadonlyMap<string, Binding>,
): Spelling {
  const expression = unwrap(written, binding);
  const refersToMember = references.some((name) => earlier.get(name)?.role === "member");
  if (refersToMember) return expression.kind === "name" ? "member" : "combination";
  if (binding.isAuto) return "auto";
  return isLiteral(expression) ? "literal" : isDottedName(expression) ? "constant" : "expression";
}

function formOf({ origin, value }: Binding): Entry["form"] {
  const keyword = origin?.statement.keyword;
  return keyword === "def" ? "function" : keyword === "class" ? "class" : value ? "assignment" : "annotation";
}

/** Places each binding in the file that declares the enum. `fallback` is for those that are written nowhere. */
export function entriesOf(record: EnumRecord, fallback: Span, text: string): Map<Binding, Entry> {
  const written = record.site && new WrittenNames(record.site.call, text, record.isDirect);
  const earlier = new Map<string, Binding>();
  const entries = new Map<Binding, Entry>();
  for (const binding of record.bindings) {
    const { name, role, origin, assigned, wrapper } = binding;
    let source: EntrySource | undefined;
    let value: Expression | undefined;
    let span = fallback;
    if (written) {
      const item = written.take(name);
      source = item && {
        statement: item.item,
        name: item.name,
        value: item.value && spanOf(item.value),
        shared: item.isOverridable,
      };
      value = item?.value;
      span = item?.name ?? written.inspirationOf(name) ?? fallback;
    } else if (origin) {
      const { statement, annotation, shared } = origin;
      source = origin.name && {
        statement: spanOf(statement),
        name: spanOf(origin.name),
        value: origin.value && spanOf(origin.value),
        annotation: annotation && spanOf(annotation),
        shared,
        inBlock: statement.parent?.keyword !== "class",
      };
      value = origin.name && origin.value;
      span = source?.name ?? { start: statement.start, end: statement.headerEnd };
    }
    const found = new Set<string>();
    if (value && !written) collectReferences(value, earlier, found);
    if (
      origin &&
      earlier.has(name) &&
      origin.statement.keyword === "simple" &&
      origin.statement.syntax.kind === "augment"
    )
      found.add(name);
    const references = [...found];
    const unwritten =
      !source || (written && !record.isDirect) ? "generated" : written ? "auto" : "expression";
    const spelling = value ? spellingOf(binding, value, references, earlier) : unwritten;
    const conditional = origin?.conditional;
    entries.set(binding, {
      name,
      role,
      form: formOf(binding),
      source,
      span,
      spelling,
      references,
      assigned,
      wrapper,
      conditional,
    });
    if (binding.value && role !== "rejected") earlier.set(name, binding);
  }
  return entries;
}
