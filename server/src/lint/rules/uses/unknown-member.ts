import { dataTypeAttributes, ENUM_ATTRIBUTES, nearestName } from "@enumlens/runtime/rules";
import type { EnumModel } from "../../../model/enum-model.js";
import { MemberFinder } from "../../../model/member-finder.js";
import type { AttributeUse, NameLookup } from "../../../model/use.js";
import { replaceWith, unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import {
  declarationOf,
  defines,
  isUnderstood,
  metaclassDefines,
  swapBracketsFix,
  usesOfKind,
} from "./knowledge.js";

export const unknownMember: Rule = {
  name: "unknown-member",
  severity: "error",
  summary: "A name that the enum does not have",
  explanation: `
    \`Color.GREN\` raises AttributeError and \`Color["GREN"]\` raises KeyError, but only when the line runs, which
    may be long after the tests have passed. The rule follows imports and assignments, and also checks the
    attributes of a member, of \`self\` and of a parameter that is annotated with an enum. An annotation may
    itself be the mistake, so there it gives only a warning, unless the name is near to one that members have.

    It is silent where the names are not all known, where \`__getattr__\` or a metaclass may answer, where the
    attribute is assigned or tested for anywhere in this file or in the enum's, and where the exception is expected.

    The fix writes the nearest name. It is unsafe, because the nearest name may not be the one you meant.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Color(Enum):
            RED = 1
            GREEN = 2

        print(Color.GREN)`,
      good: `
        from enum import Enum

        class Color(Enum):
            RED = 1
            GREEN = 2

        print(Color.GREEN)`,
    },
  ],
  whenToDisable:
    "Where a module that the file does not import, such as a plug-in, adds attributes or members to your enums.",
  *check(view, analysis) {
    const finder = new MemberFinder();
    for (const use of usesOfKind(view, analysis, "attribute", "name-lookup")) {
      const model = use.kind === "attribute" ? use.owner.model : use.model;
      if (model.memberByName.has(use.name) || isAlwaysThere(use) || !model.complete || !isUnderstood(model))
        continue;
      const report =
        use.kind === "attribute" ? checkAttribute(use, model, finder) : checkLookup(use, model, finder);
      if (report) yield report;
    }
  },
};

const builtInsOf = ({ owner }: AttributeUse): readonly string[] =>
  ENUM_ATTRIBUTES[owner.kind === "enum" ? "enum" : "member"];

const isAlwaysThere = (use: AttributeUse | NameLookup): boolean =>
  use.kind === "attribute" && builtInsOf(use).includes(use.name);

function checkAttribute(use: AttributeUse, model: EnumModel, finder: MemberFinder): Report | undefined {
  const { name } = use;
  const isOnEnum = use.owner.kind === "enum";
  if (use.access !== "read" || name.startsWith("_") || defines(model, name)) return undefined;
  const inherited = dataTypeAttributes(model.dataType ?? "", model.version) ?? [];
  const hooks = ["__getattr__", "__getattribute__"];
  if (
    inherited.includes(name) ||
    (isOnEnum ? metaclassDefines(model, name, ...hooks) : defines(model, ...hooks))
  )
    return undefined;
  if (model.entries.some((entry) => entry.name === name && entry.role !== "ignored" && !isOnEnum))
    return undefined;
  if (use.excuses?.("AttributeError")) return undefined;

  const attributes = [...model.attributes.keys(), ...builtInsOf(use), ...inherited];
  const nearest = (isOnEnum ? finder.nearest(name, model) : undefined) ?? nearestName(name, attributes);
  if (nearest === undefined && use.owner.kind === "instance" && use.owner.byAnnotation) {
    const message = `Members of ${code(model.name)} have no attribute ${code(name)}, so either this or the annotation is wrong.`;
    return { ...report(use, model, message, nearest), severity: "warning" };
  }
  const lacks = isOnEnum
    ? `${code(model.name)} has no member`
    : `Members of ${code(model.name)} have no attribute`;
  return report(use, model, `${lacks} ${code(name)}, so this raises AttributeError.`, nearest);
}

function checkLookup(use: NameLookup, model: EnumModel, finder: MemberFinder): Report | undefined {
  if (metaclassDefines(model, "__getitem__") || use.excuses?.("KeyError")) return undefined;
  const message = `${code(model.name)} has no member ${code(use.name)}, so this raises KeyError.`;
  const byName = report(use, model, message, finder.nearest(use.name, model));
  const owner = model.members.find((member) => member.value?.text === use.name);
  if (!owner) return byName;
  return {
    ...byName,
    message: `${message} That is the value of ${code(owner.name)}; brackets look up names, and a call looks up values.`,
    fixes: [swapBracketsFix("Look up by value", use.argumentsSpan, "()"), ...(byName.fixes ?? [])],
  };
}

function report(
  use: AttributeUse | NameLookup,
  model: EnumModel,
  message: string,
  nearest: string | undefined,
): Report {
  const found = {
    span: use.nameSpan.start < use.nameSpan.end ? use.nameSpan : use.span,
    related: declarationOf(model),
  };
  if (nearest === undefined) return { ...found, message };
  // A member made by a call may have a name that cannot be written here as it is.
  const isWritable =
    use.kind === "attribute"
      ? /^[_\p{XID_Start}]\p{XID_Continue}*$/u.test(nearest)
      : !/["'\\\r\n{}]/.test(nearest);
  return {
    ...found,
    message: `${message} Did you mean ${code(nearest)}?`,
    fixes: [
      unsafeFix(`Change to ${code(nearest)}`, isWritable ? replaceWith(use.nameSpan, nearest) : undefined),
    ],
  };
}
