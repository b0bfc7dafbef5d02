import { memoize } from "../../../../model/attachment.js";
import type { Entry, EnumModel } from "../../../../model/enum-model.js";

const namesOf = memoize((model: EnumModel) => ({
  taken: new Set([...model.entries.map(({ name }) => name), ...model.attributes.keys()]),
  counters: new Map<string, number>(),
}));

/** `wanted` or a numbered form of it, which neither the enum nor the fix of another entry uses. */
export const freeNameFor = memoize((_entry: Entry, model: EnumModel, wanted: string): string => {
  const { taken, counters } = namesOf(model);
  const joint = model.form === "native" || wanted.endsWith("_") ? "" : "_";
  let [name, counter] = [wanted, counters.get(wanted) ?? 1];
  while (taken.has(name)) name = `${wanted}${joint}${++counter}`;
  counters.set(wanted, counter);
  taken.add(name);
  return name;
});
