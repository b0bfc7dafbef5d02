import { append } from "../../../../model/append.js";
import { memoize } from "../../../../model/attachment.js";
import type { EnumModel, Member } from "../../../../model/enum-model.js";
import { phraseOf } from "./enums.js";
import { isBagOfConstants, isNativeHabit } from "./native-habits.js";
import { headingOf, remarksOn } from "./remarks.js";

const SAYS_ALIAS =
  /\balias|synonym|\bsame as\b|deprecated|backwards?[ -]compat|legacy|\brenamed\b|old name|\ba\.?k\.?a\b|no-duplicate-enum-values/i;
const RANGE_END = /^(?:first|last|min|max|minimum|maximum)\b|\b(?:first|last|min|max)$/;
/** A name that picks one of the members above it. */
const CHOICE = /^(?:latest|newest|oldest|current|default)$|\b(?:min|max|latest|current) version$/;

const familyOf = (name: string): string | undefined => /^.+_/.exec(name)?.[0];

/** The repeats of an enum that joins several numbered lists, as `SHARE_READ = 1, SHARE_WRITE = 2, CREATE = 1, OPEN = 2`. */
const repeatsAcrossLists = memoize(({ members }: EnumModel): Set<Member> => {
  const byFamily = new Map<string, Member[]>();
  for (const member of members) {
    const family = familyOf(member.aliasOf ?? "");
    if (family === undefined || member.name.startsWith(family)) continue;
    append(byFamily, family, member);
  }
  return new Set(
    [...byFamily.values()]
      .filter((repeats) => new Set(repeats.map(({ aliasOf }) => aliasOf)).size > 1)
      .flat(),
  );
});

/** A slip repeats a value or two. Four plain repeats, of three values or more, make a table of sizes, modes or synonyms. */
export const isTableWithRepeats = memoize(({ members }: EnumModel): boolean => {
  const repeats = members.filter(({ spelling, aliasOf }) => spelling === "literal" && aliasOf !== undefined);
  return repeats.length >= 4 && new Set(repeats.map(({ aliasOf }) => aliasOf)).size >= 3;
});

const MANY_REPEATS = 10;

/** All but the first repeat of a value that very many members have. They share one cause, which needs one warning. */
export const laterOfManyRepeats = memoize(({ members }: EnumModel): Set<Member> => {
  const byFirst = new Map<string, Member[]>();
  for (const member of members) {
    if (member.aliasOf === undefined || member.spelling !== "literal") continue;
    append(byFirst, member.aliasOf, member);
  }
  return new Set(
    [...byFirst.values()].flatMap((repeats) => (repeats.length < MANY_REPEATS ? [] : repeats.slice(1))),
  );
});

const hasOrdinals = memoize(({ members }: EnumModel) => members.some(({ name }) => /second/i.test(name)));

/** `LAST = 9` after the last member, or `FIRST_KEYWORD = 10` before the first keyword. */
function marksRange(model: EnumModel, name: string, firstName: string): boolean {
  const isBefore = RANGE_END.test(firstName);
  return (
    RANGE_END.test(name) !== isBefore &&
    (!isBefore || firstName.includes(" ") || model.form === "native") &&
    !hasOrdinals(model)
  );
}

/** `TYPE0 = 0` only stands in for a name. */
function isNamedByNumber({ name, value }: Member): boolean {
  return value?.integer !== undefined && /\d+$/.exec(name)?.[0] === value.integer.toString();
}

/** The names that `NICK_OR_REASON = 1` joins, itself included. */
const joinedNames = memoize(({ members, memberByName }: EnumModel): Set<string> => {
  const aliases = members.filter(({ aliasOf }) => aliasOf !== undefined);
  const joins = aliases.flatMap(({ name, aliasOf }) => {
    const names = [name, ...name.split(/_or_/i)];
    const sharesValue = (part: string) => (memberByName.get(part)?.aliasOf ?? part) === aliasOf;
    return names.length > 2 && names.every(sharesValue) ? names : [];
  });
  return new Set(joins);
});

