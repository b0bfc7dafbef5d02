import { bitLength, isSingleBit } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../../model/analysis.js";
import { memoize } from "../../../../model/attachment.js";
import type { Entry, EnumModel, Member } from "../../../../model/enum-model.js";
import type { Fix } from "../../../../model/finding.js";
import { printInteger } from "../../../../model/numbers.js";
import { pairingOf } from "../../../../pairs/pairing.js";
import { unsafeFix } from "../../../rule.js";
import { code } from "../../../wording.js";
import { versionsOf, wordsOf, writtenValue } from "./enums.js";

/** Higher bits do not survive JavaScript's operators. */
const HIGHEST_NATIVE_BIT = 30;

const NAMING_HABITS: readonly ((name: string) => string)[] = [
  (name) => name.toLowerCase(),
  (name) => name,
  (name) => name.toUpperCase(),
  (name) => wordsOf(name).join("-"),
  (name) => wordsOf(name).join("_"),
  (name) => wordsOf(name).join(" "),
];

const habitOf = memoize(({ members }: EnumModel) => {
  const followers = NAMING_HABITS.map(
    (habit) => members.slice(0, 20).filter(({ name, value }) => value?.text === habit(name)).length,
  );
  return NAMING_HABITS[followers.indexOf(Math.max(...followers))];
});

/** Hands out values that the enum has on no targeted version, each of them once, so that fixes do not collide. */
class FreeValues {
  private highest = 0n;
  private readonly bits = new Set<number>();
  private readonly texts = new Set<string>();
  private lastBit = -1;
  /** By name: the highest single bit above a member, and how many `auto()`s will count on from it. */
  private readonly places = new Map<string, { bitAbove: number; autosBelow: number }>();
  /** What each entry was offered, so that checking again gives the same fixes. */
  readonly offers = new Map<Entry, Fix | undefined>();

  constructor(
    private readonly model: EnumModel,
    versions: readonly EnumModel[],
  ) {
    for (const { value } of versions.flatMap(({ members }) => members)) {
      if (value?.text !== undefined) this.texts.add(value.text);
      if (value?.integer === undefined) continue;
      if (value.integer > this.highest) this.highest = value.integer;
      if (model.isFlag && isSingleBit(value.integer)) this.bits.add(bitLength(value.integer) - 1);
    }
    let place = { bitAbove: -1, autosBelow: 0 };
    let bitAbove = -1;
    for (const { name, value, spelling, aliasOf } of model.members) {
      const isBit = model.isFlag && isSingleBit(value?.integer ?? 0n);
      if (aliasOf !== undefined || (model.isFlag && !isBit))
        this.places.set(name, (place = { bitAbove, autosBelow: 0 }));
      else if (spelling === "auto") place.autosBelow++;
      if (isBit) bitAbove = Math.max(bitAbove, bitLength(value?.integer ?? 0n) - 1);
    }
  }

  takeInteger(name: string): bigint {
    const value = this.highest + 1n;
    this.highest = value + BigInt(this.places.get(name)?.autosBelow ?? 0);
    return value;
  }

  /** The exponent of a bit. It fills a gap, unless an `auto()` would count on from there into a bit in use. */
  takeBit(name: string): number {
    const { bitAbove = -1, autosBelow = 0 } = this.places.get(name) ?? {};
    let bit = Math.max(this.lastBit, autosBelow > 0 ? bitLength(this.highest) - 1 : bitAbove) + 1;
    while (this.bits.has(bit)) bit++;
    this.lastBit = bit + autosBelow;
    return bit;
  }

  /** The name, spelled as the other members' values spell theirs. */
  takeText(name: string): string | undefined {
    const text = habitOf(this.model)?.(name);
    if (text === undefined || this.texts.has(text)) return undefined;
    this.texts.add(text);
    return text;
  }
}

const freeValuesOf = memoize(
  (model: EnumModel, analysis: Analysis) => new FreeValues(model, versionsOf(model, analysis)),
);

/** Gives a member a value of its own, of the kind that it has. */
export function ownValueFix(model: EnumModel, member: Member, analysis: Analysis): Fix | undefined {
  const { assigned, value, spelling } = member;
  // A constructor that made something else of the value would do so with the new one, too.
  const isAsWritten = spelling === "auto" || (assigned?.key !== undefined && assigned.key === value?.key);
  if (!isAsWritten || value?.type === "bool" || pairingOf(model, analysis.settings)?.layout) return undefined;
  if (value?.text !== undefined) return freeValueFix(model, member, "string", analysis);
  return value?.integer === undefined ? undefined : freeValueFix(model, member, "integer", analysis);
}

export function freeValueFix(
  model: EnumModel,
  entry: Entry,
  kind: "integer" | "string",
  analysis: Analysis,
): Fix | undefined {
  const free = freeValuesOf(model, analysis);
  if (!free.offers.has(entry)) free.offers.set(entry, offerValue(model, entry, kind, free, analysis));
  return free.offers.get(entry);
}

function offerValue(
  model: EnumModel,
  entry: Entry,
  kind: "integer" | "string",
  free: FreeValues,
  { writer }: Analysis,
): Fix | undefined {
  if (kind === "string") {
    const text = free.takeText(entry.name);
    if (text === undefined) return undefined;
    return unsafeFix(
      `Give it a value of its own, ${code(JSON.stringify(text))}`,
      writer.setValue(model, entry, { kind, text }),
    );
  }
  const bit = model.isFlag ? free.takeBit(entry.name) : undefined;
  if (model.form === "native" && (bit ?? 0) > HIGHEST_NATIVE_BIT) return undefined;
  const value = bit === undefined ? free.takeInteger(entry.name) : 1n << BigInt(bit);
  const shown = code(printInteger(value, writtenValue(model, entry)));
  return unsafeFix(
    `Use the next free ${model.isFlag ? "bit" : "value"}, ${shown}`,
    writer.setValue(model, entry, { kind, value }),
  );
}
