import { lastPatchWithIntegerFlagsOnly } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../../model/analysis.js";
import type { EnumModel, Member } from "../../../../model/enum-model.js";
import type { Report } from "../../../rule.js";
import { code, listed } from "../../../wording.js";
import { versionsOfEnums, writtenName } from "./enums.js";
import { definingFails } from "./faults.js";

/** A user's type may have the operators of an integer. */
const NO_INTEGER = /^(?:NoneType|str|bytes|float|complex|tuple|list|dict|set|frozenset)$/;

function firstNonInteger(model: EnumModel): Member | undefined {
  if (!model.isFlag || model.isStub || model.opaque || model.faults.length > 0) return undefined;
  // The value is judged before `__init__` can replace it, and aenum has flags of its own.
  if (model.attributes.has("__init__") || model.ancestors.some((name) => name.startsWith("aenum.")))
    return undefined;
  return model.members.find(({ value, conditional }) => !conditional && NO_INTEGER.test(value?.type ?? ""));
}

/** Flags that only the first patch releases of a targeted version refuse. */
export function refusalsByEarlyPatches(analysis: Analysis): Report[] {
  if (analysis.views.every(({ version }) => lastPatchWithIntegerFlagsOnly(version) === undefined)) return [];
  return [...versionsOfEnums(analysis).values()].flatMap((models) => {
    const refusals = models.flatMap((model) => {
      const last = lastPatchWithIntegerFlagsOnly(model.version);
      const member = last === undefined ? undefined : firstNonInteger(model);
      return member ? { model, member, releases: `3.${model.version}.0 to 3.${model.version}.${last}` } : [];
    });
    if (!refusals[0]) return [];
    const { model, member } = refusals[0];
    const releases = listed(refusals.map((refusal) => refusal.releases));
    return {
      message: `${code(writtenName(model, member))} is no integer, so ${definingFails(model, "TypeError")} on Python ${releases}.`,
      span: member.span,
    };
  });
}
