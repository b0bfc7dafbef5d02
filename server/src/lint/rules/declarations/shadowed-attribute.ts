import { dataTypeAttributes, hidesDataTypeAttributes } from "@enumlens/runtime/rules";
import type { EnumModel, Member } from "../../../model/enum-model.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { enumsToWarnOf, startsLowerCase } from "./shared/enums.js";
import { freeNameFor } from "./shared/free-names.js";

export const shadowedAttribute: Rule = {
  name: "shadowed-attribute",
  severity: "warning",
  summary: "A member that hides a method of the data type",
  explanation: `
    Up to Python 3.11, a member called \`title\` in a \`(str, Enum)\` hides \`str.title\` on every member. Code that
    takes the member for the string it is, such as a library that calls \`.split()\` or \`.encode()\`, then fails.
    From 3.12 the data type's method is found again. A method of a mixin or base enum is lost on all versions.

    Members called \`name\` and \`value\` hide nothing, and are not reported.

    The fix renames the member, in \`_order_\` and its own file too. It is unsafe: other files keep the old name.`,
  examples: [
    {
      versions: [11],
      bad: `
        from enum import Enum

        class Column(str, Enum):
            author = "author"
            title = "title"`,
      good: `
        from enum import Enum

        class Column(str, Enum):
            AUTHOR = "author"
            TITLE = "title"`,
    },
  ],
  whenToDisable:
    "When the names are fixed by a schema, and the members are never used in place of their values.",
  *check(view, { writer }) {
    for (const model of enumsToWarnOf(view)) {
      if (model.form === "native" || model.form === "runtime") continue;
      // The methods of built-in types are all in lower case.
      const suspects = model.members.filter(
        ({ name }) => startsLowerCase(name) || model.attributes.has(name),
      );
      const builtIn =
        suspects.length > 0 && hidesDataTypeAttributes(model.version) ? builtInTypeOf(model) : undefined;
      for (const member of suspects) {
        const hidden = hiddenBy(member, model, builtIn);
        if (!hidden) continue;
        const other = model.members.find((candidate) => candidate !== member) ?? member;
        const read = code(`${model.name}.${other.name}.${member.name}`);
        const name = freeNameFor(member, model, `${member.name}_`);
        // The value of an `auto()` may follow the name.
        const feedsValue = member.spelling === "auto" && member.value?.text !== undefined;
        const rename = feedsValue ? undefined : writer.rename(model, member, name);
        yield {
          message: `The member ${code(member.name)} hides ${code(`${hidden.owner}.${member.name}`)}, so ${read} no longer gives it.`,
          span: member.span,
          related: hidden.related,
          fixes: [unsafeFix(`Rename to ${code(name)}`, rename)],
        };
      }
    }
  },
};

interface BuiltInType {
  readonly name: string;
  readonly attributes: ReadonlySet<string>;
}

function builtInTypeOf({ ancestors, version }: EnumModel): BuiltInType | undefined {
  for (const ancestor of ancestors) {
    const name = ancestor.startsWith("builtins.") ? ancestor.slice("builtins.".length) : "";
    const attributes = dataTypeAttributes(name, version);
    if (attributes) return { name, attributes: new Set(attributes) };
  }
  return undefined;
}

function hiddenBy(
  { name }: Member,
  model: EnumModel,
  builtIn: BuiltInType | undefined,
): ({ owner: string } & Pick<Report, "related">) | undefined {
  if (builtIn?.attributes.has(name)) return { owner: builtIn.name };
  const method = model.attributes.get(name);
  if (method?.kind !== "method" || !method.inherited) return undefined;
  if (!hidesDataTypeAttributes(model.version) && model.dataType !== undefined) return undefined;
  return {
    owner: method.owner,
    related: method.place && [{ ...method.place, message: "The method is defined here." }],
  };
}
