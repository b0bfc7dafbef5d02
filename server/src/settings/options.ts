import { nearestName, type PythonVersion } from "@enumlens/runtime/rules";
import { absolutePath } from "../host/paths.js";
import { kindAt } from "../host/read-file.js";
import { RULES } from "../lint/catalog.js";
import type { Severity } from "../model/finding.js";
import { compilePattern, type PathMatcher } from "./patterns.js";
import { inOrder, parseTarget } from "./python-versions.js";

/** What one source of settings says, validated. What it does not mention is absent. */
export interface Options {
  pythonVersions?: readonly PythonVersion[];
  select?: readonly string[];
  ignore?: readonly string[];
  severities?: readonly (readonly [string, Severity])[];
  exclude?: readonly PathMatcher[];
  perFileIgnores?: readonly { readonly matches: PathMatcher; readonly rules: readonly string[] }[];
  pairPrefixes?: readonly string[];
  importRoots?: readonly string[];
}

/** Takes a fault, and the word of the source to point at. */
export type Complain = (message: string, word: string) => void;

export const SETTING_KEYS = [
  "python-version",
  "select",
  "ignore",
  "severity",
  "exclude",
  "per-file-ignores",
  "pair-prefixes",
  "import-roots",
] as const;

export type SettingKey = (typeof SETTING_KEYS)[number];

const SEVERITIES: readonly Severity[] = ["error", "warning", "hint"];

export function isTable(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Says that a name is unknown, and which valid name is nearest. */
export function unknownName(what: string, name: string, valid: readonly string[]): string {
  const completed = valid.find((known) => name.length > 3 && (known.includes(name) || name.includes(known)));
  const likely = nearestName(name, valid) ?? completed;
  if (likely) return `unknown ${what} "${name}"; did you mean "${likely}"?`;
  const nearest = nearestName(name.slice(0, 100), valid, Infinity) ?? "";
  const all = what === "rule" ? "`enumlens rule` lists them all" : `choose from ${valid.join(", ")}`;
  return `unknown ${what} "${name}"; the nearest is "${nearest}" (${all})`;
}

/** Reads the value of one key. What is invalid is reported and left out; the rest still applies. */
class ValueReader {
  constructor(
    private readonly key: SettingKey,
    private readonly directory: string,
    private readonly complain: Complain,
  ) {}

  read(value: unknown): Options {
    switch (this.key) {
      case "python-version":
        return { pythonVersions: this.versions(value) };
      case "select": {
        const select = this.rules(value);
        // A selection of nothing but mistakes must not pass for a clean check.
        return select.length > 0 || (Array.isArray(value) && value.length === 0) ? { select } : {};
      }
      case "ignore":
        return { ignore: this.rules(value) };
      case "severity":
        return { severities: this.severities(value) };
      case "exclude":
        return { exclude: this.strings(value, "generated/").flatMap((pattern) => this.pattern(pattern)) };
      case "per-file-ignores":
        return { perFileIgnores: this.perFileIgnores(value) };
      case "pair-prefixes":
        return { pairPrefixes: this.strings(value, "ANTI").flatMap((prefix) => this.prefix(prefix)) };
      case "import-roots":
        return { importRoots: this.strings(value, "lib").flatMap((root) => this.importRoot(root)) };
    }
  }

  private reject(message: string, word: string = this.key): [] {
    this.complain(message, word);
    return [];
  }

  private strings(value: unknown, example: string): readonly string[] {
    if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
    return this.reject(
      `expected a list of strings, such as ["${typeof value === "string" ? value : example}"]`,
    );
  }

  private entries(value: unknown, example: string): [string, unknown][] {
    return isTable(value) ? Object.entries(value) : this.reject(`expected a table, such as { ${example} }`);
  }

  private oneOf<Name extends string>(what: string, name: string, valid: readonly Name[]): Name[] {
    const known = valid.find((candidate) => candidate === name);
    return known ? [known] : this.reject(unknownName(what, name, valid), name);
  }

  private rules(value: unknown): string[] {
    const valid = RULES.map((rule) => rule.name);
    const names = this.strings(value, "unintended-alias");
    return names.flatMap((name) => (/^all$/i.test(name) ? valid : this.oneOf("rule", name, valid)));
  }

  private severities(value: unknown): [string, Severity][] {
    return this.entries(value, 'unintended-alias = "error"').flatMap(([name, level]) => {
      const rules = this.rules([name]);
      const levels =
        level === "off" || level === "ignore" || level === false
          ? this.reject(`to switch "${name}" off, list it under ignore`, name)
          : this.oneOf("severity", typeof level === "string" ? level : JSON.stringify(level), SEVERITIES);
      return levels.flatMap((severity) => rules.map((rule): [string, Severity] => [rule, severity]));
    });
  }

  private perFileIgnores(value: unknown): Options["perFileIgnores"] {
    return this.entries(value, '"tests/" = ["invalid-lookup"]').flatMap(([pattern, names]) => {
      const rules = this.rules(names);
      return this.pattern(pattern).map((matches) => ({ matches, rules }));
    });
  }

  private pattern(pattern: string): PathMatcher[] {
    if (pattern.trim() === "") return this.reject("a pattern is empty");
    if (pattern.startsWith("!")) return this.reject(`the pattern "${pattern}" cannot be negated`, pattern);
    return [compilePattern(pattern, this.directory)];
  }

  private prefix(written: string): string[] {
    const prefix = written.normalize("NFKC").replace(/_$/, "");
    if (/^\p{ID_Start}\p{ID_Continue}*$/u.test(prefix)) return [prefix];
    return this.reject(`"${written}" cannot start a member's name; expected a word such as "ANTI"`, written);
  }

  private importRoot(root: string): string[] {
    const path = absolutePath(this.directory, root);
    return kindAt(path) === "directory" ? [path] : this.reject(`there is no directory "${root}"`, root);
  }

  private versions(value: unknown): PythonVersion[] | undefined {
    const versions = (Array.isArray(value) ? value : [value]).flatMap((item: unknown) => {
      if (typeof item !== "string") {
        return this.reject('expected a version in quotes, such as "3.10": as a number, 3.10 is 3.1');
      }
      const expected = 'expected one such as "3.12", or a range such as ">=3.10"';
      return parseTarget(item) ?? this.reject(`"${item}" is not a Python version; ${expected}`, item);
    });
    return versions.length > 0 ? inOrder(versions) : undefined;
  }
}

/** Validates one setting. Patterns and paths in it start at `directory`. */
export function readOption(key: SettingKey, value: unknown, directory: string, complain: Complain): Options {
  return new ValueReader(key, directory, complain).read(value);
}
