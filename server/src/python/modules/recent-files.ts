import { LRUCache } from "lru-cache";

const MOST_FILES = 12;
const MOST_CHARACTERS = 2_000_000;

/** Keeps what was made of the last few files, by path. Fewer are kept if they are large, but always the last. */
export function recentFiles<Kept extends object>(textOf: (kept: Kept) => string): LRUCache<string, Kept> {
  return new LRUCache<string, Kept>({
    max: MOST_FILES,
    maxSize: MOST_CHARACTERS,
    sizeCalculation: (kept) => Math.min(textOf(kept).length + 1, MOST_CHARACTERS),
  });
}
