import { nearestName } from "@enumlens/runtime/rules";
import { append } from "./append.js";
import { memoize } from "./attachment.js";
import type { EnumModel } from "./enum-model.js";

/** Past this many, only slips of one edit are found, so that many typos on a huge enum do not take quadratic time. */
const MOST_COMPARISONS = 200_000;
/** Shortening a name in every way costs the square of its length. */
const LONGEST_NAME = 200;

/** Two names that are one edit apart share one of these. */
function shortenings(name: string): string[] {
  const lower = name.toLowerCase();
  const length = lower.length > LONGEST_NAME ? 0 : lower.length;
  return [lower, ...Array.from({ length }, (_, at) => lower.slice(0, at) + lower.slice(at + 1))];
}

const indexOf = memoize(({ memberByName }: EnumModel) => {
  const names = [...memberByName.keys()];
  const places = new Map<string, number[]>();
  for (const [place, name] of names.entries())
    for (const key of shortenings(name)) append(places, key, place);
  return { names, places };
});

/** Finds the members that misspelt names were meant to be. One serves one check of one file. */
export class MemberFinder {
  private comparisons = 0;

  nearest(name: string, model: EnumModel): string | undefined {
    this.comparisons += model.memberByName.size;
    if (this.comparisons <= MOST_COMPARISONS) return nearestName(name, model.memberByName.keys());
    const { names, places } = indexOf(model);
    const close = [...new Set(shortenings(name).flatMap((key) => places.get(key) ?? []))];
    return nearestName(
      name,
      close.sort((left, right) => left - right).flatMap((place) => names[place] ?? []),
      1,
    );
  }
}
