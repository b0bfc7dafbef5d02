import type { ViolationOf } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { EnumModel } from "../../../model/enum-model.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { versionsOf } from "./shared/enums.js";
import { definingFails, faultsOf, otherPlace, placeIn, type FaultOf } from "./shared/faults.js";

const KINDS = [
  "order-mismatch",
  "late-generator",
  "ignores-member",
  "new-reaches-lookup",
  "unusable-hook",
] as const;

export const invalidHook: Rule = {
  name: "invalid-hook",
  severity: "error",
  summary: "An `_order_`, `_ignore_`, `_generate_next_value_` or `__new__` that makes the definition raise",
  explanation: `
    - \`_order_\` must list the members in the order of their definition.
    - \`_generate_next_value_\` must stand above the first \`auto()\`. Above members with a written value it need not.
    - \`_ignore_\` must stand above the names that it lists.
    - \`super().__new__\` works with a data type such as \`int\`. Without one it reaches \`Enum.__new__\`, which looks
      members up and makes none.

    The fixes rewrite \`_order_\`, move the hook above the members, or call \`object.__new__\`.`,
  examples: [
    {
      bad: `
        from enum import Enum, auto

        class Sail(Enum):
            MAIN = auto()

            @staticmethod
            def _generate_next_value_(name, start, count, last_values):
                return name.lower()`,
      good: `
        from enum import Enum, auto

        class Sail(Enum):
            @staticmethod
            def _generate_next_value_(name, start, count, last_values):
                return name.lower()

            MAIN = auto()`,
    },
  ],
  whenToDisable: "Never: the enum cannot be defined. A test that expects the exception is not reported.",
  *check(view, analysis) {
    for (const [fault, model] of faultsOf(view, ...KINDS))
      yield { ...explain(fault, model, analysis), span: fault.span };
    for (const [{ violation, span }, model] of faultsOf(view, "refused")) {
      if (violation.part === "option")
        yield {
          message: `${code(violation.name)} ${violation.detail}, so ${definingFails(model, "")}.`,
          span,
        };
    }
  },
};

function explain(
  fault: FaultOf<(typeof KINDS)[number]>,
  model: EnumModel,
  analysis: Analysis,
): Omit<Report, "span"> {
  const { violation, entry } = fault;
  const { writer } = analysis;
  const moveUp = () =>
    entry && [
      unsafeFix(
        `Move ${code(entry.name)} above the members`,
        writer.classes?.moveBeforeMembers(model, entry),
      ),
    ];
  switch (violation.kind) {
    case "order-mismatch": {
      const order = (other: EnumModel) =>
        other.members.flatMap(({ name, canonical }) => (canonical ? name : [])).join(" ");
      // From 3.11 the list may hold more than is iterated, so the oldest version's list suits them all.
      const [oldest = model] = versionsOf(model, analysis);
      const names = oldest === model ? violation.actual : order(oldest).split(" ");
      return {
        message: `${code(model.form === "runtime" ? "order" : (entry?.name ?? "_order_"))} ${describeMismatch(violation)}, so ${definingFails(model, "TypeError")}.`,
        related: placeIn(
          model,
          model.memberByName.get(firstMismatch(violation)[1] ?? "")?.span,
          "The order differs here.",
        ),
        fixes: entry && [
          unsafeFix("List the members in their order", writer.classes?.setNames(entry, names)),
          unsafeFix(`Remove ${code(entry.name)}`, writer.remove(model, entry)),
        ],
      };
    }
    case "late-generator":
      return {
        message: `\`_generate_next_value_\` comes after an \`auto()\`, so ${definingFails(model, "TypeError")}.`,
        related: placeIn(
          model,
          model.members.find(({ spelling }) => spelling === "auto")?.span,
          "The first `auto()` is here.",
        ),
        fixes: moveUp(),
      };
    case "ignores-member":
      return {
        message: `\`_ignore_\` lists ${code(violation.name)}, which is already a member, so ${definingFails(model, "ValueError")}.`,
        related: placeIn(
          model,
          model.memberByName.get(violation.name)?.span,
          `${code(violation.name)} becomes a member here.`,
        ),
        fixes: moveUp(),
      };
    case "new-reaches-lookup":
      return {
        message: `This reaches \`Enum.__new__\`, which looks a member up and cannot make one, so defining ${code(model.name)} raises.`,
        related: otherPlace(fault, "`__new__` is involved here."),
        fixes: model.dataType
          ? []
          : [unsafeFix("Call `object.__new__`", writer.classes?.replaceSuperNew(fault.span))],
      };
    case "unusable-hook":
      return {
        message: `${code(violation.name)} cannot be used, so defining ${code(model.name)} raises: ${violation.detail}.`,
      };
  }
}

/** The first listed name and the first member that are not in the same place. */
function firstMismatch({ declared, actual }: ViolationOf<"order-mismatch">): (string | undefined)[] {
  const index = declared.findIndex((name, place) => name !== actual[place]);
  return [declared[index], actual[index < 0 ? declared.length : index]];
}

function describeMismatch(violation: ViolationOf<"order-mismatch">): string {
  const [listedName, member] = firstMismatch(violation);
  if (listedName === undefined)
    return member === undefined ? "differs from the members" : `lacks ${code(member)}`;
  if (member === undefined) return `lists ${code(listedName)} after the last member`;
  return `lists ${code(listedName)} where the next member is ${code(member)}`;
}
