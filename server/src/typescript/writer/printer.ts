import { isSingleBit } from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { Entry, EnumModel } from "../../model/enum-model.js";
import { insertAt } from "../../model/lines.js";
import { printInteger } from "../../model/numbers.js";
import { textOf, type TextEdit } from "../../model/source.js";
import type { NewValue } from "../../model/writer.js";
import type { FileEnums } from "../file-enums.js";
import { walk } from "../parsed-file.js";
import { bare } from "../spelling.js";

export interface Printed {
  readonly text: string;
  /** The export of the library that the text calls, where the file has yet to import it. */
  readonly needs?: string | undefined;
}

const LOWEST_OVERFLOW = 2n ** 31n;
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$\u200c\u200d]*$/u;
/** These may name a member, but not stand alone in an expression. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

export const isIdentifier = (name: string): boolean => IDENTIFIER.test(name);
export const isVariableName = (name: string): boolean => isIdentifier(name) && !RESERVED.has(name);

/** Prints names and values as the file around them would. */
export class Printer {
  private ownQuote: string | undefined;

  /** `read` parses the file, which waits until something is printed. */
  constructor(private readonly read: () => FileEnums) {}

  get enums(): FileEnums {
    return this.read();
  }

  /** In the quotes of `like`, else in those that the file uses first. */
  string(text: string, like = ""): string {
    const quote = /^["']/.exec(like)?.[0] ?? this.quote();
    const escaped = JSON.stringify(text).slice(1, -1);
    return quote === '"'
      ? `"${escaped}"`
      : `'${escaped.replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part))}'`;
  }

  /** As the name of a member or property. */
  key(name: string): string {
    return isIdentifier(name) ? name : this.string(name);
  }

  /** `owner.name`, or `owner["a name"]`. */
  access(owner: string, name: string): string {
    return isIdentifier(name) ? `${owner}.${name}` : `${owner}[${this.string(name)}]`;
  }

  /** Another member, from inside a native enum. */
  sibling(model: EnumModel, name: string): string {
    return isVariableName(name) ? name : this.access(model.name, name);
  }

  /** The value for the place of `like`, or for a line beside it. Undefined if the enum cannot hold it. */
  value(model: EnumModel, value: NewValue, like: Entry | undefined): Printed | undefined {
    const example = like?.source?.value && textOf(model.text, like.source.value);
    if (value.kind === "string") return { text: this.string(value.text, example) };
    if (value.kind === "integer") return this.integer(model, value.value, like, example);
    if (model.form === "native")
      return value.kind === "auto"
        ? undefined
        : { text: value.names.map((name) => this.sibling(model, name)).join(" | ") };
    if (value.kind === "auto") return this.call(model, "auto", []);
    return this.call(model, value.names.length === 1 ? "alias" : "combine", value.names);
  }

  /** A marker's bit as an operand, written like the enum's other flags. */
  bit(model: EnumModel, bit: bigint): string | undefined {
    const like = model.members.findLast(
      ({ value, references }) => isSingleBit(value?.integer ?? 0n) && references.length === 0,
    );
    const text = this.value(model, { kind: "integer", value: bit }, like)?.text;
    return text !== undefined && /\W/.test(text) ? `(${text})` : text;
  }

  /** Adds an export beside those that the enum's own definition was imported with. */
  importOf(model: EnumModel, name: string): TextEdit | undefined {
    const { ts } = this.enums.file;
    const root = this.rootOf(model);
    const declaration =
      root && ts.isIdentifier(root) ? this.enums.file.scopes.lookup(root.text, root)?.[0] : undefined;
    if (!declaration || !(ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration)))
      return undefined;
    const { start } = this.enums.file.spanOf(declaration);
    const space = /\r?\n\s*$/.exec(model.text.slice(declaration.pos, start))?.[0] ?? " ";
    return insertAt(start, `${name},${space}`);
  }

  private integer(
    model: EnumModel,
    value: bigint,
    like: Entry | undefined,
    example = "",
  ): Printed | undefined {
    const isNative = model.form === "native";
    const isSafe = Number.isSafeInteger(Number(value));
    // A plain `Enum` may hold numbers beside bigints.
    const own = like && model.memberByName.get(like.name)?.value;
    const { type } = (own?.integer === undefined ? model.members[0]?.value : own) ?? {};
    const isBig = !isNative && (type === "bigint" || !isSafe);
    if (isNative && (!isSafe || (model.isFlag && value >= LOWEST_OVERFLOW))) return undefined;
    const text = printInteger(value, example);
    if (isBig) return { text: text.replace(/\w+/g, "$&n") };
    // A shift would wrap here.
    return { text: value >= LOWEST_OVERFLOW ? text.replace(/^\w+(\s*)<</, "2$1**") : text };
  }

  private call(model: EnumModel, name: string, names: readonly string[]): Printed | undefined {
    const { file, library } = this.enums;
    const { ts, scopes } = file;
    const [root, call] = [this.rootOf(model), this.enums.made.get(model)?.call];
    if (!root || !call || !library) return undefined;
    const list = `(${names.map((each) => this.string(each)).join(", ")})`;
    if (ts.isPropertyAccessExpression(root))
      return { text: `${root.expression.getText(file.tree)}.${name}${list}` };

    const { imports } = library.expressions;
    const siblings = ts.isIdentifier(root) ? scopes.lookup(root.text, root)?.[0]?.parent : undefined;
    if (!siblings || !(ts.isNamedImports(siblings) || ts.isObjectBindingPattern(siblings))) return undefined;
    const locals = siblings.elements.flatMap((each) =>
      ts.isIdentifier(each.name) && imports.exportOf(each.name) === name ? each.name.text : [],
    );
    const local = [...locals, name].find((each) => imports.exportNamed(each, call) === name);
    if (local) return { text: local + list };
    return scopes.lookup(name, call) ? undefined : { text: name + list, needs: name };
  }

  /** The `Enum` or `library.Enum` that the enum, or its first base, was made with. */
  private rootOf(model: EnumModel): TS.Expression | undefined {
    const { file, library, made } = this.enums;
    for (let each = made.get(model); each;) {
      const callee = bare(file.ts, each.call.expression);
      if (library?.expressions.imports.exportOf(callee)) return callee;
      each = file.ts.isPropertyAccessExpression(callee) ? library?.enumOf(callee.expression) : undefined;
    }
    return undefined;
  }

  private quote(): string {
    const { ts, tree } = this.enums.file;
    if (!this.ownQuote)
      walk(ts, tree, (node) => {
        if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent))
          this.ownQuote ??= tree.text.charAt(node.getStart(tree));
      });
    return (this.ownQuote ??= '"');
  }
}
