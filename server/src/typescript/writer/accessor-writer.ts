import { oppositeName, partnerName } from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { EnumModel } from "../../model/enum-model.js";
import { indentationAt, insertAt, lineBreakOf, lineEnd, startsLine } from "../../model/lines.js";
import type { NewAccessor, NewMember } from "../../model/pair-writer.js";
import type { TextEdit } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import type { FileEnums } from "../file-enums.js";
import type { LibraryEnum } from "../library/model.js";
import { accessorName, camelCase } from "../native/accessors.js";
import type { NativeEnum } from "../native/models.js";
import { hasModifier } from "../scopes.js";
import { insertAfter, itemAt } from "./items.js";
import { isVariableName, type Printer } from "./printer.js";

/** From a member's name to that of the one it leads to. */
type Step = readonly [from: string, to: string];

/** How a `switch` names the members of an enum. */
interface Wording {
  label(name: string): string;
  result(name: string): string;
}

/** Writes what leads to a partner: a function beside a native enum, a getter in the options of the library's. */
export class AccessorWriter {
  constructor(
    private readonly enums: FileEnums,
    private readonly printer: Printer,
  ) {}

  add(model: EnumModel, accessor: NewAccessor): Change | undefined {
    const [native, made] = [this.enums.natives.get(model), this.enums.made.get(model)];
    return native ? this.addFunction(native, accessor) : made && this.addGetter(made, accessor);
  }

  /** Gives the new members their cases, where the accessor is a `switch` with a case for each partner. */
  extend(model: EnumModel, members: readonly NewMember[]): Change {
    return () =>
      [...model.attributes.values()].flatMap(({ name, kind, place, inherited }) => {
        const prefix = [name, name.toUpperCase()].find((each) =>
          members.every((added) => model.memberByName.has(oppositeName(each, added.name))),
        );
        const block =
          kind === "property" && place && !inherited ? this.switchAt(place.span.start) : undefined;
        if (prefix === undefined || !block) return [];
        const steps = members.flatMap(({ name: added }): Step[] => [
          [oppositeName(prefix, added), added],
          [added, oppositeName(prefix, added)],
        ]);
        return this.addCases(model, block, prefix, steps);
      });
  }

  private wordingOf(model: EnumModel): Wording {
    const { printer } = this;
    const qualified = (name: string): string => printer.access(model.name, name);
    if (model.form === "native") return { label: qualified, result: qualified };
    return { label: (name) => printer.string(name), result: (name) => printer.access("this.enum", name) };
  }

  private cases(model: EnumModel, steps: readonly Step[]): string[] {
    const wording = this.wordingOf(model);
    return steps.flatMap(([from, to]) => [`case ${wording.label(from)}:`, `\treturn ${wording.result(to)};`]);
  }

  /** A `switch` without `default`, so that the compiler asks for a case when a member is added. */
  private switchOver(
    model: EnumModel,
    subject: string,
    { pairs, unpaired }: NewAccessor,
    otherwise?: string,
  ): string[] {
    const steps = [
      ...pairs.flatMap(([left, right]): Step[] => [
        [left, right],
        [right, left],
      ]),
      ...unpaired.map((name): Step => [name, name]),
    ];
    const lines = [...this.cases(model, steps), ...(otherwise ? ["default:", `\t${otherwise};`] : [])];
    return [`switch (${subject}) {`, ...indented(lines), "}"];
  }

  private addFunction({ model, declarations }: NativeEnum, accessor: NewAccessor): Change | undefined {
    const { file } = this.enums;
    const { ts, scopes } = file;
    const last = declarations.at(-1) ?? declarations[0];
    const name = accessorName(accessor.prefix, model.name);
    if (!isVariableName(name) || scopes.lookup(name, last.parent)) return undefined;
    return () => {
      const short = camelCase(model.name);
      const parameter =
        isVariableName(short) && short !== model.name ? short : model.name === "member" ? "value" : "member";
      const bit =
        accessor.marker &&
        this.printer.value(model, { kind: "integer", value: accessor.marker.bit }, model.members.at(-1))
          ?.text;
      const tests = accessor.unpaired.map(
        (each) => `${parameter} === ${this.printer.access(model.name, each)}`,
      );
      // Flipping the bit serves combinations of flags too.
      const body =
        bit !== undefined && model.isFlag
          ? [
              ...tests.map((test) => `if (${test}) return ${parameter};`),
              `return ${parameter} ^ ${/\W/.test(bit) ? `(${bit})` : bit};`,
            ]
          : this.switchOver(model, parameter, accessor);
      const keyword = hasModifier(ts, last, ts.ModifierFlags.Export) ? "export function" : "function";
      const lines = [
        "",
        "",
        `${keyword} ${name}(${parameter}: ${model.name}): ${model.name} {`,
        ...indented(body),
        "}",
      ];
      const { text } = model;
      const end = /^[ \t;]*(?:\/\/.*)?$/.test(text.slice(last.end, lineEnd(text, last.end)))
        ? lineEnd(text, last.end)
        : last.end;
      return [insertAt(end, this.layOut(model, lines, last.getStart(file.tree)))];
    };
  }

