import type { Analysis } from "../../../model/analysis.js";
import type { Fix } from "../../../model/finding.js";
import { textOf, type Span } from "../../../model/source.js";
import { unsafeFix, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { faultyEnums } from "./shared/faults.js";

export const unavailableFeature: Rule = {
  name: "unavailable-feature",
  severity: "error",
  summary: "A part of `enum` that a targeted version of Python does not have",
  explanation: `
    \`StrEnum\`, \`ReprEnum\`, \`member\`, \`nonmember\`, \`verify\` and the \`boundary\` keyword came with Python 3.11;
    \`EnumDict\` and \`_add_alias_\` came with 3.13. On an older version, using them raises.

    Code behind a test of \`sys.version_info\`, or in a \`try\` that handles the exception, is not reported.
    Neither is a file that is named for a later version, as \`_py311.py\` is, or that names one after
    \`#!\`. Nor is a module that the files beside it, and the packages around it, import only behind such a
    test or in such a \`try\`. Any other module is taken to run on all targeted versions.

    The fix for \`StrEnum\` rewrites the file's classes as \`(str, Enum)\`, with the same values and the same
    \`str()\`. The fix for \`boundary\` removes the keyword.`,
  examples: [
    {
      versions: [10],
      bad: `
        from enum import StrEnum

        class Sail(StrEnum):
            MAIN = "main"`,
      good: `
        from enum import Enum

        class Sail(str, Enum):
            MAIN = "main"

            __str__ = str.__str__`,
    },
  ],
  whenToDisable:
    "If the project no longer supports the version that is named, raise `requires-python` and leave the rule on.",
  *check(view, analysis) {
    for (const { violation, span, excused } of [view, ...faultyEnums(view)].flatMap(({ faults }) => faults)) {
      if (violation.kind !== "unavailable-feature" || excused) continue;
      const { feature, since } = violation;
      const subject =
        feature === "boundary"
          ? "The `boundary` keyword"
          : code(feature.startsWith("_") ? feature : `enum.${feature}`);
      const message = `${subject} does not exist before Python 3.${since}, so this line raises.`;
      yield { message, span, fixes: [fixFor(feature, span, analysis)] };
    }
  },
};

function fixFor(feature: string, span: Span, { writer: { classes }, source }: Analysis): Fix | undefined {
  if (feature === "StrEnum") return unsafeFix("Use `(str, Enum)` in this file", classes?.backportStrEnum());
  if (feature === "boundary")
    return unsafeFix("Remove `boundary`", classes?.removeKeyword(span.start, feature));
  if (feature !== "EnumType") return undefined;
  const written = textOf(source.text, span);
  const isAttribute = written.includes(".") || source.text[span.start - 1] === ".";
  const isRenamed = /^EnumType\s+as\b/.test(source.text.slice(span.start, span.end + 8));
  const text = written.replace(feature, isAttribute || isRenamed ? "EnumMeta" : "EnumMeta as EnumType");
  return unsafeFix("Use its older name, `EnumMeta`", () => [{ span, text }]);
}
