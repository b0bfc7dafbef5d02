import { isOrderName } from "@enumlens/runtime/rules";
import type { EnumModel } from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { Mention } from "../../model/use.js";
import type { PythonFile } from "../resolver.js";
import type { Expression, Statement } from "../syntax/ast.js";
import { endOfWord } from "../syntax/characters.js";
import { quoteLength } from "../syntax/string-extent.js";
import { childrenOf, evaluatedInPlace, expressionsOf } from "../syntax/walk.js";

/** Where the value of a string stands, if it is written as it is: in one piece, and without escapes. */
export function contentOf(text: string, literal: Expression): Span | undefined {
  if (literal.kind !== "str") return undefined;
  const quote = endOfWord(text, literal.start);
  const length = quoteLength(text, quote);
  const span = { start: quote + length, end: literal.end - length };
  return span.end - span.start === literal.value.length ? span : undefined;
}

const isOrder = (target: Expression | undefined): boolean =>
  target?.kind === "name" && isOrderName(target.name);

/** The bare names of members in an enum's own body, as in `B = A`, and the names in its `_order_`. */
export function mentionsInBody(file: PythonFile, model: EnumModel): Mention[] {
  const { outline } = file;
  const mentions: Mention[] = [];
  const add = (name: string, span: Span): void => {
    if (model.memberByName.has(name)) mentions.push({ kind: "mention", model, name, span, nameSpan: span });
  };

  const visit = (expression: Expression, at: Statement): void => {
    // Before its own statement, the name still means something outside the class.
    if (
      expression.kind === "name" &&
      (model.memberByName.get(expression.name)?.span.start ?? at.start) < at.start
    )
      add(expression.name, expression);
    for (const inner of evaluatedInPlace(expression)) visit(inner, at);
  };
  const visitOrder = (expression: Expression): void => {
    const content = contentOf(outline.text, expression);
    if (content)
      for (const { 0: name, index } of outline.text.slice(content.start, content.end).matchAll(/[^\s,]+/g))
        add(name, { start: content.start + index, end: content.start + index + name.length });
    childrenOf(expression).forEach(visitOrder);
  };
  // Most statements are members that mention nothing, and need not be parsed again for this.
  let next = 0;
  const isPlainMember = ({ start }: Statement): boolean => {
    while ((model.members[next]?.span.start ?? start) < start) next++;
    const member = model.members[next];
    return (
      member?.span.start === start &&
      member.references.length === 0 &&
      (member.spelling === "literal" || member.spelling === "auto")
    );
  };
  const visitBlock = (body: readonly Statement[]): void => {
    for (const statement of body) {
      if (statement.keyword === "string" || isPlainMember(statement)) continue;
      visitBlock(statement.decorators);
      const { syntax } = statement;
      if (syntax.kind !== "assign")
        for (const expression of expressionsOf(syntax)) visit(expression, statement);
      else if (isOrder(syntax.targets[0])) visitOrder(syntax.value);
      else visit(syntax.value, statement);
      if (statement.keyword !== "def" && statement.keyword !== "class") visitBlock(statement.body);
    }
  };

  const declaration = model.form === "class" ? outline.statementAt(model.nameSpan.start) : undefined;
  visitBlock(declaration?.body ?? []);
  return mentions;
}
