import {
  hookNames,
  nearestName,
  NEWEST_VERSION,
  judgeBinding,
  PYTHON_VERSIONS,
} from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import { memoize } from "../../../model/attachment.js";
import type { Entry, EnumModel } from "../../../model/enum-model.js";
import { isUpperCase } from "../../../model/names.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { writtenName } from "./shared/enums.js";
import { definingFails, faultsOf, type FaultOf } from "./shared/faults.js";
import { freeNameFor } from "./shared/free-names.js";

export const reservedName: Rule = {
  name: "reserved-name",
  severity: "error",
  summary: "A name that an enum may not define",
  explanation: `
    Names with one underscore at each end are kept for hooks such as \`_missing_\`, and any other raises
    \`ValueError\`. Which hooks exist depends on the version: \`_repr_html_\` is allowed from Python 3.13. No
    member may be called \`mro\` or have an empty name.

    A native TypeScript enum has only two such faults: a numeric name, and \`__proto__\`.

    The fixes rename it to the hook that was probably meant, or to a legal name. They do not rename its uses.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 1

            @classmethod
            def _mising_(cls, value):
                return cls.MAIN`,
      good: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 1

            @classmethod
            def _missing_(cls, value):
                return cls.MAIN`,
    },
  ],
  whenToDisable:
    "Never. If the name is legal on every Python that you support, set `requires-python` to say so.",
  *check(view, analysis) {
    for (const [fault, model] of faultsOf(view, "reserved-name")) yield report(fault, model, analysis);
    for (const [{ violation, span, entry }, model] of faultsOf(view, "refused")) {
      if (violation.part !== "name") continue;
      const message = `${code(violation.name)} ${violation.detail}, so ${definingFails(model, "")}.`;
      yield { message, span, fixes: entry && [renameTo(legalName(model, entry), model, entry, analysis)] };
    }
  },
};

function report(fault: FaultOf<"reserved-name">, model: EnumModel, analysis: Analysis): Report {
  const { violation, span, entry, silent } = fault;
  const name = code(violation.name);
  const fails = definingFails(model, "ValueError");
  const fixes =
    entry && violation.reason !== "empty" ? [renameTo(legalName(model, entry), model, entry, analysis)] : [];
  switch (violation.reason) {
    case "empty":
      return { message: `A member's name cannot be empty, so ${fails}.`, span };
    case "mro":
      return { message: `A member cannot be called ${name}, so ${fails}.`, span, fixes };
    case "numeric": {
      const message = `A member cannot have the numeric name ${name}, so this does not compile.`;
      return { message, span, fixes, shownByCompiler: true };
    }
    case "prototype": {
      const message = `${name} names the prototype of an object, so ${code(model.name)} gets no such member.`;
      return { message, span, fixes, severity: silent ? "warning" : undefined };
    }
    case "sunder": {
      const since = firstVersionAllowing(violation.name);
      if (since !== undefined && since > model.version && model.form !== "runtime")
        return { message: `${name} is a reserved name before Python 3.${since}, so ${fails}.`, span };
      const hook = nearestName(violation.name, hookNames(analysis.views[0]?.version ?? NEWEST_VERSION));
      const message = `${name} is reserved, like all names with one underscore at each end, so ${fails}.`;
      if (hook === undefined || model.form === "runtime" || hook === violation.name || !entry)
        return { message, span, fixes };
      const isFree = !namesIn(model).has(hook);
      const correct = isFree
        ? unsafeFix(`Rename to ${code(hook)}`, analysis.writer.rename(model, entry, hook))
        : undefined;
      return { message: `${message} Did you mean ${code(hook)}?`, span, fixes: [correct, ...fixes] };
    }
  }
}

const namesIn = memoize(({ entries }: EnumModel) => new Set(entries.map(({ name }) => name)));

function firstVersionAllowing(name: string): number | undefined {
  const none = new Set<string>();
  const body = { enumName: "", members: none, bound: none, ignored: none, usedAuto: false };
  return PYTHON_VERSIONS.find((version) => judgeBinding(name, "descriptor", body, version) === "hook");
}

/** A method stays private, and a member is named as the others are. */
function legalName(model: EnumModel, entry: Entry): string {
  const [name, form] = [writtenName(model, entry), entry.form];
  const core = name.replace(/^_+|_+$/g, "").replace(/\P{XID_Continue}/gu, "_");
  if (form !== "assignment" || /^(?:\d|$)/.test(core)) return `_${core}`;
  if (isUpperCase(model.members[0]?.name ?? "A") && core.toUpperCase() !== name) return core.toUpperCase();
  return core === name || core === "mro" ? `${core}_` : core;
}

function renameTo(wanted: string, model: EnumModel, entry: Entry, { writer }: Analysis) {
  const name = freeNameFor(entry, model, wanted);
  return unsafeFix(`Rename to ${code(name)}`, writer.rename(model, entry, name));
}
