import type { Attribute, EnumModel, Member } from "../../../model/enum-model.js";
import { textOf } from "../../../model/source.js";
import type { Pairing } from "../../../pairs/pairing.js";
import { code } from "../../wording.js";

/** What the accessor does on a member, as a clause: "`Planet.MARS.BIZARRO` raises ValueError". */
export function describeStep(pairing: Pairing, member: Member): string | undefined {
  const { model, accessor } = pairing;
  const outcome = pairing.follow(member);
  if (!accessor || !outcome) return undefined;
  const owner = `${model.name}.${member.name}`;
  const step = code(
    model.form === "native" ? `${functionName(model, accessor)}(${owner})` : `${owner}.${accessor.name}`,
  );
  if (outcome.kind === "member") return `${step} is ${code(outcome.member.name)}`;
  if (outcome.kind === "raises") return `${step} raises ${outcome.exception}`;
  return outcome.kind === "other" && outcome.stray
    ? `${step} gives ${code(outcome.stray)}`
    : `${step} is no member`;
}

const functionName = (model: EnumModel, { name, place }: Attribute): string =>
  place?.path === model.path ? textOf(model.text, place.span) : name;
