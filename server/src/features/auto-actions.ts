import type { Analysis } from "../model/analysis.js";
import type { EnumModel, Member } from "../model/enum-model.js";
import type { Change, NewValue } from "../model/writer.js";
import { AutoForecast, hasConstructor, plainValue } from "../pairs/auto-forecast.js";
import { obstacleTo, onEachVersion } from "../pairs/obstacles.js";
import type { Action } from "./results.js";

/** From `auto()` to explicit values and back. Either is offered only where every value stays the same. */
export function autoActions(analysis: Analysis, model: EnumModel): Action[] {
  if (hasConstructor(model) || obstacleTo(analysis, model)) return [];
  const isNative = model.form === "native";
  const explicit = toExplicit(analysis, model);
  const implicit = isNative || model.form === "class" ? toAuto(analysis, model) : undefined;
  return [
    {
      title: isNative ? "Write out the implicit values" : "Replace auto() with explicit values",
      edits: explicit,
    },
    {
      title: isNative ? "Leave out the values that count on" : "Replace values with auto()",
      edits: implicit,
    },
  ].flatMap(({ title, edits }) => (edits ? [{ title, edits }] : []));
}

function toExplicit(analysis: Analysis, model: EnumModel): Change | undefined {
  const computesValues = model.entries.some(
    ({ form, spelling }) => form === "assignment" && spelling !== "auto" && spelling !== "literal",
  );
  const changes = model.members
    .filter(({ spelling }) => spelling === "auto")
    .map((member) => {
      // Later lines of the body may read the value from before the data type converts it.
      const isSeenUnconverted = computesValues && member.assigned?.type !== member.value?.type;
      const value = isSeenUnconverted ? undefined : explicitValue(member);
      return value && analysis.writer.setValue(model, member, value);
    });
  return changes.every((change) => change !== undefined) ? together(changes) : undefined;
}

function explicitValue(member: Member): NewValue | undefined {
  const value = member.value?.type === "bool" || member.wrapper ? undefined : plainValue(member);
  if (value === undefined) return undefined;
  return typeof value === "string" ? { kind: "string", text: value } : { kind: "integer", value };
}

function toAuto(analysis: Analysis, model: EnumModel): Change | undefined {
  // A base that stands in for `StrEnum` on older versions may count instead of naming.
  const others = onEachVersion(analysis, model).filter(
    ({ version, faults }) => version !== model.version && faults.length === 0,
  );
  const forecasts = [
    new AutoForecast(model, analysis.settings.pythonVersions),
    ...others.map((other) => new AutoForecast(other, [other.version])),
  ];
  const changes = model.members.flatMap((member, index) => {
    // A value that names a constant or another member says more than `auto()` would.
    const isBare = member.spelling === "literal" || (member.spelling === "expression" && model.isFlag);
    const suits =
      isBare &&
      !member.wrapper &&
      member.aliasOf === undefined &&
      forecasts.every((forecast) => forecast.gives(index, member));
    return (suits && analysis.writer.setValue(model, member, { kind: "auto" })) || [];
  });
  return together(changes);
}

/** Each change brings the import that it needs, which is made once. */
function together(changes: readonly Change[]): Change | undefined {
  if (changes.length === 0) return undefined;
  return () => {
    const edits = changes.flatMap((change) => change());
    return [...new Map(edits.map((edit) => [`${edit.span.start}:${edit.text}`, edit])).values()];
  };
}
