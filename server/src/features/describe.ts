import { bitLength, isSingleBit } from "@enumlens/runtime/rules";
import type { Analysis } from "../model/analysis.js";
import type { EnumModel, Member, Outcome } from "../model/enum-model.js";
import { codeSpan, plainText } from "./markdown.js";

const LONGEST_DOCUMENTATION = 1200;
const MOST_NAMES = 16;

export const qualified = (model: EnumModel, name: string): string => `${model.name}.${name}`;

/** Plain text for where an accessor leads. */
export function describeOutcome(model: EnumModel, outcome: Outcome | undefined): string | undefined {
  if (outcome?.kind === "member") return `→ ${qualified(model, outcome.member.name)}`;
  if (outcome?.kind === "flags") return `→ ${model.name}(${outcome.bits})`;
  return outcome?.kind === "raises" ? `raises ${outcome.exception}` : undefined;
}

export function listCode(names: readonly string[], separator = ", "): string {
  const shown = names.slice(0, MOST_NAMES).map(codeSpan).join(separator);
  return names.length > MOST_NAMES ? `${shown} and ${names.length - MOST_NAMES} more` : shown;
}

/** Each flag that has a bit to itself, lowest first. */
export function singleFlags(model: EnumModel): { name: string; bit: bigint }[] {
  return model.members
    .flatMap(({ name, value, aliasOf }) => {
      const bit = value?.integer;
      return aliasOf === undefined && bit !== undefined && isSingleBit(bit) ? [{ name, bit }] : [];
    })
    .sort((left, right) => (left.bit < right.bit ? -1 : 1));
}

export const hexOf = (bits: bigint): string =>
  `${bits < 0n ? "-" : ""}0x${(bits < 0n ? -bits : bits).toString(16).toUpperCase()}`;

/** Padded to the width of `mask`, in groups of four. */
export function binaryOf(bits: bigint, mask: bigint): string {
  const digits = (bits < 0n ? -bits : bits).toString(2).padStart(Math.min(bitLength(mask), 64), "0");
  const first = digits.length % 4 || 4;
  return `${bits < 0n ? "-" : ""}0b${digits.slice(0, first)}${digits.slice(first).replace(/.{4}/g, "_$&")}`;
}

/** The docstring or comment of a member, as Markdown. */
export function documentation(analysis: Analysis, model: EnumModel, member: Member): string | undefined {
  const text = analysis.navigator.documentationOf?.(model, member);
  if (!text) return undefined;
  const isLong = text.length > LONGEST_DOCUMENTATION;
  return plainText(
    isLong ? `${text.slice(0, LONGEST_DOCUMENTATION).replace(/[\ud800-\udbff]$/, "")}…` : text,
  );
}
