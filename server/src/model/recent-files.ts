import { LRUCache } from "lru-cache";

const MOST_FILES = 12;

/** In characters: for all that an analysis makes of a text, and for little more than the text. */
export const ROOM = { analyses: 2_000_000, texts: 24_000_000 } as const;

/** Keeps what was made of the last few files, by path. Fewer are kept if they are large, but always the last. */
export function recentFiles<Kept extends object>(
  textOf: (kept: Kept) => string,
  room: number = ROOM.analyses,
): LRUCache<string, Kept> {
  return new LRUCache<string, Kept>({
    max: MOST_FILES,
    maxSize: room,
    sizeCalculation: (kept) => Math.min(textOf(kept).length + 1, room),
  });
}
