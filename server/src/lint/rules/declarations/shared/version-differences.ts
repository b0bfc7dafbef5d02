import type { Analysis } from "../../../../model/analysis.js";
import { memoize } from "../../../../model/attachment.js";
import { isMember, type Entry, type EnumModel } from "../../../../model/enum-model.js";
import { versionsOfEnums, writtenValue } from "./enums.js";

/** One binding, as each targeted version that runs it sees it, oldest first. */
export type Readings = readonly { readonly model: EnumModel; readonly entry: Entry }[];

export interface Difference {
  readonly in: "role" | "value";
  readonly readings: Readings;
}

/** Only `auto()` makes the same text give other values; a value that tests the version does so on purpose. */
export const usesAuto = (model: EnumModel, entry: Entry): boolean =>
  entry.spelling === "auto" ||
  (entry.assigned?.type === "tuple" && /\bauto\(\)/.test(writtenValue(model, entry)));

/** What a value shows of itself; an `auto` object has no repr that can be known. */
export function shownValue(entry: Entry): string | undefined {
  const value = isMember(entry) ? entry.value : undefined;
  return (
    value?.repr ??
    (value?.items?.some((item) => item?.type === "auto") ? "a tuple that holds the auto object" : undefined)
  );
}

function differenceIn(readings: Readings): Difference | undefined {
  const has = (role: Entry["role"]) => readings.some(({ entry }) => entry.role === role);
  if (has("member") && has("attribute")) return { in: "role", readings };
  const values = new Set(
    readings.flatMap(({ model, entry }) => (usesAuto(model, entry) && shownValue(entry)) || []),
  );
  return values.size > 1 ? { in: "value", readings } : undefined;
}

/** By the offset of its name, each binding that the targeted versions disagree on. */
export const versionDifferences = memoize((analysis: Analysis): Map<number, Difference> => {
  const differences = new Map<number, Difference>();
  for (const versions of analysis.views.length > 1 ? versionsOfEnums(analysis).values() : []) {
    const models = versions.filter(({ isStub, faults }) => !isStub && faults.length === 0);
    if (models.every((model) => agree(model, models[0] ?? model))) continue;
    const bindings = new Map<string, Readings>();
    for (const model of models) {
      for (const entry of model.entries) {
        const key = `${entry.span.start} ${entry.name}`;
        bindings.set(key, [...(bindings.get(key) ?? []), { model, entry }]);
      }
    }
    for (const readings of bindings.values()) {
      const [difference, start] = [differenceIn(readings), readings[0]?.entry.span.start];
      if (difference && start !== undefined && !differences.has(start)) differences.set(start, difference);
    }
  }
  return differences;
});

/** The quick test that spares nearly all enums the comparison. */
function agree({ members }: EnumModel, other: EnumModel): boolean {
  return (
    members.length === other.members.length &&
    members.every((member, index) => {
      const twin = other.members[index];
      return (
        member.name === twin?.name &&
        (member.spelling === "literal" || shownValue(member) === shownValue(twin))
      );
    })
  );
}

/** Whether `version-dependent` reports that this is a member on only some versions, so that no other rule need. */
export function isReportedAsVersionDependent(entry: Entry, analysis: Analysis): boolean {
  const { select, ignore } = analysis.settings;
  const isOn = (select?.has("version-dependent") ?? true) && !ignore.has("version-dependent");
  return isOn && versionDifferences(analysis).get(entry.span.start)?.in === "role";
}
