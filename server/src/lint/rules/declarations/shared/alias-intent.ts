import type { EnumModel, Member } from "../../../../model/enum-model.js";
import { memoize, phraseOf } from "./enums.js";
import { isNativeHabit } from "./native-habits.js";
import { remarksOn } from "./remarks.js";

const SAYS_ALIAS =
  /\balias|synonym|\bsame as\b|deprecated|backwards?[ -]compat|legacy|\brenamed\b|old name|\ba\.?k\.?a\b|no-duplicate-enum-values/i;
const RANGE_END = /^(?:first|last|min|max|minimum|maximum)\b|\b(?:first|last|min|max)$/;
/** A name that picks one of the members above it. */
const CHOICE = /^(?:latest|newest|oldest|current)$/;

const familyOf = (name: string): string | undefined => /^.+_/.exec(name)?.[0];

/** The repeats of an enum that joins several numbered lists, as `SHARE_READ = 1, SHARE_WRITE = 2, CREATE = 1, OPEN = 2`. */
const repeatsAcrossLists = memoize(({ members }: EnumModel): Set<Member> => {
  const byFamily = new Map<string, Member[]>();
  for (const member of members) {
    const family = familyOf(member.aliasOf ?? "");
    if (family === undefined || member.name.startsWith(family)) continue;
    const repeats = byFamily.get(family) ?? [];
    repeats.push(member);
    byFamily.set(family, repeats);
  }
  return new Set(
    [...byFamily.values()]
      .filter((repeats) => new Set(repeats.map(({ aliasOf }) => aliasOf)).size > 1)
      .flat(),
  );
});

/** A slip repeats a value or two. Four plain repeats, of three values or more, make a table of sizes, modes or synonyms. */
export const isTableWithRepeats = memoize(({ members }: EnumModel): boolean => {
  const repeated = members.flatMap(({ spelling, aliasOf }) =>
    spelling === "literal" ? (aliasOf ?? []) : [],
  );
  return repeated.length >= 4 && new Set(repeated).size >= 3;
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
  return (
    (model.isFlag && member.spelling === "combination") ||
    (model.form === "native" && isNativeHabit(model, member, first)) ||
    (name !== "" && name.replaceAll(" ", "") === firstName.replaceAll(" ", "")) ||
    (first.value?.integer !== undefined && marksRange(model, name, firstName)) ||
    (model.isFlag && name.endsWith(" mask")) ||
    CHOICE.test(name) ||
    (isNamedByNumber(first) && !/\d/.test(name)) ||
    repeatsAcrossLists(model).has(member) ||
    SAYS_ALIAS.test(remarksOn(model, member) + remarksOn(model, first))
  );
}
