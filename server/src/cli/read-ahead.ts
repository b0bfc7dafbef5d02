import { LRUCache } from "lru-cache";
import type { Decoded } from "../host/encoding.js";
import { kindOfFile, type FileKind } from "../host/paths.js";
import { readFile, tryReadFile } from "../host/read-file.js";

const MOST_CHARACTERS = 16_000_000;

/** Reads the files of a run. One that an import has led to is kept for its own turn, which mostly comes soon. */
export class ReadAhead {
  private readonly kept: LRUCache<string, Decoded>;

  constructor(shareOfMemory = 1) {
    const maxSize = Math.ceil(MOST_CHARACTERS * shareOfMemory);
    this.kept = new LRUCache({ maxSize, sizeCalculation: ({ text }) => text.length + 1 });
  }

  /** Undefined when the file is missing or cannot be decoded, which its own turn reports. */
  readonly readImported = (path: string): string | undefined => {
    const decoded = tryReadFile(path);
    if (decoded) this.kept.set(path, decoded);
    return decoded?.text;
  };

  take(path: string, kind: FileKind): Decoded {
    const kept = this.kept.get(path);
    this.kept.delete(path);
    return kept && kind === kindOfFile(path) ? kept : readFile(path, kind);
  }

  forgetAll(): void {
    this.kept.clear();
  }
}
