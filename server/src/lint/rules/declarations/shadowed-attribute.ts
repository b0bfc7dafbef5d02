import type { PythonVersion } from "@enumlens/runtime/rules";
import type { EnumModel, Member } from "../../../model/enum-model.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { enumsToWarnOf } from "./shared/enums.js";
import { takeFreeName } from "./shared/free-names.js";

/** From this version, a member's attribute is read from its value when a member has the same name. */
const FALLS_BACK_TO_VALUE: PythonVersion = 12;

const TEXT = `capitalize center count endswith expandtabs find index isalnum isalpha isascii isdigit islower isspace istitle
  isupper join ljust lower lstrip maketrans partition removeprefix removesuffix replace rfind rindex rjust rpartition
  rsplit rstrip split splitlines startswith strip swapcase title translate upper zfill`;
const NUMBER = "as_integer_ratio conjugate imag real";

/** The public attributes that built-in data types have on every version that hides them. */
export const DATA_TYPE_ATTRIBUTES = new Map(
  Object.entries({
    str: `${TEXT} casefold encode format format_map isdecimal isidentifier isnumeric isprintable`,
    bytes: `${TEXT} decode fromhex hex`,
    int: `${NUMBER} bit_length denominator from_bytes numerator to_bytes`,
    float: `${NUMBER} fromhex hex is_integer`,
    tuple: "count index",
  }).map(([type, names]) => [type, new Set(names.split(/\s+/))]),
);

export const shadowedAttribute: Rule = {
  name: "shadowed-attribute",
  severity: "warning",
  summary: "A member that hides a method of the data type",
  explanation: `
    Up to Python 3.11, a member called \`title\` in a \`(str, Enum)\` hides \`str.title\` on every member. Code that
    takes the member for the string it is, such as a library that calls \`.split()\` or \`.encode()\`, then fails.
    From 3.12 the data type's method is found again. A method of a mixin or base enum is lost on all versions.

    Members called \`name\` and \`value\` hide nothing, and are not reported.

    The fix renames the member. It is unsafe, and does not rename the member's uses.`,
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
      const builtIn = model.version < FALLS_BACK_TO_VALUE ? builtInTypeOf(model) : undefined;
      for (const member of model.members) {
        const hidden = hiddenBy(member, model, builtIn);
        if (!hidden) continue;
        const other = model.members.find((candidate) => candidate !== member) ?? member;
        const read = code(`${model.name}.${other.name}.${member.name}`);
        const name = takeFreeName(model, `${member.name}_`);
        // The value of an `auto()` may follow the name.
        const rename =
          member.spelling === "auto" && member.value?.text !== undefined
            ? undefined
            : writer.rename(model, member, name);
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

function builtInTypeOf({ ancestors }: EnumModel): string | undefined {
  return [...DATA_TYPE_ATTRIBUTES.keys()].find((type) => ancestors.includes(`builtins.${type}`));
}

function hiddenBy(
  { name }: Member,
  model: EnumModel,
  builtIn: string | undefined,
): ({ owner: string } & Pick<Report, "related">) | undefined {
  if (builtIn !== undefined && DATA_TYPE_ATTRIBUTES.get(builtIn)?.has(name)) return { owner: builtIn };
  const method = model.attributes.get(name);
  if (method?.kind !== "method" || !method.inherited) return undefined;
  if (model.version >= FALLS_BACK_TO_VALUE && model.dataType !== undefined) return undefined;
  return {
    owner: method.owner,
    related: method.place && [{ ...method.place, message: "The method is defined here." }],
  };
}
