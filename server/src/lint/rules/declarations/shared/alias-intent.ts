import type { EnumModel, Member } from "../../../../model/enum-model.js";
import { memoize, wordsOf } from "./enums.js";
import { remarksOn } from "./remarks.js";

const SAYS_ALIAS =
  /\balias|synonym|\bsame as\b|deprecated|backwards?[ -]compat|legacy|\brenamed\b|old name|\ba\.?k\.?a\b|no-duplicate-enum-values/i;
const RANGE_END = /\b(?:first|last|min|max|minimum|maximum)\b/;
/** A name that picks one of the members above it. */
const CHOICE = /^(?:latest|highest|lowest|newest|oldest|current)$/;

const phraseOf = (name: string): string => wordsOf(name).join(" ");

/** TypeScript's enums also serve as bags of constants and as bit layouts, in which equal numbers mean nothing. */
const isBagOfConstants = memoize(
  ({ name, members, text }: EnumModel): boolean =>
    /\bconst(?:ant)?s?$|\b(?:chars?|characters?|ascii)\b/.test(phraseOf(name)) ||
    /\b(?:heights?|widths?|sizes|lengths|durations?|delays?|timeouts?|limits|defaults)$/.test(
      phraseOf(name),
    ) ||
    members.filter((member) => /\b(?:mask|offset|shift)\b/.test(phraseOf(member.name))).length > 1 ||
    /eslint-disable\s[^*]*no-duplicate-enum-values/.test(text.slice(0, 2000)),
);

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

/** `TYPE0 = 0` only stands in for a name. */
function isNamedByNumber({ name, value }: Member): boolean {
  return value?.integer !== undefined && /\d+$/.exec(name)?.[0] === value.repr;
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
    (model.form === "native" && (name === "default" || isBagOfConstants(model))) ||
    name.replaceAll(" ", "") === firstName.replaceAll(" ", "") ||
    RANGE_END.test(name) !== RANGE_END.test(firstName) ||
    CHOICE.test(name) ||
    (isNamedByNumber(first) && !/\d/.test(name)) ||
    repeatsAcrossLists(model).has(member) ||
    SAYS_ALIAS.test(remarksOn(model, member) + remarksOn(model, first))
  );
}
