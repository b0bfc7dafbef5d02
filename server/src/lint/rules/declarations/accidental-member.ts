import type { Analysis } from "../../../model/analysis.js";
import type { EnumModel, Member } from "../../../model/enum-model.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { pythonClassesOf, writtenName } from "./shared/enums.js";
import { strayMembersOf, type Stray } from "./shared/stray-members.js";
import { isReportedAsVersionDependent } from "./shared/version-differences.js";

export const accidentalMember: Rule = {
  name: "accidental-member",
  severity: "warning",
  summary: "A table, setting or nested class that became a member",
  explanation: `
    Every plain value in an enum's body becomes a member, also under a name such as \`_labels\`. It then turns up
    in iteration, and code that reads it gets the member in place of the value. Up to Python 3.12 the same
    happens to a nested class.

    The rule reports what stands out from the enum's other members: a table among single values, a lower-case
    or private name among capitals, or a nested class. A value in \`member(...)\` is meant as one.

    The fix wraps it in \`nonmember(...)\`. Where Python 3.9 or 3.10 is targeted, it moves the assignment below
    the class. Both are unsafe, as the enum loses a member.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 1
            JIB = 2
            _areas = {1: 24, 2: 11}`,
      good: `
        from enum import Enum, nonmember

        class Sail(Enum):
            MAIN = 1
            JIB = 2
            _areas = nonmember({1: 24, 2: 11})`,
    },
  ],
  whenToDisable: "For an enum that is a bag of unlike constants, all of them read through `.value`.",
  *check(view, analysis) {
    for (const model of pythonClassesOf(view)) {
      const rejected = new Set(model.faults.map(({ entry }) => entry?.name));
      for (const [member, stray] of strayMembersOf(model)) {
        if (rejected.has(member.name) || isReportedAsVersionDependent(member, analysis)) continue;
        yield {
          message: describe(model, member, stray),
          span: member.span,
          fixes: fixesFor(model, member, analysis),
        };
      }
    }
  },
};

function describe(model: EnumModel, member: Member, stray: Stray): string {
  const name = writtenName(model, member);
  const read = code(`${model.name}.${name}`);
  const subject = stray === "class" ? `The nested class ${code(name)}` : code(name);
  if (member.aliasOf !== undefined)
    return `${subject} becomes another name for the member ${code(member.aliasOf)}, so ${read} gives that member and not the ${stray}.`;
  return `${subject} becomes a member, so iterating ${code(model.name)} yields it, and ${read} gives the member and not the ${stray}.`;
}

function fixesFor(model: EnumModel, member: Member, { writer: { classes } }: Analysis): Report["fixes"] {
  const canMove = member.form === "assignment" && member.references.length === 0;
  return [
    unsafeFix("Mark it as a `nonmember`", classes?.wrap(model, member, "nonmember")),
    canMove ? unsafeFix("Set it below the class", classes?.moveBelowClass(model, member)) : undefined,
  ];
}
