import { memoize } from "../../../model/attachment.js";
import type { Entry, EnumModel } from "../../../model/enum-model.js";
import { isUpperCase } from "../../../model/names.js";
import { textOf } from "../../../model/source.js";
import { unsafeFix, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { pythonClassesOf, writtenValue } from "./shared/enums.js";
import { isReportedAsVersionDependent } from "./shared/version-differences.js";

export const lostMember: Rule = {
  name: "lost-member",
  severity: "warning",
  summary: "A function, `partial` or annotation that was meant as a member and is none",
  explanation: `
    A function in an enum's body is a method, however it got there, so \`DOUBLE = lambda x: 2 * x\` makes no
    member. From Python 3.13 neither does a \`partial\`. \`MAIN: 1\` is an annotation, and makes nothing at all.

    The rule reports names that are written like the enum's members. It leaves alone what takes \`self\`, what
    renames a method, and annotations that are types.

    The fixes wrap the value in \`member(...)\`, which needs Python 3.11, or turn the colon into \`=\`. They are
    unsafe, as the enum gains a member.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Trim(Enum):
            EASE = lambda angle: angle + 5
            HAUL = lambda angle: angle - 5`,
      good: `
        from enum import Enum, member

        class Trim(Enum):
            EASE = member(lambda angle: angle + 5)
            HAUL = member(lambda angle: angle - 5)`,
    },
  ],
  whenToDisable: "For an enum that only serves as a namespace, and is never iterated or looked up.",
  *check(view, analysis) {
    const { classes } = analysis.writer;
    for (const model of pythonClassesOf(view)) {
      for (const entry of model.entries) {
        if (entry.role === "member" || entry.name.startsWith("_") || entry.wrapper) continue;
        const name = code(entry.name);
        if (isValueAsAnnotation(model, entry)) {
          const message = `The colon makes this an annotation, so ${code(model.name)} has no member ${name}.`;
          yield {
            message,
            span: entry.span,
            fixes: [unsafeFix("Assign it with `=`", classes?.assignAnnotation(entry))],
          };
        } else if (isCallableAsMember(model, entry) && !isReportedAsVersionDependent(entry, analysis)) {
          const kind = entry.assigned?.type === "partial" ? "`partial`" : "function";
          yield {
            message: `A ${kind} makes no member, so iterating ${code(model.name)} skips ${name}, and it has no \`name\` or \`value\`.`,
            span: entry.span,
            fixes: [unsafeFix("Mark it as a `member`", classes?.wrap(model, entry, "member"))],
          };
        }
      }
    }
  },
};

const NO_TYPE = /^(?:[-+]?\.?\d|(?:\w+\.)?auto\(\)$|True$|False$|\(\s*(?:-?\d|["'][^"']*["']\s*,))/;
const TYPE_NAME =
  /^(?:str|int|float|bool|bytes|object|list|dict|set|tuple|Any|Self)$|^[\w.]+(?:\[.*\]|\s*\|.*)$/;

function isValueAsAnnotation(model: EnumModel, { name, form, source }: Entry): boolean {
  if (form !== "annotation" || !source?.annotation || model.memberByName.has(name)) return false;
  const annotation = textOf(model.text, source.annotation);
  const quoted = /^[bur]?(["'])(.*)\1$/i.exec(annotation)?.[2];
  if (quoted === undefined) return NO_TYPE.test(annotation);
  // A string may be a forward reference to a type.
  if (quoted === model.name || TYPE_NAME.test(quoted)) return false;
  return isUpperCase(name) || quoted === name || !/^[\w.]+$/.test(quoted);
}

const hasOnlyCapitals = memoize(
  ({ members }: EnumModel) => members.length > 0 && members.every(({ name }) => isUpperCase(name)),
);
const methodsOf = memoize(
  ({ entries }: EnumModel) => new Set(entries.flatMap(({ form, name }) => (form === "function" ? name : []))),
);

function isCallableAsMember(model: EnumModel, entry: Entry): boolean {
  const { role, form, name, assigned, references, source, spelling } = entry;
  if (role !== "attribute" || !source || (assigned?.type !== "function" && assigned?.type !== "partial"))
    return false;
  const takesSelf = /^(?:lambda\s+|\s*\(\s*)(?:self|cls)\b/;
  if (form === "function")
    return isUpperCase(name) && !takesSelf.test(model.text.slice(source.name.end, source.statement.end));
  if (takesSelf.test(writtenValue(model, entry)) || references.some((other) => methodsOf(model).has(other)))
    return false;
  // Under a lower-case name, a function from elsewhere is a way to share a method.
  return (
    isUpperCase(name) ||
    (!hasOnlyCapitals(model) && (spelling !== "constant" || (model.members.length === 0 && !isBase(model))))
  );
}

/** A base holds methods; a failed enum of functions holds nothing but assignments. */
const isBase = (model: EnumModel): boolean => methodsOf(model).size > 0 || model.entries.length < 2;
