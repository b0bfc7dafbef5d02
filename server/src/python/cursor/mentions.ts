import { isOrderName } from "@enumlens/runtime/rules";
import type { Mention } from "../../model/cursor.js";
import type { EnumModel } from "../../model/enum-model.js";
import { textOf, type Span } from "../../model/source.js";
import type { PythonFile } from "../resolver.js";
import type { Expression, ExpressionOf, Statement } from "../syntax/ast.js";
import { endOfWord, isWordCharacter } from "../syntax/characters.js";
import { childrenOf, expressionsOf } from "../syntax/walk.js";
import { locallyBound, mentionsAny } from "./reference.js";
import { enclosing, enumDeclaredBy, enumOfMember, subjectOfText } from "./scope.js";

/** The attributes of this name, and the strings that are compared with a member's name or may be. */
export function mentionsOf(file: PythonFile, name: string): Mention[] {
  return file.module.locateWord(name).flatMap((at) => new Search(file, at, name).run());
}

function wordsIn(text: string, { start, end }: Span, word: string): Span[] {
  const spans: Span[] = [];
  const part = text.slice(start, end);
  for (let index = part.indexOf(word); index >= 0; index = part.indexOf(word, index + 1)) {
    const isWhole =
      !isWordCharacter(part.charCodeAt(index - 1)) && !isWordCharacter(part.charCodeAt(index + word.length));
    if (isWhole) spans.push({ start: start + index, end: start + index + word.length });
  }
  return spans;
}

const isNameAttribute = (expression: Expression): expression is ExpressionOf<"attribute"> =>
  expression.kind === "attribute" && /^(?:name|_name_)$/.test(expression.name.name);

class Search {
  private readonly found: Mention[] = [];
  /** The enum in whose body or methods the statement stands. */
  private readonly around: EnumModel | undefined;

  constructor(
    private readonly file: PythonFile,
    private readonly at: Statement,
    private readonly name: string,
  ) {
    this.around = enumDeclaredBy(file, enclosing(at, "class"));
  }

  run(): Mention[] {
    const { at, around } = this;
    const { syntax } = at;
    const { text } = this.file.source;
    const header = { start: at.start, end: at.headerEnd };
    if (syntax.kind === "error") this.add(header, undefined);
    else if (around && isOrderName(text.slice(at.start, endOfWord(text, at.start)))) this.add(header, around);
    else {
      const matched = syntax.kind === "case" ? at.parent?.syntax : undefined;
      const compared = matched?.kind === "match" ? matched.subject : undefined;
      for (const expression of expressionsOf(syntax)) this.visit(expression, new Set(), compared);
    }
    return this.found;
  }

  private add(span: Span, model: EnumModel | undefined, isOnMember = false): void {
    for (const word of wordsIn(this.file.source.text, span, this.name))
      this.found.push({ span: word, model, isOnMember });
  }

  /** `compared` is what the expression is tested against. */
  private visit(expression: Expression, outer: ReadonlySet<string>, compared: Expression | undefined): void {
    const own = locallyBound(expression);
    const bound = own.length > 0 ? new Set([...outer, ...own]) : outer;
    if (expression.kind === "attribute" && expression.name.name === this.name)
      this.attribute(expression, bound);
    if (expression.kind === "str") this.string(expression, bound, compared);
    if (expression.kind === "subscript") this.lookup(expression, bound);
    const children = childrenOf(expression);
    const isCollection =
      expression.kind === "tuple" || expression.kind === "list" || expression.kind === "set";
    const against =
      expression.kind === "comparison" ? children.find(isNameAttribute) : isCollection ? compared : undefined;
    for (const child of children) this.visit(child, bound, against);
  }

  private attribute({ object, name }: ExpressionOf<"attribute">, bound: ReadonlySet<string>): void {
    const { file, at, around } = this;
    const isLocal = mentionsAny(object, bound);
    const owner = isLocal ? undefined : file.newest.subjectOf(object, at);
    if (owner?.kind === "value") return;
    const written = textOf(file.source.text, object);
    const isOwnClass = /^(?:self|cls|type\(self\)|self\.__class__)$/.test(written);
    const model = owner?.model ?? (isOwnClass ? around : undefined);
    const isOnMember = owner ? owner.kind !== "enum" : written === "self";
    // A base without members may mean those of any enum that extends it.
    if (model) this.add(name, model.members.length > 0 ? model : undefined, isOnMember);
    else if (isLocal || !(isOwnClass || this.isNamespace(object, written))) this.add(name, undefined);
  }

  /** `Planet["MARS"]`. */
  private lookup({ object, index }: ExpressionOf<"subscript">, bound: ReadonlySet<string>): void {
    if (index.kind !== "str" || index.value !== this.name || mentionsAny(object, bound)) return;
    const owner = this.file.newest.subjectOf(object, this.at);
    if (owner?.kind === "enum" && owner.model.members.length > 0) this.add(index, owner.model);
  }

  /** Whether it is known to be a module or an ordinary class. */
  private isNamespace(object: Expression, written: string): boolean {
    const { file, at } = this;
    if (!/^[\p{XID_Continue}.]+$/u.test(written)) return false;
    return (
      file.newest.qualifiedName(object, at) !== undefined ||
      file.newest.probe(written.split("."), at) === "namespace"
    );
  }

  private string(
    string: Span & { value: string },
    bound: ReadonlySet<string>,
    compared: Expression | undefined,
  ): void {
    const { file, at, around } = this;
    if (string.value !== this.name) {
      if (at.syntax.kind === "def" || at.syntax.kind === "annotate") this.quotedAnnotation(string);
    } else if (compared && isNameAttribute(compared)) {
      const owner = mentionsAny(compared, bound) ? undefined : file.newest.subjectOf(compared.object, at);
      this.add(string, enumOfMember(owner));
    } else if (around?.memberByName.has(this.name) && enclosing(at, "def", "class")?.keyword === "def") {
      this.add(string, undefined);
    }
  }

  /** `"Literal[Planet.MARS]"`. */
  private quotedAnnotation(string: Span): void {
    const { text } = this.file.source;
    for (const span of wordsIn(text, string, this.name)) {
      const owner = /\[\s*(?:.*,\s*)?([\p{XID_Continue}.]+)\.$/u.exec(
        text.slice(string.start, span.start),
      )?.[1];
      const subject = owner === undefined ? undefined : subjectOfText(this.file, owner, this.at);
      if (subject?.kind === "enum") this.add(span, subject.model);
    }
  }
}
