import { bitLength } from "./flags.js";
import type { PythonVersion } from "./versions.js";
import type { Violation } from "./violations.js";

/** An earlier value as `auto()` sees it: an integer, a float, something that cannot be counted from, or unknown. */
export type AutoOperand = bigint | number | "other" | undefined;

/** All that `auto()` needs of the earlier values, so that each step takes constant time. */
export interface AutoHistory {
  readonly last?: AutoOperand;
  readonly lastNumber?: bigint | number;
  readonly highest?: bigint | number;
  /** Of equal ones, such as 3 and 3.0, a flag takes the first and other enums the last. */
  readonly firstHighest?: bigint | number;
  readonly hasOther?: boolean;
  readonly hasUnknown?: boolean;
  readonly otherBeforeLastNumber?: boolean;
  readonly unknownAfterLastNumber?: boolean;
}

/** `Enum` counts up, `Flag` doubles and `StrEnum` takes the name. */
export type AutoStyle = "count" | "bit" | "name";

export const NO_HISTORY: AutoHistory = {};

export function rememberValue(history: AutoHistory, last: AutoOperand): AutoHistory {
  if (last === undefined) return { ...history, last, hasUnknown: true, unknownAfterLastNumber: true };
  if (last === "other") return { ...history, last, hasOther: true };
  const { highest, firstHighest, hasOther, hasUnknown } = history;
  return {
    last,
    lastNumber: last,
    highest: highest !== undefined && highest > last ? highest : last,
    firstHighest: firstHighest !== undefined && firstHighest >= last ? firstHighest : last,
    hasOther,
    hasUnknown,
    otherBeforeLastNumber: hasOther,
  };
}

/** Whether an earlier value may be no number, from which `auto()` cannot always continue. */
export const mayHoldNoNumber = ({ hasOther, hasUnknown }: AutoHistory): boolean =>
  hasOther === true || hasUnknown === true;

/** What the built-in `_generate_next_value_` gives for `name`, after `count` members. Undefined when unknown. */
export function nextAutoValue(
  style: AutoStyle,
  name: string,
  start: bigint | number,
  count: number,
  history: AutoHistory,
  version: PythonVersion,
): bigint | number | string | Violation | undefined {
  if (style === "name") return name.toLowerCase();
  if (style === "bit" && count === 0) return start;
  if (version >= 11 && history.hasUnknown) return undefined;
  const stuck: Violation = { kind: "auto-cannot-continue", name };
  if (style === "bit") {
    const from = version < 11 ? history.last : history.hasOther ? "other" : history.firstHighest;
    if (from === undefined) return undefined;
    return typeof from === "bigint" ? 1n << BigInt(bitLength(from)) : stuck;
  }
  if (history.unknownAfterLastNumber) return undefined;
  if (history.hasOther && version >= 13) return stuck;
  const fromLast = version < 11 || history.otherBeforeLastNumber;
  // 3.11 and 3.12 go on from wherever their failed sort left the numbers.
  if (!fromLast && history.hasOther && history.highest !== history.lastNumber) return undefined;
  const from = fromLast ? history.lastNumber : history.highest;
  if (from === undefined) return start;
  return typeof from === "bigint" ? from + 1n : from + 1;
}

/** Whether an `auto()` inside a tuple is given a value; before, the tuple kept the `auto` object. */
export const resolvesAutoInTuples = (version: PythonVersion): boolean => version >= 11;
