import { watch, type FSWatcher } from "node:fs";
import {
  DidChangeWatchedFilesNotification,
  Emitter,
  WatchKind,
  type Connection,
} from "vscode-languageserver";
import { childPath, parentPath, pathBelow } from "../host/paths.js";
import { PROJECT_FILE_NAMES } from "../settings/project.js";
import { pathOfUri } from "./files/uris.js";

const EDITOR_WATCHERS = [
  // A directory that is moved or removed is reported under its own name only.
  { globPattern: "**/*", kind: WatchKind.Create | WatchKind.Delete },
  { globPattern: "**/*.{py,pyi,pyw,ipynb,ts,tsx,mts,cts,js,jsx,mjs,cjs}", kind: WatchKind.Change },
  { globPattern: `**/{${PROJECT_FILE_NAMES.join()}}`, kind: WatchKind.Change },
];

/** Tools write here by the thousand, and no result depends on it. */
const BUSY_AND_IRRELEVANT = /\/(node_modules|\.git|__pycache__|\.\w+_cache)\//;

/** Far more than open files depend on, and far fewer than a system allows. */
const MOST_DIRECTORIES = 1000;

/** Saving a file is several events, and the file is empty between them. */
const SETTLE_MS = 25;

/**
 * Tells of paths that change on disk. An editor watches at most its workspace folders, so the directories
 * that results depend on are watched from here wherever it does not.
 */
export class DiskWatcher {
  private readonly changes = new Emitter<readonly string[]>();
  /** Undefined for a directory that cannot be watched. */
  private readonly watchers = new Map<string, FSWatcher | undefined>();
  private readonly pending = new Set<string>();

  readonly onDidChange = this.changes.event;

  constructor(private readonly editorWatched: () => readonly string[]) {}

  listen(connection: Connection): void {
    connection.onDidChangeWatchedFiles(({ changes }) => {
      const paths = changes.flatMap(({ uri }) =>
        BUSY_AND_IRRELEVANT.test(uri) ? [] : (pathOfUri(uri) ?? []),
      );
      if (paths.length > 0) this.changes.fire(paths);
    });
  }

  async enlistEditor(connection: Connection): Promise<void> {
    await connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: EDITOR_WATCHERS });
  }

  /** A settings file in any of these directories bears on the file. */
  watchAbove(path: string): void {
    for (let above = parentPath(path); above !== undefined; above = parentPath(above)) this.watch(above);
  }

  watch(directory: string): void {
    if (this.watchers.has(directory) || this.watchers.size >= MOST_DIRECTORIES) return;
    if (this.editorWatched().some((folder) => isWithin(folder, directory))) return;
    try {
      const watcher = watch(directory, { persistent: false }, (event, name) => {
        const path = name === null ? directory : childPath(directory, name);
        if (event === "rename") this.forget(path);
        this.report(path);
      });
      watcher.on("error", () => {
        this.forget(directory);
      });
      this.watchers.set(directory, watcher);
    } catch {
      this.watchers.set(directory, undefined);
    }
  }

  /** A watcher stays with its directory, so one that is replaced needs a new watcher. */
  private forget(path: string): void {
    if (!this.watchers.has(path)) return;
    for (const [directory, watcher] of this.watchers) {
      if (!isWithin(path, directory)) continue;
      watcher?.close();
      this.watchers.delete(directory);
    }
  }

  private report(path: string): void {
    if (this.pending.size === 0) {
      setTimeout(() => {
        const paths = [...this.pending];
        this.pending.clear();
        this.changes.fire(paths);
      }, SETTLE_MS);
    }
    this.pending.add(path);
  }
}

function isWithin(directory: string, path: string): boolean {
  return path === directory || pathBelow(directory, path) !== undefined;
}
