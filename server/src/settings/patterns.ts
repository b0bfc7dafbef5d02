import picomatch from "picomatch";
import { absolutePath, pathBelow } from "../host/paths.js";

export type PathMatcher = (path: string) => boolean;

/**
 * A glob as `.gitignore` reads it: without a slash it matches a name at any depth below `directory`,
 * with one it starts at `directory`, and a matched directory takes all its content along.
 */
export function compilePattern(pattern: string, directory: string): PathMatcher {
  const trimmed = pattern
    .normalize()
    .replace(/\\(?=[\w*.])/g, "/")
    .replace(/\/+$/, "");
  const [, ascent = "", rest = ""] = /^((?:\.\.?(?:\/|$))*)\/?(.*)$/s.exec(trimmed) ?? [];
  const base = absolutePath(directory, ascent);
  const glob = trimmed.includes("/") ? rest : `**/${rest}`;
  const matches = picomatch(rest === "" ? "**" : [glob, `${glob}/**`], { dot: true, windows: false });
  return (path) => {
    const relative = pathBelow(base, path);
    // macOS may give an accent as a character of its own.
    return relative !== undefined && matches(relative.normalize());
  };
}
