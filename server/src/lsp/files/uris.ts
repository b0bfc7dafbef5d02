import { URI } from "vscode-uri";
import { fromWindowsPath } from "../../host/paths.js";

/** The path by which analysis knows a `file:` URI; undefined for any other scheme. */
export function pathOfUri(uri: string, windows = process.platform === "win32"): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  const { authority, path: written } = URI.parse(uri);
  const path = written.replace(/(?<=[^:])\/$/, "");
  if (authority !== "" && authority !== "localhost") return `//${authority}${path}`;
  return windows ? fromWindowsPath(path.replace(/^\/(?=[a-z]:)/i, "")) : path;
}

export function uriOfPath(path: string): string {
  return URI.file(path).toString();
}
