import { memoize } from "../../../../model/attachment.js";
import type { EnumModel, Member } from "../../../../model/enum-model.js";
import type { Fix } from "../../../../model/finding.js";
import { insertAt } from "../../../../model/lines.js";
import { unsafeFix } from "../../../rule.js";

/** `RED = auto`, which gives every such member the class itself. */
export function isUncalledAuto({ assigned, spelling, source }: Member): boolean {
  return spelling === "constant" && assigned?.repr === "<class 'enum.auto'>" && !source?.shared;
}

/** It mends all of them at once: `auto()` cannot count on from one that is left. */
export const callAutoFix = memoize(({ members }: EnumModel): Fix | undefined => {
  const values = members.flatMap((member) => (isUncalledAuto(member) ? (member.source?.value ?? []) : []));
  const edits = values.map(({ end }) => insertAt(end, "()"));
  return unsafeFix("Call each `auto`", () => edits);
});
