import { satisfies, validRange } from "@renovatebot/pep440";
import { NEWEST_VERSION, PYTHON_VERSIONS, type PythonVersion } from "@enumlens/runtime/rules";

/** Versions outside the supported range are treated as the nearest one. */
function nearestSupported(major: number, minor: number): PythonVersion {
  const wanted = major === 3 ? minor : (major - 3) * Infinity;
  return PYTHON_VERSIONS.find((version) => version >= wanted) ?? NEWEST_VERSION;
}

export function inOrder(versions: readonly PythonVersion[]): PythonVersion[] {
  return PYTHON_VERSIONS.filter((version) => versions.includes(version));
}

/** One release, as version managers write it: `3.12`, `3.12.1`, `3.13t`, `pypy3.10-7.3`, `cpython@3.11`. */
export function parseRelease(text: string): PythonVersion | undefined {
  const match = /^(?:(?:c?python|pypy)[-@]?)?(\d)\.(\d+)(?:$|[-+.]|(?:a|b|rc)\d|t\b)/.exec(text.trim());
  return match ? nearestSupported(Number(match[1]), Number(match[2])) : undefined;
}

/** The versions of which a PEP 440 specifier allows any release. Undefined when it is invalid or allows none. */
export function parseSpecifier(written: string): PythonVersion[] | undefined {
  // A pre-release counts as its release.
  const specifier = written.replace(/(?<=\d)(a|b|rc)\d+/g, "");
  if (!validRange(specifier)) return undefined;
  // What a specifier allows changes only at the numbers that it names, so those and their neighbours decide.
  const named = (specifier.match(/\d+/g) ?? []).flatMap((digits) => [Number(digits), Number(digits) + 1]);
  const patches = [...new Set([0, ...named])];
  const allows = (major: number, minor: number) =>
    patches.some((patch) => satisfies(`${major}.${minor}.${patch}`, specifier));
  const supported = PYTHON_VERSIONS.filter((minor) => allows(3, minor));
  if (supported.length > 0) return supported;
  for (const major of [3, 2, 4]) {
    const minor = patches.find((candidate) => allows(major, candidate));
    if (minor !== undefined) return [nearestSupported(major, minor)];
  }
  return undefined;
}

/** Poetry adds `^3.10`, `~3.10`, bare versions and `||` to PEP 440. */
export function parsePoetryConstraint(constraint: string): PythonVersion[] | undefined {
  const versions = constraint.split(/\|\|?/).flatMap((alternative) => {
    const specifier = alternative
      .trim()
      .replace(/(?<=[\d*])\s+(?=[<>!=])/g, ",")
      .replace(/\^\s*((\d+)[.\d]*)/, ">=$1,==$2.*")
      .replace(/~(?!=)\s*((\d+(?:\.\d+)?)[.\d]*)/, ">=$1,==$2.*")
      .replace(/^\d/, "==$&");
    return parseSpecifier(specifier) ?? [];
  });
  return versions.length > 0 ? inOrder(versions) : undefined;
}

/** What the `python-version` setting takes: releases with commas between them, or a specifier. */
export function parseTarget(text: string): PythonVersion[] | undefined {
  if (/^\s*[<>=!~]/.test(text)) return parseSpecifier(text);
  const releases = text.split(",");
  const versions = releases.flatMap((release) =>
    /^\s*\d\.\d+(\.\d+)?\s*$/.test(release) ? (parseRelease(release) ?? []) : [],
  );
  return versions.length === releases.length ? inOrder(versions) : undefined;
}
