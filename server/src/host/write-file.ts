import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  ftruncateSync,
  openSync,
  statSync,
  writeSync,
} from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { causeOf, FileError } from "./file-error.js";
import { readBytes } from "./read-file.js";

function writeAt(descriptor: number, bytes: Buffer, position: number): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
}

/** Makes room before it touches the old bytes, so that a full disk loses nothing. */
function overwrite(path: string, before: Buffer, after: Buffer): void {
  const descriptor = openSync(path, "r+");
  try {
    try {
      writeAt(descriptor, Buffer.alloc(Math.max(0, after.length - before.length), "\n"), before.length);
    } catch (error) {
      ftruncateSync(descriptor, before.length);
      throw error;
    }
    // Blank lines cover the old tail until it is cut off, so the file is a whole program between the calls.
    writeAt(
      descriptor,
      Buffer.concat([after, Buffer.alloc(Math.max(0, before.length - after.length), "\n")]),
      0,
    );
    ftruncateSync(descriptor, after.length);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Replaces the bytes `before` of a file, keeping its mode, owner and links, or throws a `FileError`.
 * A complete copy is renamed over the file, unless that would cut its hard links or change its owner.
 */
export function replaceFile(path: string, before: Buffer, after: Buffer): void {
  if (!readBytes(path).equals(before)) throw new FileError("it changed while it was being checked");
  try {
    accessSync(path, constants.W_OK);
    const { nlink, uid } = statSync(path);
    const user = process.getuid?.() ?? uid;
    if (nlink > 1 || (user !== 0 && user !== uid)) overwrite(path, before, after);
    else writeFileAtomic.sync(path, after);
  } catch (error) {
    throw new FileError(causeOf(error), { cause: error });
  }
}
