import { posix, resolve, sep } from "node:path";
import type { Language } from "../model/source.js";

/** A Windows path as analysis names it. Editors give the drive in lower case, shells in upper case. */
export function fromWindowsPath(path: string): string {
  return path.replaceAll("\\", "/").replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
}

/** Any path of this machine as analysis names it: absolute, with forward slashes. */
export function absolutePath(...segments: string[]): string {
  const path = resolve(...segments);
  return sep === "\\" ? fromWindowsPath(path) : path;
}

export function childPath(directory: string, name: string): string {
  return directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

/** Undefined above `/`, `c:/` and `//server/share`. */
export function parentPath(path: string): string | undefined {
  if (/^(\/|[a-z]:\/|\/\/[^/]+\/[^/]+\/?)$/i.test(path)) return undefined;
  const cut = path.lastIndexOf("/");
  if (cut < 0) return undefined;
  const parent = path.slice(0, cut);
  return /^([a-z]:)?$/i.test(parent) ? `${parent}/` : parent;
}

/** The part of `path` below `directory`, or undefined when it is not below it. */
export function pathBelow(directory: string, path: string): string | undefined {
  const prefix = childPath(directory, "");
  return path.length > prefix.length && path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

export type FileKind = Language | "notebook";

/** What a file holds, by the ending of its name. JavaScript counts as TypeScript. */
export function kindOfFile(path: string): FileKind | undefined {
  const ending = posix.extname(path).toLowerCase();
  if (/^\.py[iw]?$/.test(ending)) return "python";
  if (/^\.([cm]?[jt]s|[jt]sx)$/.test(ending)) return "typescript";
  return ending === ".ipynb" ? "notebook" : undefined;
}