  private addGetter({ model, call }: LibraryEnum, accessor: NewAccessor): Change | undefined {
    const { file } = this.enums;
    const { ts, tree } = file;
    const [, source, options] = call.arguments;
    if (!source || (options && !ts.isObjectLiteralExpression(options))) return undefined;
    const property = options?.properties.findLast(
      ({ name }) => name?.getText(tree).replace(/["']/g, "") === "methods",
    );
    const methods = property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
    if (property && !(methods && ts.isObjectLiteralExpression(methods))) return undefined;
    return () => {
      const otherwise = model.isFlag ? `throw new RangeError(\`\${this.repr()} has no partner\`)` : undefined;
      const getter = [
        `get ${this.printer.key(accessor.prefix)}() {`,
        ...indented(this.switchOver(model, "this.name", accessor, otherwise)),
        "}",
      ];
      if (methods && ts.isObjectLiteralExpression(methods)) return this.addProperty(model, methods, getter);
      const entry = ["methods: {", ...indented(withComma(getter)), "}"];
      if (options) return this.addProperty(model, options, entry);
      return [
        insertAt(source.end, this.layOut(model, [", {", ...indented(withComma(entry)), "}"], source.end - 1)),
      ];
    };
  }

  private addProperty(
    model: EnumModel,
    object: TS.ObjectLiteralExpression,
    lines: readonly string[],
  ): TextEdit[] {
    const { file } = this.enums;
    const last = object.properties.at(-1);
    if (!last)
      return [
        insertAt(
          object.end - 1,
          this.layOut(model, ["", ...indented(withComma(lines)), ""], object.end - 1, true),
        ),
      ];
    const item = itemAt(file, last, object.properties);
    return insertAfter(file, item, [this.layOut(model, lines, item.span.start)]);
  }

  /** The `switch` that is all of the function or getter whose name is at the offset. */
  private switchAt(offset: number): TS.CaseBlock | undefined {
    const { file } = this.enums;
    const { ts } = file;
    const owner = file.nodeAt(offset).parent;
    const definition = ts.isVariableDeclaration(owner) ? owner.initializer : owner;
    const body =
      definition && ts.isFunctionLike(definition) && "body" in definition ? definition.body : undefined;
    return body && ts.isBlock(body) ? body.statements.find(ts.isSwitchStatement)?.caseBlock : undefined;
  }

  private addCases(
    model: EnumModel,
    block: TS.CaseBlock,
    prefix: string,
    steps: readonly Step[],
  ): TextEdit[] {
    const { ts, tree } = this.enums.file;
    const wording = this.wordingOf(model);
    const cases = block.clauses.filter(ts.isCaseClause);
    const labels = new Set(cases.map(({ expression }) => expression.getText(tree)));
    const goesByName = model.members.some(({ name }) => labels.has(wording.label(partnerName(prefix, name))));
    const missing = steps.filter(([from]) => !labels.has(wording.label(from)));
    // New cases go after one that returns, so that nothing falls through into them.
    const last = cases.findLast(({ statements }) => statements.some(ts.isReturnStatement));
    if (!goesByName || !last || missing.length === 0) return [];
    const start = last.getStart(tree);
    const { text } = model;
    const end =
      startsLine(text, start) && /^\s*\/\//.test(text.slice(last.end, lineEnd(text, last.end)))
        ? lineEnd(text, last.end)
        : last.end;
    return [insertAt(end, this.layOut(model, ["", ...this.cases(model, missing)], start))];
  }

  /** Joins lines that continue the one at the offset. A leading tab is one level of the enum's own indentation. */
  private layOut(
    { text, span, members }: EnumModel,
    lines: readonly string[],
    offset: number,
    indentsLast = false,
  ): string {
    const base = indentationAt(text, offset);
    const unit =
      indentationAt(text, members.at(-1)?.span.start ?? span.start).slice(
        indentationAt(text, span.start).length,
      ) || "  ";
    const printed = lines.map((line, index) => {
      const isBare = index === 0 || (line === "" && !(indentsLast && index === lines.length - 1));
      return (isBare ? "" : base) + line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length));
    });
    return printed.join(lineBreakOf(text));
  }
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `\t${line}`);
const withComma = (lines: readonly string[]): string[] =>
  lines.map((line, index) => (index === lines.length - 1 ? `${line},` : line));
