import type { Analysis } from "../../../model/analysis.js";
import type { Entry, EnumModel } from "../../../model/enum-model.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { writtenName, writtenValue } from "./shared/enums.js";
import { definingFails, faultsOf, otherPlace, type FaultOf } from "./shared/faults.js";
import { freeNameFor } from "./shared/free-names.js";

export const duplicateName: Rule = {
  name: "duplicate-name",
  severity: "error",
  summary: "A name that an enum uses twice",
  explanation: `
    An ordinary class keeps the last value of a name. An enum raises \`TypeError\` when a member's name is bound
    again, whether to a value or to a method, and when a member takes the name of an earlier method.

    A name may appear once in each branch of an \`if\`, and names in \`_ignore_\` may be reused freely. In a
    JavaScript object that is given to the runtime, the later key silently wins, which is a warning.

    The fixes rename the second definition or remove it.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 1
            JIB = 2
            MAIN = 3`,
      good: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 1
            JIB = 2
            MIZZEN = 3`,
    },
  ],
  whenToDisable: "Never: the enum cannot be defined. A test that expects the exception is not reported.",
  *check(view, analysis) {
    for (const [fault, model] of faultsOf(view, "duplicate-name")) {
      const { violation, span, entry, silent } = fault;
      yield {
        message: describe(fault, model),
        span,
        related: otherPlace(fault, `${code(violation.name)} is first defined here.`),
        fixes: entry && fixesFor(model, entry, analysis),
        severity: silent ? "warning" : undefined,
        shownByCompiler: model.form === "native" || (silent && /\.[cm]?tsx?$/.test(model.path)),
      };
    }
  },
};

function describe({ violation, entry, silent }: FaultOf<"duplicate-name">, model: EnumModel): string {
  const name = code(entry ? writtenName(model, entry) : violation.name);
  if (silent) return `${name} is written twice, so ${code(model.name)} keeps only the last of its values.`;
  if (model.form === "native")
    return `${name} is already a member of ${code(model.name)}, so this does not compile.`;
  const earlier = violation.earlier === "member" ? "a member" : "a method or attribute";
  return `${name} is already ${earlier}, so ${definingFails(model, "TypeError")}.`;
}

function fixesFor(model: EnumModel, entry: Entry, { writer }: Analysis): Report["fixes"] {
  const name = freeNameFor(entry, model, entry.name);
  const rename = unsafeFix(`Rename this one to ${code(name)}`, writer.rename(model, entry, name));
  const remove = unsafeFix(`Remove this ${code(entry.name)}`, writer.remove(model, entry));
  const first = model.memberByName.get(entry.name);
  const isCopy = first !== undefined && writtenValue(model, first) === writtenValue(model, entry);
  return isCopy ? [remove, rename] : [rename, remove];
}
