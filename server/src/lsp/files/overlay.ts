import { posix } from "node:path";
import { parentPath } from "../../host/paths.js";
import type { FileReader } from "../../model/source.js";

type Listing = ReturnType<FileReader["listDirectory"]>;

/** The disk as the editor's open files overlay it, those that were never saved included. */
export class Overlay implements FileReader {
  private readonly texts = new Map<string, string>();
  /** Analysis looks at the directories above a file after every edit of it. */
  private readonly listings = new Map<string, Listing>();

  /** `onConsult` is told each directory that a result comes to depend on. */
  constructor(
    private readonly disk: FileReader,
    private readonly onConsult?: (directory: string) => void,
  ) {}

  openText(path: string): string | undefined {
    return this.texts.get(path);
  }

  /** Takes the text of an open file, or undefined when it is closed. */
  edit(path: string, text: string | undefined): void {
    if (text === undefined || !this.texts.has(path)) this.forgetListings();
    if (text === undefined) this.texts.delete(path);
    else this.texts.set(path, text);
  }

  forgetListings(): void {
    this.listings.clear();
  }

  readText(path: string): string | undefined {
    this.onConsult?.(parentPath(path) ?? path);
    return this.texts.get(path) ?? this.disk.readText(path);
  }

  listDirectory(directory: string): Listing {
    this.onConsult?.(directory);
    if (!this.listings.has(directory)) this.listings.set(directory, this.list(directory));
    return this.listings.get(directory);
  }

  private list(directory: string): Listing {
    const saved = this.disk.listDirectory(directory);
    const open = [...this.texts.keys()].filter((path) => parentPath(path) === directory);
    if (open.length === 0) return saved;
    return new Map([...(saved ?? []), ...open.map((path) => [posix.basename(path), "file"] as const)]);
  }
}
