import { memoize } from "../../../../model/attachment.js";
import { referencedNames, type EnumModel, type Member } from "../../../../model/enum-model.js";
import { textOf } from "../../../../model/source.js";
import { hasConstructor, writtenValue } from "./enums.js";

const lastAutoIn = memoize((model: EnumModel) =>
  model.entries.findLast((entry) => entry.spelling === "auto" || writtenValue(model, entry).includes("auto")),
);

/** A deleted member is still a member, but its name is gone from the body. */
const deletesNames = memoize(
  ({ form, text, span }: EnumModel) => form === "class" && /(?:^|[;:])[ \t]*del\b/m.test(textOf(text, span)),
);

/** A call, an assignment or an increment, which may change what is computed later. */
const MAY_HAVE_EFFECT = /[\p{XID_Continue})\]]\s*\(|:=|\+\+|--/u;

/** Whether a member can be named in a later value, and stands there for what was assigned to it. */
export function canBeNamed(model: EnumModel, { conditional, source, wrapper, assigned }: Member): boolean {
  return !conditional && !source?.inBlock && !wrapper && assigned !== undefined && !deletesNames(model);
}

/**
 * Whether every name and value stays the same when a member's value is replaced by an expression that makes an
 * equal member. `repr` is what that expression gives, before any data type or constructor sees it.
 */
export function keepsEverything(model: EnumModel, member: Member, repr: string | undefined): boolean {
  const { spelling, assigned, name, span, wrapper } = member;
  const hasEffect =
    spelling === "auto"
      ? model.attributes.has("_generate_next_value_")
      : MAY_HAVE_EFFECT.test(writtenValue(model, member));
  if (hasEffect || wrapper || model.opaque || !model.complete) return false;
  if (repr !== undefined && assigned?.repr === repr) return true;
  // Some versions refuse `2.0` in a flag, and so would stop raising.
  if (model.faults.length > 0 || (model.isFlag && assigned?.integer === undefined)) return false;
  const feedsAuto = (lastAutoIn(model)?.span.start ?? 0) > span.start;
  return !hasConstructor(model) && !referencedNames(model).has(name) && !feedsAuto;
}
