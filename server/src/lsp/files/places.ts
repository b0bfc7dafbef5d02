import type { FileReader } from "../../model/source.js";
import type { EditorFile } from "./editor-file.js";
import { TextFile } from "./text-file.js";

/** Finds the file that a place in some result refers to. */
export type FileFinder = (path: string) => EditorFile | undefined;

/** For the length of one answer: it reads each closed file once. */
export function createFileFinder(findOpen: FileFinder, disk: FileReader): FileFinder {
  const closed = new Map<string, EditorFile | undefined>();
  return (path) => {
    const open = findOpen(path);
    if (open) return open;
    if (!closed.has(path)) {
      const text = disk.readText(path);
      closed.set(path, text === undefined ? undefined : TextFile.closed({ path, text, language: "python" }));
    }
    return closed.get(path);
  };
}
