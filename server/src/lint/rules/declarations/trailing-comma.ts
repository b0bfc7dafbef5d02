import type { EnumModel, Member } from "../../../model/enum-model.js";
import { textOf } from "../../../model/source.js";
import { unsafeFix, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { hasConstructor, pythonClassesOf, writtenName } from "./shared/enums.js";
import { strayMembersOf } from "./shared/stray-members.js";
import { usesAuto } from "./shared/version-differences.js";

const READS_ITEM = /\.(?:value|_value_)\[0\]/;

export const trailingComma: Rule = {
  name: "trailing-comma",
  severity: "warning",
  summary: "A stray comma that makes a member's value a tuple",
  explanation: `
    Members are not separated by commas. \`MAIN = "main",\` has the value \`("main",)\`, so \`Sail("main")\` raises
    and the value is stored or sent as a list.

    Formatters turn the mistake into \`MAIN = ("main",)\`. That is reported too, when other members have single
    values of the same type. The rule is silent where a data type, \`__new__\` or \`__init__\` unpacks the tuple,
    where all values are tuples of various lengths, and where all have one item that the enum reads as \`value[0]\`.

    The fix removes the comma. It is unsafe, as it changes the value.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Sail(Enum):
            MAIN = "main",
            JIB = "jib"`,
      good: `
        from enum import Enum

        class Sail(Enum):
            MAIN = "main"
            JIB = "jib"`,
    },
  ],
  whenToDisable: "When tuples of one item are meant, beside single values in the same enum.",
  *check(view, { writer }) {
    for (const model of pythonClassesOf(view)) {
      const suspects = model.members.filter(isOneItemTuple);
      if (suspects.length === 0 || model.dataType !== undefined || hasConstructor(model) || model.opaque)
        continue;
      if (suspects.length === model.members.length && READS_ITEM.test(textOf(model.text, model.span)))
        continue;
      const others = shapesOf(model);
      for (const member of suspects) {
        const tuple = strayMembersOf(model).has(member) ? undefined : writer.classes?.oneItemTuple(member);
        const item = member.assigned?.items?.[0];
        const isLikeOthers = others.has("tuple") && item?.type !== "tuple";
        const itemType = item?.type === "auto" ? "int" : (item?.type ?? "");
        if (
          !tuple ||
          (tuple.isBare ? isLikeOthers && others.size === 1 : isLikeOthers || !others.has(itemType))
        )
          continue;

        const name = code(writtenName(model, member));
        const [whole, part] = [member.assigned?.repr, item?.repr];
        const message =
          whole === undefined || part === undefined || usesAuto(model, member)
            ? `This comma makes the value of ${name} a tuple of one item.`
            : `This comma makes the value of ${name} the tuple ${code(whole)}, and not ${code(part)}.`;
        yield { message, span: tuple.comma, fixes: [unsafeFix("Remove the comma", tuple.unwrap)] };
      }
    }
  },
};

function isOneItemTuple({ assigned, wrapper }: Member): boolean {
  return assigned?.type === "tuple" && assigned.items?.length === 1 && !wrapper;
}

/** The types of the values that are not under suspicion. */
function shapesOf({ members }: EnumModel): Set<string> {
  return new Set(members.flatMap((member) => (isOneItemTuple(member) ? [] : (member.assigned?.type ?? []))));
}
