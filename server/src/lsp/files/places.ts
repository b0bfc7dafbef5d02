import { recentFiles, ROOM } from "../../model/recent-files.js";
import type { FileReader } from "../../model/source.js";
import type { EditorFile } from "./editor-file.js";
import { TextFile } from "./text-file.js";

/** Finds the file that a place in some result refers to. */
export type FileFinder = (path: string) => EditorFile | undefined;

/** Finding the lines of a large module again would slow each edit of a file whose findings point into it. */
const recent = recentFiles<EditorFile>(({ source }) => source.text, ROOM.texts);

function closedFile(path: string, text: string): EditorFile {
  const kept = recent.get(path);
  const file = kept?.source.text === text ? kept : TextFile.closed({ path, text, language: "python" });
  recent.set(path, file);
  return file;
}

/** For the length of one answer: it reads each closed file once. */
export function createFileFinder(findOpen: FileFinder, disk: FileReader): FileFinder {
  const closed = new Map<string, EditorFile | undefined>();
  return (path) => {
    const open = findOpen(path);
    if (open) return open;
    if (!closed.has(path)) {
      const text = disk.readText(path);
      closed.set(path, text === undefined ? undefined : closedFile(path, text));
    }
    return closed.get(path);
  };
}
