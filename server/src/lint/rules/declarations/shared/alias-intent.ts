import type { EnumModel, Member } from "../../../../model/enum-model.js";
import { wordsOf } from "./enums.js";
import { remarksOn } from "./remarks.js";

const SAYS_ALIAS =
  /\balias|synonym|\bsame as\b|deprecated|backwards?[ -]compat|legacy|\brenamed\b|old name|\ba\.?k\.?a\b/i;
const RANGE_ENDS = new Set(["first", "last", "min", "max", "minimum", "maximum"]);

const endsRange = (name: string): boolean => wordsOf(name).some((word) => RANGE_ENDS.has(word));

/** Whether the source shows that its author knows the two names to share a value. */
export function isDeliberateAlias(model: EnumModel, member: Member, first: Member): boolean {
  if (member.spelling === "auto") return false;
  return (
    (model.isFlag && member.spelling === "combination") ||
    wordsOf(member.name).join("") === wordsOf(first.name).join("") ||
    endsRange(member.name) !== endsRange(first.name) ||
    SAYS_ALIAS.test(remarksOn(model, member) + remarksOn(model, first))
  );
}
