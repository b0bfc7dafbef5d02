import type { EnumModel, Member } from "../../../../model/enum-model.js";
import { hasConstructor, memoize, writtenValue } from "./enums.js";

const readersOf = memoize((model: EnumModel) => ({
  referenced: new Set(model.entries.flatMap(({ references }) => references)),
  lastAuto:
    model.entries.findLast(
      (entry) => entry.spelling === "auto" || writtenValue(model, entry).includes("auto"),
    )?.span.start ?? -1,
}));

/** A call, an assignment or an increment, which may change what is computed later. */
const MAY_HAVE_EFFECT = /[\p{XID_Continue})\]]\s*\(|:=|\+\+|--/u;

/** Whether a member can be named in a later value, and stands there for what was assigned to it. */
export function canBeNamed({ conditional, wrapper, assigned }: Member): boolean {
  return !conditional && !wrapper && assigned !== undefined;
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
  const { referenced, lastAuto } = readersOf(model);
  return !hasConstructor(model) && !referenced.has(name) && lastAuto <= span.start;
}
