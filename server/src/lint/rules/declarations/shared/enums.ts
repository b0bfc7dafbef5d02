import type { Analysis, View } from "../../../../model/analysis.js";
import { memoize } from "../../../../model/attachment.js";
import type { Entry, EnumModel } from "../../../../model/enum-model.js";
import { textOf } from "../../../../model/source.js";

/** Stubs hold placeholders, and an enum that is expected to raise is a test of its own faults. */
export const enumsToWarnOf = memoize((view: View) =>
  view.enums.filter(({ isStub, faults }) => !isStub && !faults.some(({ excused }) => excused)),
);

export const pythonClassesOf = memoize((view: View) =>
  enumsToWarnOf(view).filter(({ form }) => form === "class"),
);

/** For the offset of each enum's name, what the targeted versions make of it, oldest first. */
export const versionsOfEnums = memoize((analysis: Analysis): Map<number, EnumModel[]> => {
  const enums = new Map<number, EnumModel[]>();
  for (const model of analysis.views.flatMap((view) => view.enums)) {
    const twins = enums.get(model.nameSpan.start) ?? [];
    if (twins.at(-1)?.version !== model.version) twins.push(model);
    enums.set(model.nameSpan.start, twins);
  }
  return enums;
});

export function versionsOf(model: EnumModel, analysis: Analysis): readonly EnumModel[] {
  return versionsOfEnums(analysis).get(model.nameSpan.start) ?? [model];
}

/** Whether user-written code receives each member's value. */
export const hasConstructor = ({ attributes }: EnumModel): boolean =>
  attributes.has("__new__") || attributes.has("__init__");

/** The name as the source has it: a private one is not mangled. */
export function writtenName(model: EnumModel, { name, source, spelling }: Entry): string {
  return source && spelling !== "generated" && name.includes("__") ? textOf(model.text, source.name) : name;
}

export function writtenValue(model: EnumModel, { source }: Entry): string {
  return source?.value ? textOf(model.text, source.value) : "";
}

/** `read`, `write` and `2` for `READ_WRITE2` and `ReadWrite2`. */
export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
}

/** In ASCII only, and quick enough to ask of every member. */
export function startsLowerCase(name: string): boolean {
  const first = name.charCodeAt(0);
  return first >= 97 && first <= 122;
}

/** The words of a name in lower case, with spaces between them. */
export const phraseOf = (name: string): string => wordsOf(name).join(" ");
