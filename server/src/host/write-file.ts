import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { causeOf, FileError } from "./file-error.js";
import { readBytes } from "./read-file.js";

/** One call may write only a part, on a disk that is filling up. The libraries for atomic writes miss that. */
function writeAt(descriptor: number, bytes: Buffer, position: number): void {
  for (let done = 0; done < bytes.length;) {
    done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
}

function writeThrough(descriptor: number, write: (descriptor: number) => void): void {
  try {
    write(descriptor);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Renames a complete copy over the file. Returns false if the user may not make one with the same owner. */
function swapIn(path: string, { mode, uid, gid }: fs.Stats, bytes: Buffer): boolean {
  const copy = join(dirname(path), `.enumlens-${crypto.randomUUID()}.tmp`);
  try {
    writeThrough(fs.openSync(copy, "wx", 0o600), (descriptor) => {
      fs.fchownSync(descriptor, uid, gid);
      fs.fchmodSync(descriptor, mode);
      writeAt(descriptor, bytes, 0);
    });
    fs.renameSync(copy, path);
    return true;
  } catch (error) {
    fs.rmSync(copy, { force: true });
    // A file that is mounted by itself into a container is busy.
    if (["EACCES", "EPERM", "ENOTSUP", "EBUSY"].includes((error as NodeJS.ErrnoException).code ?? ""))
      return false;
    throw error;
  }
}

function overwrite(path: string, before: Buffer, after: Buffer): void {
  const blankLines = (count: number) => Buffer.alloc(Math.max(0, count), "\n");
  writeThrough(fs.openSync(path, "r+"), (descriptor) => {
    try {
      // Room is made before the old bytes are touched, so that a full disk loses nothing.
      writeAt(descriptor, blankLines(after.length - before.length), before.length);
    } catch (error) {
      fs.ftruncateSync(descriptor, before.length);
      throw error;
    }
    // Blank lines cover the old tail until it is cut off, so the file is a whole program between the calls.
    writeAt(descriptor, Buffer.concat([after, blankLines(before.length - after.length)]), 0);
    fs.ftruncateSync(descriptor, after.length);
  });
}

/**
 * Replaces the bytes `before` of a file, keeping its mode, owner and links, or throws a `FileError`.
 * It is written in place only where a new file would cut its hard links or change its owner.
 */
export function replaceFile(path: string, before: Buffer, after: Buffer): void {
  if (!readBytes(path).equals(before)) throw new FileError("it changed while it was being checked");
  try {
    const real = fs.realpathSync.native(path);
    fs.accessSync(real, fs.constants.W_OK);
    const stats = fs.statSync(real);
    if (stats.nlink > 1 || !swapIn(real, stats, after)) overwrite(real, before, after);
  } catch (error) {
    throw new FileError(causeOf(error), { cause: error });
  }
}
