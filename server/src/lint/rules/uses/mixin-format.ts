import { formatsAsName } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { EnumModel } from "../../../model/enum-model.js";
import type { Formatting } from "../../../model/use.js";
import type { Report, Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { declarationOf, defines, memberIn, quote, readAttributeFix, usesOfKind } from "./knowledge.js";

export const mixinFormat: Rule = {
  name: "mixin-format",
  severity: "warning",
  summary: "A `(str, Enum)` or `(int, Enum)` member that is formatted as its name, not its value",
  explanation: `
    Such a member equals its value and joins other strings as its value, so it seems safe to put into a path, a
    URL or a query. But \`str()\` and \`%s\` give \`Region.NORTH\`, and from Python 3.11 so do f-strings and
    \`format()\`, which gave the value before. A numeric format such as \`{level:02d}\` then raises ValueError.

    The rule is silent on \`StrEnum\`, \`IntEnum\` and \`IntFlag\`, on an enum that defines \`__str__\` or
    \`__format__\`, and on \`!r\`. In the text of an exception, a log entry or \`__repr__\` it is only a hint.

    The fix formats the member's \`value\`. It is unsafe, because it changes the text.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Region(str, Enum):
            NORTH = "north"

        path = f"maps/{Region.NORTH}.png"`,
      good: `
        from enum import StrEnum

        class Region(StrEnum):
            NORTH = "north"

        path = f"maps/{Region.NORTH}.png"`,
    },
  ],
  whenToDisable: "Where you want the qualified name in your text.",
  *check(view, analysis) {
    for (const use of usesOfKind(view, analysis, "formatting")) {
      const report = checkFormatting(use, analysis);
      if (report) yield report;
    }
  },
};

const SHOWS_ITS_VALUE = ["enum.ReprEnum", "enum.StrEnum", "enum.IntEnum", "enum.IntFlag"];

/** A sign, `#`, `=`, a separator or a numeric type, none of which a string takes. */
const NUMERIC_FORMAT = /^(?:.?[<>^])?[-+ #]|^.?=|[,_bcdeEfFgGnoxX%]$/;

function isMixin(model: EnumModel): boolean {
  if (!["str", "int", "float"].includes(model.dataType ?? "") || defines(model, "__str__", "__format__"))
    return false;
  return !model.ancestors.some((ancestor) => SHOWS_ITS_VALUE.includes(ancestor));
}

function checkFormatting(use: Formatting, analysis: Analysis): Report | undefined {
  const { operand, specification = "", span } = use;
  const subject = memberIn(operand);
  if (!subject || !isMixin(subject.model) || !formatsAsName(use.through, subject.model.version))
    return undefined;
  const { model } = subject;
  const found = {
    span,
    related: declarationOf(model),
    fixes: [readAttributeFix(analysis, operand, "value")],
  };
  if (NUMERIC_FORMAT.test(specification)) {
    const message = `${quote(analysis, span)} is formatted as its name, so the format ${code(specification)} raises ValueError.`;
    return use.excuses?.("ValueError") ? undefined : { ...found, message };
  }
  if (use.isDeliberate || use.excuses?.()) return undefined;
  const member = subject.kind === "member" ? subject.member : model.members[0];
  const value = member?.value?.text ?? member?.value?.repr;
  // Where it is unknown whether the member is an alias, so is its name.
  const isNamed = subject.kind === "member" && member?.canonical !== undefined;
  const shown = `${isNamed ? "" : "a name such as "}${code(`${model.name}.${member?.name ?? ""}`)}`;
  return {
    ...found,
    message: `${quote(analysis, span)} is formatted as ${shown}, not as its value${value ? ` ${code(value)}` : ""}.`,
    severity: use.isMessage ? "hint" : undefined,
  };
}
