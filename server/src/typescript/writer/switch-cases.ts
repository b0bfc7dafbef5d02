import { oppositeName, partnerName } from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { EnumModel } from "../../model/enum-model.js";
import { insertAt } from "../../model/lines.js";
import type { NewAccessor, NewMember } from "../../model/pair-writer.js";
import type { TextEdit } from "../../model/source.js";
import type { ParsedFile } from "../parsed-file.js";
import { indented, layOut, pastRemark } from "./layout.js";
import type { Printer } from "./printer.js";

/** From a member's name to that of the one it leads to. */
type Step = readonly [from: string, to: string];

const bothWays = ([left, right]: Step): Step[] => [
  [left, right],
  [right, left],
];

/** A native enum's accessor branches on the member, the library's on its name. */
function labelOf(printer: Printer, model: EnumModel, name: string): string {
  return model.form === "native" ? printer.access(model.name, name) : printer.string(name);
}

function printCases(printer: Printer, model: EnumModel, steps: readonly Step[]): string[] {
  const owner = model.form === "native" ? model.name : "this.enum";
  return steps.flatMap(([from, to]) => [
    `case ${labelOf(printer, model, from)}:`,
    `\treturn ${printer.access(owner, to)};`,
  ]);
}

/** Without a `default`, the compiler asks for a case when a member is added. */
export function printSwitch(
  printer: Printer,
  model: EnumModel,
  subject: string,
  { pairs, unpaired }: NewAccessor,
  otherwise?: string,
): string[] {
  const steps = [...pairs.flatMap(bothWays), ...unpaired.map((name): Step => [name, name])];
  const lines = [...printCases(printer, model, steps), ...(otherwise ? ["default:", `\t${otherwise};`] : [])];
  return [`switch (${subject}) {`, ...indented(lines), "}"];
}

/** The `switch` in the function or getter whose name is at the offset. */
function switchAt(file: ParsedFile, offset: number): TS.CaseBlock | undefined {
  const { ts } = file;
  const owner = file.nodeAt(offset).parent;
  const definition = ts.isVariableDeclaration(owner) ? owner.initializer : owner;
  const body =
    definition && ts.isFunctionLike(definition) && "body" in definition ? definition.body : undefined;
  return body && ts.isBlock(body) ? body.statements.find(ts.isSwitchStatement)?.caseBlock : undefined;
}

/** Gives new members their cases, where the accessor is a `switch` with a case for each partner. */
export function extendSwitch(printer: Printer, model: EnumModel, members: readonly NewMember[]): TextEdit[] {
  const { file } = printer.enums;
  const { ts, tree } = file;
  return [...model.attributes.values()].flatMap(({ name, kind, place, inherited }) => {
    const block = kind === "property" && place && !inherited ? switchAt(file, place.span.start) : undefined;
    const prefix = [name, name.toUpperCase()].find((each) =>
      members.every((added) => model.memberByName.has(oppositeName(each, added.name))),
    );
    if (!block || prefix === undefined) return [];
    const cases = block.clauses.filter(ts.isCaseClause);
    const labels = new Set(cases.map(({ expression }) => expression.getText(tree)));
    const hasCase = (member: string): boolean => labels.has(labelOf(printer, model, member));
    const missing = members
      .flatMap((added) => bothWays([oppositeName(prefix, added.name), added.name]))
      .filter(([from]) => !hasCase(from));
    // New cases go after one that returns, so that nothing falls through into them.
    const last = cases.findLast(({ statements }) => statements.some(ts.isReturnStatement));
    const goesByName = model.members.some((member) => hasCase(partnerName(prefix, member.name)));
    if (!goesByName || !last || missing.length === 0) return [];
    const lines = ["", ...printCases(printer, model, missing)];
    return insertAt(pastRemark(model.text, last.end), layOut(model, lines, last.getStart(tree)));
  });
}
