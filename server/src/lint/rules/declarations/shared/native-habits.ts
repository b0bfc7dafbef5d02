import { memoize } from "../../../../model/attachment.js";
import type { EnumModel, Member } from "../../../../model/enum-model.js";
import { phraseOf, writtenValue } from "./enums.js";

/** An enum whose members are plain numbers also serves as a bag of constants or a bit layout, where equal ones mean nothing. */
export const isBagOfConstants = memoize(
  ({ name, members, text }: EnumModel): boolean =>
    /\bconst(?:ant)?s?$|\b(?:chars?|characters?|ascii)\b/.test(phraseOf(name)) ||
    /\b(?:heights?|widths?|sizes|lengths|durations?|delays?|timeouts?|limits|defaults)$/.test(
      phraseOf(name),
    ) ||
    members.filter((member) => /\b(?:mask|offset|shift)\b/.test(phraseOf(member.name))).length > 1 ||
    /eslint-disable\s[^*]*no-duplicate-enum-values/.test(text.slice(0, 2000)),
);

/** Levels or priorities with several ties. */
const isRanking = memoize(
  ({ name, members }: EnumModel): boolean =>
    /\b(?:levels?|priority|precedence|rank|severity)$/.test(phraseOf(name)) &&
    new Set(members.flatMap(({ aliasOf }) => aliasOf ?? [])).size > 1,
);

/** Whether a native TypeScript enum repeats a value in one of the ways that are usual there. */
export function isNativeHabit(model: EnumModel, member: Member, first: Member): boolean {
  const both = [member, first];
  const isDecidedElsewhere =
    both.every(({ spelling }) => spelling === "constant") &&
    writtenValue(model, member) !== writtenValue(model, first);
  return (
    isDecidedElsewhere ||
    /^(?:default|highest|lowest)$/.test(phraseOf(member.name)) ||
    both.every(({ name }) => /\b(?:all|any|full|everything)\b/.test(phraseOf(name))) ||
    isBagOfConstants(model) ||
    isRanking(model)
  );
}
