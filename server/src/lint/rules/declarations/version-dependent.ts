import type { PythonVersion } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import { memoize } from "../../../model/attachment.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code, describeVersions } from "../../wording.js";
import { refusalsByEarlyPatches } from "./shared/early-patches.js";
import { writtenName } from "./shared/enums.js";
import {
  shownValue,
  versionDifferences,
  type Difference,
  type Readings,
} from "./shared/version-differences.js";

export const versionDependent: Rule = {
  name: "version-dependent",
  severity: "warning",
  summary: "A member or value that differs between the targeted versions of Python",
  explanation: `
    | Declaration | Older versions | Newer versions |
    | --- | --- | --- |
    | \`auto()\` after values that are out of order | follows the last value, up to 3.10 | follows the highest |
    | \`auto()\` in a tuple | stays an \`auto\` object, up to 3.10 | becomes a number |
    | \`__private = 1\` | a member, up to 3.10 | no member |
    | a nested class or a \`partial\` | a member, up to 3.12 | no member |

    A value that is stored by one version then means something else to another. The rule needs several targeted
    versions, as \`requires-python\` gives them. Code that tests \`sys.version_info\` differs on purpose, and is not
    reported.

    A flag whose value is no integer, such as \`None\`, raises TypeError on 3.11.0 to 3.11.8 and 3.12.0 to 3.12.2
    alone. That is reported whenever 3.11 or 3.12 is targeted.

    The fixes write one version's value out, or settle the matter with \`member\` or \`nonmember\`.`,
  examples: [
    {
      versions: [10, 11],
      bad: `
        from enum import Enum, auto

        class Sail(Enum):
            MAIN = 5
            JIB = 1
            MIZZEN = auto()`,
      good: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 5
            JIB = 1
            MIZZEN = 6`,
    },
  ],
  whenToDisable: "When the values are never stored or sent, and no code depends on the members that differ.",
  // The same reports on every version, as their messages name the versions themselves.
  check: (_view, analysis) => reportsOn(analysis),
};

const reportsOn = memoize((analysis: Analysis) => [
  ...[...versionDifferences(analysis).values()].flatMap((difference) => report(difference, analysis)),
  ...refusalsByEarlyPatches(analysis),
]);

/** "`2` on Python 3.10, but `6` on Python 3.11". */
function contrast(readings: Readings, describe: (reading: Readings[number]) => string | undefined): string {
  const versions = new Map<string, PythonVersion[]>();
  for (const reading of readings) {
    const outcome = describe(reading);
    if (outcome !== undefined)
      versions.set(outcome, [...(versions.get(outcome) ?? []), reading.model.version]);
  }
  return Array.from(versions, ([outcome, some]) => `${outcome} on ${describeVersions(some)}`).join(", but ");
}

function report({ in: aspect, readings }: Difference, { writer }: Analysis): Report[] {
  const newest = readings.at(-1);
  if (!newest) return [];
  const { model, entry } = newest;
  const name = code(writtenName(model, entry));
  if (aspect === "role") {
    const roles = contrast(readings, (reading) =>
      reading.entry.role === "member" ? `a member of ${code(model.name)}` : "no member",
    );
    const mark = (wrapper: "member" | "nonmember") =>
      unsafeFix(`Mark it as a ${code(wrapper)}`, writer.classes?.wrap(model, entry, wrapper));
    const fixes =
      entry.form === "class" ? [mark("nonmember"), mark("member")] : [mark("member"), mark("nonmember")];
    return [{ message: `${name} is ${roles}.`, span: entry.span, fixes }];
  }

  const values = contrast(readings, (reading) => {
    const shown = shownValue(reading.entry);
    return shown?.startsWith("a tuple") ? shown : shown && code(shown);
  });
  const assigned = new Map(readings.map((reading) => [reading.entry.assigned?.repr, reading.entry.assigned]));
  const fixes = [...assigned]
    .reverse()
    .map(([repr = "", { integer, text } = { integer: undefined, text: undefined }]) => {
      const value =
        integer !== undefined
          ? ({ kind: "integer", value: integer } as const)
          : text !== undefined && ({ kind: "string", text } as const);
      return value
        ? unsafeFix(`Write the value ${code(repr)}`, writer.setValue(model, entry, value))
        : undefined;
    });
  return [{ message: `${name} is ${values}.`, span: entry.span, fixes }];
}
