import { closeSync, constants, fstatSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { decode, type Decoded } from "./encoding.js";
import { causeOf, FileError } from "./file-error.js";
import { childPath, kindOfFile } from "./paths.js";

/** Far above any source file; notebooks full of pictures come nearest. */
const MAX_FILE_MEGABYTES = 100;

/** Fresh memory for each file costs more than reading into it. */
const reused = Buffer.allocUnsafeSlow(2 ** 20);

/** Into `reused` if it fits. */
function readToEnd(descriptor: number, expectedSize: number): Buffer {
  let buffer = expectedSize < reused.length ? reused : Buffer.allocUnsafeSlow(expectedSize + 1);
  let size = 0;
  for (let count; (count = readSync(descriptor, buffer, size, buffer.length - size, null)) > 0;) {
    size += count;
    if (size === expectedSize) break;
    if (size === buffer.length) buffer = Buffer.concat([buffer], 2 * size);
  }
  return buffer.subarray(0, size);
}

/** The bytes hold only until the next file is read. */
function borrowBytes(path: string): Buffer {
  let descriptor: number | undefined;
  try {
    // Opening a named pipe would otherwise wait for a writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new FileError("it is not a regular file");
    if (stats.size > MAX_FILE_MEGABYTES * 2 ** 20) {
      throw new FileError(`it is larger than the limit of ${MAX_FILE_MEGABYTES} MB`);
    }
    return readToEnd(descriptor, stats.size);
  } catch (error) {
    throw new FileError(causeOf(error), { cause: error });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Throws a `FileError` that names the cause. */
export function readBytes(path: string): Buffer {
  return Buffer.from(borrowBytes(path));
}

/** Throws a `FileError` that names the cause. */
export function readFile(path: string, kind = kindOfFile(path)): Decoded {
  return decode(borrowBytes(path), kind === "python");
}

/** Undefined when the file is missing or cannot be decoded. */
export function tryReadFile(path: string): Decoded | undefined {
  try {
    return readFile(path);
  } catch {
    return undefined;
  }
}

export const tryReadText = (path: string): string | undefined => tryReadFile(path)?.text;

/** For other tools' files, such as `.gitignore`, in which a stray byte spoils only its own line. Empty if missing. */
export function readLeniently(path: string): string {
  try {
    return tryReadText(path) ?? readBytes(path).toString();
  } catch {
    return "";
  }
}

export type EntryKind = "file" | "directory";

function kindOfEntry(entry: { isFile(): boolean; isDirectory(): boolean }): EntryKind | undefined {
  if (entry.isDirectory()) return "directory";
  return entry.isFile() ? "file" : undefined;
}

/** What is at a path, through any links. */
export function kindAt(path: string): EntryKind | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && kindOfEntry(stats);
  } catch {
    return undefined;
  }
}

export function listDirectory(path: string): ReadonlyMap<string, EntryKind> | undefined {
  try {
    const listing = new Map<string, EntryKind>();
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      const kind = entry.isSymbolicLink() ? kindAt(childPath(path, entry.name)) : kindOfEntry(entry);
      if (kind) listing.set(entry.name, kind);
    }
    return listing;
  } catch {
    return undefined;
  }
}
