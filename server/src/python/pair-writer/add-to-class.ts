import { append } from "../../model/append.js";
import type { EnumModel, Member } from "../../model/enum-model.js";
import { indentationAt, insertAt, lineBreakOf, startsLine } from "../../model/lines.js";
import type { NewMember, PairAddition } from "../../model/pair-writer.js";
import type { TextEdit } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import { docstringAfter } from "../cursor/documentation.js";
import type { PythonFile } from "../resolver.js";
import type { Outline, Statement } from "../syntax/ast.js";
import { spellBuiltin, spellName } from "../writer/imports.js";
import { classOf, insertLinesAfter, linesOf, printLines } from "../writer/layout.js";
import { isPlainName } from "../writer/literals.js";
import { printAccessor } from "./accessor.js";
import { printBit, printValue } from "./values.js";

export function addToClass(file: PythonFile, model: EnumModel, addition: PairAddition): Change | undefined {
  const { outline } = file;
  const { members, marker, accessor } = addition;
  const owner = classOf(outline, model);
  const [first, last] = [owner?.body[0], owner?.body.at(-1)];
  if (!owner || !first || !last || !startsLine(outline.text, first.start)) return undefined;
  const names = [
    ...members.map(({ name }) => name),
    ...(accessor ? [accessor.prefix, ...accessor.unpaired] : []),
  ];
  if (!names.every(isPlainName) || (accessor && model.entries.some(({ name }) => name === "property")))
    return undefined;

  const indentation = indentationAt(outline.text, first.start);
  const holding = (member: Member | undefined) => childHolding(outline, owner, member);
  const above = (statement: Statement, lines: readonly string[]) =>
    insertAt(
      linesOf(outline, statement).start,
      printLines(outline, lines, indentation) + lineBreakOf(outline.text),
    );
  if (members.some(({ after }) => !holding(after))) return undefined;

  return () => {
    const imports: TextEdit[] = [];
    const edits: TextEdit[] = [];
    if (marker) {
      const nonmember = spellName(file, "enum.nonmember", owner);
      const target = holding(model.members[0]);
      const line = `${marker.name} = ${nonmember.text}(${printBit(model, marker.bit)})`;
      imports.push(...nonmember.edits);
      edits.push(above(target && startsLine(outline.text, target.start) ? target : first, [line, ""]));
    }
    for (const [anchor, group] of byAnchor(members)) {
      const lines = group.map(({ name, value }) => {
        const printed = printValue(file, model, owner, value, marker);
        imports.push(...printed.edits);
        return `${name} = ${printed.text}`;
      });
      const [previous = last, next] = [holding(anchor), holding(group[0]?.above)];
      if (next && startsLine(outline.text, next.start)) edits.push(above(next, lines));
      else {
        const spaced = group[0]?.startsGroup ? ["", ...lines] : lines;
        edits.push(
          insertLinesAfter(outline, docstringAfter(outline, previous) ?? previous, spaced, indentation),
        );
      }
    }
    if (accessor) {
      const property = spellBuiltin(file, "property", owner);
      const lines = ["", `@${property.text}`, ...printAccessor(file, model, owner, accessor)];
      imports.push(...property.edits);
      edits.push(insertLinesAfter(outline, last, lines, indentation));
    }
    return [...new Map(imports.map((edit) => [edit.text, edit])).values(), ...edits];
  };
}

/** The statement that declares the member, if it is a direct part of the class body. */
function childHolding(outline: Outline, owner: Statement, member: Member | undefined): Statement | undefined {
  const statement = member?.source && outline.statementAt(member.source.name.start);
  return statement?.parent === owner ? statement : undefined;
}

function byAnchor(members: readonly NewMember[]): Map<Member, NewMember[]> {
  const groups = new Map<Member, NewMember[]>();
  for (const member of members) append(groups, member.after, member);
  return groups;
}
