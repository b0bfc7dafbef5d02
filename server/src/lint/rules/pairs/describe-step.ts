import type { Member } from "../../../model/enum-model.js";
import type { Pairing } from "../../../pairs/pairing.js";
import { code } from "../../wording.js";

/** What the accessor does on a member, as a clause: "`Planet.MARS.BIZARRO` raises `ValueError`". */
export function describeStep(pairing: Pairing, member: Member): string | undefined {
  const { model, accessor } = pairing;
  const outcome = pairing.follow(member);
  if (!accessor || !outcome) return undefined;
  const owner = `${model.name}.${member.name}`;
  const step = code(model.form === "native" ? `${accessor.name}(${owner})` : `${owner}.${accessor.name}`);
  if (outcome.kind === "member") return `${step} is ${code(outcome.member.name)}`;
  if (outcome.kind === "raises") return `${step} raises ${code(outcome.exception)}`;
  return `${step} is no member`;
}
