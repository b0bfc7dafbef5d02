import type { Analysis } from "../model/analysis.js";
import { createAttachment } from "../model/attachment.js";
import type { EnumModel } from "../model/enum-model.js";
import type { Refusal } from "../model/refusal.js";

const byPlace = createAttachment<readonly EnumModel[], Map<number, EnumModel>>();

/** The same declaration on each targeted version that reaches it. */
export function onEachVersion(analysis: Analysis, model: EnumModel): EnumModel[] {
  return analysis.views.flatMap(({ enums }) => {
    const models = byPlace.get(enums) ?? new Map(enums.map((each) => [each.span.start, each]));
    byPlace.set(enums, models);
    return models.get(model.span.start) ?? [];
  });
}

/** Why no edit that adds members or rewrites values can be shown to keep the enum's values. */
export function obstacleTo(analysis: Analysis, model: EnumModel): Refusal | undefined {
  const { name, members } = model;
  if (!model.complete || model.opaque) return { refusal: `The members of ${name} are not all known.` };
  if ([model, ...onEachVersion(analysis, model)].some(({ faults }) => faults.length > 0))
    return { refusal: `${name} has an error that must be mended first.` };
  if (members.some(({ source, conditional }) => !source || conditional))
    return { refusal: `Some members of ${name} are generated or conditional.` };
  return differsByVersion(analysis, model)
    ? { refusal: `The members of ${name} differ between the targeted versions.` }
    : undefined;
}

export function differsByVersion(analysis: Analysis, model: EnumModel): boolean {
  const { members } = model;
  return onEachVersion(analysis, model).some(
    (other) =>
      other.faults.length === 0 &&
      (other.members.length !== members.length ||
        other.members.some((member, index) => member.value?.key !== members[index]?.value?.key)),
  );
}
