import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Script } from "node:vm";

/** A file holds a digest of the source and of all that follows, the work of the run that wrote it, and the bytecode. */
const DIGEST_SIZE = 32;
const WORK_SIZE = 8;
/** Each installation has two for each Node that runs it. */
const FILES_KEPT = 8;
const WRITABLE_BY_OTHERS = 0o022;

interface Saved {
  /** Microseconds of processor time. */
  readonly work: number;
  readonly bytecode: Buffer;
}

/**
 * V8's bytecode for the functions that earlier runs called. Node's own cache, from version 22 on, lacks the functions
 * that are compiled on their first call, which are most. Whatever fails here only makes the start slower.
 */
export class CodeCache {
  private readonly saved: Saved | undefined;

  private constructor(
    private readonly directory: string,
    private readonly path: string,
    private readonly source: Buffer,
  ) {
    this.saved = fs.existsSync(path) ? this.read() : undefined;
  }

  /** Undefined when it is switched off, or has no safe place. */
  static async open(name: string, source: Buffer): Promise<CodeCache | undefined> {
    if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
    try {
      // It throws on loading for a user without a home.
      const { default: envPaths } = await import("env-paths");
      const directory = join(envPaths("enumlens", { suffix: "" }).cache, "bytecode");
      // A relative one would lie in the workspace, which is not trusted.
      if (!isAbsolute(directory)) return undefined;
      fs.mkdirSync(directory, { recursive: true, mode: 0o700 });
      if (!isPrivate(fs.statSync(directory))) return undefined;
      // V8 checks its own version, but would not notice another build of it.
      const engine = `${process.execPath} ${JSON.stringify(process.versions)}`;
      const key = createHash("sha256").update(`${name} ${engine}`).digest("hex");
      return new CodeCache(directory, join(directory, key.slice(0, 16)), source);
    } catch {
      return undefined;
    }
  }

  get bytecode(): Buffer | undefined {
    return this.saved?.bytecode;
  }

  /** A run that has worked twice as long as the one that wrote the file has most likely compiled more. */
  update(script: Script): void {
    const work = process.cpuUsage().user;
    if (this.saved && !script.cachedDataRejected && work < 2 * this.saved.work) return;
    const content = Buffer.concat([Buffer.alloc(WORK_SIZE), script.createCachedData()]);
    content.writeDoubleLE(work);
    const temporary = `${this.path}.${process.pid}`;
    try {
      fs.writeFileSync(temporary, Buffer.concat([this.digestOf(content), content]), { mode: 0o600 });
      fs.renameSync(temporary, this.path);
      this.removeOldest();
    } catch {
      // A part that is left over counts among the files, and goes in its turn.
    }
  }

  /** V8 compares only the length of the source, and would crash on damaged bytecode. */
  private read(): Saved | undefined {
    const bytes = fs.readFileSync(this.path);
    const content = bytes.subarray(DIGEST_SIZE);
    if (!this.digestOf(content).equals(bytes.subarray(0, DIGEST_SIZE))) return undefined;
    return { work: content.readDoubleLE(), bytecode: content.subarray(WORK_SIZE) };
  }

  private digestOf(content: Buffer): Buffer {
    return createHash("sha256").update(this.source).update(content).digest();
  }

  private removeOldest(): void {
    const files = fs
      .readdirSync(this.directory)
      .map((name) => join(this.directory, name))
      .map((path) => ({ path, written: fs.statSync(path).mtimeMs }))
      .sort((first, second) => second.written - first.written);
    for (const { path } of files.slice(FILES_KEPT)) fs.rmSync(path, { force: true });
  }
}

/** What others can write, as under `sudo` with another's home, must not be run. */
function isPrivate({ uid, mode }: fs.Stats): boolean {
  return !process.getuid || (uid === process.getuid() && (mode & WRITABLE_BY_OTHERS) === 0);
}
