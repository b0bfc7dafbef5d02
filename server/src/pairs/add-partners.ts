import {
  countedBy,
  placeMember,
  splitNames,
  verifyMembers,
  type PlacedMember,
} from "@enumlens/runtime/rules";
import type { Analysis } from "../model/analysis.js";
import { orderOf, type Entry, type EnumModel } from "../model/enum-model.js";
import type { PairAddition } from "../model/pair-writer.js";
import type { Refusal } from "../model/refusal.js";
import { textOf } from "../model/source.js";
import type { Change } from "../model/writer.js";
import type { PlannedMember } from "./plan-partners.js";

interface PlannedAddition extends PairAddition {
  readonly members: readonly PlannedMember[];
}

/** The edits that add the planned members, and keep `@verify` and `_order_` satisfied. */
export function addPartners(
  analysis: Analysis,
  model: EnumModel,
  addition: PlannedAddition,
): Change | Refusal {
  const broken = brokenCheck(model, addition.members);
  if (broken) return { refusal: `With partners, ${model.name} would fail its ${broken} check.` };
  const add = analysis.writer.pairs.add(model, addition);
  if (!add) {
    const advice = model.form === "functional" ? " Convert it to a class first." : "";
    return { refusal: `This cannot be written into ${model.name} as it stands.${advice}` };
  }
  const order = addition.members.length > 0 ? orderOf(model) : undefined;
  if (!order) return add;
  const names = reordered(model, order, addition.members);
  const reorder = names && analysis.writer.classes?.setNames(order, names);
  return reorder ? () => [...add(), ...reorder()] : { refusal: `${order.name} cannot be kept up to date.` };
}

function brokenCheck(model: EnumModel, added: readonly PlannedMember[]): string | undefined {
  const verifies = model.decorators.filter(({ name }) => name === "enum.verify");
  if (verifies.length === 0) return undefined;
  const placed: PlacedMember[] = [
    ...model.members.map(({ name, aliasOf, canonical, value }) => ({
      name,
      aliasOf,
      canonical: canonical ?? false,
      integer: value?.integer,
    })),
    ...added.map(({ name, plain }) => {
      const integer = typeof plain === "bigint" ? plain : undefined;
      return { name, integer, ...placeMember(undefined, integer, model.isFlag, model.version) };
    }),
  ];

  return (["NAMED_FLAGS", "CONTINUOUS"] as const).find(
    (check) =>
      verifies.some(({ span }) => textOf(model.text, span).includes(check)) &&
      (countedBy(check, placed).some(({ integer }) => integer === undefined) ||
        verifyMembers(check, placed, model.isFlag).length > 0),
  );
}

function reordered(model: EnumModel, order: Entry, added: readonly PlannedMember[]): string[] | undefined {
  const { text, items } = order.assigned ?? {};
  const declared = text === undefined ? items?.map((item) => item?.text) : splitNames(text);
  if (!declared) return undefined;
  const names = new Map(model.members.map(({ name }) => [name, [] as string[]]));
  for (const name of declared) if (name !== undefined) names.get(name)?.push(name);
  for (const { name, after } of added) names.get(after.name)?.push(name);
  return [...names.values()].flat();
}
