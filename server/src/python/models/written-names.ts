import type { Span } from "../../model/source.js";
import type { Expression, ExpressionOf } from "../syntax/ast.js";

/** A name in the arguments of a call that makes an enum. */
export interface WrittenName {
  /** Without quotes. */
  readonly name: Span;
  /** The list item or pair. */
  readonly item: Span;
  readonly value?: Expression;
  /** A later item of its dict may replace the value. */
  readonly isOverridable?: boolean;
}

/** Finds the strings that an enum's names came from, in the functional form or the call of a helper. */
export class WrittenNames {
  private readonly byName = new Map<string, WrittenName[]>();
  private readonly taken = new Map<string, number>();

  constructor(
    call: ExpressionOf<"call">,
    private readonly text: string,
    private readonly isDirect: boolean,
  ) {
    // The enum's own name comes first, and may also be that of a member.
    const args = call.args.filter(({ keyword }, index) =>
      isDirect ? keyword?.name === "names" || (!keyword && index === 1) : true,
    );
    for (const { value, keyword } of [...args.slice(1), ...args.slice(0, 1)]) {
      if (keyword && !isDirect)
        this.add(keyword.name, {
          name: { start: keyword.start, end: keyword.end },
          item: { start: keyword.start, end: value.end },
        });
      this.visit(value, true);
    }
  }

  /** The next place where a name is written. */
  take(name: string): WrittenName | undefined {
    const count = this.taken.get(name) ?? 0;
    this.taken.set(name, count + 1);
    return this.byName.get(name)?.[count];
  }

  /** The written name that a helper derived this one from, as `BIZARRO_MARS` from `MARS`. */
  inspirationOf(name: string): Span | undefined {
    for (let rest = name; rest !== ""; rest = rest.replace(/^[^_]*_?/, "")) {
      const [written] = this.byName.get(rest) ?? this.byName.get(rest.toLowerCase()) ?? [];
      if (written) return written.name;
    }
    return undefined;
  }

  private add(name: string, written: WrittenName): void {
    const list = this.byName.get(name);
    if (list) list.push(written);
    else this.byName.set(name, [written]);
  }

  private addString(
    string: Span & { readonly value: string },
    item: Span,
    value?: Expression,
    isOverridable = false,
  ): void {
    const inside = this.text.slice(string.start, string.end).indexOf(string.value, 1);
    const start = string.start + Math.max(0, inside);
    const name = { start, end: inside < 0 ? string.end : start + string.value.length };
    // A helper may do anything with the value beside a name.
    this.add(string.value, {
      name,
      item: { start: item.start, end: item.end },
      value: this.isDirect ? value : undefined,
      isOverridable,
    });
  }

  /** Of a repeated key, only the last value counts. */
  private addPairs({ pairs }: ExpressionOf<"dict">): void {
    const lastComputed = pairs.findLastIndex(({ key }) => key?.kind !== "str");
    const lasts = new Map(
      pairs.map(({ key }, index) => [key?.kind === "str" ? key.value : undefined, index]),
    );
    for (const [index, { key, value }] of pairs.entries())
      if (key?.kind === "str" && lasts.get(key.value) === index)
        this.addString(key, { start: key.start, end: value.end }, value, index < lastComputed);
  }

  private addWords(string: Span & { readonly value: string }): void {
    for (const match of this.text
      .slice(string.start, string.end)
      .matchAll(/(?<!\\)[^\s,"'\\]+|(?<=\\[nt])[^\s,"'\\]+/g)) {
      const name = { start: string.start + match.index, end: string.start + match.index + match[0].length };
      this.add(match[0], { name, item: name });
    }
  }

  private visit(expression: Expression, isArgument = false): void {
    if (expression.kind === "str") {
      if (isArgument && (this.isDirect || /[\s,]/.test(expression.value))) this.addWords(expression);
      else this.addString(expression, expression);
    } else if (expression.kind === "dict") {
      this.addPairs(expression);
    } else if (expression.kind === "list" || expression.kind === "tuple") {
      const [name, value] = expression.items;
      if (!isArgument && expression.items.length === 2 && name?.kind === "str")
        this.addString(name, expression, value);
      else for (const item of expression.items) this.visit(item);
    } else if (expression.kind === "group" || expression.kind === "starred") {
      this.visit(expression.inner, isArgument || expression.kind === "starred");
    } else if (
      expression.kind === "call" &&
      expression.callee.kind === "attribute" &&
      expression.callee.name.name === "split"
    ) {
      this.visit(expression.callee.object, true);
    }
  }
}