const countsOfParts = memoize(({ members }: EnumModel): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const part of members.flatMap(({ name }) => headAndTailOf(name)))
    counts.set(part, (counts.get(part) ?? 0) + 1);
  return counts;
});

const headAndTailOf = (name: string): string[] => /^([^_]+)(_.+)$/.exec(name)?.slice(1) ?? [];

/** One thing in two lists, as `STATUS_TIMEOUT` and `WAIT_TIMEOUT` are among several `WAIT_` names. */
function isInTwoFamilies(model: EnumModel, member: Member, first: Member): boolean {
  const [[head = "", tail], [, firstTail]] = [headAndTailOf(member.name), headAndTailOf(first.name)];
  if (tail === undefined || tail !== firstTail) return false;
  const counts = countsOfParts(model);
  return counts.get(tail) === 2 && (counts.get(head) ?? 0) > 2;
}

const numberingOf = memoize(({ members }: EnumModel) => ({
  taken: new Set(members.map(({ value }) => value?.integer)),
  before: new Map(members.map((member, index) => [member, members[index - 1]])),
}));

/** Two neighbours that are each described, where the numbering leaves no room for another value: a code with two meanings. */
function hasTwoMeanings(
  model: EnumModel,
  member: Member,
  first: Member,
  own: string,
  other: string,
): boolean {
  const number = first.value?.integer;
  if (number === undefined || own === "" || other === "" || own === other) return false;
  const { taken, before } = numberingOf(model);
  return before.get(member) === first && taken.has(model.isFlag ? number * 2n : number + 1n);
}

/** `REQUEST_BATCH_ITEM`, far from `BATCH_ITEM`: a slip repeats its neighbour, not the member that its name ends in. */
function qualifies(model: EnumModel, member: Member, first: Member): boolean {
  return (
    first.name.includes("_") &&
    member.name.endsWith(`_${first.name}`) &&
    numberingOf(model).before.get(member) !== first &&
    !/^not?_/i.test(member.name)
  );
}

/** `A = B = 1` says that both are one, as `B = A` does. */
export function isChained({ text }: EnumModel, member: Member, first: Member): boolean {
  const isOneStatement =
    member.source?.shared && member.source.statement.start === first.source?.statement.start;
  return Boolean(isOneStatement) && text.slice(first.span.end, member.span.start).includes("=");
}

/** Whether the source shows that its author knows the two names to share a value. */
export function isDeliberateAlias(model: EnumModel, member: Member, first: Member): boolean {
  if (member.spelling === "auto") return false;
  const [name, firstName] = [phraseOf(member.name), phraseOf(first.name)];
  const [remarks, firstRemarks] = [remarksOn(model, member), remarksOn(model, first)];
  return (
    (model.isFlag && member.spelling === "combination") ||
    (model.form === "native"
      ? isNativeHabit(model, member, first)
      : model.dataType === "int" && isBagOfConstants(model)) ||
    (name !== "" && name.replaceAll(" ", "") === firstName.replaceAll(" ", "")) ||
    (first.value?.integer !== undefined && marksRange(model, name, firstName)) ||
    (model.isFlag && name.endsWith(" mask")) ||
    member.assigned?.repr === "Ellipsis" ||
    CHOICE.test(name) ||
    firstName === "default" ||
    qualifies(model, member, first) ||
    (isNamedByNumber(first) && !/\d/.test(name)) ||
    (first.name.includes("_") && repeatsAcrossLists(model).has(member)) ||
    joinedNames(model).has(member.name) ||
    isInTwoFamilies(model, member, first) ||
    hasTwoMeanings(model, member, first, remarks.trim(), firstRemarks.trim()) ||
    SAYS_ALIAS.test(remarks + firstRemarks + headingOf(model, member))
  );
}
